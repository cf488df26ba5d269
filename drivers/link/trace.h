/* SPDX-License-Identifier: GPL-2.0 */
/* What happens on a link, under /sys/kernel/tracing/events/noritake_vfd. */
#undef TRACE_SYSTEM
#define TRACE_SYSTEM noritake_vfd

#if !defined(VFD_TRACE_H) || defined(TRACE_HEADER_MULTI_READ)
#define VFD_TRACE_H

#include <linux/device.h>
#include <linux/tracepoint.h>

DECLARE_EVENT_CLASS(vfd_event,
		    TP_PROTO(const struct device *dev, int first, int second),
		    TP_ARGS(dev, first, second),
		    TP_STRUCT__entry(__field(unsigned int, id)
				     __field(int, first)
				     __field(int, second)),
		    TP_fast_assign(__entry->id = MINOR(dev->devt);
				   __entry->first = first;
				   __entry->second = second;),
		    TP_printk("vfd%u bytes=%d error=%d", __entry->id, __entry->first,
			      __entry->second));

DEFINE_EVENT(vfd_event, vfd_batch,
	     TP_PROTO(const struct device *dev, int first, int second),
	     TP_ARGS(dev, first, second));

#define VFD_EVENT(name, format) \
	DEFINE_EVENT_PRINT(vfd_event, name, \
			   TP_PROTO(const struct device *dev, int first, int second), \
			   TP_ARGS(dev, first, second), \
			   TP_printk("vfd%u " format, __entry->id, __entry->first, __entry->second))

VFD_EVENT(vfd_check, "expected=%d got=%d");
VFD_EVENT(vfd_fault, "state=%d error=%d");
VFD_EVENT(vfd_repair, "in_place=%d raw_effects=%d");
VFD_EVENT(vfd_reset, "by_pin=%d error=%d");
VFD_EVENT(vfd_refresh, "part=%d parts=%d");

#endif

#undef TRACE_INCLUDE_PATH
#undef TRACE_INCLUDE_FILE
#define TRACE_INCLUDE_PATH link
#define TRACE_INCLUDE_FILE trace
#include <trace/define_trace.h>

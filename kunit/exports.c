// SPDX-License-Identifier: GPL-2.0
/* What the suites call. It is part of the driver only when they are built. */

#include <linux/export.h>

#include "core/config.h"
#include "front/pixels.h"
#include "link/requests.h"
#include "proto/painter.h"
#include "proto/session.h"

/* Not beside each function, since most of those files build on the host too. */
#define VFD_TESTED(function)	EXPORT_SYMBOL_GPL(function)

VFD_TESTED(vfd_batch_clear);
VFD_TESTED(vfd_config_init);
VFD_TESTED(vfd_framer_apply);
VFD_TESTED(vfd_framer_feed);
VFD_TESTED(vfd_framer_init);
VFD_TESTED(vfd_luminance);
VFD_TESTED(vfd_model_find);
VFD_TESTED(vfd_painter_init);
VFD_TESTED(vfd_painter_paint);
VFD_TESTED(vfd_painter_size);
VFD_TESTED(vfd_pixels_render);
VFD_TESTED(vfd_pixels_restore);
VFD_TESTED(vfd_planner_blank);
VFD_TESTED(vfd_requests_get_port);
VFD_TESTED(vfd_requests_init);
VFD_TESTED(vfd_requests_set_port);
VFD_TESTED(vfd_session_light);
VFD_TESTED(vfd_stream_init);

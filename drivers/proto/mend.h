/* SPDX-License-Identifier: GPL-2.0 */
/* Undoing, without a blink, what a lost or garbled byte may have done to a module. */
#ifndef VFD_MEND_H
#define VFD_MEND_H

#include "proto/stream.h"

/**
 * struct vfd_mending - how a family is brought back in step
 * @filler: a byte that does no lasting harm as opcode, argument or data
 * @modes: a bit for each mode that can be set without knowing its value
 * @header_bytes: what it takes to begin a run of columns
 * @data_us: the busy time of each, if unusual
 * @calm: optional; ends the effects that a faked command may have started
 */
struct vfd_mending {
	u8 filler;
	u32 modes;
	u8 header_bytes;
	u16 data_us;
	void (*calm)(struct vfd_stream *stream);
};

extern const struct vfd_mending vfd_k6_mending;
extern const struct vfd_mending vfd_gu7000_mending;
extern const struct vfd_mending vfd_c5_mending;

size_t vfd_filler_len(const struct vfd_model *model);
size_t vfd_faked_len(const struct vfd_model *model);
void vfd_mend_stop(struct vfd_stream *stream);
size_t vfd_mend_fill(struct vfd_stream *stream, size_t len);
bool vfd_mend_is_whole(const struct vfd_model *model);
void vfd_mend_doubt(struct vfd_stream *stream);
void vfd_mend_calm(struct vfd_stream *stream);

#endif

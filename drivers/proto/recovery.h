/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Undoing, without a blink, what a lost or garbled byte may have done to a module.
 *
 * Such a fault can fake a command: the module takes data for an opcode, and then
 * waits for that command's arguments. Filler is a run of harmless bytes that
 * supplies them, so that the module is between two commands again.
 */
#ifndef VFD_RECOVERY_H
#define VFD_RECOVERY_H

#include "proto/stream.h"

/**
 * struct vfd_recovery_ops - how a family is brought back in step
 * @filler: a byte that does no lasting harm as opcode, argument or data
 * @modes: a bit for each mode that can be set without knowing its value
 * @header_bytes: what it takes to begin a run of columns
 * @data_us: the busy time of each column, if unusual
 * @max_faked_len: the longest command that a fault can fake, if that is longer
 *	than any real one
 * @cursor_mode: the mode that shows the cursor, if the terminal can
 * @cursor_bits: the bits of that mode that do
 * @wants_reset: optional; returns whether raw commands have left a state that only the
 *	reset pin or @restart is sure to undo. With neither, drawing goes on as it is.
 * @restart: optional; sends a command that does the work of a reset pin
 * @before_filler: optional; makes a module listen that would ignore filler
 * @after_filler: optional; ends the commands that no amount of filler does
 * @stop_effects: optional; ends the effects that a faked command may have started
 * @keep_alive: for a family that has a check: sends something harmless, so that
 *	the next check notices a loss of power even if nothing else was sent
 */
struct vfd_recovery_ops {
	u8 filler;
	u32 modes;
	u8 header_bytes;
	u16 data_us;
	size_t max_faked_len;
	u8 cursor_mode;
	u8 cursor_bits;
	bool (*wants_reset)(const struct vfd_stream *stream);
	void (*restart)(struct vfd_stream *stream);
	void (*before_filler)(struct vfd_stream *stream);
	void (*after_filler)(struct vfd_stream *stream);
	void (*stop_effects)(struct vfd_stream *stream);
	void (*keep_alive)(struct vfd_stream *stream);
};

size_t vfd_filler_len(const struct vfd_model *model);
size_t vfd_recovery_fill(struct vfd_stream *stream, size_t len);
size_t vfd_recovery_fill_unseen(struct vfd_stream *stream, size_t len);
void vfd_recovery_invalidate(struct vfd_stream *stream);
void vfd_recovery_resend_modes(struct vfd_stream *stream, bool stop_effects);
u32 vfd_recovery_column_ns(const struct vfd_stream *stream);

#endif

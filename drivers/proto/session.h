/* SPDX-License-Identifier: GPL-2.0 */
/* Handing a module's modes back and forth between the driver and raw writers. */
#ifndef VFD_SESSION_H
#define VFD_SESSION_H

#include "proto/stream.h"

void vfd_session_start(struct vfd_stream *stream, bool was_reset);
void vfd_session_light(struct vfd_stream *stream, u8 level, bool lit);
void vfd_session_draw(struct vfd_stream *stream);
bool vfd_session_has_text(const struct vfd_stream *stream);
void vfd_session_text(struct vfd_stream *stream);
void vfd_session_set(struct vfd_stream *stream, enum vfd_mode mode, u16 value);
void vfd_session_raw(struct vfd_stream *stream, const struct vfd_command *command,
		     const struct vfd_modes *modes, bool sets_light);
bool vfd_session_end_setup(struct vfd_stream *stream);
void vfd_session_end(struct vfd_stream *stream);

#endif

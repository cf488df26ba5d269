// SPDX-License-Identifier: GPL-2.0
/* Setting the modes that both families have, and undoing what raw writers did. */

#include "proto/gu/gu.h"
#include "proto/session.h"

/**
 * vfd_gu_home() - the home() of both families
 * @stream: the stream
 */
void vfd_gu_home(struct vfd_stream *stream)
{
	vfd_send(stream, GU_HOME);
}

/**
 * vfd_gu_unscroll() - undo a scroll action
 * @stream: the stream
 *
 * The action may have moved the data or the viewport, and scrolling on until display
 * memory has gone round once undoes either. That needs the memory's width: a wrong
 * guess would leave a moved viewport somewhere else.
 */
void vfd_gu_unscroll(struct vfd_stream *stream)
{
	unsigned int shift = stream->modes.value[GU_MODE_SHIFT];

	if (shift && !(stream->model->features & VFD_MEMORY_UNKNOWN))
		vfd_send(stream, GU_SCROLL_ACTION, GU_WORD(vfd_gu_memory(stream->model) - shift),
			 GU_WORD(1), 0);
}

/**
 * vfd_gu_reclaim() - the reclaim() of both families
 * @stream: the stream
 */
void vfd_gu_reclaim(struct vfd_stream *stream)
{
	vfd_gu_unscroll(stream);
	vfd_session_set(stream, GU_MODE_WINDOW, 0);

	/* Drawing stays in the area, shown or hidden, that holds the cursor. */
	vfd_send(stream, GU_CURSOR_SET, GU_WORD(0), GU_WORD(0));
}

/**
 * vfd_gu_prepare() - send what must come before a raw command
 * @stream: the stream
 * @command: the command's row
 *
 * A command that resets the modes may or may not undo a scroll, so it is left none to undo.
 */
void vfd_gu_prepare(struct vfd_stream *stream, const struct vfd_command *command)
{
	if (command->flags & VFD_CMD_RESETS)
		vfd_gu_unscroll(stream);
}

static void set_encoding(struct vfd_stream *stream, u16 encoding)
{
	if (stream->model->features & GU_IS_3000)
		vfd_send(stream, GU3000_TWO_BYTE_TYPE, encoding & GU_LANGUAGE);
	else
		vfd_send(stream, GU_TWO_BYTE_TYPE, encoding & GU_LANGUAGE);
	vfd_send(stream, GU_TWO_BYTE_MODE, !!(encoding & GU_TWO_BYTES),
		 GU_FONT_SIZE, GU_SIZE(encoding) + 1);
}

/**
 * vfd_gu_set_mode() - set a mode that no single row of the command table can
 * @stream: the stream
 * @mode: the mode
 * @value: its value
 *
 * Return: false if it is no such mode.
 */
bool vfd_gu_set_mode(struct vfd_stream *stream, enum vfd_mode mode, u16 value)
{
	if (mode == GU_MODE_MAGNIFY)
		vfd_send(stream, GU_MAGNIFICATION, GU_WORD(value));
	else if (mode == VFD_MODE_ENCODING && stream->model->features & GU_HAS_LARGE_FONTS)
		set_encoding(stream, value);
	else if (mode == GU_MODE_WINDOW && stream->model->features & GU_IS_3000)
		vfd_send(stream, GU_WINDOW_SELECT, value);
	else
		return false;
	return true;
}

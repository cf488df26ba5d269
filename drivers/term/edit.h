/* SPDX-License-Identifier: GPL-2.0 */
/* What can be done to a terminal's grid and cursor, whichever sequence asks for it. */
#ifndef VFD_EDIT_H
#define VFD_EDIT_H

#include "term/emulator.h"

void vfd_edit_set_col(struct vfd_emulator *emu, int col);
void vfd_edit_move_down(struct vfd_emulator *emu, int by);
void vfd_edit_set_row(struct vfd_emulator *emu, int row);
void vfd_edit_home(struct vfd_emulator *emu);
void vfd_edit_line_feed(struct vfd_emulator *emu, bool lazy);
void vfd_edit_new_line(struct vfd_emulator *emu, bool lazy);
void vfd_edit_reverse_line_feed(struct vfd_emulator *emu);
void vfd_edit_tab(struct vfd_emulator *emu, int count, int step);
void vfd_edit_clear(struct vfd_emulator *emu);
void vfd_edit_reset(struct vfd_emulator *emu);
void vfd_edit_save_cursor(struct vfd_emulator *emu);
void vfd_edit_restore_cursor(struct vfd_emulator *emu);
void vfd_edit_put(struct vfd_emulator *emu, u32 c);
void vfd_edit_add_mark(struct vfd_emulator *emu, u32 mark);
void vfd_edit_set_region(struct vfd_emulator *emu, int first, int last);
void vfd_edit_erase_in_line(struct vfd_emulator *emu, int part);
void vfd_edit_erase_in_display(struct vfd_emulator *emu, int part);
void vfd_edit_repeat(struct vfd_emulator *emu, int count);
void vfd_edit_shift_cells(struct vfd_emulator *emu, int by);
void vfd_edit_shift_rows(struct vfd_emulator *emu, int by);
void vfd_edit_scroll(struct vfd_emulator *emu, int by);
void vfd_edit_erase_cells(struct vfd_emulator *emu, int count);

#endif

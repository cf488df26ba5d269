/* SPDX-License-Identifier: GPL-2.0 */
/* /dev/ttyVFDN: the display as a text terminal. */
#ifndef VFD_TTY_H
#define VFD_TTY_H

struct vfd_display;
struct vfd_term;

int vfd_term_register(void);
void vfd_term_unregister(void);
struct vfd_term *vfd_term_add(struct vfd_display *display);
void vfd_term_remove(struct vfd_term *term);

#endif

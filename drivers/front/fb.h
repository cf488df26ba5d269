/* SPDX-License-Identifier: GPL-2.0 */
/* /dev/fbN: the display as a framebuffer. */
#ifndef VFD_FB_H
#define VFD_FB_H

#include "front/display.h"

enum vfd_fb_setting {
	VFD_FB_THRESHOLD,
	VFD_FB_DITHER,
	VFD_FB_INVERT,
	VFD_FB_SHIFT_S,
};

int vfd_fb_add(struct vfd_display *display);
void vfd_fb_remove(struct vfd_fb *fb);
void vfd_fb_flush(struct vfd_fb *fb);
struct device *vfd_fb_device(struct vfd_fb *fb);
unsigned int vfd_fb_get(struct vfd_fb *fb, enum vfd_fb_setting setting);
void vfd_fb_set(struct vfd_fb *fb, enum vfd_fb_setting setting, unsigned int value);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VFDCTL_FRAMEBUFFER_H
#define VFDCTL_FRAMEBUFFER_H

#include "display.h"
#include "image.h"

struct image framebuffer_canvas(const struct display *display);
struct image framebuffer_read(const struct display *display);
void framebuffer_show(const struct display *display, const struct image *image);

#endif

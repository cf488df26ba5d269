/* SPDX-License-Identifier: GPL-2.0 */
/* Scenes: files of P4 images in a row. */
#ifndef HOST_SCENE_H
#define HOST_SCENE_H

#include <stdio.h>

#include "plan/picture.h"

bool scene_read(FILE *file, struct vfd_picture *picture);
void scene_rows(const struct vfd_picture *picture, u8 *rows);

#endif

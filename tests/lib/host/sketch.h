/* SPDX-License-Identifier: GPL-2.0 */
/* Seeded random pictures, each an edit of the one before. */
#ifndef HOST_SKETCH_H
#define HOST_SKETCH_H

#include "plan/picture.h"

#define SKETCH_PAST	4

/**
 * struct sketch - a run of pictures
 * @seed: the state of its random numbers
 * @picture: the latest
 * @past: some earlier ones, of which parts come back
 */
struct sketch {
	u64 seed;
	struct vfd_picture picture;
	struct vfd_picture past[SKETCH_PAST];
};

unsigned int random_below(u64 *seed, unsigned int limit);

void sketch_open(struct sketch *sketch, unsigned int width, unsigned int height, u64 seed);
void sketch_close(struct sketch *sketch);
const struct vfd_picture *sketch_next(struct sketch *sketch);

#endif

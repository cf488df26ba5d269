/* SPDX-License-Identifier: GPL-2.0 */
/* Plays a run of frames as a program would, and reports what a viewer of the glass sees. */
#ifndef HOST_VIEWER_H
#define HOST_VIEWER_H

#include <stdio.h>

#include "rig.h"

/**
 * struct showing - frames, and how a program draws them
 * @frames: the pictures; the first is on the glass before the measuring begins
 * @count: how many
 * @fps: it draws so many a second and never waits; if 0, it draws every fourth and waits
 * @moments: if not NULL, gets the glass as a P4 image every @moment_ms
 * @moment_ms: of link time
 */
struct showing {
	const struct vfd_picture *frames;
	int count;
	int fps;
	FILE *moments;
	int moment_ms;
};

/**
 * struct view - what was seen
 * @blink_percent: blink
 * @tear: tear, in bytes
 * @whole_per_s: frames a second that were on the glass whole
 * @wrong_percent: the mean share of dots that differed from the newest frame
 * @clean: the last frame came out exact, and the module had no complaint
 */
struct view {
	double blink_percent;
	double tear;
	double whole_per_s;
	double wrong_percent;
	bool clean;
};

struct view view_showing(const struct setup *setup, const struct showing *showing);

#endif

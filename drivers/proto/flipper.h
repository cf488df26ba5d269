/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Sends pictures to a module that has two pages, and can change from one to the other
 * between two refreshes of its glass. It takes the planner's place there.
 */
#ifndef VFD_FLIPPER_H
#define VFD_FLIPPER_H

#include "plan/picture.h"
#include "proto/stream.h"

#define VFD_PAGES	2

/**
 * struct vfd_page_run - bytes of a page that one command writes
 * @page: 0 or 1
 * @x: the column of the first
 * @band: and its band
 * @len: how many there are
 * @across: they lie along that band; otherwise they go down each column in turn
 */
struct vfd_page_run {
	int page;
	int x;
	int band;
	int len;
	bool across;
};

/**
 * struct vfd_flip_ops - how a family writes and shows its pages
 * @header_bytes: returns what it takes to begin a run, or 0 if none can go across
 * @begin_run: sends all of a run's command but the dots
 * @show: shows a page from the next refresh on
 */
struct vfd_flip_ops {
	int (*header_bytes)(const struct vfd_model *model, bool across);
	void (*begin_run)(struct vfd_stream *stream, const struct vfd_page_run *run);
	void (*show)(struct vfd_stream *stream, int page);
};

/**
 * struct vfd_flipper - one display's pages
 * @wanted: the newest picture; its owner changes it between batches
 * @taken: the dots of the frame in hand, laid out as those of @wanted
 * @pages: the dots that each page holds, likewise
 * @known: for each page, whether that can be relied on
 * @shown: the page that is on the glass
 * @writing: the other one is being brought up to @taken
 * @across: in runs along the bands
 * @next: the place, in the order of those runs, that has been reached
 */
struct vfd_flipper {
	struct vfd_picture wanted;
	u8 *taken;
	u8 *pages[VFD_PAGES];
	bool known[VFD_PAGES];
	int shown;
	bool writing;
	bool across;
	int next;
};

size_t vfd_flipper_size(const struct vfd_model *model);
void vfd_flipper_init(struct vfd_flipper *flipper, const struct vfd_model *model, void *memory);

/* As in &struct vfd_canvas_ops. */
void vfd_flipper_take(struct vfd_flipper *flipper, bool blank);
void vfd_flipper_refresh(struct vfd_flipper *flipper, unsigned int step);
bool vfd_flipper_paint(struct vfd_flipper *flipper, struct vfd_stream *stream, bool begin);

#endif

// SPDX-License-Identifier: GPL-2.0
/* Plays a run of frames as a program would, and reports what a viewer of the glass sees. */

#include <linux/kernel.h>
#include <linux/string.h>

#include "film.h"
#include "scene.h"
#include "viewer.h"

/* A busy link skips frames, so a program that waits stands in for it by drawing only these. */
#define WAITING_STEP	4

/**
 * struct viewer - a showing in progress
 * @showing: what is shown
 * @rig: the display
 * @film: its glass
 * @rows: the frames, laid out as stills
 * @now_s: link time since the second frame was drawn
 * @drawn: the newest frame that the driver has been given
 * @shown: the newest that has been on the glass whole
 * @whole: how many have
 * @wrong_s: wrong dots, times the seconds for which they were
 * @moments: how many have been written
 */
struct viewer {
	const struct showing *showing;
	struct rig *rig;
	struct film film;
	u8 *rows;
	double now_s;
	int drawn;
	int shown;
	int whole;
	double wrong_s;
	int moments;
};

static const u8 *frame_rows(const struct viewer *viewer, int frame)
{
	return viewer->rows + frame * viewer->film.size;
}

/* Returns the time at which a program that never waits draws a frame. */
static double drawn_at_s(const struct viewer *viewer, int frame)
{
	return (frame - 1.0) / viewer->showing->fps;
}

static int newest_frame(const struct viewer *viewer)
{
	int frame = viewer->drawn;

	while (viewer->showing->fps && frame + 1 < viewer->showing->count &&
	       drawn_at_s(viewer, frame + 1) <= viewer->now_s)
		frame++;
	return frame;
}

/* Lets time pass while the glass shows @still. */
static void gaze_until(struct viewer *viewer, const u8 *still, double until_s)
{
	const struct showing *showing = viewer->showing;
	const struct film *film = &viewer->film;

	while (viewer->now_s < until_s) {
		int frame = newest_frame(viewer), wrong = 0;
		double end_s = until_s;

		if (showing->fps && frame + 1 < showing->count)
			end_s = min(end_s, drawn_at_s(viewer, frame + 1));
		for (size_t i = 0; i < film->size; i++)
			wrong += hweight8(still[i] ^ frame_rows(viewer, frame)[i]);
		viewer->wrong_s += wrong * (end_s - viewer->now_s);
		viewer->now_s = end_s;
	}

	while (showing->moments && viewer->moments * showing->moment_ms < until_s * 1e3) {
		fprintf(showing->moments, "P4\n%d %d\n", film->width, film->height);
		fwrite(still, 1, film->size, showing->moments);
		viewer->moments++;
	}
}

static void count_if_whole(struct viewer *viewer, const u8 *still)
{
	for (int frame = viewer->shown + 1; frame <= viewer->drawn; frame++) {
		if (memcmp(still, frame_rows(viewer, frame), viewer->film.size))
			continue;

		viewer->shown = frame;
		viewer->whole++;
		return;
	}
}

/* Sends one batch and watches its commands take effect. Returns true if the turn is over. */
static bool view_batch(struct viewer *viewer, bool begin)
{
	struct film *film = &viewer->film;
	struct rig *rig = viewer->rig;
	u64 bytes = rig->bytes, ns = rig_spent_ns(rig);
	int still = film->count;
	bool over = rig_batch(rig, begin);

	for (; still < film->count; still++) {
		double byte_s = (rig_spent_ns(rig) - ns) / 1e9 / (rig->bytes - bytes);

		gaze_until(viewer, film_still(film, still - 1),
			   viewer->now_s + film->lengths[still] * byte_s);
		if (memcmp(film_still(film, still), film_still(film, still - 1), film->size))
			count_if_whole(viewer, film_still(film, still));
	}
	return over;
}

static void draw(struct viewer *viewer, int frame)
{
	viewer->drawn = frame;
	rig_want(viewer->rig, &viewer->showing->frames[frame]);
}

/* Paints for one turn, as the worker does: each batch is offered the newest frame. */
static void view_turn(struct viewer *viewer)
{
	for (bool begin = true; !view_batch(viewer, begin); begin = false)
		if (newest_frame(viewer) != viewer->drawn)
			draw(viewer, newest_frame(viewer));
	film_cut(&viewer->film);
}

static void play_waiting(struct viewer *viewer)
{
	for (int frame = WAITING_STEP; frame < viewer->showing->count; frame += WAITING_STEP) {
		draw(viewer, frame);
		view_turn(viewer);
	}
}

static void play_freely(struct viewer *viewer)
{
	int begun = 0;

	while (begun < viewer->showing->count - 1) {
		gaze_until(viewer, film_still(&viewer->film, 0), drawn_at_s(viewer, begun + 1));
		begun = newest_frame(viewer);
		draw(viewer, begun);
		view_turn(viewer);
	}

	/* The flicker limit is for a frame that nothing overtakes. */
	viewer->rig->watch.flickers = 0;
}

struct view view_showing(const struct setup *setup, const struct showing *showing)
{
	struct viewer viewer = { showing, rig_open(setup) };
	const struct vfd_picture *first = showing->frames;
	struct watch *watch = &viewer.rig->watch;
	struct view view = { .clean = rig_show(viewer.rig, first) };

	viewer.rows = calloc(showing->count, watch->size);
	for (int frame = 0; frame < showing->count; frame++)
		scene_rows(&showing->frames[frame], viewer.rows + frame * watch->size);

	film_open(&viewer.film, watch, first->width, first->height);
	if (showing->fps)
		play_freely(&viewer);
	else
		play_waiting(&viewer);

	view.blink_percent = film_blink_percent(&viewer.film);
	view.tear = film_tear(&viewer.film);
	if (viewer.now_s) {
		view.whole_per_s = viewer.whole / viewer.now_s;
		view.wrong_percent = 100 * viewer.wrong_s / viewer.now_s /
				     (first->width * first->height);
	}
	view.clean &= watch_is_clean(watch);

	film_close(&viewer.film, watch);
	free(viewer.rows);
	rig_close(viewer.rig);
	return view;
}

// SPDX-License-Identifier: GPL-2.0
/*
 * Writes what differs into the hidden page, and then shows that page. So the glass only
 * ever shows whole frames. The hidden page holds the frame before the last, and a newer
 * picture waits for the frame in hand.
 */

#include <linux/math.h>
#include <linux/string.h>

#include "proto/flipper.h"
#include "proto/session.h"

/**
 * vfd_flipper_size() - get the memory that vfd_flipper_init() needs
 * @model: the module
 *
 * Return: its size in bytes.
 */
size_t vfd_flipper_size(const struct vfd_model *model)
{
	return (2 + VFD_PAGES) * (model->width * model->height / 8);
}

/**
 * vfd_flipper_init() - set up a flipper whose glass and wanted picture are blank
 * @flipper: the flipper
 * @model: the module
 * @memory: zeroed, of vfd_flipper_size() bytes
 */
void vfd_flipper_init(struct vfd_flipper *flipper, const struct vfd_model *model, void *memory)
{
	size_t size;
	int page;

	*flipper = (struct vfd_flipper){ .wanted = { model->width, model->height, memory } };
	size = vfd_picture_size(&flipper->wanted);
	flipper->taken = flipper->wanted.dots + size;
	for (page = 0; page < VFD_PAGES; page++)
		flipper->pages[page] = flipper->taken + (page + 1) * size;
	vfd_flipper_take(flipper, true);
}

/**
 * vfd_flipper_take() - note that the flipper gets the glass
 * @flipper: the flipper
 * @blank: page 0 is dark and shown; otherwise both may hold anything
 */
void vfd_flipper_take(struct vfd_flipper *flipper, bool blank)
{
	flipper->known[0] = blank;
	flipper->known[1] = false;
	flipper->writing = false;
	if (blank) {
		memset(flipper->pages[0], 0, vfd_picture_size(&flipper->wanted));
		flipper->shown = 0;
	}
}

/**
 * vfd_flipper_refresh() - have the glass written again
 * @flipper: the flipper
 * @step: of a round, from 0
 *
 * The first step does it all, as a page that was only partly renewed could show garbage.
 */
void vfd_flipper_refresh(struct vfd_flipper *flipper, unsigned int step)
{
	if (!step)
		vfd_flipper_take(flipper, false);
}

/* Returns where a byte lies in a picture, from its place in the order of the runs. */
static int offset_of(const struct vfd_flipper *flipper, bool across, int place)
{
	int bands = flipper->wanted.height / 8;

	return across ? place : place % bands * flipper->wanted.width + place / bands;
}

static bool differs(const struct vfd_flipper *flipper, bool across, int place)
{
	int offset = offset_of(flipper, across, place);

	return flipper->taken[offset] != flipper->pages[!flipper->shown][offset];
}

/*
 * Moves @place on to the next byte that differs, and returns the length of the run that
 * begins there, or 0. A run takes in the gaps that are shorter than another @header.
 */
static int find_run(const struct vfd_flipper *flipper, bool across, int header, int *place)
{
	int limit = vfd_picture_size(&flipper->wanted), width = flipper->wanted.width, end, at;

	while (*place < limit && !differs(flipper, across, *place))
		++*place;
	if (across && *place < limit)
		limit = (*place / width + 1) * width;

	for (at = *place, end = at; at < limit && at - end <= header; at++)
		if (differs(flipper, across, at))
			end = at + 1;
	return end - *place;
}

static int count_bytes(const struct vfd_flipper *flipper, bool across, int header)
{
	int bytes = 0, place, len;

	for (place = 0; (len = find_run(flipper, across, header, &place)); place += len)
		bytes += header + len;
	return bytes;
}

/* Takes the wanted picture, unless the glass shows it, and picks the cheaper order for it. */
static void begin_frame(struct vfd_flipper *flipper, const struct vfd_stream *stream)
{
	const struct vfd_flip_ops *ops = stream->model->family->flip;
	int across = stream->plain ? 0 : ops->header_bytes(stream->model, true);
	int down = ops->header_bytes(stream->model, false), hidden = !flipper->shown;
	size_t size = vfd_picture_size(&flipper->wanted), i;

	flipper->writing = !flipper->known[flipper->shown] ||
			   memcmp(flipper->pages[flipper->shown], flipper->wanted.dots, size);
	if (!flipper->writing)
		return;

	memcpy(flipper->taken, flipper->wanted.dots, size);
	for (i = 0; !flipper->known[hidden] && i < size; i++)
		flipper->pages[hidden][i] = ~flipper->taken[i];

	flipper->across = across &&
			  count_bytes(flipper, true, across) < count_bytes(flipper, false, down);
	flipper->next = 0;
}

static void send_run(struct vfd_flipper *flipper, struct vfd_stream *stream, int len)
{
	int first = offset_of(flipper, flipper->across, flipper->next);
	struct vfd_page_run run = {
		.page = !flipper->shown,
		.x = first % flipper->wanted.width,
		.band = first / flipper->wanted.width,
		.len = len,
		.across = flipper->across,
	};

	stream->model->family->flip->begin_run(stream, &run);
	while (len--) {
		int offset = offset_of(flipper, flipper->across, flipper->next++);

		flipper->pages[run.page][offset] = flipper->taken[offset];
		vfd_send(stream, flipper->taken[offset]);
	}
}

/**
 * vfd_flipper_paint() - fill one batch with commands for the wanted picture
 * @flipper: holds the picture in @flipper->wanted
 * @stream: a stream whose batch is empty
 * @begin: this batch begins a frame
 *
 * Return: true once the frame is complete.
 */
bool vfd_flipper_paint(struct vfd_flipper *flipper, struct vfd_stream *stream, bool begin)
{
	const struct vfd_flip_ops *ops = stream->model->family->flip;
	int header, len;

	if (begin || !flipper->writing)
		begin_frame(flipper, stream);
	if (!flipper->writing)
		return true;

	vfd_session_draw(stream);
	header = ops->header_bytes(stream->model, flipper->across);
	while ((len = find_run(flipper, flipper->across, header, &flipper->next))) {
		if (vfd_batch_full(&stream->batch))
			return false;
		send_run(flipper, stream, len);
	}

	flipper->shown = !flipper->shown;
	flipper->known[flipper->shown] = true;
	flipper->writing = false;
	ops->show(stream, flipper->shown);
	return true;
}

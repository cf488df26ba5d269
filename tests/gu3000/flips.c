// SPDX-License-Identifier: GPL-2.0
/* Seeded properties of Graphic DMA mode, through flipper, protocol and simulator. */

#include <linux/kernel.h>

#include "tests/lib/check.h"
#include "tests/lib/host/rig.h"
#include "tests/lib/host/sketch.h"

#define FRAMES		40

/* From the software specification. */
#define WRITE_BYTES	8
#define BOX_BYTES	10
#define FLIP_BYTES	(5 + 6)

static const char *const models[] = {
	"gu256x128e-3900b", "gu256x128c-3100", "gu128x128d-3900b", "gu256x16m-3900",
	"gu320x32d-3900b", "gu512x32h-3100",
};

static struct rig *rig;
static struct sketch sketch;
static int mixtures;

static void count_mixtures(void *ctx, const u8 *glass, unsigned int length)
{
	mixtures += memcmp(glass, rig->watch.from, rig->watch.size) && !rig->watch.arrived;
}

/* Returns the bytes that the sketch's picture takes, or -1 if it comes out wrong. */
static int show(void)
{
	u64 before = rig->bytes;

	return rig_show(rig, &sketch.picture) ? (int)(rig->bytes - before) : -1;
}

static bool shows_only_whole_frames(void)
{
	const struct vsim_counters *counters = vsim_counters(rig->watch.sim);

	mixtures = 0;
	rig->watch.look = count_mixtures;
	for (int frame = 0; frame < FRAMES; frame++)
		if (!rig_show(rig, sketch_next(&sketch)))
			return false;
	return !mixtures && counters->flips > FRAMES / 2 && !counters->torn_flips &&
	       !counters->torn_bytes;
}

/* Brings both pages to a dark picture, but for the top left dot. */
static bool settle_pages(void)
{
	memset(sketch.picture.dots, 0, vfd_picture_size(&sketch.picture));
	for (int i = 0; i < 3; i++) {
		sketch.picture.dots[0] = 0x80 >> i;
		if (show() < 0)
			return false;
	}
	return true;
}

static bool never_exceeds_a_page(void)
{
	int most = vfd_picture_size(&sketch.picture) + WRITE_BYTES + FLIP_BYTES;

	if (!settle_pages())
		return false;
	for (int frame = 0; frame < FRAMES; frame++) {
		int bytes;

		sketch_next(&sketch);
		bytes = show();
		if (bytes < 0 || bytes > most)
			return false;
	}
	return show() == 0;
}

static bool one_byte_is_one_write(void)
{
	if (!settle_pages())
		return false;
	sketch.picture.dots[0] = 1;
	return show() == WRITE_BYTES + 1 + FLIP_BYTES;
}

/* An older module gets no box, so it takes a write a column, or all between them. */
static bool a_band_is_one_box(void)
{
	int width = sketch.picture.width, bands = sketch.picture.height / 8;
	int down = min((WRITE_BYTES + 1) * width, WRITE_BYTES + (width - 1) * bands + 1);

	if (!settle_pages())
		return false;
	memset(sketch.picture.dots, 0x55, width);
	return show() == (vfd_gu3000_is_b(&rig->model) ? BOX_BYTES + width : down) + FLIP_BYTES;
}

static bool finishes_the_frame_in_hand(void)
{
	struct vfd_picture *wanted = rig_wanted(rig);
	size_t size = vfd_picture_size(wanted);

	if (!settle_pages())
		return false;

	/* Two blocks that lie far apart, of which the first fills a batch. */
	for (size_t i = 0; i < size; i++)
		if (i % wanted->width < wanted->width * 3 / 4 || i == size - 1)
			sketch.picture.dots[i] = 0x18;
	rig_want(rig, &sketch.picture);
	if (rig_batch(rig, true))
		return false;

	memset(wanted->dots, 0xff, size);
	while (!rig_batch(rig, false))
		;
	return watch_is_clean(&rig->watch);
}

static bool refresh_mends_a_power_cut(void)
{
	if (!settle_pages())
		return false;
	vsim_power(rig->watch.sim, 0, false);
	vsim_power(rig->watch.sim, 0, true);

	vfd_flipper_refresh(&rig->flipper, 0);
	if (show() <= 0)
		return false;
	sketch.picture.dots[1] = 1;
	return show() > 0;
}

static const struct {
	const char *name;
	bool (*holds)(void);
} properties[] = {
	{ "the glass shows only whole frames, each flipped in step", shows_only_whole_frames },
	{ "a frame takes one page at most, and the same one again nothing", never_exceeds_a_page },
	{ "one changed byte takes one write", one_byte_is_one_write },
	{ "a band takes the cheapest commands that the model has", a_band_is_one_box },
	{ "a newer picture waits for the frame in hand", finishes_the_frame_in_hand },
	{ "a refresh mends both pages after a power cut", refresh_mends_a_power_cut },
};

int main(void)
{
	for (int m = 0; m < ARRAY_SIZE(models); m++) {
		for (int p = 0; p < ARRAY_SIZE(properties); p++) {
			rig = rig_open(&(struct setup){ models[m], .dma = true });
			sketch_open(&sketch, rig->model.width, rig->model.height, m + p + 1);
			check(properties[p].holds(), "%s: %s", models[m], properties[p].name);
			sketch_close(&sketch);
			rig_close(rig);
		}
	}
	return end_checks();
}

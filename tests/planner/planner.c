// SPDX-License-Identifier: GPL-2.0
/*
 * Seeded properties of the planner, seen through the protocols on the simulator.
 * An argument multiplies the number of frames and sizes, for a longer search.
 */

#include <linux/kernel.h>

#include "proto/session.h"
#include "tests/lib/check.h"
#include "tests/lib/host/rig.h"
#include "tests/lib/host/sketch.h"

#define A8	"gu128x64d-k610a8"
#define A7	"gu140x32f-k610a7"
#define A4	"gu126x32f-k612a4"
#define GU	"gu128x64d-7003c"
#define SIGN	"gu128x8t-k612c5"

#define REFRESH_STEPS	16

/* What a plan may owe to an earlier one, such as a mode to switch back. */
#define LEFTOVER_BYTES	6

static const struct variant {
	const char *name;
	struct setup setup;
} variants[] = {
	{ "K610A8", { A8 } },
	{ "K610A8 on SPI", { A8, .spi_hz = 2000000 } },
	{ "K610A7", { A7 } },
	{ "K612A4", { A4 } },
	{ "K610A4", { "gu144x40d-k610a4" } },
	{ "K610A8 with builtin_font", { A8, .with = K6_HAS_KNOWN_FONT } },
	{ "7003C", { GU } },
	{ "7003C without SBUSY", { GU, .no_busy = true } },
	{ "7003B", { "gu140x32f-7003b" } },
	{ "first-generation GU-7000", { "gu140x32f-7000" } },
	{ "3900B", { "gu256x64d-3900b" } },
	{ "3900B without DTR", { "gu256x32d-3900b", .no_busy = true } },
	{ "3900B of 128 rows", { "gu128x128d-3900b" } },
	{ "3100", { "gu256x32d-3100" } },
	{ "sign", { SIGN } },
	{ "sign in WEB mode", { SIGN, .with = C5_WEB_MODE } },
};

static int effort = 1;

/* A display, and pictures of its size. */
struct trial {
	const struct setup *setup;
	struct rig *rig;
	struct sketch sketch;
	int mixtures;
};

static bool run(bool (*property)(struct trial *trial), const struct setup *setup, u64 seed)
{
	struct trial trial = { setup, rig_open(setup) };
	bool ok;

	sketch_open(&trial.sketch, trial.rig->model.width, trial.rig->model.height, seed);
	ok = property(&trial);
	sketch_close(&trial.sketch);
	rig_close(trial.rig);
	return ok;
}

static unsigned int below(struct trial *trial, unsigned int limit)
{
	return random_below(&trial->sketch.seed, limit);
}

static bool show_frames(struct trial *trial, int frames)
{
	while (frames--)
		if (!rig_show(trial->rig, sketch_next(&trial->sketch)))
			return false;
	return true;
}

static bool is_exact(struct trial *trial)
{
	return show_frames(trial, 60 * effort);
}

/* Tests whether the last plan changed the glass with a single copy, at its end. */
static bool was_composed(const struct rig *rig)
{
	const struct vfd_plan *plan = &rig->planner.plan;

	for (int i = 0; i < plan->count; i++)
		if (plan->ops[i].rect.x < rig->model.width)
			return i == plan->count - 1 && plan->ops[i].kind == VFD_OP_COPY;
	return false;
}

static bool beats_plain(struct trial *trial)
{
	struct setup setup = *trial->setup;
	struct rig *rig = trial->rig, *plain;
	bool ok = true;

	setup.plain = true;
	setup.unseen = true;
	plain = rig_open(&setup);
	rig->unseen = true;

	for (int frame = 0; ok && frame < 150 * effort; frame++) {
		const struct vfd_picture *picture = sketch_next(&trial->sketch);
		u64 ns = rig_spent_ns(rig), plain_ns = rig_spent_ns(plain);

		rig_show(rig, picture);
		rig_show(plain, picture);
		ns = rig_spent_ns(rig) - ns;
		plain_ns = rig_spent_ns(plain) - plain_ns;
		if (was_composed(rig))
			plain_ns += plain_ns / 10;
		ok = ns <= plain_ns + LEFTOVER_BYTES * vfd_stream_byte_ns(&rig->stream, 0);
		if (!ok)
			printf("# frame %d takes %llu ns, and plainly %llu\n", frame, ns, plain_ns);
	}
	rig_close(plain);
	return ok;
}

/* A frame that is cut short has no flicker limit of its own. */
static bool settles(struct rig *rig)
{
	for (int batch = 0; batch < 1000 && !rig_batch(rig, !batch); batch++)
		;
	rig->watch.flickers = 0;
	return watch_is_clean(&rig->watch);
}

/* Between batches come new frames, raw writers that draw nothing, and changes of setting. */
static bool survives_interruptions(struct trial *trial)
{
	struct rig *rig = trial->rig;
	bool over = true;

	for (int frame = 0; frame < 80 * effort; frame++) {
		rig_want(rig, sketch_next(&trial->sketch));
		for (int batches = below(trial, 4); batches; batches--) {
			rig->stream.plain = !below(trial, 16);
			over = rig_batch(rig, over);
			if (!below(trial, 6)) {
				vfd_session_end(&rig->stream);
				rig_flush(rig);
			}
		}
		if (frame % 8 == 7 && !settles(rig))
			return false;
	}
	return true;
}

static void draw_noise(struct trial *trial)
{
	struct vfd_picture *picture = &trial->sketch.picture;

	for (size_t at = 0; at < vfd_picture_size(picture); at++)
		picture->dots[at] = below(trial, 256);
}

static bool yields_in_time(struct trial *trial)
{
	struct vfd_picture *picture = &trial->sketch.picture;
	struct rig *rig = trial->rig;

	rig->unseen = true;
	draw_noise(trial);
	rig_show(rig, picture);

	/* Every byte in turn, as some are sent escaped. */
	for (int byte = 0; byte < 0x70; byte++) {
		for (size_t at = 0; at < vfd_picture_size(picture); at++)
			picture->dots[at] = at % 32 ? byte : ~byte;
		rig_show(rig, picture);
	}
	show_frames(trial, 30 * effort);

	if (rig->longest_ns > 300 * NSEC_PER_MSEC)
		printf("# a batch takes %llu ns\n", rig->longest_ns);
	return rig->longest_ns <= 300 * NSEC_PER_MSEC;
}

/* Draws noise in the first bands, and leaves the rest dark. */
static void draw_noisy_bands(struct trial *trial, int bands)
{
	struct vfd_picture *picture = &trial->sketch.picture;

	draw_noise(trial);
	memset(vfd_picture_band(picture, bands), 0,
	       vfd_picture_size(picture) - bands * picture->width);
}

/* Pictures come before each of the first batches, and the last of them must not wait long. */
static bool takes_newest_in_time(struct trial *trial)
{
	struct vfd_picture *picture = &trial->sketch.picture;
	struct rig *rig = trial->rig;
	bool over = true;

	rig->unseen = true;
	for (int round = 0; round < 40 * effort; round++) {
		int bands = 1 + below(trial, picture->height / 8);
		u64 came_ns = 0, taken_ns;

		/* A picture may have come just after the batch before it began. */
		for (int pictures = 2 + below(trial, 12); pictures; pictures--) {
			came_ns = rig_spent_ns(rig);
			over = rig_batch(rig, over);
			draw_noisy_bands(trial, bands);
			rig_want(rig, picture);
		}
		do {
			taken_ns = rig_spent_ns(rig);
			over = rig_batch(rig, over);
		} while (memcmp(rig->planner.taken.dots, picture->dots, vfd_picture_size(picture)));

		if (taken_ns - came_ns > 300 * NSEC_PER_MSEC) {
			printf("# a picture waited for %llu ns\n", taken_ns - came_ns);
			return false;
		}
	}
	return true;
}

/* More than a batch can send, so that it would keep the link to itself if it went first. */
static void stir_top_half(struct trial *trial)
{
	struct vfd_picture *picture = &trial->sketch.picture;

	for (size_t at = 0; at < vfd_picture_size(picture) / 2; at++)
		picture->dots[at] = below(trial, 256);
}

/* With a new frame before every batch, each dot must still show one of the turn's frames. */
static bool starves_nothing(struct trial *trial)
{
	struct vfd_picture *picture = &trial->sketch.picture;
	struct rig *rig = trial->rig;
	bool *shown = malloc(picture->width * picture->height), ok = true;

	for (int turn = 0; ok && turn < 8 * effort; turn++) {
		bool over = false;

		memset(shown, false, picture->width * picture->height);
		draw_noise(trial);
		for (int batch = 0; !over && batch < 100; batch++) {
			if (turn % 2)
				stir_top_half(trial);
			else
				sketch_next(&trial->sketch);
			rig_want(rig, picture);

			for (int pass = 0; pass < 2; pass++) {
				for (int i = 0; i < picture->width * picture->height; i++) {
					int x = i % picture->width, y = i / picture->width;

					shown[i] |= vsim_dot(rig->watch.sim, x, y) ==
						    vfd_picture_get(picture, x, y);
				}
				if (!pass)
					over = rig_batch(rig, !batch);
			}
		}
		ok = over && !memchr(shown, false, picture->width * picture->height);
	}
	free(shown);
	return ok;
}

/* Fills display memory with noise, and tells the planner nothing. */
static void spoil(struct trial *trial)
{
	struct rig *rig = trial->rig;
	const struct vfd_model *model = &rig->model;
	int end = model->features & GU_HAS_DOT_UNIT ? model->memory_width : model->width;
	u8 *frame = rig->watch.to, byte;
	struct vfd_picture noise = { 1, 8, &byte };
	struct vfd_cursor cursor = { };

	rig->watch.to = NULL;
	for (int i = 0; i < end * model->height / 8; i += 3) {
		struct vfd_op op = { { i % end, i / end * 8, 1, 8 }, .kind = VFD_OP_COLUMNS };

		byte = below(trial, 256);
		vfd_session_draw(&rig->stream);
		model->family->draw->encode(&rig->stream, &op, &noise, &cursor);
		rig_flush(rig);
	}
	vfd_session_end(&rig->stream);
	rig_flush(rig);
	rig->watch.to = frame;
}

static bool repaints_in_full(struct trial *trial)
{
	for (int round = 0; round < 2 * effort; round++) {
		if (!show_frames(trial, 6))
			return false;
		spoil(trial);
		vfd_planner_forget(&trial->rig->planner);
	}
	return show_frames(trial, 6);
}

static bool refreshes_unseen(struct trial *trial)
{
	struct rig *rig = trial->rig;

	for (int round = 0; round < 3 * effort; round++) {
		if (!show_frames(trial, 4))
			return false;
		if (round % 2)
			spoil(trial);

		rig_want(rig, &trial->sketch.picture);
		rig->watch.strays = 0;
		for (int step = 0; step < REFRESH_STEPS; step++) {
			vfd_planner_refresh(&rig->planner, step, REFRESH_STEPS);
			for (bool begin = true; !rig_batch(rig, begin); begin = false)
				;
		}
		if (!watch_is_clean(&rig->watch) || rig->watch.strays)
			return false;
	}
	return true;
}

/* Moves the picture by whole columns and bands. What comes in is noise. */
static void slide(struct trial *trial, int columns, int bands)
{
	struct vfd_picture *picture = &trial->sketch.picture;
	int size = vfd_picture_size(picture);
	u8 *before = memcpy(malloc(size), picture->dots, size);

	for (int at = 0; at < size; at++) {
		int x = at % picture->width + columns, from = at + columns + bands * picture->width;

		picture->dots[at] = x >= 0 && x < picture->width && from < size ?
				    before[from] : below(trial, 256);
	}
	free(before);
}

static bool heals_while_scrolling(struct trial *trial)
{
	static const int ways[][2] = { { 1, 0 }, { -2, 0 }, { 0, 1 } };
	struct vfd_picture *picture = &trial->sketch.picture;
	struct rig *rig = trial->rig;

	draw_noise(trial);
	for (int way = 0; way < ARRAY_SIZE(ways); way++) {
		for (int step = -2; step < 4; step++) {
			if (!step)
				spoil(trial);
			if (step >= 0)
				vfd_planner_refresh(&rig->planner, step, 4);

			slide(trial, ways[way][0], ways[way][1]);
			rig_want(rig, picture);
			for (bool begin = true; !rig_batch(rig, begin); begin = false)
				;
		}
		if (!settles(rig))
			return false;
	}
	return true;
}

/* Writes and changes of mode, as each family's sheet numbers them. */
static const char *plain_opcodes(enum vsim_family family)
{
	if (family == VSIM_K6)
		return "\x10\x18\x1a\x1b\x1f";
	return family == VSIM_SIGN ? "\x15\x17" : "\x1f";
}

static bool keeps_to_writes(struct trial *trial)
{
	struct rig *rig = trial->rig;
	bool ok;

	memset(rig->watch.opcodes, 0, sizeof(rig->watch.opcodes));
	rig->stream.plain = true;
	ok = show_frames(trial, 15 * effort) && !rig->watch.strays && !rig->open_ended;
	for (int opcode = 1; opcode < 256; opcode++)
		ok &= !rig->watch.opcodes[opcode] ||
		      strchr(plain_opcodes(rig->sim_model.family), opcode);
	return ok;
}

static bool is_exact_briefly(struct trial *trial)
{
	return show_frames(trial, trial->rig->watch.size > 2048 ? 3 : 10);
}

static bool any_size_is_exact(const char *model, int max_width, int max_bands, u64 seed)
{
	for (int i = 0; i < 16 * effort; i++) {
		struct setup setup = { model, max_width, 8 * max_bands, .no_busy = i % 8 == 7 };

		if (i) {
			setup.width = 8 + random_below(&seed, (i % 4 ? 128 : max_width) - 7);
			setup.height = 8 + 8 * random_below(&seed, max_bands);
		}
		if (vfd_model_find(model)->memory_width)
			setup.memory_width = min(setup.width + random_below(&seed, 600), 1024);

		if (!run(is_exact_briefly, &setup, seed)) {
			printf("# at %dx%d, memory %d\n", setup.width, setup.height,
			       setup.memory_width);
			return false;
		}
	}
	return true;
}

static bool leaves_a_sign_dark(struct trial *trial)
{
	struct rig *rig = trial->rig;

	vfd_session_light(&rig->stream, 1, false);
	rig_flush(rig);
	memset(rig->watch.opcodes, 0, sizeof(rig->watch.opcodes));

	/* 10h and 13h are the commands that can switch it on. */
	return show_frames(trial, 200) && !rig->watch.opcodes[0x10] && !rig->watch.opcodes[0x13];
}

/* The link never rests, as there is a new frame before every batch. */
static bool scrolls_again(struct trial *trial)
{
	struct rig *rig = trial->rig;
	bool over = true;
	u64 bytes = 0;

	draw_noise(trial);
	vfd_planner_forget(&rig->planner);
	for (int batch = 0; batch < 60; batch++) {
		if (batch == 40)
			bytes = rig->bytes;
		slide(trial, 1, 0);
		rig_want(rig, &trial->sketch.picture);
		over = rig_batch(rig, over);
	}
	return rig->bytes - bytes < 20 * 60;
}

/* Without copies, a line feed is the only way to move a picture. */
static bool scrolls_up_by_line_feed(struct trial *trial)
{
	struct vfd_picture *picture = &trial->sketch.picture;
	size_t kept = vfd_picture_size(picture) - picture->width;
	struct rig *rig = trial->rig;
	u64 bytes;

	draw_noise(trial);
	if (!rig_show(rig, picture))
		return false;

	memmove(picture->dots, picture->dots + picture->width, kept);
	memset(picture->dots + kept, 0, picture->width);
	bytes = rig->bytes;

	/* Vertical scroll mode, the cursor's position and the line feed. */
	return rig_show(rig, picture) && rig->bytes - bytes == 2 + 6 + 1;
}

static bool recalls_pages(struct trial *trial)
{
	struct vfd_picture *picture = &trial->sketch.picture;
	struct rig *rig = trial->rig;
	u64 bytes = 0;

	for (int frame = 0; frame < 10; frame++) {
		trial->sketch.seed = frame % 2;
		draw_noise(trial);
		bytes = rig->bytes;
		if (!rig_show(rig, picture))
			return false;
	}

	/* The length of a memory copy, by the datasheet. */
	return rig->bytes - bytes == 23;
}

/* Counts the commands after which the glass shows neither the old frame nor the new. */
static void count_mixtures(void *ctx, const u8 *glass, unsigned int length)
{
	struct trial *trial = ctx;
	const struct watch *watch = &trial->rig->watch;

	trial->mixtures += memcmp(glass, watch->from, watch->size) && !watch->arrived;
}

static bool shows_pages_at_once(struct trial *trial)
{
	struct vfd_picture *picture = &trial->sketch.picture;
	struct rig *rig = trial->rig;

	rig->watch.look = count_mixtures;
	rig->watch.look_ctx = trial;
	for (int frame = 0; frame < 20 * effort; frame++) {
		draw_noisy_bands(trial, picture->height / 8 - below(trial, 2));
		if (!rig_show(rig, picture))
			return false;
	}
	return !trial->mixtures;
}

static const struct {
	const char *name;
	bool (*holds)(struct trial *trial);
} properties[] = {
	{ "random frames come out exact and without flicker", is_exact },
	{ "no frame is slower than by plain writes, or a tenth if composed", beats_plain },
	{ "frames that cut plans short leave the glass exact", survives_interruptions },
	{ "a new frame waits for less than 300 ms", yields_in_time },
	{ "the last of many frames takes over within 300 ms", takes_newest_in_time },
	{ "a turn ends, with every dot served, while frames flow", starves_nothing },
	{ "after another writer nothing is relied on", repaints_in_full },
	{ "a round of refreshing mends the glass and spoils no dot", refreshes_unseen },
	{ "no wrong dot dodges a round of refreshing by scrolling", heals_while_scrolling },
	{ "plain_writes leaves nothing but area writes", keeps_to_writes },
};

int main(int argc, char **argv)
{
	static const char any_size[] = "%s: random sizes come out exact and without flicker";
	static const char again[] = "%s: a ticker is cheap again soon after another writer";
	u64 seed = effort = argc > 1 ? atoi(argv[1]) : 1;

	for (int p = 0; p < ARRAY_SIZE(properties); p++)
		for (int v = 0; v < ARRAY_SIZE(variants); v++)
			check(run(properties[p].holds, &variants[v].setup, seed++), "%s: %s",
			      variants[v].name, properties[p].name);

	check(any_size_is_exact(A8, 256, 16, seed++), any_size, "K610A8");
	check(any_size_is_exact(A7, 256, 16, seed++), any_size, "K610A7");
	check(any_size_is_exact("gu126x64d-k610a4", 256, 16, seed++), any_size, "K610A4");
	check(any_size_is_exact(GU, 512, 16, seed++), any_size, "7003C");
	check(any_size_is_exact("gu140x32f-7000", 512, 16, seed++), any_size,
	      "first-generation GU-7000");
	check(any_size_is_exact(SIGN, 128, 1, seed++), any_size, "sign");
	check(run(leaves_a_sign_dark, &(struct setup){ SIGN }, seed),
	      "dark sign: drawing does not switch it on");
	check(run(recalls_pages, &(struct setup){ GU }, seed),
	      "7003C: two pages that take turns come to cost one copy each");
	check(run(shows_pages_at_once, &(struct setup){ GU }, seed),
	      "7003C: a new page appears at once");
	check(run(scrolls_again, &(struct setup){ SIGN }, seed), again, "sign");
	check(run(scrolls_again, &(struct setup){ GU }, seed), again, "7003C");
	check(run(scrolls_up_by_line_feed, &(struct setup){ "gu140x32f-7000" }, seed++),
	      "a GU-7000 without copies scrolls up by a line feed");
	return end_checks();
}

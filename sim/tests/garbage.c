// SPDX-License-Identifier: GPL-2.0
/* Any bytes at any time, under the sanitizers. */
#include "test.h"

#define BYTES_PER_RUN		3000
#define COMMANDS_PER_RUN	2000

/* Openers and small numbers come often, so that long commands get finished. */
static u8 likely_byte(void)
{
	static const u8 likely[] = {
		0x00, 0x00, 0x00, 0x01, 0x01, 0x02, 0x03, 0x10, 0x11, 0x1b, 0x1b, 0x1e, 0x1e, 0x1f,
		0x1f, 0x28, 0x28, 0x60, 0x61, 0x64, 0x66, 0x77, 0x90, 0xe1, 0xff,
	};

	return random_below(3) ? likely[random_below(sizeof(likely))] : random_below(256);
}

static void check_images(void)
{
	const struct vsim_model *model = vsim_settings(sim)->model;
	static u8 glass[MAX_IMAGE], unknown[MAX_IMAGE];
	int stride = (model->width + 7) / 8;
	size_t start = vsim_glass_pbm(sim, glass, sizeof(glass)) - stride * model->height;

	vsim_unknown_pbm(sim, unknown, sizeof(unknown));
	for (int y = 0; y < model->height; y++) {
		for (int x = 0; x < model->width; x++) {
			size_t at = start + y * stride + x / 8;
			enum vsim_dot dot = glass[at] & 0x80 >> x % 8 ? VSIM_LIT : VSIM_DARK;

			if (unknown[at] & 0x80 >> x % 8)
				dot = VSIM_UNKNOWN;
			expect_equal(dot, vsim_dot(sim, x, y));
		}
	}
	vsim_view_pgm(sim, glass, sizeof(glass));
}

static void check_promises(void)
{
	char dump[VSIM_DUMP_SIZE + 1];

	expect(vsim_next_busy_change(sim) > now);
	expect(vsim_next_event(sim) > now);
	expect(vsim_counters(sim)->blocked_ns <= vsim_counters(sim)->busy_ns);
	if (random_below(500))
		return;
	expect(vsim_dump(sim, dump, sizeof(dump)) < VSIM_DUMP_SIZE);
	expect_equal(vsim_unknown_dots(sim), count_dots(VSIM_UNKNOWN));
	check_images();
}

static void babble(const char *model, const char *settings)
{
	start(model, settings);
	vsim_excuse(sim, true);
	for (int i = 0; i < BYTES_PER_RUN; i++) {
		put(likely_byte());
		check_promises();
		wait_us(random_below(20) ? random_below(2000) : random_below(500000));
		if (!random_below(50))
			vsim_fault_arm(sim, now, random_below(VSIM_DIRECTIONS),
				       &(struct vsim_fault){ random_below(VSIM_INSERT + 1),
							     random_below(3), likely_byte() });
		if (!random_below(200))
			vsim_restore(sim, now);
		if (!random_below(400)) {
			vsim_power(sim, now, false);
			vsim_power(sim, now, true);
		}
	}
	expect_equal(vsim_finish(sim, now), 0);
	expect(vsim_counters(sim)->commands);
}

TEST(garbage_upsets_no_model_on_any_bus)
{
	const struct vsim_model *model;
	char settings[32];

	for (int i = 0; (model = vsim_model_at(i)); i++) {
		for (enum vsim_bus bus = VSIM_UART; bus <= VSIM_PARALLEL; bus++) {
			snprintf(settings, sizeof(settings), "bus=%s", vsim_bus_name(bus));
			if (model->buses & BIT(bus))
				babble(model->name, settings);
		}
	}
	babble(SIGN, "web=1,macro1=41e2,macro2=1d01e1");
}

/* Most GU-3000 commands begin with four given bytes, which chance alone would not bring. */
static void put_opener(bool dma)
{
	static const u8 functions[] = {
		0x01, 0x02, 0x03, 0x04, 0x10, 0x11, 0x12, 0x13, 0x14, 0x18, 0x19, 0x20, 0x21, 0x28,
		0x30, 0x40, 0x90,
	};
	static const char * const others[] = {
		"1b 26", "1b 25 01", "1f 3a 09 00", "1f 5e", "1f 28 67 01", "1f 28 67 02 01 ec",
		"1f 28 67 04", "1f 24", SET_UP, END_SET_UP,
	};

	if (dma)
		send("02 44 00 %02x", "FBSWX"[random_below(5)]);
	else if (random_below(4))
		send("1f 28 %02x %02x", "adefgipw"[random_below(8)],
		     functions[random_below(sizeof(functions))]);
	else
		send("%s", others[random_below(ARRAY_SIZE(others))]);
}

static void babble_commands(const char *model, const char *settings)
{
	static const u8 params[] = {
		0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 2, 3, 4, 0x30, 0x31, 0x41, 0xff,
	};

	start(model, settings);
	vsim_excuse(sim, true);
	for (int i = 0; i < COMMANDS_PER_RUN; i++) {
		u64 commands;

		put_opener(vsim_settings(sim)->dma);
		commands = vsim_counters(sim)->commands;
		for (int n = 0; n < 300 && vsim_counters(sim)->commands == commands; n++) {
			put(params[random_below(sizeof(params))]);
			settle_us();
		}
		expect(vsim_next_event(sim) > now);
		expect(vsim_counters(sim)->blocked_ns <= vsim_counters(sim)->busy_ns);
		if (vsim_counters(sim)->commands == commands || !random_below(50))
			cycle_power();
	}
	check_images();
	expect_equal(vsim_finish(sim, now), 0);
}

TEST(commands_with_any_parameters_upset_no_GU3000)
{
	babble_commands("gu256x16-3900b", "bus=parallel");
	babble_commands("gu256x32d-3100", "untimed=1");
	babble_commands("gu256x32d-3900b", "untimed=1");
	babble_commands("gu256x32d-3900b", "bus=parallel,dma=1");
}

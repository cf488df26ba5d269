// SPDX-License-Identifier: GPL-2.0
/* The GU-3000 family: each command's length, its ranges, and who has it. */
#include "test.h"

enum { B_ONLY = 1, IN_SETUP = 2, WRITES = 4 };

static const struct {
	const char *script;
	int traits;
} commands[] = {
	{ "00" }, { "08" }, { "09" }, { "0a" }, { "0b" }, { "0c" }, { "0d" }, { "20" }, { "ff" },
	{ "18", B_ONLY }, { "19", B_ONLY },
	{ "1b 25 01" }, { "1b 3f 02 ff" }, { "1b 40" }, { "1b 52 0d" }, { "1b 74 ff" },
	{ "1b 26 02 41 43 08 00*16 00 01 00 00" }, { "1b 26 04 41 41 10 00*64", B_ONLY },
	{ "1c 7c 4d d0 'MODEIN'", WRITES },
	{ "1f 01" }, { "1f 02" }, { "1f 03" }, { "1f 05", B_ONLY }, { "1f 24 ff*4" },
	{ "1f 3a 00 00" }, { "1f 3a 00 01 1b*256" }, { "1f 3a 01 01 1b*257", B_ONLY },
	{ "1f 43 01" }, { "1f 58 18" }, { "1f 5e 84 ff ff" }, { "1f 6d 01" }, { "1f 72 01" },
	{ "1f 73 1f" }, { "1f 77 03" },
	{ "1f 28 61 01 01" }, { "1f 28 61 02 ff" }, { "1f 28 61 10 ff 1f 01 00 00" },
	{ "1f 28 61 11 02 01 01 01" }, { "1f 28 61 12 03 00 ff" }, { "1f 28 61 13 03 00 ff 1f" },
	{ "1f 28 61 14 00 ff 1f" }, { "1f 28 61 40 01" }, { "1f 28 61 40 10", B_ONLY },
	{ "1f 28 61 40 11 01", B_ONLY },
	{ "1f 28 64 10 01 ff 01 7f 00" }, { "1f 28 64 11 02 01 00*4 ff 01 7f 00" },
	{ "1f 28 64 20 ff 01 7f 00 01 ff ff 04 ff*6 00 02 80 00 01", B_ONLY },
	{ "1f 28 64 21 00*4 02 00 09 00 01 00*4", B_ONLY },
	{ "1f 28 64 30 ff ff 00 00 01 00", B_ONLY }, { "1f 28 64 30 00*5 02 1f 1b", B_ONLY },
	{ "1f 28 65 01 'IN'" }, { "1f 28 65 02 'OUT'", IN_SETUP },
	{ "1f 28 65 03 1f ff", IN_SETUP | WRITES },
	{ "1f 28 65 03 ff 02 3f 00 00 01", B_ONLY | IN_SETUP | WRITES },
	{ "1f 28 65 04 1f" }, { "1f 28 65 04 ff 02 3f 00", B_ONLY },
	{ "1f 28 65 10 ff 7f 00 03 00 00 00 00", IN_SETUP | WRITES },
	{ "1f 28 65 11 03", IN_SETUP | WRITES }, { "1f 28 65 11 06", B_ONLY | IN_SETUP | WRITES },
	{ "1f 28 65 12 04 00 00 00 00", IN_SETUP | WRITES },
	{ "1f 28 65 12 04 00 10 00 00 00*4096", IN_SETUP | WRITES },
	{ "1f 28 65 13 02 00*2048", IN_SETUP | WRITES },
	{ "1f 28 65 13 03 00*4608", B_ONLY | IN_SETUP | WRITES },
	{ "1f 28 65 15 01 00", B_ONLY | IN_SETUP | WRITES },
	{ "1f 28 65 18 02 00 00 30 fe 03 00 00 00", B_ONLY },
	{ "1f 28 65 18 02 00 00 31 fe ff 00 00 00", B_ONLY | WRITES },
	{ "1f 28 65 19 00 04 00 30 00*3 31 00*3", B_ONLY },
	{ "1f 28 65 19 00 04 00 31 00*3 30 00*3", B_ONLY | WRITES },
	{ "1f 28 65 21 03" }, { "1f 28 65 28 02 00 00 30 00*3", B_ONLY },
	{ "1f 28 65 40 01" }, { "1f 28 65 40 20 ff ff" }, { "1f 28 65 40 41" },
	{ "1f 28 66 01 ff 03 00 01 00 00 1b" }, { "1f 28 66 01 ff 0f 00 01 00 00 1b", B_ONLY },
	{ "1f 28 66 10 02 ff 1f 00 10 00 00 02 10 00 01" }, { "1f 28 66 11 02 00 10 00 01 00*32" },
	{ "1f 28 66 90 01 00*5 00 02 10 00 01 00" },
	{ "1f 28 66 90 01 00*5 01 02 10 00 01 00", B_ONLY },
	{ "1f 28 67 01 04" }, { "1f 28 67 01 03", B_ONLY }, { "1f 28 67 02 01" },
	{ "1f 28 67 03 03" }, { "1f 28 67 04 04", B_ONLY }, { "1f 28 67 05 ff", B_ONLY },
	{ "1f 28 67 0f 03", B_ONLY }, { "1f 28 67 10 ec 40 00*32" }, { "1f 28 67 11 ec 4f" },
	{ "1f 28 67 14 ec 40 00*128", B_ONLY }, { "1f 28 67 15 ec 4f", B_ONLY },
	{ "1f 28 67 40 04 04" }, { "1f 28 67 41 01" },
	{ "1f 28 69 10 06 02", B_ONLY }, { "1f 28 69 20 01 ff 01", B_ONLY },
	{ "1f 28 70 01 00 ff" }, { "1f 28 70 10 00 ff" }, { "1f 28 70 10 01 0f", B_ONLY },
	{ "1f 28 70 20 01" },
	{ "1f 28 77 01 04" }, { "1f 28 77 02 04 00" }, { "1f 28 77 02 01 01 00*4 00 02 10 00" },
	{ "1f 28 77 10 01" },
};

/* Sends until a command ends, and returns how many bytes were left. */
static size_t send_one_command(const char *script)
{
	u64 before = vsim_counters(sim)->commands;
	u8 bytes[MAX_SCRIPT];
	size_t len = parse_script(script, bytes), sent = 0;

	context("%s: %s", vsim_settings(sim)->model->name, script);
	while (sent < len && vsim_counters(sim)->commands == before) {
		put(bytes[sent++]);
		settle_us();
	}
	expect_equal(vsim_counters(sim)->commands, before + 1);
	expect_equal(last_command.length, sent);
	return len - sent;
}

static void check_commands(const char *model, int lacks)
{
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++) {
		int traits = commands[i].traits;

		start(model, "");
		if (traits & IN_SETUP && !(lacks & IN_SETUP))
			send(SET_UP);
		vsim_excuse(sim, traits & lacks);
		if (send_one_command(commands[i].script))
			expect(traits & lacks);
		expect_equal(last_command.refused, !!(traits & lacks));
		expect_violations(VSIM_EEPROM_WRITE, traits & WRITES && !(traits & lacks));
	}
}

TEST(GU3900B_commands_have_their_lengths_and_say_when_they_write_flash)
{
	check_commands(GU3900B, 0);
}

TEST(a_GU3900_has_all_of_them_but_what_the_B_added)
{
	check_commands(GU3900, B_ONLY);
}

TEST(a_GU3000_refuses_the_commands_of_user_setup_mode_outside_it)
{
	check_commands(GU3900B, IN_SETUP);
}

TEST(a_GU3000_command_ends_with_the_first_value_out_of_range)
{
	static const char * const scripts[] = {
		"10", "1b 25 02", "1b 26 05", "1b 26 01 1f", "1b 26 01 21 20", "1b 26 01 20 20 07",
		"1b 52 0e", "1b 74 06", "1f 3a 01 40", "1f 58 05", "1f 58 19", "1f 5e 05 00 00",
		"1f 60", "1f 73 20", "1f 77 04", "1f 28 61 10 00 20 01 00 00", "1f 28 61 12 04",
		"1f 28 61 14 00 00 20", "1f 28 61 40 02", "1f 28 61 40 11 00", "1f 28 64 10 02",
		"1f 28 64 10 01 00 02", "1f 28 64 11 03", "1f 28 64 11 00 00 00 00 80 00",
		"1f 28 64 20 00*4 03", "1f 28 64 20 00*4 01 00 80 00", "1f 28 64 30 00*4 02",
		"1f 28 65 04 40", "1f 28 65 18 02 00 00 31 ff 0f 00", "1f 28 65 40 03",
		"1f 28 65 19 02 00 00 30 00*3 30 01 00 00", "1f 28 66 01 00 10 00",
		"1f 28 66 01 ff 0f 00 02 00 00", "1f 28 66 10 02 00 20 00", "1f 28 66 11 01 02",
		"1f 28 66 11 01 00 11 00", "1f 28 66 90 02", "1f 28 67 01 05", "1f 28 67 04 01",
		"1f 28 67 10 ec 50", "1f 28 67 40 05", "1f 28 69 10 07", "1f 28 70 20 02",
	};

	start(GU3900B, "");
	vsim_excuse(sim, true);
	for (size_t i = 0; i < ARRAY_SIZE(scripts); i++) {
		expect_equal(send_one_command(scripts[i]), 0);
		expect(last_command.refused);
		expect_equal(vsim_counters(sim)->excused, i + 1);
	}
}

TEST(GU3000_ranges_follow_the_size_and_the_fonts)
{
	start("gu256x32d-3900b", "");
	send("1f 28 67 40 04 02 1f 28 67 40 01 03");
	expect_violations(VSIM_BAD_PARAMETER, 1);
	start("gu256x16-3900", "");
	send("1f 28 64 10 01 ff 07 0f 00 1f 28 67 01 04");
	expect_violations(VSIM_BAD_PARAMETER, 1);
	start("gu256x128c-3100", "");
	send("1f 28 67 03 00 1f 28 67 03 01");
	expect_violations(VSIM_BAD_PARAMETER, 1);
}

TEST(GU3000_waits_count_the_timing_unit_of_their_size_and_generation)
{
	static const struct {
		const char *model;
		u64 unit_us;
	} cases[] = {
		{ GU3900, 16000 }, { GU3900B, 15000 }, { "gu384x32-3900", 13000 },
		{ "gu128x128-3900b", 14000 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		start(cases[i].model, "byte_us=7");
		expect_equal(send("1f 28 61 02 03"), 7 + 3 * cases[i].unit_us);
		expect_equal(send("1f 28 61 10 00 00 02 00 05"), 7 + 10 * cases[i].unit_us);
	}
	expect_equal(send("1f 28 61 12 00 02 00"), 7 + 64 * 14000);
	expect_equal(send("1f 28 61 01 02"), 7 + 1000000);
	expect_equal(send("1b 40"), 7 + 500000);
}

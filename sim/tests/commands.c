// SPDX-License-Identifier: GPL-2.0
/* Every command's length and busy time, and which opcodes each model lacks. */
#include <stdlib.h>

#include "test.h"

/* @times has the datasheet's figure for each byte, in us; *N repeats one. */
struct row {
	const char *script;
	const char *times;
};

static const struct row k6_common[] = {
	{ "00", "50" }, { "08", "50" }, { "09", "50" }, { "0a", "50" }, { "0b", "50" },
	{ "0c", "50" }, { "0d", "50" }, { "0e", "2500" }, { "0f", "50" },
	{ "10 05 07", "50*3" },
	{ "11 00 00 01 01", "50*4 1050" }, { "12 00 00 01 01", "50*4 1050" },
	{ "13 00 00 01 01", "50*4 1050" }, { "14 00 00 01 01", "50*4 1050" },
	{ "15 00 00 01 01", "50*4 1050" },
	{ "16", "50" }, { "17", "50" },
	{ "18 00", "50*2" }, { "18 03 1b 19 00", "50*2 250*3" }, { "18 ff 00*255", "50*2 250*255" },
	{ "19", "500" }, { "1a 80", "50*2" }, { "1c", "50" }, { "1d", "50" }, { "1e", "50" },
	{ "1b 42", "50*2" }, { "1b 43", "50*2" }, { "1b 46", "50*2" }, { "1b 48", "50*2" },
	{ "1b 50", "50*2" }, { "1b f8", "50*2" }, { "1b ff", "50*2" },
	{ "60 '19'", "50*2 500" }, { "10 60 60 60 '07'", "50*6" },
	{}
};

static const struct row k6_windows[] = {
	{ "20", "500" }, { "ff", "500" }, { "60 60", "50 500" },
	{ "1b 80", "50*2" }, { "1b 81", "50*2" }, { "1b 82 00 00 07 07", "50*5 110" },
	{ "1b 83 03", "50*3" }, { "1b 84", "50*2" }, { "1b 85", "50*2" }, { "1b 86 ff", "50*3" },
	{ "1b 87 88", "50*3" }, { "1b 88 0b", "50*3" }, { "1b 89 10", "50*3" },
	{ "1b 8d 0f", "50*3" }, { "1b 8e 00*32", "50*34" }, { "1b 8f 0f", "50*3" },
	{ "1b 90 00 00 'abc' 00", "50*7 200" }, { "1b 91 05", "50*3" }, { "1b 98 7d", "50*3" },
	{ "1b 9a 10 10", "50*4" }, { "1b 9c 37", "50*3" },
	{ "1b 9f 01", "50*2 10050" }, { "1b 9f f0", "50*2 2400050" }, { "1b 9f f8", "50*3" },
	{ "1f 00 00 07 07 00*8", "50*5 250*8" },
	{}
};

static const struct row k610a8[] = {
	{ "1b 00 03 'abc'", "50*3 250*3" }, { "1b 07 00", "50*3" },
	{ "1b 4d", "50 250000" }, { "1b 4c", "50 40050" }, { "1b 55", "50 40050" },
	{ "1b 49 02", "50*2 40050" }, { "1b 44 80", "50*2 80050" }, { "1b 4f 80", "50*3" },
	{ "1b 52", "50*2" }, { "1b 4b", "50 40050" }, { "01", "50" }, { "07", "50" },
	{ "1f 00 00 08 02 00*6", "50*5 250*6" },
	{}
};

static const struct row k610a7[] = {
	{ "1b 98 06", "50*3" }, { "1f 00 00 02 08 00*6", "50*5 250*6" },
	{}
};

static const struct row k612a4[] = {
	{ "20", "400" }, { "7f", "400" },
	{ "1b 01 03 'abc'", "50 10000 50 5000*2 20000" },
	{ "1b 4d", "50 100000" }, { "1b 4c", "50 5050" }, { "1b 55", "50 5050" },
	{ "1b 49 02", "50*2 5050" }, { "1b 44 80", "50*2 5050" }, { "1b 4f 80", "50*3" },
	{ "1b 52", "50*2" }, { "1b 4b", "50 5050" }, { "01", "50" }, { "07", "50" },
	{ "1f 00 00 07 07 00*8", "50*5 250*8" },
	{}
};

/* Its sheet gives no time for Set Macro. */
static const struct row k610a4[] = {
	{ "20", "400" }, { "ff", "400" },
	{ "1b 4d", "50 80000" }, { "1b 4c", "50 10050" }, { "1b 55", "50 10050" },
	{ "1b 49 02", "50*2 10050" }, { "1b 44 80", "50*2 20050" }, { "1b 4f 80", "50*3" },
	{ "1b 52", "50*2" }, { "1b 4b", "50 10050" }, { "01", "50" }, { "07", "50" },
	{ "1f 00 00 07 07 00*8", "50*5 250*8" },
	{}
};

/* On top of 152 us a byte. Only the actions' times are the datasheet's. */
static const struct row gu7000[] = {
	{ "20", "0" }, { "ff", "0" }, { "08", "0" }, { "09", "0" }, { "0a", "0" }, { "0b", "0" },
	{ "0c", "2048" }, { "0d", "0" }, { "10", "0" }, { "14", "0" },
	{ "1b 25 01", "0*3" }, { "1b 26 01 20 21 05 00*5 07 00*7", "0*19" },
	{ "1b 3f 01 20", "0*4" }, { "1b 40", "0 10000" }, { "1b 52 0d", "0*3" },
	{ "1b 74 13", "0*3" }, { "1f 01", "0*2" }, { "1f 02", "0*2" }, { "1f 03", "0*2" },
	{ "1f 24 ff 01 07 00", "0*6" }, { "1f 43 01", "0*3" }, { "1f 58 01", "0*3" },
	{ "1f 72 01", "0*3" }, { "1f 73 1f", "0*3" }, { "1f 77 03", "0*3" },
	{ "1f 28 61 01 ff", "0*4 127500000" }, { "1f 28 61 10 08 00 03 00 02", "0*8 84000" },
	{ "1f 28 61 11 01 02 03 04", "0*7 280000" }, { "1f 28 61 11 02 01 01 00", "0*8" },
	{ "1f 28 61 40 04", "0*5" },
	{ "1f 28 66 11 00 02 08 00 01 00*4096", "0*4105" },
	{ "1f 28 64 20 00*4 02 00*5 10 00 00 00 04 00 08 00 01", "0*22 40" },
	{ "1f 28 64 21 02 00 01 00 08 00 0e 00 01 00*16", "0*29" },
	{ "1f 28 64 30 ff ff 03 00 00 03 11 'AB'", "0*13" }, { "1f 28 64 30 00*6", "0*10" },
	{ "1f 28 67 03 03", "0*5" }, { "1f 28 67 40 04 02", "0*6" }, { "1f 28 77 01 04", "0*5" },
	{ "1f 28 77 02 04 01 00*4 00 02 08 00", "0*14" }, { "1f 28 77 02 01 00", "0*6" },
	{ "1f 28 77 10 01", "0*5" },
	{}
};

static const struct row sign[] = {
	{ "10", "500" }, { "11", "300" }, { "12", "300" }, { "13", "300" }, { "14", "300" },
	{ "15 ff", "300*2" }, { "16 7e", "300*2" }, { "17 00", "300*2" },
	{ "17 03 10 1f e0", "300*5" }, { "18", "300" }, { "19 20*21", "300*22" },
	{ "1a 00", "300 500000" }, { "1a 01", "300 500000" }, { "1a 02", "300 800000" },
	{ "1a 07", "300 800000" }, { "1a 17", "300*2" },
	{ "1c ff 03 'abc'", "300 10000 300 5000*2 20000" },
	{ "1d 00", "300*2" }, { "1d 55", "300 1000300" }, { "1d ff", "300 3000300" },
	{ "1e 1e 1e fe", "300*3 200000" }, { "1e 1e 1e ff", "300*4" }, { "1e 1e 1e 1e", "300*4" },
	{ "20", "300" }, { "df", "300" }, { "e0", "300" }, { "ff", "300" },
	{ "60 60", "300*2" }, { "60 '10'", "300*2 500" },
	{}
};

static void check_row(const struct row *row, u64 surcharge_us)
{
	u8 bytes[MAX_SCRIPT];
	size_t len = parse_script(row->script, bytes);
	char *times = (char *)row->times;
	u64 us = 0, repeats = 0;

	for (size_t i = 0; i < len; i++, repeats--) {
		context("%s: byte %zu of %s", vsim_settings(sim)->model->name, i, row->script);
		if (!repeats) {
			expect(*times);
			us = strtoul(times, &times, 10);
			repeats = *times == '*' ? strtoul(times + 1, &times, 10) : 1;
		}
		expect_equal(vsim_counters(sim)->commands, 0);
		put(bytes[i]);
		expect_equal(settle_us(), us + surcharge_us);
	}
	expect(!repeats && !*times);
	expect_equal(vsim_counters(sim)->commands, 1);
	expect_equal(last_command.length, len);
}

static void check_rows(const char *model, const char *settings, const struct row *row,
		       u64 surcharge_us)
{
	for (; row->script; row++) {
		start(model, settings);
		check_row(row, surcharge_us);
	}
}

TEST(K610A8_commands_have_their_lengths_and_busy_times)
{
	check_rows(K610A8, "", k6_common, 100);
	check_rows(K610A8, "", k6_windows, 100);
	check_rows(K610A8, "eeprom_writes=1", k610a8, 100);
}

TEST(K610A7_commands_have_their_lengths_and_busy_times)
{
	check_rows(K610A7, "", k6_common, 100);
	check_rows(K610A7, "", k6_windows, 100);
	check_rows(K610A7, "", k610a7, 100);
}

TEST(K612A4_commands_have_their_lengths_and_busy_times)
{
	check_rows(K612A4, "", k6_common, 50);
	check_rows(K612A4, "eeprom_writes=1,firmware=3", k612a4, 50);
}

TEST(K610A4_commands_have_their_lengths_and_busy_times)
{
	static const char * const models[] = { K610A4, "gu126x64d-k610a4", "gu180x32d-k610a4" };

	for (size_t i = 0; i < ARRAY_SIZE(models); i++) {
		check_rows(models[i], "", k6_common, 100);
		check_rows(models[i], "eeprom_writes=1,firmware=3", k610a4, 100);
	}
}

TEST(GU7000_commands_have_their_lengths_and_busy_times)
{
	check_rows(GU7003C, "", gu7000, 152);
}

TEST(sign_commands_have_their_lengths_and_busy_times)
{
	check_rows(SIGN, "eeprom_writes=1", sign, 0);
}

TEST(a_K6_cursor_adds_50_us_to_every_byte)
{
	start(K610A8, "");
	send("1a 10");
	expect_equal(send("'A'"), 500 + 100 + 50);
	send("1a 00");
	expect_equal(send("'A'"), 500 + 100);
}

/* After @prefix, just the codes in @known, as ranges FIRST LAST, go on to a command. */
static void check_opcodes(const char *model, const char *prefix, const char *known)
{
	u8 ranges[MAX_SCRIPT];
	size_t len = parse_script(known, ranges);

	for (int code = 0; code <= 0xff; code++) {
		bool lacks = true;

		for (size_t i = 0; i < len; i += 2)
			lacks &= code < ranges[i] || code > ranges[i + 1];
		start(model, "eeprom_writes=1");
		send("%s %02x", prefix, code);
		expect_violations(VSIM_BAD_OPCODE, lacks);
	}
}

#define ESC_WINDOWS	"80 89  8d 91  98 98  9a 9a  9c 9c  9f 9f "
#define ESC_COMMON	"42 43  46 46  48 48  50 50  60 60  f8 ff "
#define ESC_STORED	"00 07  44 44  49 49  4b 4d  4f 4f  52 52  55 55 "

TEST(an_opcode_that_a_K6_model_lacks_is_a_violation)
{
	check_opcodes(K610A8, "", "00 ff");
	check_opcodes(K610A8, "1b", ESC_COMMON ESC_STORED ESC_WINDOWS);
	check_opcodes(K610A7, "", "00 00  08 ff");
	check_opcodes(K610A7, "1b", ESC_COMMON ESC_WINDOWS);
	check_opcodes(K612A4, "", "00 1e  20 7f");
	check_opcodes(K612A4, "1b", ESC_COMMON ESC_STORED);
	check_opcodes(K610A4, "", "00 1e  20 ff");
	check_opcodes(K610A4, "1b", ESC_COMMON ESC_STORED);
}

TEST(an_opcode_that_a_GU7000_lacks_is_a_violation)
{
	check_opcodes(GU7003C, "", "08 0d  10 14  1b 1b  1f ff");
	check_opcodes(GU7003C, "1b", "25 26  3f 40  52 52  74 74");
	check_opcodes(GU7003C, "1f", "01 03  24 24  28 28  43 43  58 58  72 73  77 77");
	check_opcodes(GU7003C, "1f 28", "61 61  64 64  66 67  77 77");
	check_opcodes(GU7003C, "1f 28 61", "01 01  10 11  40 40");
	check_opcodes(GU7003C, "1f 28 64", "20 21  30 30");
	check_opcodes(GU7003C, "1f 28 66", "11 11");
	check_opcodes(GU7003C, "1f 28 67", "03 03  40 40");
	check_opcodes(GU7003C, "1f 28 77", "01 02  10 10");
}

TEST(an_opcode_that_the_sign_lacks_is_a_violation)
{
	check_opcodes(SIGN, "", "10 1a  1c ff");
	check_opcodes(SIGN, "1e", "1e 1e  60 60");
	check_opcodes(SIGN, "1e 1e 1e", "00 1f  60 60  fe ff");
}

TEST(a_parameter_out_of_range_is_a_violation_and_ends_the_command)
{
	static const char * const cases[][2] = {
		{ K610A8, "1b 83 04" }, { K610A8, "1b 88 0c" }, { K610A8, "1b 89 11" },
		{ K610A8, "1b 8d 10" }, { K610A8, "1b 91 09" }, { K610A8, "1b 98 06" },
		{ K610A8, "1b 9f f1" }, { K610A8, "1b 9f fe" }, { K610A8, "1f 05 00 04 07" },
		{ K610A8, "1b 90 00 00 41*257 00" }, { K610A7, "1b 98 07" },
		{ K610A7, "1b 91 06" },
		{ GU7003C, "1b 25 02" }, { GU7003C, "1b 26 02" }, { GU7003C, "1b 26 01 1f" },
		{ GU7003C, "1b 26 01 21 20" }, { GU7003C, "1b 26 01 20 20 06" },
		{ GU7003C, "1b 3f 01 1f" }, { GU7003C, "1b 52 0e" }, { GU7003C, "1b 74 06" },
		{ GU7003C, "1f 43 02" }, { GU7003C, "1f 58 00" }, { GU7003C, "1f 58 09" },
		{ GU7003C, "1f 72 02" }, { GU7003C, "1f 73 20" }, { GU7003C, "1f 77 04" },
		{ GU7003C, "1f 28 61 10 00 10 01 00 00" }, { GU7003C, "1f 28 61 10 08 00*4" },
		{ GU7003C, "1f 28 61 11 03 01 01 01" }, { GU7003C, "1f 28 61 40 05" },
		{ GU7003C, "1f 28 66 11 00 00" }, { GU7003C, "1f 28 66 11 01 02" },
		{ GU7003C, "1f 28 66 11 01 00 09 00" }, { GU7003C, "1f 28 66 11 01 00 01 00 02" },
		{ GU7003C, "1f 28 64 20 00*4 01" }, { GU7003C, "1f 28 64 21 00 02" },
		{ GU7003C, "1f 28 64 21 00 00 40 00" }, { GU7003C, "1f 28 64 30 00*4 01" },
		{ GU7003C, "1f 28 67 03 04" }, { GU7003C, "1f 28 67 40 05 01" },
		{ GU7003C, "1f 28 67 40 01 03" }, { GU7003C, "1f 28 77 01 05" },
		{ GU7003C, "1f 28 77 02 00" }, { GU7003C, "1f 28 77 02 01 02" },
		{ GU7003C, "1f 28 77 02 01 01 01 00 00 00 00 02" }, { GU7003C, "1f 28 77 10 02" },
		{ SIGN, "1a 08" }, { SIGN, "1a 18" }, { SIGN, "1c df" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		start(cases[i][0], "");
		send("%s", cases[i][1]);
		expect_violations(VSIM_BAD_PARAMETER, 1);
		expect(last_command.refused);
		expect_state("commands=1 mid_command=0");
	}
}

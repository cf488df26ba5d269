// SPDX-License-Identifier: GPL-2.0
/* Part numbers, and what a 79xx adds to a GU-7000. */
#include "test.h"

#define UART		BIT(VSIM_UART)
#define SPI		BIT(VSIM_SPI)
#define I2C		BIT(VSIM_I2C)
#define PARALLEL	BIT(VSIM_PARALLEL)
#define GU7903		"gu140x32f-7903"

/* @suffixes are separated by spaces. */
static void check_glass(const char *glass, const char *suffixes, int memory_width)
{
	char suffix[8], label[32];
	struct vsim_model model;
	int len;

	for (; sscanf(suffixes, "%7s%n", suffix, &len) == 1; suffixes += len) {
		snprintf(label, sizeof(label), "%s-%s", glass, suffix);
		context("%s", label);
		if (vsim_model_parse(&model, label))
			fail("%s", vsim_model_parse(&model, label));
		else
			expect_equal(model.memory_width, memory_width);
	}
}

TEST(every_GU7000_of_APF200_is_known_with_the_memory_of_its_glass)
{
	check_glass("GU112X16G", "7000 7003 7900 7000B 7003B 7900B", 112);
	check_glass("GU128X32D", "7000 7003 7900 7000B 7003B 7900B 7050 7950 7901", 128);
	check_glass("GU128X64D", "7000 7003 7900", 512);
	check_glass("GU128X64F", "7000 7003 7900 7900BX", 512);
	check_glass("GU140X16G", "7000 7003 7900 7000B 7003B 7900B 7040A 7042 7903", 512);
	check_glass("GU140X16J", "7000 7000B 7003 7003B 7900B", 512);
	check_glass("GU140X32F", "7000 7003 7900 7000B 7003B 7900B 7032 7903 7050 7053 7950", 256);
	check_glass("GU144X16D", "7053B", 144);
	check_glass("GU160X32D", "7050 7950", 160);
	check_glass("GU160X80E", "7900B", 160);
	check_glass("GU256X64C", "7000 7003 7900", 512);
	check_glass("GU256X64D", "7000 7900", 512);
	check_glass("GU280X16G", "7000 7003", 512);
}

TEST(every_GU3000_is_known_with_its_memory)
{
	static const char all[] = "3100 3101 3900 3901 3900B";

	check_glass("GU128X128D", "3900B", 256);
	check_glass("GU256X16M", all, 2048);
	check_glass("GU256X32D", all, 1024);
	check_glass("GU320X32D", all, 1024);
	check_glass("GU384X32L", all, 1024);
	check_glass("GU512X32H", all, 1024);
	check_glass("GU256X64F", all, 512);
	check_glass("GU256X128E", all, 512);
}

TEST(a_part_number_gives_the_name_buses_and_buffer)
{
	static const struct {
		const char *label, *name;
		u8 buses;
		u16 buffer;
	} cases[] = {
		{ "GU140X32F-7703A", "gu140x32f-7703a", UART | SPI, 12 },
		{ "Gu140x32F 7000b", "gu140x32f-7000b", UART | PARALLEL, 60 },
		{ "gu280X16g_7002", "gu280x16g-7002", UART | SPI | PARALLEL, 12 },
		{ "GU144X16D-7053B", "gu144x16d-7053b", UART | SPI | I2C, 60 },
		{ "GU256X64 -3900", "gu256x64-3900", UART | PARALLEL, 256 },
		{ "GU128x32D-K610A8", "gu128x32d-k610a8", UART | SPI | I2C | PARALLEL, 256 },
		{ "GU140x32F-K612A7", "gu140x32f-k612a7", UART | SPI, 256 },
		{ "GU126x64F-K612A5", "gu126x64f-k612a5", UART | SPI, 0 },
	};
	struct vsim_model model = {};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		context("%s", cases[i].label);
		expect(!vsim_model_parse(&model, cases[i].label));
		expect(!strcmp(model.name, cases[i].name));
		expect_equal(model.buses, cases[i].buses);
		expect_equal(model.buffer_size, cases[i].buffer);
	}
}

TEST(a_part_number_without_a_sheet_is_refused_with_the_reason)
{
	static const char * const cases[][2] = {
		{ "GU140X32F-7806A", "character display" }, { "GU128X128D-7203", "suffix" },
		{ "GU280X16G-7600", "suffix" }, { "GU256X64F-3500", "suffix" },
		{ "GU128X64-800B", "suffix" }, { "GU140X32F-7003D", "suffix" },
		{ "GU140X32F-K610A", "suffix" }, { "GU128X128D-3900", "size" },
		{ "GU140X32F-3900B", "size" }, { "GU140X30F-7000", "size" },
		{ "GU280X16G-K610A4", "size" }, { "CU20025-UW1J", "not a part number" },
		{ "", "not a part number" }, { "GU140X32F", "not a part number" },
		{ "GU1400X32F-7000", "not a part number" }, { "GU140X32F-7000BXX", "not a part" },
	};
	struct vsim_model model;

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		const char *why = vsim_model_parse(&model, cases[i][0]);

		context("%s", cases[i][0]);
		expect(why && strstr(why, cases[i][1]));
	}
}

TEST(APF200_examples_of_two_byte_characters_work_only_on_a_79xx)
{
	static const char * const codes[] = { "88 a2", "b0 a1", "b0 a2", "a4 41" };

	for (int language = 0; language < 4; language++) {
		start(GU7903, "");
		send("1f 28 67 01 02 1f 28 67 02 01 1f 28 67 0f %02x", language);
		send("%s", codes[language]);
		expect_equal(last_command.length, 2);
		send("'A' 0a");
		expect_state("cursor=24,16");
	}
	send("1f 28 67 01 01 b0 1f 28 67 01 03");
	expect_state("cursor=31,16");
	expect_violations(VSIM_BAD_PARAMETER, 1);

	start("gu140x32f-7003", "");
	send("1f 28 67 01 1f 28 67 02 1f 28 67 0f 1f 28 66 10 1c");
	expect_violations(VSIM_BAD_OPCODE, 5);
}

TEST(an_image_from_the_flash_of_a_79xx_is_unknown)
{
	start(GU7903, "");
	send("1f 28 66 10 01 ff ff 07 04 00 03 00 02 00 01");
	expect_equal(vsim_unknown_dots(sim), 3 * 16);
	start("gu160x80e-7900b", "");
	send("1f 28 64 20 00*4 01 00*3 04 00 00*4 03 00 05 00 01");
	expect_equal(vsim_unknown_dots(sim), 3 * 5);
}

TEST(memory_rewrite_mode_of_a_79xx_counts_as_writing_the_EEPROM)
{
	start(GU7903, "");
	send("1c 7c 4d d0 'MODEIN' 42 bd 0f");
	for (int i = 0; i < 8; i++)
		send("1b*4096");
	send("53 ac 00*5");
	expect_state("operating_mode=rewrite eeprom_changed=1");
	send("45 ba 0c");
	expect_state("operating_mode=normal unknown_dots=0");
	expect_violations(VSIM_EEPROM_WRITE, 2);
}

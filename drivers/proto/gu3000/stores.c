// SPDX-License-Identifier: GPL-2.0
/*
 * The GU-3000's commands for what it stores, in RAM and in flash: images, characters,
 * macros, memory switches and general-purpose memory.
 *
 * Most that write flash are valid only in user setup mode. So the command that starts
 * that mode counts as a write too, and so does the one that starts a firmware update.
 */

#include <linux/math.h>

#include "proto/framer.h"
#include "proto/gu3000/gu3000.h"

#define GU3000_FLASH_IMAGES	0x8000
#define GU3000_FLASH_BLOCK	0x10000
#define GU3000_FLASH_END	0x50000

#define GU3000_MACRO_AREA	0x1000
#define GU3000_PROGRAM_MACRO	0x80

#define GU3000_GENERAL_RAM	0x30
#define GU3000_GENERAL_FLASH	0x31
#define GU3000_GENERAL_AREA	0x1000

/* With its header, this fits the room that the driver has for unread replies. */
#define GU3000_MAX_READ		1020

#define GU3000_SEVERAL_SWITCHES	0xff

/* No time is published for a write to flash, and nothing may be sent during one. */
#define WRITES_FLASH		(VFD_CMD_EEPROM | VFD_CMD_OPEN_ENDED)
#define SETS_UP			(WRITES_FLASH | VFD_CMD_IN_SETUP)

static const u8 font_columns[] = { 6, 8, 12, 16 };

/* Returns the end of the stretch of a store of images that would hold @address. */
u32 vfd_gu3000_store_end(const struct vfd_model *model, u8 store, u32 address)
{
	if (store == GU_FROM_MEMORY)
		return vfd_gu_memory(model);
	if (store == GU_FROM_RAM)
		return vfd_gu3000_is_b(model) ? 0x1000 : 0x400;
	if (address < GU3000_FLASH_BLOCK)
		return GU3000_FLASH_IMAGES;
	return address < GU3000_FLASH_END ? round_up(address + 1, GU3000_FLASH_BLOCK) : 0;
}

static const char *expect_image(struct vfd_framer *framer, u8 store, u32 address, u32 len)
{
	if (!len || address + len > vfd_gu3000_store_end(framer->model, store, address))
		return "the address or the length is out of range";

	framer->data_left = len;
	return NULL;
}

static const char *ram_image_expect(struct vfd_framer *framer)
{
	return expect_image(framer, GU_FROM_RAM, vfd_arg24(framer, 0), vfd_arg24(framer, 3));
}

/* The module ignores bit 0 of both numbers. */
static const char *flash_image_expect(struct vfd_framer *framer)
{
	return expect_image(framer, GU_FROM_FLASH, vfd_arg24(framer, 0) & ~1,
			    vfd_arg24(framer, 3) & ~1);
}

static const char *download_size_expect(struct vfd_framer *framer)
{
	if (!vfd_gu3000_is_b(framer->model) && vfd_arg(framer, 0) - 1 > GU_SIZE_8X16)
		return "this model has no download characters of that size";
	return NULL;
}

static const char *download_expect(struct vfd_framer *framer)
{
	if (vfd_arg(framer, 2) < vfd_arg(framer, 1))
		return "the last character code is below the first";

	framer->blocks_left = vfd_arg(framer, 2) - vfd_arg(framer, 1) + 1;
	framer->data_left = 1;
	return download_size_expect(framer);
}

/* Each character is its width and then as many columns. */
static const char *download_scan(struct vfd_framer *framer, u8 byte)
{
	u8 size = vfd_arg(framer, 0) - 1;

	if (framer->block_left) {
		framer->block_left--;
		return NULL;
	}
	if (byte > font_columns[size])
		return "the character is wider than its font";

	framer->blocks_left--;
	framer->block_left = byte * GU_SIZE_BANDS(size);
	framer->data_left = framer->block_left + !!framer->blocks_left;
	return NULL;
}

/* Each language has 16 codes of two bytes for downloads. */
static const char *code_16x16_expect(struct vfd_framer *framer)
{
	u16 first = (framer->encoding & GU_LANGUAGE) == GU_JAPANESE ? 0xec40 : 0xfea1;
	u16 code = vfd_arg(framer, 0) << 8 | vfd_arg(framer, 1);

	if (code < first || code >= first + 16)
		return "that code takes no download in this language";
	return NULL;
}

static const char *code_32x32_expect(struct vfd_framer *framer)
{
	if ((framer->encoding & GU_LANGUAGE) != GU_JAPANESE)
		return "only Japanese has characters of that size";
	return code_16x16_expect(framer);
}

static const char *download_16x16_expect(struct vfd_framer *framer)
{
	framer->data_left = 16 * 16 / 8;
	return code_16x16_expect(framer);
}

static const char *download_32x32_expect(struct vfd_framer *framer)
{
	framer->data_left = 32 * 32 / 8;
	return code_32x32_expect(framer);
}

static const char *saved_size_expect(struct vfd_framer *framer)
{
	if (!vfd_gu3000_is_b(framer->model) && vfd_arg(framer, 0) > 3)
		return "this model has no download characters of that size";
	return NULL;
}

/* It defines all 128 characters from 80h. */
static const char *user_font_expect(struct vfd_framer *framer)
{
	u8 size = vfd_arg(framer, 0) - 1;

	if (size == GU_SIZE_12X24 && !vfd_gu3000_is_b(framer->model))
		return "this model has no such font";

	framer->data_left = 128 * font_columns[size] * GU_SIZE_BANDS(size);
	return NULL;
}

static const char *flash_font_expect(struct vfd_framer *framer)
{
	framer->data_left = vfd_arg(framer, 1) ? GU3000_MAX_DOWNLOAD : 0;
	return NULL;
}

static const char *expect_macro(struct vfd_framer *framer, u32 len, u32 room)
{
	framer->data_left = len;
	return len > room ? "the macro is too long" : NULL;
}

static const char *ram_macro_expect(struct vfd_framer *framer)
{
	return expect_macro(framer, vfd_arg16(framer, 0),
			    vfd_gu3000_is_b(framer->model) ? GU3000_MAX_MACRO : 0x100);
}

/* The sheets forbid some commands in a macro, but do not say that the module refuses them. */
static void watch_macro(struct vfd_framer *framer, u8 byte)
{
	framer->recent = (framer->recent << 8 | byte) & GENMASK(23, 0);
	if (framer->recent == 0x1f2865 || framer->recent == 0x1c7c4d)
		framer->flags |= VFD_CMD_EEPROM;
	if (framer->recent == 0x1f2869)
		framer->unsupported = "the macro would change the baud rate, or how macros end";
}

/* A macro repeats, so its first two bytes also follow its last. */
static const char *ram_macro_scan(struct vfd_framer *framer, u8 byte)
{
	watch_macro(framer, byte);
	if (framer->data_len == 2)
		framer->block_left = framer->recent;
	if (!framer->data_left) {
		watch_macro(framer, framer->block_left >> 8);
		watch_macro(framer, framer->block_left);
	}
	return NULL;
}

/* On a B, a macro may run on into the areas after its own. */
static const char *flash_macro_expect(struct vfd_framer *framer)
{
	u32 room = GU3000_MAX_MACRO - (vfd_arg(framer, 0) - 1) * GU3000_MACRO_AREA;

	return expect_macro(framer, vfd_arg16(framer, 1),
			    vfd_gu3000_is_b(framer->model) ? room : GU3000_MACRO_AREA);
}

/* The language of program macros is in no sheet at hand, so one in RAM might write flash. */
static const char *run_macro_expect(struct vfd_framer *framer)
{
	if (vfd_arg(framer, 0) == GU3000_PROGRAM_MACRO)
		framer->flags |= VFD_CMD_EEPROM;
	return (vfd_arg(framer, 0) & ~GU3000_PROGRAM_MACRO) > 4 ? "there is no such macro" : NULL;
}

static u32 run_macro_effect(const struct vfd_framer *framer, struct vfd_modes *modes)
{
	const struct vfd_family *family = framer->model->family;

	modes->invalid |= family->switched | family->text_modes | VFD_LIGHT_MODES;
	vfd_mode_set(modes, GU_MODE_MACRO_RAN, true);
	return 0;
}

static const char *macro_end_expect(struct vfd_framer *framer)
{
	if (vfd_arg(framer, 0))
		framer->unsupported = "with an end code, a running macro would ignore the driver";
	return NULL;
}

static const char *check_switch(const struct vfd_framer *framer, u8 number)
{
	if (number >= (vfd_gu3000_is_b(framer->model) ? 64 : 32))
		return "this model has no such memory switch";
	return NULL;
}

static bool names_several_switches(const struct vfd_framer *framer)
{
	return vfd_arg(framer, 0) == GU3000_SEVERAL_SWITCHES && vfd_gu3000_is_b(framer->model);
}

static const char *set_switch_expect(struct vfd_framer *framer)
{
	if (!names_several_switches(framer))
		return check_switch(framer, vfd_arg(framer, 0));

	framer->data_left = 2 * vfd_arg(framer, 1);
	return framer->data_left ? NULL : "the number of switches is 0";
}

/* The data is pairs of a switch and its value. */
static const char *set_switch_scan(struct vfd_framer *framer, u8 byte)
{
	return framer->data_len % 2 ? check_switch(framer, byte) : NULL;
}

static const char *send_switch_expect(struct vfd_framer *framer)
{
	framer->reply_len = GU3000_REPLY_HEADER + 1;
	if (!names_several_switches(framer))
		return check_switch(framer, vfd_arg(framer, 0));
	if (vfd_args_seen(framer) == 1) {
		framer->args_left = 1;
		return NULL;
	}

	framer->data_left = vfd_arg(framer, 1);
	framer->reply_len = GU3000_REPLY_HEADER + framer->data_left;
	return framer->data_left ? NULL : "the number of switches is 0";
}

static const char *send_switch_scan(struct vfd_framer *framer, u8 byte)
{
	return check_switch(framer, byte);
}

/* Checks the command's size against the memory and the address that begin at this argument. */
static const char *check_general(const struct vfd_framer *framer, unsigned int at)
{
	u32 size = vfd_arg24(framer, 0), address = vfd_arg24(framer, at + 1);
	u8 memory = vfd_arg(framer, at);

	if (size && memory == GU3000_GENERAL_RAM && address + size <= 0x400)
		return NULL;
	if (size && memory == GU3000_GENERAL_FLASH && address < 16 * GU3000_GENERAL_AREA &&
	    address % GU3000_GENERAL_AREA + size <= GU3000_GENERAL_AREA)
		return NULL;
	return "the memory, the address or the size is out of range";
}

/* These writes to flash need no user setup mode. */
static const char *check_general_target(struct vfd_framer *framer)
{
	if (vfd_arg(framer, 3) == GU3000_GENERAL_FLASH)
		framer->flags |= WRITES_FLASH;
	return check_general(framer, 3);
}

static const char *general_store_expect(struct vfd_framer *framer)
{
	framer->data_left = vfd_arg24(framer, 0);
	return check_general_target(framer);
}

static const char *general_transfer_expect(struct vfd_framer *framer)
{
	int apart = vfd_arg24(framer, 4) - vfd_arg24(framer, 8);

	if (vfd_arg(framer, 3) == vfd_arg(framer, 7) && abs(apart) < vfd_arg24(framer, 0))
		return "the source overlaps the destination";
	return check_general_target(framer) ?: check_general(framer, 7);
}

static const char *general_send_expect(struct vfd_framer *framer)
{
	if (vfd_arg24(framer, 0) > GU3000_MAX_READ)
		framer->unsupported = "its reply is too long; ask for up to 1020 bytes at a time";
	framer->reply_len = GU3000_REPLY_HEADER + vfd_arg16(framer, 0);
	return check_general(framer, 3);
}

#define IS(...)		GU_BYTE(__VA_ARGS__, __VA_ARGS__)

const struct vfd_command vfd_gu3000_stores[] = {
	{ "User setup mode start", VFD_OPCODE(GU3000_SETUP_START), .args = 2,
	  VFD_LIMITS(IS('I'), IS('N')), .mode = VFD_MODE_SETUP, .value = true,
	  .flags = VFD_CMD_EEPROM | VFD_CMD_DRAWS | VFD_CMD_NOT_IN_SETUP },
	{ "User setup mode end", VFD_OPCODE(GU3000_SETUP_END), .args = 3,
	  VFD_LIMITS(IS('O'), IS('U'), IS('T')),
	  .flags = VFD_CMD_DRAWS | VFD_CMD_RESETS | VFD_CMD_OPEN_ENDED | VFD_CMD_IN_SETUP,
	  .time = vfd_gu3000_restart_time, .effect = vfd_gu3000_restart_effect },
	{ "Memory re-write mode", VFD_OPCODE(0x1c, 0x7c, 0x4d, 0xd0), .args = 6,
	  VFD_LIMITS(IS('M'), IS('O'), IS('D'), IS('E'), IS('I'), IS('N')),
	  .flags = WRITES_FLASH | VFD_CMD_DRAWS | VFD_CMD_NOT_IN_SETUP },

	{ "RAM bit image definition", VFD_OPCODE(GU_US, 0x28, 0x66, 0x01), .args = 6,
	  .expect = ram_image_expect },
	{ "FROM bit image definition", VFD_OPCODE(GU3000_SETUP_GROUP, 0x10), .args = 6,
	  .flags = SETS_UP, .expect = flash_image_expect },

	{ "Download character definition", VFD_OPCODE(GU_ESC, 0x26), .args = 3,
	  VFD_LIMITS(GU_BYTE(1, 4), GU_CODE, GU_CODE), .expect = download_expect,
	  .scan = download_scan },
	{ "Download character delete", VFD_OPCODE(GU_ESC, 0x3f), .args = 2,
	  VFD_LIMITS(GU_BYTE(1, 4), GU_CODE), .expect = download_size_expect },
	{ "16x16 download character definition", VFD_OPCODE(GU_US, 0x28, 0x67, 0x10), .args = 2,
	  .expect = download_16x16_expect, .flags = VFD_CMD_USES_ENCODING },
	{ "16x16 download character delete", VFD_OPCODE(GU_US, 0x28, 0x67, 0x11), .args = 2,
	  .expect = code_16x16_expect, .flags = VFD_CMD_USES_ENCODING },
	{ "32x32 download character definition", VFD_OPCODE(GU_US, 0x28, 0x67, 0x14),
	  .needs = GU3000_B, .args = 2, .expect = download_32x32_expect,
	  .flags = VFD_CMD_USES_ENCODING },
	{ "32x32 download character delete", VFD_OPCODE(GU_US, 0x28, 0x67, 0x15),
	  .needs = GU3000_B, .args = 2, .expect = code_32x32_expect,
	  .flags = VFD_CMD_USES_ENCODING },
	{ "Download character save", VFD_OPCODE(GU3000_SETUP_GROUP, 0x11), GU_SETTING(1, 6),
	  .flags = SETS_UP, .expect = saved_size_expect },
	{ "Download character restore", VFD_OPCODE(GU3000_SETUP_GROUP, 0x21), GU_SETTING(1, 6),
	  .expect = saved_size_expect },
	{ "FROM user font definition", VFD_OPCODE(GU3000_SETUP_GROUP, 0x13), GU_SETTING(1, 4),
	  .flags = SETS_UP, .expect = user_font_expect },
	{ "FROM extension font definition", VFD_OPCODE(GU3000_SETUP_GROUP, 0x15),
	  .needs = GU3000_B, .args = 2, VFD_LIMITS(GU_ONE, GU_BYTE(0, 1)), .flags = SETS_UP,
	  .expect = flash_font_expect },

	{ "RAM Macro define / delete", VFD_OPCODE(GU_US, 0x3a), .args = 2,
	  .expect = ram_macro_expect, .scan = ram_macro_scan },
	{ "FROM Macro define / delete", VFD_OPCODE(GU3000_SETUP_GROUP, 0x12), .args = 5,
	  VFD_LIMITS(GU_BYTE(1, 4)), .flags = SETS_UP, .expect = flash_macro_expect },
	{ "Macro execution", VFD_OPCODE(GU_US, 0x5e), .args = 3, .flags = VFD_CMD_DRAWS,
	  .expect = run_macro_expect, .effect = run_macro_effect },
	{ "Macro end condition", VFD_OPCODE(GU_US, 0x28, 0x69, 0x20), .needs = GU3000_B, .args = 3,
	  VFD_LIMITS(GU_BYTE(0, 1), GU_ANY_BYTE, GU_BYTE(0, 1)), .expect = macro_end_expect },

	{ "Memory SW setting", VFD_OPCODE(GU3000_SETUP_GROUP, 0x03), .args = 2, .flags = SETS_UP,
	  .expect = set_switch_expect, .scan = set_switch_scan },
	{ "Memory SW data send", VFD_OPCODE(GU3000_SETUP_GROUP, 0x04), .args = 1,
	  .expect = send_switch_expect, .scan = send_switch_scan },
	{ "General-purpose memory store", VFD_OPCODE(GU3000_SETUP_GROUP, 0x18), .needs = GU3000_B,
	  .args = 7, .expect = general_store_expect },
	{ "General-purpose memory transfer", VFD_OPCODE(GU3000_SETUP_GROUP, 0x19),
	  .needs = GU3000_B, .args = 11, .expect = general_transfer_expect },
	{ "General-purpose memory send", VFD_OPCODE(GU3000_SETUP_GROUP, 0x28), .needs = GU3000_B,
	  .args = 7, .expect = general_send_expect },
	{ .more = vfd_gu_commands }
};

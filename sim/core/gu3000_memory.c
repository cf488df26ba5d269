// SPDX-License-Identifier: GPL-2.0
/* GU-3000 family: stored images, user setup mode, memory switches and general-purpose memory. */
#include "module.h"

#define FLASH_WRITE_US		100000
#define OLD_RAM_IMAGE_BYTES	0x400
#define SEVERAL_SWITCHES	0xff
#define GENERAL_RAM		0x30
#define GENERAL_FLASH		0x31
#define GENERAL_AREA_BYTES	0x1000

/* As it left the factory. */
void vsim_gu3_erase_flash(struct vsim *sim)
{
	struct gu3_flash *flash = &sim->store->flash;

	memset(flash, 0, sizeof(*flash));
	memset(flash->general, 0xff, sizeof(flash->general));
}

void vsim_gu3_flash_write(struct vsim *sim, const char *what)
{
	vsim_eeprom_write(sim, what);
	sim->set.flash_written = true;
}

/* Ends those writes during which the sheets forbid sending. */
void vsim_gu3_flash_wait(struct vsim *sim)
{
	vsim_gu3_hold_off(sim, FLASH_WRITE_US);
}

/* Where the stretch of memory that holds @address ends, or 0 if there is none. */
static u32 stretch_end(const struct vsim *sim, enum gu3_memory memory, u32 address)
{
	if (memory == GU3_DISPLAY)
		return sim->model->memory_width * (sim->model->height / 8);
	if (memory == GU3_RAM)
		return vsim_gu3_is_b(sim) ? GU3_RAM_IMAGE_BYTES : OLD_RAM_IMAGE_BYTES;
	if (address < GU3_BLOCK_BYTES)
		return GU3_FLASH_IMAGE_BYTES;
	return address / GU3_BLOCK_BYTES <= GU3_BLOCKS ? (address | (GU3_BLOCK_BYTES - 1)) + 1 : 0;
}

bool vsim_gu3_image_exists(const struct vsim *sim, enum gu3_memory memory, u32 address)
{
	return address < stretch_end(sim, memory, address);
}

static int known_byte(const u8 *bytes, const u8 *known, u32 address)
{
	return known[address / 8] & BIT(address % 8) ? bytes[address] : -1;
}

/* Of RAM or flash. Negative if nothing has been stored there. */
int vsim_gu3_image_byte(const struct vsim *sim, enum gu3_memory memory, u32 address)
{
	const struct gu3_store *store = sim->store;

	if (!vsim_gu3_image_exists(sim, memory, address))
		return -1;
	if (memory == GU3_RAM)
		return known_byte(store->ram.image, store->ram.image_known, address);
	if (address < GU3_BLOCK_BYTES)
		return known_byte(store->flash.image, store->flash.image_known, address);
	address -= GU3_BLOCK_BYTES;
	return store->flash.block_known[address / GU3_BLOCK_BYTES] ? store->blocks[address] : -1;
}

static enum gu3_memory defined_memory(const struct gu *gu)
{
	return gu->prefix[2] == 'e' ? GU3_FLASH : GU3_RAM;
}

/* The address or the length of a definition. Flash ignores bit 0 of both. */
static u32 define_param(const struct gu *gu, int at)
{
	return vsim_gu_triple(gu, at) & (defined_memory(gu) == GU3_FLASH ? ~1 : ~0);
}

bool vsim_gu3_define_valid(const struct vsim *sim, int at, int value)
{
	const struct gu *gu = &sim->gu;
	u32 address = define_param(gu, 0), len = at ? define_param(gu, at) : 1;

	return len && address + len <= stretch_end(sim, defined_memory(gu), address);
}

void vsim_gu3_define_image(struct vsim *sim)
{
	struct gu *gu = &sim->gu;
	u32 block = define_param(gu, 0) / GU3_BLOCK_BYTES;

	gu->data_len = define_param(gu, 3);
	if (defined_memory(gu) == GU3_RAM)
		return;
	vsim_gu3_flash_write(sim, "FROM bit image definition");
	if (!block)
		return;
	memset(&sim->store->blocks[(block - 1) * GU3_BLOCK_BYTES], 0xff, GU3_BLOCK_BYTES);
	sim->store->flash.block_known[block - 1] = true;
}

static void store_byte(u8 *bytes, u8 *known, u32 address, u8 byte)
{
	bytes[address] = byte;
	known[address / 8] |= BIT(address % 8);
}

void vsim_gu3_define_image_data(struct vsim *sim, u8 byte)
{
	struct gu3_store *store = sim->store;
	struct gu *gu = &sim->gu;
	u32 address = define_param(gu, 0) + gu->data_index;

	if (defined_memory(gu) == GU3_RAM) {
		store_byte(store->ram.image, store->ram.image_known, address, byte);
		return;
	}
	if (address < GU3_BLOCK_BYTES)
		store_byte(store->flash.image, store->flash.image_known, address, byte);
	else
		store->blocks[address - GU3_BLOCK_BYTES] = byte;
	if (vsim_gu_data_ends(gu))
		vsim_gu3_flash_wait(sim);
}

void vsim_gu3_begin_setup(struct vsim *sim)
{
	sim->gu.state = GU_SETUP;
	vsim_maybe_clear(sim, vsim_memory(sim));
	vsim_fill(sim, vsim_glass(sim), DOT_DARK, PEN_OVERWRITE);
	vsim_gu_drew(sim);
	vsim_gu3_reply_header(sim);
	vsim_gu3_reply(sim, 0);
}

void vsim_gu3_end_setup(struct vsim *sim)
{
	sim->gu3.restarts = true;
}

bool vsim_gu3_switch_valid(const struct vsim *sim, int at, int value)
{
	return value < sim->model->switches || (value == SEVERAL_SWITCHES && vsim_gu3_is_b(sim));
}

static bool is_switch(struct vsim *sim, u8 number)
{
	return vsim_gu_in_limit(sim, number, 0, sim->model->switches - 1, "the memory switch");
}

static void store_switch(struct vsim *sim, u8 number, u8 value, bool last)
{
	sim->set.switches[number] = value;
	vsim_gu3_store_serial(sim);
	if (last)
		vsim_gu3_flash_wait(sim);
}

void vsim_gu3_set_switch(struct vsim *sim)
{
	const u8 *args = sim->gu.args;
	bool several = args[0] == SEVERAL_SWITCHES;

	if (several && !vsim_gu_in_limit(sim, args[1], 1, 255, "the number of switches"))
		return;
	vsim_eeprom_write(sim, "Memory SW setting");
	if (several)
		sim->gu.data_len = 2 * args[1];
	else
		store_switch(sim, args[0], args[1], true);
}

void vsim_gu3_set_switch_data(struct vsim *sim, u8 byte)
{
	if (sim->gu.data_index % 2)
		store_switch(sim, sim->gu3.switch_number, byte, vsim_gu_data_ends(&sim->gu));
	else if (is_switch(sim, byte))
		sim->gu3.switch_number = byte;
}

void vsim_gu3_send_switch(struct vsim *sim)
{
	if (sim->gu.args[0] == SEVERAL_SWITCHES) {
		sim->gu.data_len = 1;
		return;
	}
	vsim_gu3_reply_header(sim);
	vsim_gu3_reply(sim, sim->set.switches[sim->gu.args[0]]);
}

/* The number of switches, and then each one. */
void vsim_gu3_send_switch_data(struct vsim *sim, u8 byte)
{
	if (sim->gu.data_index) {
		if (is_switch(sim, byte))
			vsim_gu3_reply(sim, sim->set.switches[byte]);
	} else if (vsim_gu_in_limit(sim, byte, 1, 255, "the number of switches")) {
		sim->gu.data_len += byte;
		vsim_gu3_reply_header(sim);
	}
}

/*
 * The general-purpose memory that args[@at] and the address behind it name.
 * Refuses the command, and returns NULL, unless the command's size fits there.
 */
static u8 *general_memory(struct vsim *sim, int at)
{
	struct gu *gu = &sim->gu;
	u32 size = vsim_gu_triple(gu, 0), address = vsim_gu_triple(gu, at + 1);

	if (size && gu->args[at] == GENERAL_RAM && address + size <= GU3_GENERAL_RAM_BYTES)
		return &sim->store->ram.general[address];
	if (size && gu->args[at] == GENERAL_FLASH && address < GU3_GENERAL_FLASH_BYTES &&
	    address % GENERAL_AREA_BYTES + size <= GENERAL_AREA_BYTES)
		return &sim->store->flash.general[address];
	vsim_gu_refuse(sim, "the memory, address or size");
	return NULL;
}

/* A write to flash erases the rest of its area. */
static void erase_around(struct vsim *sim, u8 *target, const char *what)
{
	struct gu *gu = &sim->gu;
	u32 size = vsim_gu_triple(gu, 0), before = vsim_gu_triple(gu, 4) % GENERAL_AREA_BYTES;

	if (gu->args[3] != GENERAL_FLASH)
		return;
	vsim_gu3_flash_write(sim, what);
	memset(target - before, 0xff, before);
	memset(target + size, 0xff, GENERAL_AREA_BYTES - before - size);
	vsim_block_us(sim, FLASH_WRITE_US);
}

void vsim_gu3_general_store(struct vsim *sim)
{
	u8 *target = general_memory(sim, 3);

	if (!target)
		return;
	erase_around(sim, target, "General-purpose memory store");
	sim->gu.data_len = vsim_gu_triple(&sim->gu, 0);
}

void vsim_gu3_general_store_data(struct vsim *sim, u8 byte)
{
	general_memory(sim, 3)[sim->gu.data_index] = byte;
}

void vsim_gu3_general_transfer(struct vsim *sim)
{
	u8 *target = general_memory(sim, 3), *source = target ? general_memory(sim, 7) : NULL;
	u32 size = vsim_gu_triple(&sim->gu, 0);

	if (!source)
		return;
	if (source < target + size && target < source + size) {
		vsim_gu_refuse(sim, "a source that overlaps its destination");
		return;
	}
	memcpy(target, source, size);
	erase_around(sim, target, "General-purpose memory transfer");
}

void vsim_gu3_general_send(struct vsim *sim)
{
	sim->gu3.sending = general_memory(sim, 3);
	if (!sim->gu3.sending)
		return;
	vsim_gu3_reply_header(sim);
	sim->gu3.send_left = vsim_gu_triple(&sim->gu, 0);
	sim->running = true;
}

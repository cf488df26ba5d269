// SPDX-License-Identifier: GPL-2.0
/* K6 family: reset, brightness, macros, and what else the EEPROM holds. */
#include "module.h"

#define CHECKSUM_PREFIX		'C'
#define FADE_STEP_NS		(25ULL * NSEC_PER_MSEC)
#define UNDERSCORE_PHASE_NS	(500 * NSEC_PER_MSEC)
#define TEST_SCREEN_NS		NSEC_PER_SEC

/* Set Comms */
#define COMMS_AUTO_SEND		BIT(7)
#define COMMS_PACKET		BIT(6)
#define COMMS_BUFFER		BIT(5)
#define COMMS_BAUD_HIGH		BIT(3)
#define COMMS_PARITY		BIT(2)
#define COMMS_BAUD_LOW		0x03

static void set_brightness(struct k6 *k6, u8 level)
{
	k6->brightness = level;
	k6->fade_from = level;
}

void vsim_k6_defaults(struct vsim *sim)
{
	struct k6 *k6 = &sim->k6;

	vsim_fill(sim, vsim_memory(sim), DOT_DARK, PEN_OVERWRITE);
	k6->font = K6_FONT_5X7;
	k6->mode = 0;
	k6->power = true;
	set_brightness(k6, K6_MAX_BRIGHTNESS);
	vsim_k6_home(sim);
	vsim_k6_window_defaults(sim);
}

void vsim_k6_reset(struct vsim *sim)
{
	vsim_k6_defaults(sim);
	/* Hex mode is a power-on default, but not in the list of those that 19h restores. */
	sim->k6.hex_open = !sim->k6.hex_mode;
}

/* Nothing says what the test screens leave behind. */
void vsim_k6_test(struct vsim *sim)
{
	sim->k6.testing = true;
	sim->k6.checksum = 0;
	vsim_spoil_all(sim);
	vsim_k6_lose_cursor(sim);
}

void vsim_k6_hex_mode(struct vsim *sim)
{
	sim->k6.hex_mode = sim->k6.code == 'H';
	sim->k6.hex_open = false;
}

void vsim_k6_checksum(struct vsim *sim)
{
	if (sim->link.buffered)
		vsim_reply(sim, sim->ready_at, CHECKSUM_PREFIX);
	vsim_reply(sim, sim->ready_at, sim->k6.checksum);
	sim->k6.checksum = 0;
}

void vsim_k6_power(struct vsim *sim)
{
	sim->k6.power = sim->k6.code == 'P';
}

void vsim_k6_brightness(struct vsim *sim)
{
	set_brightness(&sim->k6, sim->k6.code & K6_MAX_BRIGHTNESS);
}

static int level_at(const struct k6 *k6, u64 when)
{
	u64 steps = div64_u64(when - k6->fade_start, FADE_STEP_NS << k6->fade_speed);
	int way = k6->brightness - k6->fade_from;

	if (steps >= (u64)max(way, -way))
		return k6->brightness;
	return k6->fade_from + (way < 0 ? -(int)steps : (int)steps);
}

void vsim_k6_fade(struct vsim *sim)
{
	struct k6 *k6 = &sim->k6;

	k6->fade_from = level_at(k6, sim->at);
	k6->fade_start = sim->at;
	k6->fade_speed = k6->args[0] >> 4 & 3;
	k6->brightness = k6->args[0] & K6_MAX_BRIGHTNESS;
}

bool vsim_k6_effects(const struct vsim *sim)
{
	const struct k6 *k6 = &sim->k6;

	return k6->testing || k6->mode & K6_UNDERSCORE || k6->scroll.active ||
	       level_at(k6, sim->now) != k6->brightness ||
	       vsim_k6_window_acts(sim, &k6->windows[0]) ||
	       vsim_k6_window_acts(sim, &k6->windows[1]);
}

static bool underscore_at(const struct vsim *sim, int x, int y)
{
	const struct k6 *k6 = &sim->k6;

	if (!(k6->mode & K6_UNDERSCORE) || y != k6->y.at)
		return false;
	if (k6->mode & K6_UNDERSCORE_FLASHES && vsim_periods(sim, 0, UNDERSCORE_PHASE_NS) & 1)
		return false;
	return x >= k6->x.at && x < k6->x.at + vsim_k6_advance(sim, k6->font, 'M') - 1;
}

u8 vsim_k6_light(const struct vsim *sim, int x, int y)
{
	const struct k6 *k6 = &sim->k6;
	bool lit = vsim_k6_scroll_dot(sim, x, y) || underscore_at(sim, x, y);

	for (int i = 0; i < K6_WINDOWS; i++)
		lit = vsim_k6_window_dot(sim, &k6->windows[i], x, y, lit);
	if (k6->testing)
		lit = (x + y + vsim_periods(sim, 0, TEST_SCREEN_NS)) & 1;
	return lit && k6->power ? level_at(k6, sim->now) * VSIM_FULL_LIGHT / K6_MAX_BRIGHTNESS : 0;
}

void vsim_k6_run_macro(struct vsim *sim)
{
	if (sim->running) {
		/* No K6 datasheet lets a macro call another. */
		vsim_spoil_all(sim);
		return;
	}
	sim->k6.macro = sim->k6.code;
	sim->k6.macro_pos = 0;
	sim->running = true;
}

static bool may_store(struct vsim *sim, const char *what)
{
	if (sim->set.locked)
		return false;
	vsim_eeprom_write(sim, what);
	return true;
}

void vsim_k6_set_macro(struct vsim *sim)
{
	struct k6 *k6 = &sim->k6;

	k6->data_len = k6->args[0];
	sim->macro_cursor = NULL;
	if (!may_store(sim, "Set Macro"))
		return;
	sim->macro_cursor = vsim_macro_reserve(&sim->set.macros, k6->code, k6->data_len,
					       sim->model->macro_bytes);
	if (!sim->macro_cursor)
		vsim_k6_refuse(sim, "the macro does not fit the EEPROM");
}

void vsim_k6_set_macro_data(struct vsim *sim, u8 byte)
{
	const struct vsim_k6_times *times = &sim->model->k6;
	struct k6 *k6 = &sim->k6;

	vsim_block_us(sim, k6->data_index + 1 < k6->data_len ? times->macro_data :
							       times->macro_last);
	vsim_macro_put(sim, byte);
}

void vsim_k6_erase_macros(struct vsim *sim)
{
	vsim_block_us(sim, sim->model->k6.erase - K6_BYTE_US);
	if (may_store(sim, "Erase Macros"))
		vsim_macros_erase(&sim->set.macros);
}

void vsim_k6_lock(struct vsim *sim)
{
	bool lock = sim->k6.code == 'L';

	vsim_block_us(sim, sim->model->k6.setting);
	if (!lock || !sim->set.locked)
		vsim_eeprom_write(sim, lock ? "Lock EEPROM" : "Unlock EEPROM");
	sim->set.locked = lock;
}

void vsim_k6_set_comms(struct vsim *sim)
{
	const u32 *bauds = sim->model->bauds;
	struct vsim_settings *set = &sim->set;
	u8 bits = sim->k6.args[0], index = bits & COMMS_BAUD_LOW;

	vsim_block_us(sim, sim->model->k6.setting);
	if (!may_store(sim, "Set Comms"))
		return;

	if (bits & COMMS_BAUD_HIGH && bauds[index + 4])
		index += 4;
	set->baud = bauds[index];
	set->parity = bits & COMMS_PARITY;
	set->auto_send = bits & COMMS_AUTO_SEND;
	if (vsim_has(sim, VSIM_HAS_BUFFER_OPTION))
		set->buffered = bits & COMMS_BUFFER;
	if (vsim_has(sim, VSIM_HAS_PACKETS))
		set->packet = bits & COMMS_PACKET;
}

void vsim_k6_enable_port(struct vsim *sim)
{
	vsim_block_us(sim, sim->model->k6.direction);
	if (!may_store(sim, "Enable I/O Port"))
		return;
	sim->set.port_inputs = sim->k6.args[0];
	sim->set.keys = false;
	vsim_port_configure(sim, sim->set.port_inputs, false);
}

void vsim_k6_enable_keys(struct vsim *sim)
{
	vsim_block_us(sim, sim->model->k6.setting);
	if (!may_store(sim, "Enable Key Scanning"))
		return;
	sim->set.keys = true;
	vsim_port_configure(sim, sim->set.port_inputs, true);
}

void vsim_k6_set_port(struct vsim *sim)
{
	sim->port.latch = sim->k6.args[0];
}

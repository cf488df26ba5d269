// SPDX-License-Identifier: GPL-2.0
/* GU-3000 family: settings and their memory switches, power, the I/O port and status. */
#include "module.h"

#define INITIALISE_US		500000
#define MINUTE_NS		(60ULL * NSEC_PER_SEC)
#define FACTORY_OFF_MINUTES	30
#define MAX_ZOOM		4
#define PORT_1_PINS		0x0f
#define STATUS_CHECKSUM		0x20

enum { POWER_OFF, POWER_ON, POWER_AUTO_OFF = 0x10, POWER_AUTO_OFF_TIME };

/* A setting of one byte. Those that have a memory switch bear its number. */
enum setting {
	COUNTRY, TABLE, SCROLL_SPEED, REVERSE, MIXTURE, BRIGHTNESS,
	ALL_SCREEN = 7, FONT, TWO_BYTE, ZOOM_X, ZOOM_Y, BOLD, LANGUAGE, SCROLL_QUALITY,
	MACRO_HAS_END_CODE = 52, MACRO_END_CODE, MACRO_KEEPS_SCREEN,
	FONT_WIDTH = VSIM_SWITCHES, EXTENSION_FONT,
};

/* The last byte of each command's prefix. */
static const struct {
	u8 code;
	enum setting setting;
} setting_codes[] = {
	{ 'R', COUNTRY }, { 't', TABLE }, { 's', SCROLL_SPEED }, { 'r', REVERSE }, { 'w', MIXTURE },
	{ 'X', BRIGHTNESS }, { 'm', SCROLL_QUALITY }, { 0x01, FONT }, { 0x02, TWO_BYTE },
	{ 0x03, LANGUAGE }, { 0x0f, LANGUAGE }, { 0x04, FONT_WIDTH }, { 0x05, EXTENSION_FONT },
	{ 0x41, BOLD },
};

/* Negative if @brightness is no code for one. */
int vsim_gu3_eighths(u8 brightness)
{
	if (brightness <= 0x04)
		return 2 * brightness;
	return brightness >= 0x10 && brightness <= 0x18 ? brightness - 0x10 : -1;
}

static bool has_font(const struct vsim *sim, int font)
{
	if (vsim_gu3_is_b(sim))
		return font >= GU_FONT_SMALL && font <= GU_FONT_16X32;
	return font == GU_FONT_SMALL || font == GU_FONT_8X16 ||
	       (font == GU_FONT_16X32 && sim->model->height >= 32);
}

bool vsim_gu3_zoom_valid(const struct vsim *sim, int at, int value)
{
	return value >= 1 && value <= (at ? min(sim->model->height / 16, MAX_ZOOM) : MAX_ZOOM);
}

static bool keep(u8 *field, u8 value, bool valid)
{
	if (valid)
		*field = value;
	return valid;
}

/* Returns false, and changes nothing, unless @n is a value of the setting. */
static bool apply(struct vsim *sim, enum setting setting, u8 n)
{
	struct gu_settings *set = &sim->gu.set;

	switch (setting) {
	case COUNTRY:
		return keep(&set->country, n, n <= 0x0d);
	case TABLE:
		return keep(&set->table, n,
			    n <= 0x05 || (n >= 0x10 && n <= 0x13) || n == GU3_USER_TABLE);
	case SCROLL_SPEED:
		return keep(&set->scroll_speed, n, n <= 0x1f);
	case REVERSE:
		return keep(&set->reverse, n, n <= 1);
	case MIXTURE:
		return keep(&set->mixture, n, n <= 3);
	case BRIGHTNESS:
		return keep(&set->brightness, vsim_gu3_eighths(n), vsim_gu3_eighths(n) >= 0);
	case ALL_SCREEN:
		return keep(&set->all_screen, n, n <= 1);
	case FONT:
		return keep(&set->font, n - 1, has_font(sim, n - 1));
	case TWO_BYTE:
		return keep(&set->two_byte, n, n <= 1);
	case ZOOM_X:
		return keep(&set->zoom_x, n, vsim_gu3_zoom_valid(sim, 0, n));
	case ZOOM_Y:
		return keep(&set->zoom_y, n, vsim_gu3_zoom_valid(sim, 1, n));
	case BOLD:
		return keep(&set->bold, n, n <= 1);
	case LANGUAGE:
		return keep(&set->language, n, n == GU_JAPANESE ||
			    (n <= GU_TRADITIONAL_CHINESE && vsim_has(sim, VSIM_HAS_ASIAN_FONTS)));
	case SCROLL_QUALITY:
		return n <= 1;
	case MACRO_HAS_END_CODE:
		return keep(&set->macro_has_end_code, n, n <= 1);
	case MACRO_END_CODE:
		return keep(&set->macro_end_code, n, true);
	case MACRO_KEEPS_SCREEN:
		return keep(&set->macro_keeps_screen, n, n <= 1);
	case FONT_WIDTH:
		return keep(&set->font_width, n, !n || (n >= 2 && n <= 4));
	case EXTENSION_FONT:
		return keep(&set->extension_font, n, true);
	}
	return false;
}

/* A memory switch with a value out of range leaves the factory's setting. */
void vsim_gu3_defaults(struct vsim *sim)
{
	struct gu_settings *set = &sim->gu.set;

	vsim_gu_defaults(sim);
	set->font_width = 0;
	set->language = GU_JAPANESE;
	set->off_minutes = FACTORY_OFF_MINUTES;
	for (int number = 0; number < sim->model->switches; number++)
		apply(sim, number, sim->set.switches[number]);
}

/* It clears the glass. Whether it also clears the hidden area and the image in RAM is open. */
void vsim_gu3_initialise(struct vsim *sim)
{
	struct gu3_ram *ram = &sim->store->ram;
	const struct vsim_link *link = &sim->link;

	if (sim->set.bus == VSIM_UART && sim->gu.serial_changed && !sim->set.untimed)
		vsim_bad_byte(sim, VSIM_WRONG_BAUD, "whether ESC @ keeps %u baud is open",
			      link->baud);
	vsim_spend_us(sim, INITIALISE_US);
	if (vsim_gu_displaced(sim))
		vsim_spoil_all(sim);
	sim->origin = 0;
	sim->gu.scrolled = 0;
	sim->gu.power = true;
	vsim_maybe_clear(sim, vsim_memory(sim));
	vsim_fill(sim, vsim_glass(sim), DOT_DARK, PEN_OVERWRITE);
	memset(ram->glyphs, 0, sizeof(ram->glyphs));
	memset(ram->image_known, 0, sizeof(ram->image_known));
	vsim_gu3_defaults(sim);
}

void vsim_gu3_setting(struct vsim *sim)
{
	struct gu *gu = &sim->gu;

	for (size_t i = 0; i < ARRAY_SIZE(setting_codes); i++)
		if (setting_codes[i].code == gu->prefix[gu->command->prefix_len - 1] &&
		    !apply(sim, setting_codes[i].setting, gu->args[0]))
			vsim_gu_refuse(sim, "the setting");
}

void vsim_gu3_zoom(struct vsim *sim)
{
	apply(sim, ZOOM_X, sim->gu.args[0]);
	apply(sim, ZOOM_Y, sim->gu.args[1]);
}

void vsim_gu3_macro_end(struct vsim *sim)
{
	apply(sim, MACRO_HAS_END_CODE, sim->gu.args[0]);
	apply(sim, MACRO_END_CODE, sim->gu.args[1]);
	apply(sim, MACRO_KEEPS_SCREEN, sim->gu.args[2]);
}

void vsim_gu3_short_wait(struct vsim *sim)
{
	vsim_block_us(sim, sim->gu.args[0] * sim->model->tick_us);
}

void vsim_gu3_power(struct vsim *sim)
{
	struct gu *gu = &sim->gu;
	u8 p = gu->args[0];

	if (p <= POWER_ON) {
		gu->power = p;
	} else if (p == POWER_AUTO_OFF && vsim_gu3_is_b(sim)) {
		gu->power = true;
		gu->off_at = sim->at + gu->set.off_minutes * MINUTE_NS;
	} else if (p == POWER_AUTO_OFF_TIME && vsim_gu3_is_b(sim)) {
		gu->data_len = 1;
	} else {
		vsim_gu_refuse(sim, "the power switch");
	}
}

void vsim_gu3_power_data(struct vsim *sim, u8 byte)
{
	if (vsim_gu_in_limit(sim, byte, 1, 255, "the time until power-off"))
		sim->gu.set.off_minutes = byte;
}

/* Nothing is wired to the port, so an input reads high. */
void vsim_gu3_port(struct vsim *sim)
{
	u8 function = sim->gu.prefix[3], port = sim->gu.args[0], bits = sim->gu.args[1];
	u8 *outputs = &sim->gu3.port_outputs[port], *latch = &sim->gu3.port_latch[port];

	if (function == 0x20) {
		vsim_gu3_reply_header(sim);
		vsim_gu3_reply(sim, (*latch | ~*outputs) & (port ? PORT_1_PINS : 0xff));
	} else if (port && !vsim_gu3_is_b(sim) && (bits || function == 0x10)) {
		vsim_gu_refuse(sim, "output on port 1");
	} else {
		*(function == 0x01 ? outputs : latch) = bits;
	}
}

/* The sheets give only the length of each answer, so its text is a stand-in. */
static void send_status(struct vsim *sim, int len, const char *text)
{
	vsim_gu3_reply_header(sim);
	while (len--)
		vsim_gu3_reply(sim, *text ? *text++ : ' ');
}

void vsim_gu3_status(struct vsim *sim)
{
	const struct vsim_model *model = sim->model;
	u8 item = sim->gu.args[0];
	char size[8];

	switch (item) {
	case 0x01:
	case 0x02:
		send_status(sim, 4, "0.00");
		break;
	case 0x10:
	case 0x11:
	case 0x30:
		send_status(sim, 15, "SIMULATED");
		break;
	case STATUS_CHECKSUM:
		sim->gu.data_len = 2;
		break;
	case 0x40:
	case 0x41:
		snprintf(size, sizeof(size), "%03u", item == 0x40 ? model->width : model->height);
		send_status(sim, 3, size);
		break;
	default:
		vsim_gu_refuse(sim, "the kind of status");
	}
}

void vsim_gu3_status_data(struct vsim *sim, u8 byte)
{
	if (vsim_gu_data_ends(&sim->gu))
		send_status(sim, 4, "0000");
}

// SPDX-License-Identifier: GPL-2.0
/* Factory settings, and the key=value form in which every front end takes them. */
#include "module.h"

#define SEPARATORS	", \t\r\n"
#define MACRO_KEY	"macro"
#define SWITCH_KEY	"switch"
#define MACRO_MAX_LEN	255
#define ANY_FAMILY	(-1)
#define GU3_BYTE_US	10	/* no source gives it */

struct span {
	const char *text;
	size_t len;
};

struct flag_key {
	const char *name;
	size_t offset;
	const char *off, *on;
	/* What a model needs for any value but the factory's. */
	u32 features;
	int family;
};

#define FIELD(name)	offsetof(struct vsim_settings, name)

static const struct flag_key flag_keys[] = {
	{ "parity", FIELD(parity), "none", "even", VSIM_HAS_PARITY, ANY_FAMILY },
	{ "spi_edge", FIELD(spi_falling), "rising", "falling", VSIM_HAS_SPI_OPTIONS, ANY_FAMILY },
	{ "spi_rest", FIELD(spi_any_rest), "drawn", "any", 0, VSIM_K6 },
	{ "spi_order", FIELD(spi_lsb_first), "msb", "lsb", VSIM_HAS_SPI_OPTIONS, ANY_FAMILY },
	{ "spi_select", FIELD(spi_select), "0", "1", VSIM_HAS_SELECT, VSIM_GU7000 },
	{ "parallel_edge", FIELD(parallel_falling), "rising", "falling", 0, VSIM_K6 },
	{ "buffer", FIELD(buffered), "0", "1", VSIM_HAS_BUFFER_OPTION, ANY_FAMILY },
	{ "packet", FIELD(packet), "0", "1", VSIM_HAS_PACKETS, ANY_FAMILY },
	{ "busy", FIELD(busy_level), "low", "high", 0, ANY_FAMILY },
	{ "reset_inverted", FIELD(reset_inverted), "0", "1", VSIM_HAS_RESET, ANY_FAMILY },
	{ "checksum", FIELD(sum_decoded), "raw", "decoded", 0, VSIM_K6 },
	{ "published_font", FIELD(published_font), "0", "1", 0, ANY_FAMILY },
	{ "web", FIELD(web), "0", "1", 0, VSIM_SIGN },
	{ "locked", FIELD(locked), "0", "1", VSIM_HAS_EEPROM, VSIM_K6 },
	{ "auto_send", FIELD(auto_send), "0", "1", VSIM_HAS_PORT, ANY_FAMILY },
	{ "keys", FIELD(keys), "0", "1", VSIM_HAS_PORT, ANY_FAMILY },
	{ "dma", FIELD(dma), "0", "1", 0, VSIM_GU3000 },
	{ "dsr", FIELD(dsr), "0", "1", 0, VSIM_GU3000 },
	{ "eeprom_writes", FIELD(eeprom_writes), "0", "1", 0, ANY_FAMILY },
	{ "powered", FIELD(powered), "0", "1", 0, ANY_FAMILY },
	{ "untimed", FIELD(untimed), "0", "1", 0, ANY_FAMILY },
};

static const char bad_value[] = "not a value of this setting";
static const char not_offered[] = "the model cannot be set so";

void vsim_settings_init(struct vsim_settings *set, const struct vsim_model *model)
{
	memset(set, 0, sizeof(*set));
	set->model = model;
	set->bus = model->factory_bus;
	set->baud = model->factory_baud;
	set->spi_select = model->features & VSIM_HAS_SELECT;
	set->spi_lsb_first = !set->spi_select;
	set->spi_any_rest = true;
	set->i2c_address = model->i2c_addresses[0];
	set->parallel_falling = !(model->features & VSIM_HAS_WRITE_STROBE);
	set->buffered = model->buffer_size && !(model->features & VSIM_HAS_BUFFER_OPTION);
	set->busy_level = model->busy_level;
	set->published_font = model->features & VSIM_HAS_PUBLISHED_FONT;
	set->firmware = 2;
	set->powered = true;
	set->port_inputs = 0xff;
	set->dsr = true;
	set->byte_us = GU3_BYTE_US;

	/* The memory switches that are not 0: brightness, font size and magnification. */
	set->switches[5] = 4;
	set->switches[8] = 1;
	set->switches[10] = 1;
	set->switches[11] = 1;
}

static bool is(struct span span, const char *word)
{
	return strlen(word) == span.len && !memcmp(span.text, word, span.len);
}

static int digit_value(char c)
{
	return vsim_hex_digit(c >= 'a' && c <= 'f' ? c - 'a' + 'A' : c);
}

/* Decimal, or hex after 0x. Negative if it is neither or above @limit. */
static int number(struct span span, int limit)
{
	bool hex = span.len > 2 && !memcmp(span.text, "0x", 2);
	int base = hex ? 16 : 10, value = 0;

	for (size_t i = hex ? 2 : 0; i < span.len; i++) {
		int digit = digit_value(span.text[i]);

		if (digit < 0 || digit >= base)
			return -1;
		value = value * base + digit;
		if (value > limit)
			return -1;
	}
	return span.len ? value : -1;
}

static const char *set_flag(struct vsim_settings *set, const struct flag_key *key,
			    struct span value)
{
	const struct vsim_model *model = set->model;
	bool *flag = (bool *)((char *)set + key->offset);
	bool on = is(value, key->on);

	if (!on && !is(value, key->off))
		return bad_value;
	if (on == *flag)
		return NULL;
	if ((model->features & key->features) != key->features ||
	    (key->family != ANY_FAMILY && key->family != (int)model->family))
		return not_offered;
	*flag = on;
	return NULL;
}

/* The lines of a serial connector differ from those of the parallel one. */
static void move_to_bus(struct vsim_settings *set, enum vsim_bus bus)
{
	const struct vsim_model *model = set->model;
	bool parallel = bus == VSIM_PARALLEL, was_parallel = set->bus == VSIM_PARALLEL;

	if (parallel != was_parallel) {
		if (model->family == VSIM_GU7000)
			set->busy_level = parallel || model->busy_level;
		if (model->family == VSIM_GU3000)
			set->dsr = !parallel;
	}
	set->bus = bus;
}

static const char *set_bus(struct vsim_settings *set, struct span value)
{
	for (enum vsim_bus bus = VSIM_UART; bus <= VSIM_PARALLEL; bus++) {
		if (!is(value, vsim_bus_name(bus)))
			continue;
		if (!(set->model->buses & BIT(bus)))
			return not_offered;
		move_to_bus(set, bus);
		return NULL;
	}
	return bad_value;
}

static const char *set_baud(struct vsim_settings *set, struct span value)
{
	int baud = number(value, 10000000);

	if (baud <= 0)
		return bad_value;
	for (int i = 0; i < VSIM_MAX_BAUDS; i++) {
		if (set->model->bauds[i] == (u32)baud) {
			set->baud = baud;
			return NULL;
		}
	}
	return not_offered;
}

static const char *set_i2c_address(struct vsim_settings *set, struct span value)
{
	int address = number(value, 0x7f);

	if (address <= 0)
		return bad_value;
	if (!memchr(set->model->i2c_addresses, address, VSIM_MAX_I2C_ADDRESSES))
		return not_offered;
	set->i2c_address = address;
	return NULL;
}

static const char *set_size(struct vsim_settings *set, struct span key, struct span value)
{
	struct vsim_model *model = &set->resized;
	enum vsim_family family = set->model->family;
	int dots = number(value, is(key, "height") ? VSIM_MAX_HEIGHT : VSIM_MAX_WIDTH);

	if (dots <= 0)
		return bad_value;
	if (family == VSIM_GU3000)
		return not_offered;
	if (set->model != model)
		*model = *set->model;
	set->model = model;

	if (is(key, "height")) {
		if ((family == VSIM_GU7000 && dots % 8) || (family == VSIM_SIGN && dots != 8))
			return not_offered;
		model->height = dots;
	} else if (is(key, "width")) {
		if (family != VSIM_GU7000 && dots > VSIM_BYTE_COLUMNS)
			return not_offered;
		model->width = dots;
		if (family != VSIM_GU7000 || dots > model->memory_width)
			model->memory_width = dots;
	} else {
		if (dots < model->width || (family != VSIM_GU7000 && dots != model->width))
			return not_offered;
		model->memory_width = dots;
	}
	return NULL;
}

static const char *set_byte(u8 *field, struct span value, int limit, bool offered)
{
	int n = number(value, limit);

	if (n < 0)
		return bad_value;
	if (n != *field && !offered)
		return not_offered;
	*field = n;
	return NULL;
}

static const char *set_macro(struct vsim_settings *set, struct span index, struct span value)
{
	const struct vsim_model *model = set->model;
	int n = number(index, (model->family == VSIM_K6 ? K6_MACROS : VSIM_MACROS) - 1);
	u8 *data;

	if (n < 0 || !(model->features & VSIM_HAS_EEPROM))
		return "the model has no such macro";
	if (value.len % 2 || value.len / 2 > MACRO_MAX_LEN)
		return bad_value;
	for (size_t i = 0; i < value.len; i++)
		if (digit_value(value.text[i]) < 0)
			return bad_value;

	data = vsim_macro_reserve(&set->macros, n, value.len / 2, model->macro_bytes);
	if (!data)
		return "the macros do not fit the EEPROM";
	for (size_t i = 0; i < value.len; i += 2)
		*data++ = digit_value(value.text[i]) << 4 | digit_value(value.text[i + 1]);
	return NULL;
}

static const char *set_odd_parity(struct vsim_settings *set)
{
	if (!(set->model->features & VSIM_HAS_B_COMMANDS))
		return not_offered;
	set->parity = true;
	set->odd_parity = true;
	return NULL;
}

static const char *set_address(struct vsim_settings *set, struct span value)
{
	if (set->model->family == VSIM_GU3000)
		return set_byte(&set->address, value, GU3_MAX_ADDRESS, true);
	return set_byte(&set->address, value, SIGN_MAX_ADDRESS, set->model->family == VSIM_SIGN);
}

static const char *set_byte_time(struct vsim_settings *set, struct span value)
{
	if (!number(value, 255))
		return bad_value;
	return set_byte(&set->byte_us, value, 255, set->model->family == VSIM_GU3000);
}

static const char *set_switch(struct vsim_settings *set, struct span index, struct span value)
{
	int n = number(index, set->model->switches - 1);

	if (n < 0)
		return "the model has no such memory switch";
	if (n == GU3_SWITCH_BAUD || n == GU3_SWITCH_PARITY)
		return "baud= and parity= set this memory switch";
	return set_byte(&set->switches[n], value, 255, true);
}

/* Whether @key is @word and more. If so, it is cut down to that rest. */
static bool take_prefix(struct span *key, const char *word)
{
	size_t len = strlen(word);

	if (key->len <= len || memcmp(key->text, word, len))
		return false;
	*key = (struct span){ key->text + len, key->len - len };
	return true;
}

/* Returns the reason for refusing it, or NULL. */
static const char *set_pair(struct vsim_settings *set, struct span key, struct span value)
{
	const struct vsim_model *model = set->model;

	if (is(key, "parity") && is(value, "odd"))
		return set_odd_parity(set);
	if (is(key, "parity"))
		set->odd_parity = false;
	for (size_t i = 0; i < ARRAY_SIZE(flag_keys); i++)
		if (is(key, flag_keys[i].name))
			return set_flag(set, &flag_keys[i], value);
	if (is(key, "bus"))
		return set_bus(set, value);
	if (is(key, "baud"))
		return set_baud(set, value);
	if (is(key, "i2c_address"))
		return set_i2c_address(set, value);
	if (is(key, "width") || is(key, "height") || is(key, "memory_width"))
		return set_size(set, key, value);
	if (is(key, "firmware"))
		return set_byte(&set->firmware, value, 255, model->family == VSIM_K6);
	if (is(key, "address"))
		return set_address(set, value);
	if (is(key, "byte_us"))
		return set_byte_time(set, value);
	if (is(key, "port_inputs"))
		return set_byte(&set->port_inputs, value, 255, model->features & VSIM_HAS_PORT);
	if (take_prefix(&key, MACRO_KEY))
		return set_macro(set, key, value);
	if (take_prefix(&key, SWITCH_KEY))
		return set_switch(set, key, value);
	return "no such setting";
}

/* A GU-3900B has any format but the factory's from its memory switches. */
static void set_format_switches(struct vsim_settings *set)
{
	set->format_from_switches = set->baud != set->model->factory_baud || set->parity;
	set->switches[GU3_SWITCH_PARITY] = set->parity + set->odd_parity;
	set->switches[GU3_SWITCH_BAUD] = 0;
	for (int i = 0; i < VSIM_MAX_BAUDS && set->format_from_switches; i++)
		if (set->model->bauds[i] == set->baud)
			set->switches[GU3_SWITCH_BAUD] = i + 1;
}

/* Why the settings do not go together, or NULL. */
static const char *conflict(const struct vsim_settings *set)
{
	enum vsim_family family = set->model->family;

	if ((family == VSIM_SIGN || family == VSIM_GU3000) && set->published_font)
		return "no font is published for it";
	if (family == VSIM_K6 && set->bus == VSIM_PARALLEL &&
	    (set->buffered || set->packet || set->keys))
		return "the parallel port has no buffer, packets or keys";
	if (set->dma && (set->bus != VSIM_PARALLEL || set->packet))
		return "Graphic DMA mode needs bus=parallel, and has no packets";
	return NULL;
}

int vsim_settings_parse(struct vsim_settings *set, const char *text, char *err,
			size_t err_size)
{
	while (*(text += strspn(text, SEPARATORS))) {
		size_t len = strcspn(text, SEPARATORS);
		struct span key = { text, strcspn(text, "=" SEPARATORS) };
		const char *why = "not key=value";

		if (key.len < len)
			why = set_pair(set, key,
				       (struct span){ text + key.len + 1, len - key.len - 1 });
		if (why) {
			snprintf(err, err_size, "%s: %.*s: %s", set->model->name,
				 len < 40 ? (int)len : 40, text, why);
			return -EINVAL;
		}
		text += len;
	}

	/* A GU-7000's bit order goes with its interface. */
	if (set->model->family == VSIM_GU7000)
		set->spi_lsb_first = !set->spi_select;
	if (set->model->features & VSIM_HAS_B_COMMANDS)
		set_format_switches(set);

	if (!conflict(set))
		return 0;
	snprintf(err, err_size, "%s: %s", set->model->name, conflict(set));
	return -EINVAL;
}

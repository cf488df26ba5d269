// SPDX-License-Identifier: GPL-2.0
/*
 * A model is a size and the traits of its suffix. docs/simulator.md says what
 * each suffix rests on.
 */
#include "module.h"

#define SERIAL_BUSES	(BIT(VSIM_UART) | BIT(VSIM_SPI))

#define K6_FEATURES	(VSIM_HAS_RESET | VSIM_HAS_REPLIES | VSIM_HAS_PARITY | VSIM_HAS_SELECT)
#define K6_TRAITS								\
	.family = VSIM_K6,							\
	.spi_max_hz = 2000000,							\
	.i2c_addresses = { VSIM_I2C_ADDRESS },					\
	.start_us = 30000

/* Where a K6 model has Set Comms, its baud rates are in the order of their codes. */
#define A4_TRAITS(more_features)						\
	K6_TRAITS,								\
	.features = K6_FEATURES | VSIM_HAS_EEPROM | VSIM_HAS_PORT |		\
		    VSIM_HAS_ORIENTATION | (more_features),			\
	.factory_baud = 19200,							\
	.bauds = { 4800, 9600, 19200, 38400 },					\
	.macro_bytes = 480,							\
	.reset_pulse_ns = 50

/* The K610A4's sheet gives no time for storing a macro, so it takes the K612A4's. */
#define A4_TIMES	.character = 400, .macro_number = 10000, .macro_data = 5000,	\
			.macro_last = 20000

#define A8_TRAITS								\
	K6_TRAITS,								\
	.features = K6_FEATURES | VSIM_HAS_SPI_OPTIONS | VSIM_HAS_PACKETS |	\
		    VSIM_HAS_BUFFER_OPTION | VSIM_HAS_EEPROM | VSIM_HAS_PORT |	\
		    VSIM_HAS_ORIENTATION | VSIM_HAS_AREA_WRITE |		\
		    VSIM_HAS_WINDOWS | VSIM_HAS_HIGH_CODES,			\
	.factory_bus = VSIM_UART,						\
	.factory_baud = 19200,							\
	.bauds = { 4800, 9600, 19200, 38400, 57600, 76800, 1200, 2400 },	\
	.buffer_size = 256,							\
	.macro_bytes = 472,							\
	.top_scroll_speed = 8,							\
	.reset_pulse_ns = 1500,							\
	.k6 = {									\
		.scan = 100, .character = 500,					\
		.macro_number = 50, .macro_data = 250, .macro_last = 250,	\
		.macro_check = 9000, .erase = 250000,				\
		.setting = 40000, .direction = 80000,				\
	}

static const struct vsim_model k610a4 = {
	A4_TRAITS(VSIM_HAS_SPI_OPTIONS | VSIM_HAS_HIGH_CODES | VSIM_HAS_PUBLISHED_FONT),
	.buses = SERIAL_BUSES | BIT(VSIM_PARALLEL),
	.factory_bus = VSIM_SPI,
	.busy_level = true,
	.k6 = { A4_TIMES, .scan = 100, .erase = 80000, .setting = 10000, .direction = 20000 },
};

static const struct vsim_model k612a4 = {
	A4_TRAITS(0),
	.buses = SERIAL_BUSES,
	.factory_bus = VSIM_UART,
	.busy_level = false,
	.k6 = { A4_TIMES, .scan = 50, .erase = 100000, .setting = 5000, .direction = 5000 },
};

static const struct vsim_model k610a7 = {
	K6_TRAITS,
	.features = K6_FEATURES | VSIM_HAS_SPI_OPTIONS | VSIM_HAS_PACKETS | VSIM_HAS_AREA_WRITE |
		    VSIM_HAS_WINDOWS | VSIM_HAS_HUGE_FONT | VSIM_HAS_HIGH_CODES,
	.buses = SERIAL_BUSES | BIT(VSIM_I2C),
	.factory_bus = VSIM_SPI,
	.factory_baud = 9600,
	.bauds = { 9600, 19200, 38400, 76800 },
	.buffer_size = 256,
	.top_scroll_speed = 5,
	.busy_level = true,
	.reset_pulse_ns = 1500,
	.k6 = { .scan = 100, .character = 500 },
};

static const struct vsim_model k610a8 = {
	A8_TRAITS,
	.buses = SERIAL_BUSES | BIT(VSIM_I2C) | BIT(VSIM_PARALLEL),
	.busy_level = true,
};

static const struct vsim_model sign = {
	.family = VSIM_SIGN,
	.features = VSIM_HAS_REPLIES | VSIM_HAS_PARITY | VSIM_HAS_EEPROM,
	.buses = BIT(VSIM_UART),
	.factory_bus = VSIM_UART,
	.factory_baud = 9600,
	.bauds = { 9600, 19200 },
	.buffer_size = 192,
	.macro_bytes = 1900,
	.busy_level = false,
	.start_us = 30000,
};

/* What every GU-7000 has. */
static const struct vsim_model gu7000 = {
	.family = VSIM_GU7000,
	.features = VSIM_HAS_RESET,
	.buses = BIT(VSIM_UART),
	.factory_bus = VSIM_UART,
	.factory_baud = 38400,
	.bauds = { 9600, 19200, 38400, 115200 },
	.spi_max_hz = 2000000,
	.buffer_size = 12,
	.reset_pulse_ns = 1000000,
	.start_us = 100000,
	.tick_us = 14000,
};

/* What every GU-3000 has. */
static const struct vsim_model gu3000 = {
	.family = VSIM_GU3000,
	.features = VSIM_HAS_REPLIES,
	.buses = BIT(VSIM_UART),
	.factory_bus = VSIM_UART,
	.factory_baud = 38400,
	.bauds = { 19200, 38400 },
	.buffer_size = 256,
	.busy_level = false,
	.start_us = 500000,
	.switches = 32,
};

/* In the order of their codes. */
static const u32 gu3900b_bauds[VSIM_MAX_BAUDS] = { 4800, 9600, 19200, 38400, 57600, 115200 };

struct size {
	u16 width, height, memory_width;
	u8 tick_ms, tick_ms_of_b;	/* of a GU-3000; 0 if there is no such module */
};

/* A hidden area whose size no source gives is left out. */
static const struct size gu7000_sizes[] = {
	{ 140, 16, 512 }, { 280, 16, 512 }, { 140, 32, 256 }, { 128, 64, 512 }, { 256, 64, 512 },
	{}
};

static const struct size gu3000_sizes[] = {
	{ 128, 128, 256, 0, 14 }, { 256, 16, 2048, 14, 14 }, { 256, 32, 1024, 14, 14 },
	{ 256, 64, 512, 14, 14 }, { 256, 128, 512, 16, 15 }, { 320, 32, 1024, 14, 14 },
	{ 384, 32, 1024, 13, 13 }, { 512, 32, 1024, 14, 14 },
	{}
};

static const char no_such_size[] = "that family has no module of this size";
static const char no_such_suffix[] = "no datasheet at hand covers this suffix";

/* The empty last row if there is none. */
static const struct size *find_size(const struct size *size, int width, int height)
{
	while (size->width && (size->width != width || size->height != height))
		size++;
	return size;
}

static bool is_one_of(char c, const char *set)
{
	return c && strchr(set, c);
}

/* A revision without a sheet of its own is taken for an A4, which has the least. */
static const char *make_k6(struct vsim_model *model, int width, int height, const char *suffix)
{
	bool rs232 = suffix[3] == '2';
	char revision = suffix[5];

	if (!is_one_of(revision, "0123456789"))
		return no_such_suffix;
	if (width > VSIM_BYTE_COLUMNS || height > VSIM_MAX_HEIGHT)
		return no_such_size;

	if (revision == '7' || revision == '8')
		*model = revision == '7' ? k610a7 : k610a8;
	else
		*model = rs232 ? k612a4 : k610a4;
	if (revision != '4')
		model->features &= ~VSIM_HAS_PUBLISHED_FONT;
	if (rs232) {
		model->buses = SERIAL_BUSES;
		model->busy_level = false;
	}
	return NULL;
}

/* The suffix is 7, digits for the fonts, the board and the buses, and the generation's letters. */
static const char *make_gu7000(struct vsim_model *model, int width, int height, const char *suffix)
{
	char fonts = suffix[1], buses = suffix[3];
	const char *letters = suffix + 4;
	bool is_b;

	if (fonts == '8')
		return "a 7806 has the protocol of a character display";
	if (!is_one_of(fonts, "079") || !is_one_of(suffix[2], "0345") || !is_one_of(buses, "0123"))
		return no_such_suffix;
	is_b = !strcmp(letters, "b") || !strcmp(letters, "bx");
	if (*letters && !is_b && strcmp(letters, "a") && strcmp(letters, "c"))
		return no_such_suffix;
	if (width > VSIM_MAX_WIDTH || height > VSIM_MAX_HEIGHT || height % 8)
		return no_such_size;

	*model = gu7000;
	model->memory_width = find_size(gu7000_sizes, width, height)->memory_width;
	if (fonts != '7')
		model->features |= fonts == '9' ? VSIM_HAS_ASIAN_FONTS : VSIM_HAS_PUBLISHED_FONT;
	if (is_b || *letters == 'c') {
		model->features |= VSIM_HAS_DOT_UNIT;
		model->buffer_size = is_b ? 60 : 252;
	}
	if (buses == '0' || buses == '2') {
		model->features |= VSIM_HAS_WRITE_STROBE;
		model->buses |= BIT(VSIM_PARALLEL);
	}
	if (buses == '2' || buses == '3') {
		model->buses |= BIT(VSIM_SPI);
		model->busy_level = true;
	}
	if (buses == '3' && is_b) {
		model->features |= VSIM_HAS_SELECT;
		model->buses |= BIT(VSIM_I2C);
		memcpy(model->i2c_addresses, "\x50\x51\x70\x71", VSIM_MAX_I2C_ADDRESSES);
		model->i2c_free_ns = 20000;
	}
	return NULL;
}

/* The suffix is 3, a digit for the fonts, 0, a digit for the buses, and perhaps B. */
static const char *make_gu3000(struct vsim_model *model, int width, int height, const char *suffix)
{
	const struct size *size = find_size(gu3000_sizes, width, height);
	bool is_b = !strcmp(suffix + 4, "b"), asian = suffix[1] == '9';

	if (!is_one_of(suffix[1], "19") || suffix[2] != '0' || !is_one_of(suffix[3], "01") ||
	    (suffix[4] && !(is_b && asian)))
		return no_such_suffix;
	if (!(is_b ? size->tick_ms_of_b : size->tick_ms))
		return no_such_size;

	*model = gu3000;
	model->memory_width = size->memory_width;
	model->tick_us = 1000 * (is_b ? size->tick_ms_of_b : size->tick_ms);
	if (asian)
		model->features |= VSIM_HAS_ASIAN_FONTS;
	if (suffix[3] == '0') {
		model->features |= VSIM_HAS_WRITE_STROBE | VSIM_HAS_PACKETS;
		model->buses |= BIT(VSIM_PARALLEL);
	}
	if (is_b) {
		model->features |= VSIM_HAS_B_COMMANDS | VSIM_HAS_DOT_UNIT | VSIM_HAS_PARITY;
		memcpy(model->bauds, gu3900b_bauds, sizeof(model->bauds));
		model->switches = VSIM_SWITCHES;
	}
	return NULL;
}

static const char *make_sign(struct vsim_model *model, int width, int height)
{
	*model = sign;
	return width <= VSIM_BYTE_COLUMNS && height == 8 ? NULL : no_such_size;
}

/* Fills in all but the name, from a @suffix in lower case. Returns why not, or NULL. */
const char *vsim_model_make(struct vsim_model *model, int width, int height, const char *suffix)
{
	const char *why = no_such_suffix;

	if (!strncmp(suffix, "k610a", 5) || !strncmp(suffix, "k612a", 5))
		why = make_k6(model, width, height, suffix);
	else if (!strcmp(suffix, "k612c5"))
		why = make_sign(model, width, height);
	else if (suffix[0] == '7' && strlen(suffix) >= 4)
		why = make_gu7000(model, width, height, suffix);
	else if (suffix[0] == '3' && strlen(suffix) >= 4)
		why = make_gu3000(model, width, height, suffix);
	if (why)
		return why;

	model->width = width;
	model->height = height;
	if (!model->memory_width)
		model->memory_width = width;
	return NULL;
}

const char *vsim_bus_name(enum vsim_bus bus)
{
	static const char * const names[] = { "uart", "spi", "i2c", "parallel" };

	return names[bus];
}

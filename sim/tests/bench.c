// SPDX-License-Identifier: GPL-2.0
/* The module under test, and a host on whichever bus it is set to. */
#include <err.h>
#include <stdlib.h>

#include "test.h"

#define SETTLE_LIMIT_NS	(1000ULL * NSEC_PER_SEC)

struct vsim *sim;
u64 now;
struct vsim_command last_command;

static u32 seed = 1;

static void note_command(void *ctx, const struct vsim_command *cmd)
{
	last_command = *cmd;
}

/* It lasts until the next call. */
const struct vsim_model *model_of(const char *label)
{
	static struct vsim_model model;
	const char *why = vsim_model_parse(&model, label);

	if (why)
		errx(EXIT_FAILURE, "%s: %s", label, why);
	return &model;
}

/* On a UART unless @settings name a bus. The caller frees it. */
struct vsim *make_module(const char *model, const char *settings)
{
	static const struct vsim_hooks hooks = { .command = note_command };
	char reason[VSIM_MESSAGE_SIZE];
	struct vsim_settings set;

	vsim_settings_init(&set, model_of(model));
	set.bus = VSIM_UART;
	if (vsim_settings_parse(&set, settings, reason, sizeof(reason)))
		errx(EXIT_FAILURE, "%s", reason);
	return vsim_init(malloc(vsim_size(set.model)), &set, &hooks);
}

void clear_bench(void)
{
	if (sim)
		expect_no_more_violations();
	free(sim);
	sim = NULL;
	now = 0;
}

void switch_on(const char *model, const char *settings)
{
	clear_bench();
	context("%s %s", model, settings);
	sim = make_module(model, settings);
	/* SCK comes to rest while nothing can take that for a bit. */
	vsim_spi_clock_idle(sim, now, vsim_settings(sim)->model->family == VSIM_GU7000);
	vsim_power(sim, now, true);
}

void start(const char *model, const char *settings)
{
	switch_on(model, settings);
	settle_us();
}

size_t parse_script(const char *script, u8 *bytes)
{
	size_t len = 0;
	char *end;

	while (*(script += strspn(script, " "))) {
		if (*script == '\'') {
			while (*++script != '\'')
				bytes[len++] = *script;
			script++;
			continue;
		}
		bytes[len++] = strtoul(script, &end, 16);
		if (end != script + 2)
			errx(EXIT_FAILURE, "not a script: %s", script);
		for (int n = *end == '*' ? strtol(end + 1, &end, 10) : 1; n > 1; n--, len++)
			bytes[len] = bytes[len - 1];
		script = end;
	}
	return len;
}

void wait_us(u64 us)
{
	now += us * NSEC_PER_USEC;
	vsim_advance(sim, now);
}

/* Waits until the module is idle or repeats itself, and returns how long that took. */
u64 settle_us(void)
{
	u64 began = now;

	vsim_advance(sim, now);
	while (!vsim_idle(sim) && vsim_next_event(sim) - began < SETTLE_LIMIT_NS) {
		now = vsim_next_event(sim);
		vsim_advance(sim, now);
	}
	return (now - began) / NSEC_PER_USEC;
}

static void put_parallel(u8 byte)
{
	vsim_parallel_data(sim, now, byte);
	vsim_parallel_strobe(sim, now += 125, true);
	vsim_parallel_strobe(sim, now += 125, false);
}

/* After the pause that /WR needs from the byte before. */
static void put_written(u8 byte)
{
	now += vsim_settings(sim)->dma ? 16000 : 2000;
	vsim_parallel_data(sim, now, byte);
	vsim_parallel_strobe(sim, now, false);
	vsim_parallel_strobe(sim, now += 100, true);
}

/* One byte, now, in the form that the module is set to. */
void put(u8 byte)
{
	const struct vsim_settings *set = vsim_settings(sim);
	const struct vsim_spi_format format = {
		.hz = 1000000,
		.mode = set->model->family == VSIM_GU7000 ? 3 : set->spi_falling,
		.lsb_first = set->spi_lsb_first,
	};

	if (set->bus == VSIM_UART) {
		vsim_uart_byte(sim, now, byte, set->baud,
			       set->parity ? VSIM_PARITY_EVEN : VSIM_PARITY_NONE);
	} else if (set->bus == VSIM_SPI) {
		vsim_spi_byte(sim, now, byte, &format);
	} else if (set->bus == VSIM_I2C) {
		vsim_i2c_start(sim, now, set->i2c_address, false, 400000);
		vsim_i2c_write(sim, now, byte);
	} else if (set->model->features & VSIM_HAS_WRITE_STROBE) {
		put_written(byte);
	} else {
		put_parallel(byte);
	}
}

/* Every byte at this very moment. */
void burst(const char *script)
{
	u8 bytes[MAX_SCRIPT];
	size_t len = parse_script(script, bytes);

	context("%s: %s", vsim_settings(sim)->model->name, script);
	for (size_t i = 0; i < len; i++)
		put(bytes[i]);
}

/* Waits for the module after every byte, and returns how long the last took, in us. */
u64 send(const char *fmt, ...)
{
	char script[MAX_SCRIPT];
	u8 bytes[MAX_SCRIPT];
	va_list args;
	size_t len;
	u64 us = 0;

	va_start(args, fmt);
	vsnprintf(script, sizeof(script), fmt, args);
	va_end(args);

	context("%s: %s", vsim_settings(sim)->model->name, script);
	len = parse_script(script, bytes);
	for (size_t i = 0; i < len; i++) {
		put(bytes[i]);
		us = settle_us();
	}
	return us;
}

void pulse_reset(u64 ns)
{
	vsim_reset_line(sim, now, false);
	vsim_reset_line(sim, now += ns, true);
}

void cycle_power(void)
{
	vsim_power(sim, now, false);
	vsim_power(sim, now, true);
	settle_us();
}

u32 random_below(u32 limit)
{
	seed ^= seed << 13;
	seed ^= seed >> 17;
	seed ^= seed << 5;
	return seed % limit;
}

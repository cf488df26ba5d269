// SPDX-License-Identifier: GPL-2.0
#include "module.h"

static const char * const names[VSIM_VIOLATION_KINDS] = {
	[VSIM_LOST_BUSY] = "lost_busy",
	[VSIM_LOST_FULL] = "lost_full",
	[VSIM_LOST_STARTING] = "lost_starting",
	[VSIM_WRONG_BUS] = "wrong_bus",
	[VSIM_WRONG_BAUD] = "wrong_baud",
	[VSIM_WRONG_PARITY] = "wrong_parity",
	[VSIM_WRONG_SPI_MODE] = "wrong_spi_mode",
	[VSIM_WRONG_BIT_ORDER] = "wrong_bit_order",
	[VSIM_CLOCK_TOO_FAST] = "clock_too_fast",
	[VSIM_SETUP_HOLD] = "setup_hold",
	[VSIM_BAD_OPCODE] = "bad_opcode",
	[VSIM_BAD_PARAMETER] = "bad_parameter",
	[VSIM_BAD_HEX] = "bad_hex",
	[VSIM_BAD_PACKET] = "bad_packet",
	[VSIM_EEPROM_WRITE] = "eeprom_write",
	[VSIM_UNKNOWN_DOTS] = "unknown_dots",
};

const char *vsim_violation_name(enum vsim_violation_kind kind)
{
	return names[kind];
}

const struct vsim_violation *vsim_violation_at(const struct vsim *sim, unsigned int index)
{
	if (index >= VSIM_KEPT_VIOLATIONS || index >= sim->counters.violations)
		return NULL;
	return &sim->kept[index];
}

void vsim_excuse(struct vsim *sim, bool on)
{
	sim->excuse = on;
}

/* The message starts after the @prefix bytes that sim->latest already holds. */
static __printf(5, 0) void record(struct vsim *sim, enum vsim_violation_kind kind, u64 time,
				  int prefix, const char *fmt, va_list args)
{
	struct vsim_violation *v = &sim->latest;

	v->kind = kind;
	v->time = time;
	vsnprintf(v->message + prefix, sizeof(v->message) - prefix, fmt, args);

	if (sim->counters.violations < VSIM_KEPT_VIOLATIONS)
		sim->kept[sim->counters.violations] = *v;
	sim->counters.violations++;
	sim->counters.by_kind[kind]++;
	if (sim->hooks.violation)
		sim->hooks.violation(sim->hooks.ctx, v);
}

void vsim_violate(struct vsim *sim, enum vsim_violation_kind kind, const char *fmt, ...)
{
	va_list args;

	if (sim->excuse) {
		sim->counters.excused++;
		return;
	}
	va_start(args, fmt);
	record(sim, kind, sim->now, 0, fmt, args);
	va_end(args);
}

void vsim_bad_byte(struct vsim *sim, enum vsim_violation_kind kind, const char *fmt, ...)
{
	va_list args;
	int prefix;

	if (sim->excuse || sim->in_hand.excused) {
		sim->counters.excused++;
		return;
	}
	prefix = snprintf(sim->latest.message, sizeof(sim->latest.message),
			  "byte %02Xh at offset %u: ", sim->in_hand.byte, sim->in_hand.offset);
	va_start(args, fmt);
	record(sim, kind, sim->at, prefix, fmt, args);
	va_end(args);
}

void vsim_lose(struct vsim *sim, enum vsim_violation_kind kind, const char *why)
{
	sim->counters.lost++;
	vsim_bad_byte(sim, kind, "%s", why);
}

void vsim_eeprom_write(struct vsim *sim, const char *what)
{
	sim->counters.eeprom_writes++;
	if (!sim->set.eeprom_writes)
		vsim_bad_byte(sim, VSIM_EEPROM_WRITE, "%s writes the EEPROM", what);
}

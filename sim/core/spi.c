// SPDX-License-Identifier: GPL-2.0
/*
 * SPI, and the synchronous serial of the GU-7000.
 *
 * Without /SS only a reset sets the bit counter right, and a host may need a
 * transfer just to bring SCK to rest before it. So such a module overlooks a few
 * dummy bytes (00h, or any that arrive out of step), provided a reset follows.
 */
#include "module.h"

#define MODE_CPHA	BIT(0)
#define MODE_CPOL	BIT(1)
#define MAX_DUMMIES	4

void vsim_spi_select(struct vsim *sim, u64 now, bool selected)
{
	vsim_advance(sim, now);
	if (!sim->set.spi_select)
		return;
	sim->spi.selected = selected;
	if (!selected)
		sim->spi.bits = 0;
}

void vsim_spi_clock_idle(struct vsim *sim, u64 now, bool level)
{
	struct vsim_spi *spi = &sim->spi;

	vsim_advance(sim, now);
	if (level == spi->clock_level)
		return;
	spi->clock_level = level;
	if (vsim_alive(sim) && spi->selected && level != sim->set.spi_falling) {
		spi->shift <<= 1;
		spi->bits = (spi->bits + 1) % 8;
	}
}

static bool mode_matches(const struct vsim *sim, u8 mode)
{
	bool falling = !!(mode & MODE_CPOL) != !!(mode & MODE_CPHA);

	if (sim->model->family == VSIM_GU7000)
		return mode == (MODE_CPOL | MODE_CPHA);
	/* The K610A4's diagram takes the data on the first edge, whichever way that goes. */
	if (mode & MODE_CPHA && !sim->set.spi_any_rest)
		return false;
	return falling == sim->set.spi_falling;
}

/* The byte that the module puts together, from bits in wire order, first bit on top. */
static u8 assemble(struct vsim *sim, u8 wire)
{
	struct vsim_spi *spi = &sim->spi;
	u8 byte = (spi->shift << 8 | wire) >> spi->bits;

	spi->shift = wire;
	return sim->set.spi_lsb_first ? bitrev8(byte) : byte;
}

/*
 * Any byte is also a byte backwards, so the wire cannot show a wrong order.
 * But every host begins with 19h, 1Bh or 1Fh, not with their mirror images.
 */
static void check_order(struct vsim *sim, u8 byte)
{
	static const u8 openers[] = { 0x19, 0x1b, 0x1f };

	for (size_t i = 0; i < ARRAY_SIZE(openers) && !sim->spi.order_proven; i++) {
		if (byte == bitrev8(openers[i]))
			vsim_bad_byte(sim, VSIM_WRONG_BIT_ORDER, "this is %02Xh backwards",
				      openers[i]);
		else if (byte != openers[i])
			continue;
		sim->spi.order_proven = true;
	}
}

static bool is_dummy(const struct vsim *sim, u8 byte)
{
	if (sim->set.spi_select || sim->excuse || sim->spi.dummies == MAX_DUMMIES)
		return false;
	if (sim->in_reset)
		return true;
	return sim->spi.bits || (!byte && !sim->buffered && !sim->gu.count);
}

void vsim_spi_finish(struct vsim *sim)
{
	if (sim->spi.dummies && !sim->in_reset)
		vsim_violate(sim, sim->spi.bits ? VSIM_WRONG_SPI_MODE : VSIM_BAD_OPCODE,
			     "%u bytes were %s, and no reset followed", sim->spi.dummies,
			     sim->spi.bits ? "out of step after a stray clock edge" : "00h");
	sim->spi.dummies = 0;
}

static void take(struct vsim *sim, u8 byte, const struct vsim_spi_format *format)
{
	if (is_dummy(sim, byte)) {
		sim->spi.dummies++;
		return;
	}
	if (!mode_matches(sim, format->mode)) {
		sim->counters.lost++;
		vsim_bad_byte(sim, VSIM_WRONG_SPI_MODE, "sent in SPI mode %u", format->mode);
		return;
	}
	if (format->hz > sim->model->spi_max_hz && !sim->set.untimed) {
		sim->counters.lost++;
		vsim_bad_byte(sim, VSIM_CLOCK_TOO_FAST, "clocked at %u Hz, above %u Hz",
			      format->hz, sim->model->spi_max_hz);
		return;
	}
	if (sim->spi.bits)
		vsim_bad_byte(sim, VSIM_WRONG_SPI_MODE, "out of step after a stray clock edge");
	else
		check_order(sim, byte);
	vsim_receive(sim);
}

u8 vsim_spi_byte(struct vsim *sim, u64 now, u8 mosi, const struct vsim_spi_format *format)
{
	u8 byte, reply = 0;

	vsim_spi_clock_idle(sim, now, format->mode & MODE_CPOL);
	if (!sim->spi.selected)
		return 0;

	byte = assemble(sim, format->lsb_first ? bitrev8(mosi) : mosi);
	if (sim->set.bus == VSIM_SPI)
		vsim_take_reply(sim, &reply);
	if (vsim_survives(sim, now, &byte) && vsim_arrive(sim, now, byte, VSIM_SPI))
		take(sim, byte, format);
	vsim_receive_noise(sim);
	return format->lsb_first == sim->set.spi_lsb_first ? reply : bitrev8(reply);
}

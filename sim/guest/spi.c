// SPDX-License-Identifier: GPL-2.0
/*
 * An SPI controller with the limits of the Raspberry Pi's: MSB first, 8-bit
 * words, no word_delay, an even clock divider, and a clock that rests low
 * until it is first used. The flag miso-wired lets replies through.
 *
 * Broadcom's moves the clock to its idle level before each message. DesignWare's
 * does so only for a transfer that has bytes, when the chip is already selected.
 * That select is a GPIO, and the controller stands still unless its own is on too.
 */
#include <linux/property.h>
#include <linux/spi/spi.h>

#include "board.h"
#include "compat.h"

#define MAX_DIVIDER	65536

struct sim_spi {
	struct board *board;
	bool miso_wired;
	bool own_select;

	/* The transfer in progress, under board.lock */
	struct spi_transfer *xfer;
	struct vsim_spi_format format;
	unsigned int done;
	u64 byte_ns;
};

static u64 sim_spi_next_step(struct board *board)
{
	struct sim_spi *spi = board->controller;

	return spi->xfer ? board->byte_began + spi->byte_ns : VSIM_NEVER;
}

static void sim_spi_step(struct board *board)
{
	struct sim_spi *spi = board->controller;
	const u8 *tx = spi->xfer->tx_buf;
	u8 *rx = spi->xfer->rx_buf;
	u8 miso;

	miso = vsim_spi_byte(board->sim, board->now, tx ? tx[spi->done] : 0, &spi->format);
	if (rx)
		rx[spi->done] = spi->miso_wired ? miso : 0;

	board->byte_began = board->now;
	if (++spi->done == spi->xfer->len)
		spi->xfer = NULL;
}

static int sim_spi_prepare(struct spi_controller *host, struct spi_message *message)
{
	struct sim_spi *spi = spi_controller_get_devdata(host);
	struct board *board = spi->board;
	unsigned long flags;

	board_enter(board, &flags);
	vsim_spi_clock_idle(board->sim, board->now, message->spi->mode & SPI_CPOL);
	board_leave(board, &flags);
	return 0;
}

static void sim_spi_set_cs(struct spi_device *device, bool level)
{
	struct sim_spi *spi = spi_controller_get_devdata(device->controller);
	struct board *board = spi->board;
	unsigned long flags;

	if (device->mode & SPI_NO_CS)
		return;

	board_enter(board, &flags);
	vsim_spi_select(board->sim, board->now, !level);
	board_leave(board, &flags);
}

static void designware_set_cs(struct spi_device *device, bool level)
{
	struct sim_spi *spi = spi_controller_get_devdata(device->controller);

	spi->own_select = level == !!(device->mode & SPI_CS_HIGH);
}

static int sim_spi_transfer(struct spi_controller *host, struct spi_device *device,
			    struct spi_transfer *xfer)
{
	struct sim_spi *spi = spi_controller_get_devdata(host);
	struct board *board = spi->board;
	u32 core_hz = board->habits.spi_hz;
	u32 divider = round_up(DIV_ROUND_UP(core_hz, xfer->speed_hz), 2);
	unsigned long flags;
	u64 end;

	if (board_transfer_fails(board))
		return -EIO;
	if (board->habits.designware && !spi->own_select)
		return -ETIMEDOUT;

	xfer->effective_speed_hz = core_hz / divider;

	board_enter(board, &flags);
	vsim_spi_clock_idle(board->sim, board->now, device->mode & SPI_CPOL);
	spi->xfer = xfer;
	spi->done = 0;
	spi->format.hz = xfer->effective_speed_hz;
	spi->format.mode = device->mode & SPI_MODE_X_MASK;
	spi->byte_ns = (u64)divider * (BITS_PER_BYTE * (NSEC_PER_SEC / core_hz));
	board->byte_began = board->now;
	end = board->now + xfer->len * spi->byte_ns;
	board_leave(board, &flags);

	board_sleep_until(end);

	/* Catching up is what moves the bytes. */
	board_enter(board, &flags);
	board_leave(board, &flags);
	return 0;
}

static int sim_spi_add(struct board *board)
{
	struct spi_controller *host;
	struct sim_spi *spi;

	host = devm_spi_alloc_host(board->dev, sizeof(*spi));
	if (!host)
		return -ENOMEM;

	spi = spi_controller_get_devdata(host);
	spi->board = board;
	spi->miso_wired = device_property_read_bool(board->dev, "miso-wired");
	board->controller = spi;
	vsim_spi_select(board->sim, board->now, false);

	host->dev.of_node = board->dev->of_node;
	host->bus_num = board->index;
	host->num_chipselect = 1;
	host->mode_bits = SPI_CPOL | SPI_CPHA;
	host->bits_per_word_mask = SPI_BPW_MASK(8);
	host->min_speed_hz = DIV_ROUND_UP(board->habits.spi_hz, MAX_DIVIDER);
	host->max_speed_hz = board->habits.spi_hz / 2;
	host->transfer_one = sim_spi_transfer;
	if (board->habits.designware) {
		host->use_gpio_descriptors = true;
		host->flags = SPI_CONTROLLER_GPIO_SS;
		host->set_cs = designware_set_cs;
	} else {
		host->mode_bits |= SPI_CS_HIGH | SPI_NO_CS;
		host->prepare_message = sim_spi_prepare;
		host->set_cs = sim_spi_set_cs;
	}
	return devm_spi_register_controller(board->dev, host);
}

const struct board_bus board_spi = {
	.add = sim_spi_add,
	.next_step = sim_spi_next_step,
	.step = sim_spi_step,
};

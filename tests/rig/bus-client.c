// SPDX-License-Identifier: GPL-2.0
/*
 * Drives the simulated controllers where BusyBox cannot.
 *
 *	spi DEVICE MODE HZ HEX...	a transfer for each HEX; prints what it read
 *	parallel CHIP HEX		strobes each byte, and waits for busy to end
 *	write CHIP READY US HEX		writes each byte with /WR, once the busy line is at the
 *					level READY (- for any) and US more have passed
 *	reset CHIP			pulses the reset line
 *	irq CHIP			prints each edge of /IRQ until a second has none
 *	uncork				turns CRTSCTS off without waiting for output
 */
#include <err.h>
#include <fcntl.h>
#include <linux/gpio.h>
#include <linux/spi/spidev.h>
#include <poll.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

/* As in enum board_line of sim/guest/board.h. */
enum { LINE_BUSY, LINE_RESET, LINE_ENABLE, LINE_D0, LINE_IRQ = LINE_D0 + 8 };

#define MAX_BYTES	64
#define PAUSE_US	2000
#define POLL_US		50
#define EDGE_LIMIT_MS	1000

static int must(int result, const char *what)
{
	if (result < 0)
		err(1, "%s", what);
	return result;
}

static size_t parse_hex(const char *hex, __u8 *bytes)
{
	size_t len = strlen(hex) / 2, i;

	for (i = 0; i < len; i++)
		if (i == MAX_BYTES || sscanf(hex + 2 * i, "%2hhx", &bytes[i]) != 1)
			errx(1, "bad hex: %s", hex);
	return len;
}

static void spi(const char *device, __u8 mode, __u32 hz, char **transfers)
{
	int fd = must(open(device, O_RDWR), device);

	must(ioctl(fd, SPI_IOC_WR_MODE, &mode), "mode");
	for (; *transfers; transfers++) {
		__u8 bytes[MAX_BYTES];
		struct spi_ioc_transfer transfer = {
			.tx_buf = (unsigned long)bytes,
			.rx_buf = (unsigned long)bytes,
			.len = parse_hex(*transfers, bytes),
			.speed_hz = hz,
		};
		size_t i;

		must(ioctl(fd, SPI_IOC_MESSAGE(1), &transfer), "transfer");
		for (i = 0; i < transfer.len; i++)
			printf("%02x", bytes[i]);
		putchar('\n');
		usleep(PAUSE_US);
	}
}

static int request_lines(const char *chip, int first, int count, __u64 flags)
{
	struct gpio_v2_line_request request = { .num_lines = count, .config.flags = flags };
	int i;

	for (i = 0; i < count; i++)
		request.offsets[i] = first + i;
	must(ioctl(must(open(chip, O_RDWR), chip), GPIO_V2_GET_LINE_IOCTL, &request), "lines");
	return request.fd;
}

static void set_lines(int fd, __u8 bits)
{
	struct gpio_v2_line_values values = { .bits = bits, .mask = 0xff };

	must(ioctl(fd, GPIO_V2_LINE_SET_VALUES_IOCTL, &values), "set");
}

static void parallel(const char *chip, const char *hex)
{
	int data = request_lines(chip, LINE_D0, 8, GPIO_V2_LINE_FLAG_OUTPUT);
	int enable = request_lines(chip, LINE_ENABLE, 1, GPIO_V2_LINE_FLAG_OUTPUT);
	struct pollfd busy = {
		.fd = request_lines(chip, LINE_BUSY, 1,
				    GPIO_V2_LINE_FLAG_INPUT | GPIO_V2_LINE_FLAG_EDGE_FALLING),
		.events = POLLIN,
	};
	struct gpio_v2_line_event event;
	__u8 bytes[MAX_BYTES];
	size_t len = parse_hex(hex, bytes), i;

	for (i = 0; i < len; i++) {
		set_lines(data, bytes[i]);
		set_lines(enable, 1);
		set_lines(enable, 0);
		if (!must(poll(&busy, 1, EDGE_LIMIT_MS), "poll"))
			errx(1, "busy did not fall after byte %zu", i);
		must(read(busy.fd, &event, sizeof(event)), "event");
	}
}

static bool line_is(int fd, bool level)
{
	struct gpio_v2_line_values values = { .mask = 1 };

	must(ioctl(fd, GPIO_V2_LINE_GET_VALUES_IOCTL, &values), "get");
	return values.bits == level;
}

static void write_port(const char *chip, const char *ready, int pause_us, const char *hex)
{
	int data = request_lines(chip, LINE_D0, 8, GPIO_V2_LINE_FLAG_OUTPUT);
	int strobe = request_lines(chip, LINE_ENABLE, 1,
				   GPIO_V2_LINE_FLAG_OUTPUT | GPIO_V2_LINE_FLAG_ACTIVE_LOW);
	int busy = request_lines(chip, LINE_BUSY, 1, GPIO_V2_LINE_FLAG_INPUT);
	__u8 bytes[MAX_BYTES];
	size_t len = parse_hex(hex, bytes), i;

	for (i = 0; i < len; i++) {
		for (int polls = 0; *ready != '-' && !line_is(busy, *ready == '1'); polls++) {
			if (polls == EDGE_LIMIT_MS * 1000 / POLL_US)
				errx(1, "not ready for byte %zu", i);
			usleep(POLL_US);
		}
		if (pause_us)
			usleep(pause_us);
		set_lines(data, bytes[i]);
		set_lines(strobe, 1);
		set_lines(strobe, 0);
	}
}

static void reset(const char *chip)
{
	int line = request_lines(chip, LINE_RESET, 1, GPIO_V2_LINE_FLAG_OUTPUT);

	usleep(PAUSE_US);
	set_lines(line, 1);
}

static void irq(const char *chip)
{
	struct pollfd line = {
		.fd = request_lines(chip, LINE_IRQ, 1,
				    GPIO_V2_LINE_FLAG_INPUT | GPIO_V2_LINE_FLAG_EDGE_FALLING |
				    GPIO_V2_LINE_FLAG_EDGE_RISING),
		.events = POLLIN,
	};
	struct gpio_v2_line_event event;

	while (must(poll(&line, 1, EDGE_LIMIT_MS), "poll")) {
		must(read(line.fd, &event, sizeof(event)), "event");
		puts(event.id == GPIO_V2_LINE_EVENT_RISING_EDGE ? "rise" : "fall");
	}
}

static void uncork(void)
{
	struct termios termios;

	must(tcgetattr(STDIN_FILENO, &termios), "tcgetattr");
	termios.c_cflag &= ~CRTSCTS;
	must(tcsetattr(STDIN_FILENO, TCSANOW, &termios), "tcsetattr");
}

int main(int argc, char **argv)
{
	if (argc > 5 && !strcmp(argv[1], "spi"))
		spi(argv[2], atoi(argv[3]), atoi(argv[4]), argv + 5);
	else if (argc == 4 && !strcmp(argv[1], "parallel"))
		parallel(argv[2], argv[3]);
	else if (argc == 6 && !strcmp(argv[1], "write"))
		write_port(argv[2], argv[3], atoi(argv[4]), argv[5]);
	else if (argc == 3 && !strcmp(argv[1], "reset"))
		reset(argv[2]);
	else if (argc == 3 && !strcmp(argv[1], "irq"))
		irq(argv[2]);
	else if (argc == 2 && !strcmp(argv[1], "uncork"))
		uncork();
	else
		errx(2, "usage: see the top of bus-client.c");
	return 0;
}

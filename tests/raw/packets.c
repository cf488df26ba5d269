// SPDX-License-Identifier: GPL-2.0
/* Packets that a program frames itself. On the K610A8 in packet mode, macro 2 writes an M. */
#include "tests/lib/guest/text.h"

#define HI		"02 03 'Hi!' d2 03 "
#define ROUNDS		20

static int open_blank(int n)
{
	int fd = vfd_open(n, O_RDWR | O_NONBLOCK);

	post(n, "19 0b");
	expect(!tcdrain(fd) && !tcflush(fd, TCIFLUSH));
	return fd;
}

static ssize_t try_put(int fd, const char *script)
{
	unsigned char bytes[NATIVE_MAX];

	return write(fd, bytes, parse_native(script, bytes));
}

static void put(int fd, const char *script)
{
	unsigned char bytes[NATIVE_MAX];

	tty_write(fd, bytes, parse_native(script, bytes));
}

static void dribble(int fd, const char *script, int pause_ms)
{
	unsigned char bytes[NATIVE_MAX];
	int len = parse_native(script, bytes);

	for (int i = 0; i < len; i++) {
		tty_write(fd, bytes + i, 1);
		sleep_ns(pause_ms * MS);
	}
}

static void expect_outcome(int n, const char *answers, const char *text)
{
	int fd = vfd_open(n, O_RDONLY | O_NONBLOCK);
	char got[128] = "";

	flush(n);
	expect(read(fd, got, sizeof(got) - 1) > 0 || errno == EAGAIN);
	close(fd);
	expect_string(got, answers);
	expect_string(glass_text(n, NULL), text);
}

static int counted(int n, const char *counter)
{
	char path[64];

	snprintf(path, sizeof(path), "statistics/%s", counter);
	return atoi(vfd_get(n, path));
}

static void packet_is_taken(int n)
{
	open_blank(n);
	post(n, HI "' bare ' " HI);
	expect_outcome(n, "PP", "Hi! bare Hi!");
}

static void packet_comes_bytewise(int n)
{
	int fd = open_blank(n);

	dribble(fd, HI, 300);
	dribble(fd, HI, 2000);
	expect_outcome(n, "PP", "Hi!Hi!");
}

static void serial_program_may_pause(int n)
{
	int fd = open_blank(n);
	struct termios modes;

	expect(!tcgetattr(fd, &modes) && !tcsetattr(fd, TCSANOW, &modes));
	put(fd, "02");
	expect(!tcdrain(fd));
	dribble(fd, "03 'Hi!' d2 03", 2000);
	expect_outcome(n, "P", "Hi!");
}

/* Cursor Position to 0,7, and then to 6,7 through a second open(). */
static void command_spans_packets(int n)
{
	int fd = open_blank(n);

	put(fd, "02 03 'x' 10 00 88 03 00 00 02 03 07 'A' 10 58 03");
	close(fd);
	post(n, "02 03 06 07 'B' 4f 03");
	expect_outcome(n, "PPP", "AB");

	fd = open_blank(n);
	put(fd, "02 01 10 10 03");
	expect_error(try_put(fd, "'no'"), EINVAL);
	put(fd, "'yes'");
	expect_outcome(n, "P", "yes");
}

static void bad_packets_get_an_e(int n)
{
	int fd = open_blank(n), refused = counted(n, "refused");

	put(fd, "02 01 'x' 00 03");
	put(fd, "02 01 'x' 78 04");
	put(fd, "02 00 00 03");
	put(fd, "02 21 'xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx' 78 03");
	put(fd, HI "'?'");
	expect_outcome(n, "EEEEP", "Hi!?");
	expect_that(counted(n, "refused"), ==, refused + 4);
}

static void refusal_undoes_whole_packet(int n)
{
	int fd = open_blank(n), refused = counted(n, "refused");

	expect_that(try_put(fd, HI "02 03 'x' 1b 4d e0 03"), ==, 7);
	expect_error(try_put(fd, "02 03 'x' 1b 4d e0 03"), EPERM);
	expect_error(try_put(fd, "02 03 'x' 1b 7f 12 03"), EINVAL);
	put(fd, HI);
	expect_outcome(n, "PEEP", "Hi!Hi!");
	expect_that(counted(n, "refused"), ==, refused + 2);
	expect_that(sim_state(n, "eeprom_writes"), ==, 0);
}

static void reply_follows_answer(int n)
{
	int fd = open_blank(n);

	put(fd, "1b 43");
	expect(!tcdrain(fd) && !tcflush(fd, TCIFLUSH));
	put(fd, "02 02 1b 43 5e 03");
	expect_outcome(n, "PC\x5e", "");
}

static void macro_2_still_runs(int n)
{
	int fd = open_blank(n);

	post(n, "02");
	expect_outcome(n, "", "M");
	put(fd, "02 'a'");
	expect_outcome(n, "", "MMa");
	put(fd, "02 0d 'b'");
	expect(!fsync(fd));
	expect_outcome(n, "", "bMaM");

	put(fd, "19 0b 02");
	sleep_ns(SECOND);
	expect_outcome(n, "", "M");
	put(fd, "02 " HI);
	expect_outcome(n, "P", "MMHi!");
}

static void refusal_follows_macro(int n)
{
	int fd = open_blank(n);

	expect_that(try_put(fd, "02 01 'a' 1b 7f"), ==, 3);
	expect_error(try_put(fd, "1b 7f"), EINVAL);
	expect_outcome(n, "", "Ma");
}

static void argument_is_no_header(int n)
{
	put(open_blank(n), "10 02 03 10 00 07 'ok'");
	expect_outcome(n, "", "ok");
}

static void half_packet_is_dropped(int n)
{
	int fd = open_blank(n), dropped = counted(n, "dropped");

	put(fd, HI "02 03 'H'");
	close(fd);
	sleep_ns(6 * SECOND);
	expect_outcome(n, "P", "Hi!");
	expect_that(counted(n, "dropped"), ==, dropped + 1);
}

static void packet_spans_opens(int n)
{
	open_blank(n);
	post(n, "02");
	post(n, "03 'Hi'");
	post(n, "'!' d2 03");
	expect_outcome(n, "P", "Hi!");
}

/* Random columns, in packets of random sizes, in writes of other random sizes. */
static void any_cut_gives_same_picture(int n)
{
	unsigned char data[5 + 100] = { 0x1a, 0x80, 0x1b, 0x42, 0x18 }, wire[1024];
	unsigned int seed = 1;
	struct frame bare;

	for (int round = 0; round < ROUNDS; round++) {
		size_t len = 0, step;
		int fd = open_blank(n), packets = 0, waiting;

		data[5] = sizeof(data) - 6;
		for (size_t i = 6; i < sizeof(data); i++)
			data[i] = rand_r(&seed) % 2 ? 2 + rand_r(&seed) % 2 : rand_r(&seed);
		tty_write(fd, data, sizeof(data));
		flush(n);
		sim_picture(n, "glass.pbm", &bare);
		put(fd, "19 0b");

		for (size_t at = 0; at < sizeof(data); packets++) {
			unsigned char sum = 0;

			step = 1 + rand_r(&seed) % 32;
			if (step > sizeof(data) - at)
				step = sizeof(data) - at;
			wire[len++] = 0x02;
			wire[len++] = step;
			for (; step; step--)
				sum += wire[len++] = data[at++];
			wire[len++] = sum;
			wire[len++] = 0x03;
		}
		for (size_t at = 0; at < len; at += step) {
			step = 1 + rand_r(&seed) % (len - at);
			tty_write(fd, wire + at, step);
		}

		put(fd, "1b 48");
		flush(n);
		expect_that(wrong_dots(n, &bare), ==, 0);
		expect(!ioctl(fd, FIONREAD, &waiting));
		expect_that(waiting, ==, packets);
		close(fd);
	}
}

static void no_packets_without_packet_mode(int n)
{
	put(open_blank(n), "02 01 'A' 'A' 03");
	expect_outcome(n, "", "AA");
}

/* The timer of the held byte runs out after the display has gone. */
static void removal_ends_doubt(int n)
{
	int fd = open_blank(n), other = vfd_open(n, O_WRONLY);
	char path[PATH_MAX], device[PATH_MAX];

	snprintf(path, sizeof(path), "/sys/class/vfd/vfd%d/device", n);
	expect(realpath(path, device));
	put(fd, "02");
	put(other, "02");
	write_and_close(open_path(O_WRONLY, "%s/driver/unbind", device), strrchr(device, '/') + 1);
	expect(!close(other));
	sleep_ns(SECOND);
	expect_error(tcdrain(fd), ENODEV);
	expect_error(tcflush(fd, TCIOFLUSH), ENODEV);
}

int main(int argc, char **argv)
{
	int a8, a7;

	if (argc != 4)
		errx(2, "usage: packets K610A8 K610A7 K610A8-WITHOUT-PACKETS");
	a8 = atoi(argv[1]);
	a7 = atoi(argv[2]);

	check(passes(packet_is_taken, a8), "a packet is taken and acknowledged");
	check(passes(packet_is_taken, a7), "likewise on a K610A7, over SPI");
	check(passes(packet_comes_bytewise, a8), "a packet may come a byte at a time");
	check(passes(serial_program_may_pause, a8), "a serial program may pause in its first");
	check(passes(packet_spans_opens, a7), "without macros, a packet may span opens");
	check(passes(command_spans_packets, a8), "a command may span packets");
	check(passes(any_cut_gives_same_picture, a8), "packets cut anywhere draw as bare bytes do");
	check(passes(bad_packets_get_an_e, a8), "a wrong sum, footer or length gets an E");
	check(passes(refusal_undoes_whole_packet, a8), "a refused command undoes its packet");
	check(passes(reply_follows_answer, a8), "a reply comes after its packet's P");
	check(passes(half_packet_is_dropped, a8), "half a packet is dropped and counted");
	check(passes(macro_2_still_runs, a8), "a 02h that begins no packet runs its macro");
	check(passes(refusal_follows_macro, a8), "write() counts that macro before a refusal");
	check(passes(argument_is_no_header, a8), "a 02h within a bare command is no header");
	check(passes(no_packets_without_packet_mode, atoi(argv[3])),
	      "without packet mode 02h is always a macro");
	check(passes(removal_ends_doubt, a8), "a display may go while a 02h is held back");
	return end_checks();
}

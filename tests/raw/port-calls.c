// SPDX-License-Identifier: GPL-2.0
/* The calls of a serial port, on /dev/vfdN. This is also built as a 32-bit program. */
#include <linux/serial.h>
#include <signal.h>

#include "tests/lib/guest/text.h"

#define CHECKSUM	"\033C"
#define DELAY_1_S	"\x1b\x9f\x64"

/* The kernel's header for these cannot stand beside the C library's. */
#define BOTHER		0010000

struct termios2 {
	tcflag_t c_iflag, c_oflag, c_cflag, c_lflag;
	cc_t c_line, c_cc[19];
	speed_t c_ispeed, c_ospeed;
};

static void put(int fd, const char *text)
{
	tty_write(fd, text, strlen(text));
}

static int number_of(int fd, unsigned long request)
{
	int number = -1;

	expect(!ioctl(fd, request, &number));
	return number;
}

static void set_timing(int fd, int min, int time)
{
	struct termios modes;

	expect(!tcgetattr(fd, &modes));
	cfmakeraw(&modes);
	modes.c_cc[VMIN] = min;
	modes.c_cc[VTIME] = time;
	expect(!tcsetattr(fd, TCSAFLUSH, &modes));
}

static int open_blank(int n)
{
	int fd = vfd_open(n, O_RDWR | O_NOCTTY);

	put(fd, family_of(n) == K6 ? "\x19\x0b" : "\x0c");
	set_timing(fd, 1, 0);
	return fd;
}

static void expect_shown(int n, const char *text)
{
	flush(n);
	expect_string(glass_text(n, NULL), text);
}

static void settings_are_remembered(int n)
{
	int fd = open_blank(n), other = vfd_open(n, O_RDONLY);
	struct serial_struct uart;
	struct termios2 modes2;
	struct termios modes;

	expect(isatty(fd));
	expect(!tcgetattr(fd, &modes) && !cfsetspeed(&modes, B4800));
	expect(!tcsetattr(fd, TCSANOW, &modes));
	expect(!ioctl(other, TCGETS2, &modes2));
	expect(modes2.c_ispeed == 4800 && modes2.c_ospeed == 4800);

	modes2.c_cflag = BOTHER | CS7;
	modes2.c_ospeed = 76800;
	expect(!ioctl(fd, TCSETSW2, &modes2));
	memset(&modes2, 0, sizeof(modes2));
	expect(!ioctl(other, TCGETS2, &modes2));
	expect(modes2.c_cflag == (BOTHER | CS7));
	expect(modes2.c_ispeed == 76800 && modes2.c_ospeed == 76800);

	expect(!ioctl(fd, TIOCGSERIAL, &uart));
	expect_that(uart.baud_base % 76800, ==, 0);
	uart.custom_divisor = sizeof(long);
	expect(!ioctl(fd, TIOCSSERIAL, &uart));
	uart.custom_divisor = 0;
	expect(!ioctl(other, TIOCGSERIAL, &uart));
	expect_that(uart.custom_divisor, ==, sizeof(long));

	expect(!ioctl(fd, TIOCEXCL) && number_of(fd, TIOCGEXCL));
	expect(!tcflow(fd, TCIOFF) && !tcsendbreak(fd, 0));
	put(fd, "\xe9t\xe9");
	expect_shown(n, "<E9>t<E9>");
}

static void bad_calls_fail(int n)
{
	int fd = open_blank(n);

	expect_error(ioctl(fd, TCGETS, NULL), EFAULT);
	expect_error(ioctl(fd, TCSETS2, NULL), EFAULT);
	expect_error(ioctl(fd, TIOCMBIS, NULL), EFAULT);
	expect_error(tcflush(fd, 3), EINVAL);
	expect_error(tcflow(fd, 4), EINVAL);
	expect_error(ioctl(fd, TIOCSTI, "x"), ENOTTY);
}

static void lines_read_as_ready(int n)
{
	const int inputs = TIOCM_CTS | TIOCM_DSR | TIOCM_CAR;
	int fd = open_blank(n);

	put(fd, "kept");
	expect_that(number_of(fd, TIOCMGET), ==, inputs | TIOCM_DTR | TIOCM_RTS);
	expect(!ioctl(fd, TIOCMBIC, &(int){ TIOCM_DTR | TIOCM_CTS }));
	expect_that(number_of(fd, TIOCMGET), ==, inputs | TIOCM_RTS);
	expect(!ioctl(fd, TIOCMSET, &(int){ 0 }));
	expect(!ioctl(fd, TIOCMBIS, &(int){ TIOCM_DTR }));
	expect_that(number_of(fd, TIOCMGET), ==, inputs | TIOCM_DTR);
	expect_shown(n, "kept");
}

static void on_alarm(int number)
{
}

static void drain_waits_for_module(int n)
{
	int fd = open_blank(n);

	put(fd, DELAY_1_S "late\x10");
	expect_that(number_of(fd, TIOCOUTQ), ==, 7);
	expect_that(number_of(fd, TIOCSERGETLSR), ==, 0);

	expect(!sigaction(SIGALRM, &(struct sigaction){ .sa_handler = on_alarm }, NULL));
	ualarm(100000, 0);
	expect_error(tcdrain(fd), EINTR);

	expect(!tcdrain(fd));
	expect_string(glass_text(n, NULL), "late");
	expect_that(number_of(fd, TIOCOUTQ), ==, 0);
	expect_that(number_of(fd, TIOCSERGETLSR), ==, TIOCSER_TEMT);
	expect(!tcflush(fd, TCOFLUSH));
}

static void flush_takes_back_own_commands(int n)
{
	int fd = open_blank(n), other = vfd_open(n, O_WRONLY);

	put(other, DELAY_1_S "a");
	put(fd, "X");
	put(other, "b");
	put(fd, "Y\x1b");
	close(other);
	expect(!tcflush(vfd_open(n, O_RDWR), TCIOFLUSH));
	expect_that(number_of(fd, TIOCOUTQ), ==, 7);

	expect(!tcflush(fd, TCOFLUSH));
	expect_that(number_of(fd, TIOCOUTQ), ==, 5);
	put(fd, "c");
	expect_shown(n, "abc");
	expect_that(number_of(fd, TIOCOUTQ), ==, 0);
}

/* In binary mode a lone 60h is a character; a module still in hex mode would lose step. */
static void flush_keeps_modes(int n)
{
	int fd = open_blank(n);

	put(fd, DELAY_1_S);
	sleep_ns(100 * MS);
	put(fd, "\x1b\x42\x1b\xfaX");
	expect(!tcflush(fd, TCOFLUSH));
	put(fd, "`41\x1b\x48");
	expect_shown(n, "`41");
	expect_that(sim_state(n, "brightness"), ==, 2);
	expect_string(vfd_get(n, "backlight/brightness"), "2");
}

static void replies_are_counted_and_flushed(int n)
{
	int fd = open_blank(n);

	put(fd, CHECKSUM CHECKSUM);
	expect(!tcdrain(fd) && !tcflush(fd, TCOFLUSH));
	expect_that(number_of(fd, FIONREAD), ==, 2);
	expect(!tcflush(fd, TCIFLUSH));
	expect_that(number_of(fd, FIONREAD), ==, 0);
}

static void expect_read(int fd, int len, int least_ms, int most_ms)
{
	long long start_ns = now_ns();
	char bytes[8];

	expect_that(read(fd, bytes, sizeof(bytes)), ==, len);
	expect_that((now_ns() - start_ns) / MS, >=, least_ms);
	expect_that((now_ns() - start_ns) / MS, <=, most_ms);
}

static void read_obeys_min_and_time(int n)
{
	int fd = open_blank(n);

	set_timing(fd, 0, 0);
	expect_read(fd, 0, 0, 10);

	set_timing(fd, 0, 5);
	expect_read(fd, 0, 490, 550);
	put(fd, CHECKSUM);
	expect_read(fd, 1, 0, 100);

	set_timing(fd, 2, 0);
	put(fd, CHECKSUM DELAY_1_S CHECKSUM);
	expect_read(fd, 2, 1000, 1200);

	set_timing(fd, 2, 3);
	put(fd, DELAY_1_S CHECKSUM);
	expect_read(fd, 1, 1290, 1500);
	set_timing(fd, 1, 0);
}

static void mute_module_is_a_silent_port(int n)
{
	int fd = open_blank(n);
	char byte;

	set_timing(fd, 0, 2);
	expect_read(fd, 0, 190, 250);
	set_timing(fd, 1, 0);
	expect_error(read(vfd_open(n, O_RDONLY), &byte, 1), EOPNOTSUPP);
}

static void fault_ends_drain(int n)
{
	int fd = open_blank(n);

	sim_control(n, "busy high");
	put(fd, "stuck");
	expect_error(tcdrain(fd), ETIMEDOUT);
	set_timing(fd, 1, 0);
	sim_control(n, "busy free");
	sleep_ns(3 * SECOND);
	expect(!tcdrain(fd));
}

int main(int argc, char **argv)
{
	int bits = 8 * sizeof(long), k6, gu7000;

	if (argc != 3)
		errx(2, "usage: port-calls K610A8 GU-7000");
	k6 = atoi(argv[1]);
	gu7000 = atoi(argv[2]);

	check(passes(settings_are_remembered, k6), "%d bits: settings are only remembered", bits);
	check(passes(bad_calls_fail, k6), "%d bits: bad calls get a tty's errors", bits);
	check(passes(lines_read_as_ready, k6), "%d bits: the modem lines read as ready", bits);
	check(passes(drain_waits_for_module, k6), "%d bits: tcdrain() waits for the module", bits);
	check(passes(flush_takes_back_own_commands, k6),
	      "%d bits: tcflush() takes back its own file's commands alone", bits);
	check(passes(flush_keeps_modes, k6), "%d bits: tcflush() leaves modes as written", bits);
	check(passes(replies_are_counted_and_flushed, k6),
	      "%d bits: replies are counted and flushed", bits);
	check(passes(read_obeys_min_and_time, k6), "%d bits: read() obeys MIN and TIME", bits);
	check(passes(mute_module_is_a_silent_port, gu7000),
	      "%d bits: a module that never replies is a silent port", bits);
	check(passes(fault_ends_drain, gu7000),
	      "%d bits: a fault fails tcdrain(), but not tcsetattr()", bits);
	return end_checks();
}

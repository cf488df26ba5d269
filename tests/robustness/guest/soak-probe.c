// SPDX-License-Identifier: GPL-2.0
/*
 * Binds a display again and again, and has the kernel fail the first allocation or
 * copy of that system call, then the second, and so on. After DENSE of them it goes
 * on with every STRIDE-th, until there are no more.
 */
#include "soak.h"

#define ATTEMPT_LIMIT_S	60

static const char * const parts[] = {
	"/sys/class/vfd/vfd%d", "/sys/class/backlight/vfd%d", "/sys/class/graphics/fb%d",
	"/sys/class/tty/ttyVFD%d", "/dev/vfd%d", "/dev/fb%d", "/dev/ttyVFD%d",
};

static bool has_text;
static int fail_nth;

static void arm(int nth)
{
	char text[16];

	expect(pwrite(fail_nth, text, sprintf(text, "%d", nth), 0) > 0);
}

/* Returns true if the failure was injected. It may strike these calls instead. */
static bool disarm(void)
{
	char text[16] = "";
	bool struck = pread(fail_nth, text, sizeof(text) - 1, 0) > 0 && !atoi(text);

	while (pwrite(fail_nth, "0", 1, 0) < 0)
		;
	return struck;
}

static void expect_parts(int n, bool present, int nth)
{
	for (size_t i = 0; i < ARRAY_SIZE(parts); i++)
		if (exists(parts[i], n) != (present && (has_text || !strstr(parts[i], "tty"))))
			errx(EXIT_FAILURE, "failure %d: binding %s, but %s is %s", nth,
			     present ? "succeeded" : "failed", parts[i],
			     present ? "missing" : "left");
}

int main(int argc, char **argv)
{
	int tried = 0, refused = 0, dense, stride;
	struct binding binding;

	if (argc != 4)
		errx(2, "usage: soak-probe DISPLAY DENSE STRIDE");

	binding_open(&binding, atoi(argv[1]));
	has_text = takes_text(binding.n);
	dense = atoi(argv[2]);
	stride = atoi(argv[3]);
	fail_nth = open_path(O_RDWR, "/proc/thread-self/fail-nth");
	unbind_display(&binding);

	for (int nth = 1; ; nth += nth < dense ? 1 : stride) {
		bool bound;

		alarm(ATTEMPT_LIMIT_S);
		arm(nth);
		bound = !bind_display(&binding);
		if (!disarm()) {
			expect(bound);
			break;
		}

		tried++;
		refused += !bound;
		expect_parts(binding.n, bound, nth);
		if (bound || binding.attach.model[0])
			unbind_display(&binding);
		expect_parts(binding.n, false, nth);
	}

	expect_that(refused, >, 0);
	expect_working(binding.n);
	printf("%d failures injected, of which %d ended the probe\n", tried, refused);
	return EXIT_SUCCESS;
}

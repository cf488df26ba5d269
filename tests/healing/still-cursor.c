// SPDX-License-Identifier: GPL-2.0
/* During a round of refresh, the terminal's cursor shows where it belongs or not at all. */
#include "tests/lib/guest/guest.h"

#define LEAST_PERCENT_SHOWN	85

/* Returns whether the module shows its cursor, and gives the cursor's place. */
static bool read_cursor(int n, char *place)
{
	char state[4096];
	const char *line;

	read_and_close(open_path(O_RDONLY, "/sim/%d/state", n), state, sizeof(state));
	line = strstr(state, "\ncursor=");
	expect(line && sscanf(line, "\ncursor=%31s", place) == 1);
	return strstr(state, "\neffects=1");
}

static void keeps_the_cursor(int n)
{
	static const char text[] = "Some text\n\033[?25hand a cursor";
	int looks = 0, shown = 0, astray = 0;
	char home[32], place[32];
	long long rounds;

	vfd_set(n, "refresh_interval_ms", "0");
	write_and_close(open_path(O_WRONLY | O_NOCTTY, "/dev/ttyVFD%d", n), text);
	expect(!fsync(vfd_open(n, O_WRONLY)));
	expect(read_cursor(n, home));

	/* Filler is sent only on a link at rest. */
	sleep_ns(3 * SECOND);
	rounds = atoll(vfd_get(n, "statistics/refreshes"));
	vfd_set(n, "refresh_interval_ms", "100");
	for (; atoll(vfd_get(n, "statistics/refreshes")) == rounds; looks++) {
		expect_that(looks, <, 3000);
		sleep_ns(3 * MS);
		if (read_cursor(n, place)) {
			shown++;
			astray += !!strcmp(place, home);
		}
	}
	vfd_set(n, "refresh_interval_ms", "0");

	printf("# of %d looks, %d saw the cursor, %d of them elsewhere\n", looks, shown, astray);
	expect_that(astray, ==, 0);
	expect_that(100 * shown, >=, LEAST_PERCENT_SHOWN * looks);
}

/* The module waits for 600 more bytes of an image, and only the filler brings so many. */
static void still_ends_a_faked_command(int n)
{
	bool k6 = !strcmp(vfd_get(n, "family"), "k6");
	static const __u8 area[] = { 0x1f, 0, 0, 99, 47 };
	static const __u8 image[] = { 0x1f, 0x28, 0x66, 0x11, 120, 0, 5, 0, 1 };
	char home[32], place[32], command[32];

	sleep_ns(1 * SECOND);
	expect(read_cursor(n, home));
	for (size_t i = 0; i < (k6 ? sizeof(area) : sizeof(image)); i++) {
		snprintf(command, sizeof(command), "fault in insert 0 %u", k6 ? area[i] : image[i]);
		sim_control(n, command);
		sleep_ns(10 * MS);
	}
	expect_that(sim_state(n, "mid_command"), ==, 1);

	vfd_set(n, "refresh_interval_ms", "200");
	sleep_ns(9 * SECOND);
	vfd_set(n, "refresh_interval_ms", "0");
	sleep_ns(1 * SECOND);
	expect_that(sim_state(n, "mid_command"), ==, 0);
	expect_that(sim_state(n, "eeprom_writes"), ==, 0);
	expect(read_cursor(n, place) && !strcmp(place, home));
}

static void check_display(int n)
{
	check(passes(keeps_the_cursor, n), "%s: refresh leaves a shown cursor in its place",
	      vfd_get(n, "model"));
	check(passes(still_ends_a_faked_command, n), "%s: its filler still ends a faked command",
	      vfd_get(n, "model"));
}

int main(void)
{
	on_all_displays(check_display);
	return end_checks();
}

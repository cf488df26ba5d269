// SPDX-License-Identifier: GPL-2.0
/*
 * heal N COUNT SEED: injects seeded faults on display N, one at a time, and
 * times how long each takes to heal. Prints one line of figures, and fails if
 * any fault outlasts what docs/healing.md promises.
 */
#include "tests/lib/guest/screen.h"

#define REVEALED_NS	(2 * SECOND)
#define HIDDEN_NS	(60 * SECOND)

enum kind { DROP, DOUBLE, FLIP, INSERT, POWER, BUSY };

struct run {
	struct screen screen;
	struct frame picture;
	unsigned int seed;
	int n, brightness;
	bool replies, busy, k6, sign;
	bool flowing;	/* frames go on while it heals */
	long long filler_bytes, repair_ns;
	long long stalled_ns;	/* in a faked command that outlasts a run of filler */
	char fault[80];
	char state[4096];
};

struct tally {
	int faults, revealed, late, eeprom, needed_restore, stalled;
	long long worst_revealed_ns, worst_hidden_ns;
};

static int pick(struct run *run, int limit)
{
	return (rand_r(&run->seed) >> 4) % limit;
}

static long long counter(const struct run *run, const char *name)
{
	char file[64];

	snprintf(file, sizeof(file), "statistics/%s", name);
	return atoll(vfd_get(run->n, file));
}

/* A key that the family lacks, or that a module without power leaves out, reads as 0. */
static long long key(const struct run *run, const char *name)
{
	char start[64], *line;

	snprintf(start, sizeof(start), "\n%s=", name);
	line = strstr(run->state, start);
	return line ? strtoll(line + strlen(start), NULL, 0) : 0;
}

static bool looks_healed(struct run *run)
{
	static const char *const must_be_0[] = {
		"effects", "macro_running", "unknown_dots", "mixture", "reverse", "inverted",
	};

	read_and_close(open_path(O_RDONLY, "/sim/%d/state", run->n), run->state,
		       sizeof(run->state));
	for (size_t i = 0; i < ARRAY_SIZE(must_be_0); i++)
		if (key(run, must_be_0[i]))
			return false;

	/* Pen and cursor bits of Write Mode. */
	return key(run, "power") && key(run, "brightness") == run->brightness &&
	       !(key(run, "write_mode") & 0x1b) && !wrong_dots(run->n, &run->picture) &&
	       !strcmp(vfd_get(run->n, "state"), "ready");
}

/* A patch of noise, which has every byte that could be taken for a command. */
static void draw(struct run *run, int width)
{
	struct frame *picture = &run->picture;
	int left = pick(run, picture->width - width + 1), top = pick(run, picture->height - 7);

	for (int y = top; y < top + 16 && y < picture->height; y++)
		for (int x = left; x < left + width; x++)
			frame_set(picture, x, y, pick(run, 2));
	screen_draw(&run->screen, picture);
}

static void control(struct run *run, const char *format, ...)
{
	char command[64];
	va_list args;

	va_start(args, format);
	vsnprintf(command, sizeof(command), format, args);
	va_end(args);
	sim_control(run->n, command);
	strncat(run->fault, command, sizeof(run->fault) - strlen(run->fault) - 2);
	strcat(run->fault, ";");
}

static long long inject_outage(struct run *run, enum kind kind, bool drawing)
{
	sim_control(run->n, "excuse on");
	if (drawing) {
		draw(run, 60);
		sleep_ns(pick(run, 30) * MS);
	}

	control(run, kind == POWER ? "power off" : pick(run, 2) ? "busy high" : "busy low");
	sleep_ns((10 + pick(run, 3000)) * MS);
	control(run, kind == POWER ? "power on" : "busy free");
	return now_ns();
}

/* At rest the fault waits for the driver's background traffic. */
static long long inject_line_fault(struct run *run, enum kind kind, bool drawing)
{
	static const char *const names[] = { "drop", "double", "flip", "insert" };
	bool back = run->replies && !pick(run, 4);
	int skip = pick(run, back && run->k6 ? 2 : drawing ? 60 : kind == INSERT ? 1 : 4);
	const char *way = back ? "out" : "in";

	if (kind == DROP || kind == DOUBLE)
		control(run, "fault %s %s %d", way, names[kind], skip);
	else
		control(run, "fault %s %s %d %d", way, names[kind], skip,
			kind == FLIP ? 1 << pick(run, 8) : pick(run, 256));

	if (drawing)
		draw(run, 60);
	for (int waited = 0; !sim_state(run->n, "fault_ns"); waited++) {
		expect_that(waited, <, 400);
		sleep_ns(waited < 20 ? 100 * MS : 500 * MS);
	}
	return sim_state(run->n, "fault_ns");
}

/* Returns when the fault struck, or for one that lasts, when it ended. */
static long long inject(struct run *run)
{
	enum kind kind = pick(run, run->busy ? BUSY + 1 : BUSY);
	bool drawing = pick(run, 2);

	run->flowing = drawing && pick(run, 2);
	snprintf(run->fault, sizeof(run->fault), "%s: ",
		 run->flowing ? "flowing" : drawing ? "drawing" : "at rest");
	if (!drawing)
		sleep_ns(2 * SECOND + pick(run, 1000) * MS);

	if (kind >= POWER)
		return inject_outage(run, kind, drawing);
	return inject_line_fault(run, kind, drawing);
}

/*
 * A module can look right and yet be in a wrong mode, so a further frame has to
 * come out exact. A refresh may have begun by then, and be in mid-command.
 */
static bool stays_healed(struct run *run)
{
	long long resets = counter(run, "resets");

	if (run->replies) {
		sleep_ns(1300 * MS);
		if (!looks_healed(run) || counter(run, "resets") != resets)
			return false;
	}

	draw(run, 12);
	return !screen_wait(&run->screen) && looks_healed(run);
}

static void blink(struct run *run)
{
	frame_set(&run->picture, 0, 0, !frame_get(&run->picture, 0, 0));
	screen_draw(&run->screen, &run->picture);
	screen_wait(&run->screen);
}

/* Returns when it healed, or 0 if it did not within twice the longest promise. */
static long long wait_until_healed(struct run *run, long long struck, long long blocked)
{
	long long commands = -1, since_bytes = 0, since_ns = 0, counted_ns = 0;

	run->stalled_ns = 0;
	for (;;) {
		long long now;

		if (run->flowing)
			blink(run);
		now = now_ns();
		if (looks_healed(run) && !key(run, "mid_command") && stays_healed(run))
			return now;

		if (key(run, "commands") != commands || !key(run, "mid_command")) {
			commands = key(run, "commands");
			since_bytes = key(run, "bytes");
			since_ns = now;
			counted_ns = run->stalled_ns;
		} else if (key(run, "bytes") - since_bytes > run->filler_bytes) {
			run->stalled_ns = counted_ns + now - since_ns;
		}

		if (now - struck - (key(run, "blocked_ns") - blocked) - run->stalled_ns >
		    2 * HIDDEN_NS)
			return 0;
		sleep_ns(run->replies && now - struck < 5 * SECOND ? 47 * MS : 997 * MS);
	}
}

/* As a user would who had to set the module up again. */
static void start_afresh(struct run *run)
{
	sim_control(run->n, "restore");
	sim_control(run->n, "power off");
	sim_control(run->n, "power on");
	sleep_ns(10 * SECOND);
	vfd_set(run->n, "reset", "1");
	expect(wait_until_healed(run, now_ns(), sim_state(run->n, "blocked_ns")));
}

static void try_fault(struct run *run, struct tally *tally)
{
	long long noticed = counter(run, "mismatches");
	long long blocked = sim_state(run->n, "blocked_ns");
	long long writes = sim_state(run->n, "eeprom_writes");
	long long struck = inject(run), healed = wait_until_healed(run, struck, blocked);
	long long took = healed - struck - (sim_state(run->n, "blocked_ns") - blocked) -
			 run->stalled_ns;
	bool revealed = counter(run, "mismatches") > noticed;
	bool changed = sim_state(run->n, "eeprom_changed");
	long long *worst = revealed ? &tally->worst_revealed_ns : &tally->worst_hidden_ns;

	tally->faults++;
	tally->revealed += revealed;
	tally->stalled += run->stalled_ns > 0;
	tally->eeprom += sim_state(run->n, "eeprom_writes") > writes;

	if (!healed && changed) {
		tally->needed_restore++;
	} else if (!healed || took > (revealed ? REVEALED_NS + run->repair_ns : HIDDEN_NS)) {
		printf("# fault %d (%s) at %lld ms: %s, %lld ms\n", tally->faults, run->fault,
		       struck / MS, revealed ? "revealed" : "hidden", healed ? took / MS : -1);
		tally->late++;
	}
	if (healed && took > *worst)
		*worst = took;

	if (!healed) {
		fputs(run->state, stdout);
		start_afresh(run);
	}
	sim_control(run->n, "restore");
	sim_control(run->n, "fault clear");
}

/* Filler is a whole display memory; a repaint is the glass and a fifth for its commands. */
static long long repair_ns(struct run *run)
{
	long long glass = run->screen.width * run->screen.height / 8;
	long long byte_ns = 600 * US;

	run->filler_bytes = (glass > 256 ? glass : 256) + 32;
	if (!strcmp(vfd_get(run->n, "bus"), "uart"))
		byte_ns = 10 * SECOND / atoi(vfd_get(run->n, "speed"));
	if (strstr(vfd_get(run->n, "options"), "packet-mode"))
		byte_ns = byte_ns * 3 / 2;
	return (run->filler_bytes + glass * 6 / 5) * byte_ns;
}

static void set_up(struct run *run)
{
	char level[8];

	run->replies = strstr(vfd_get(run->n, "lines"), "replies");
	run->busy = strstr(vfd_get(run->n, "lines"), "busy");
	run->k6 = !strcmp(vfd_get(run->n, "family"), "k6");
	run->sign = !strcmp(vfd_get(run->n, "family"), "c5");
	if (run->sign && !run->replies)
		vfd_set(run->n, "refresh_reset", "1");

	run->brightness = run->sign ? 1 : 3;
	snprintf(level, sizeof(level), "%d", run->brightness);
	vfd_set(run->n, "backlight/brightness", level);

	screen_open(&run->screen, run->n, 1);
	frame_noise(&run->picture, &run->screen, run->seed);
	screen_show(&run->screen, &run->picture);
	run->repair_ns = repair_ns(run);
}

int main(int argc, char **argv)
{
	static struct run run;
	struct tally tally = { };

	if (argc != 4)
		errx(EXIT_FAILURE, "usage: heal N COUNT SEED");

	run.n = atoi(argv[1]);
	run.seed = atoi(argv[3]);
	set_up(&run);
	while (tally.faults < atoi(argv[2]))
		try_fault(&run, &tally);

	/* Whatever goes wrong from here on is the driver's fault again. */
	sim_control(run.n, "excuse off");
	draw(&run, 60);
	expect(!screen_wait(&run.screen));

	printf("faults=%d revealed=%d late=%d worst_revealed_ms=%lld worst_hidden_ms=%lld ",
	       tally.faults, tally.revealed, tally.late, tally.worst_revealed_ns / MS,
	       tally.worst_hidden_ns / MS);
	printf("eeprom_writes=%d needed_restore=%d long_commands=%d\n", tally.eeprom,
	       tally.needed_restore, tally.stalled);
	return tally.late ? EXIT_FAILURE : EXIT_SUCCESS;
}

// SPDX-License-Identifier: GPL-2.0
/* The commands of /sim/N/control, which docs/vm.md describes. */
#include <linux/kstrtox.h>
#include <linux/minmax.h>
#include <linux/sched/signal.h>
#include <linux/string.h>

#include "board.h"

#define SETTLE_LIMIT_NS	(10ULL * NSEC_PER_SEC)

static void update_excuse(struct board *board)
{
	const struct board_faults *faults = &board->faults;

	vsim_excuse(board->sim, faults->excused || faults->busy != BOARD_BUSY_FREE);
}

bool board_transfer_fails(struct board *board)
{
	unsigned long flags;
	u32 errors;

	spin_lock_irqsave(&board->lock, flags);
	errors = board->faults.errors;
	if (errors && errors != U32_MAX)
		board->faults.errors--;
	spin_unlock_irqrestore(&board->lock, flags);
	return errors;
}

static int settle(struct board *board)
{
	u64 start = ktime_get_ns();

	for (;;) {
		u64 step = VSIM_NEVER, now, next;
		unsigned long flags;
		bool idle;

		board_enter(board, &flags);
		now = board->now;
		if (board->bus->next_step)
			step = board->bus->next_step(board);
		idle = step == VSIM_NEVER && vsim_idle(board->sim);
		next = min(step, vsim_next_event(board->sim));
		board_leave(board, &flags);

		if (idle)
			return 0;
		if (next > start + SETTLE_LIMIT_NS || now > start + SETTLE_LIMIT_NS)
			return -ETIMEDOUT;
		if (signal_pending(current))
			return -EINTR;

		/* Ever longer steps keep an endless macro from costing much. */
		board_sleep_until(max(next, now + (now - start) / 16));
	}
}

static int finish(struct board *board)
{
	bool idle = !settle(board);
	unsigned long flags;

	board_enter(board, &flags);
	vsim_finish(board->sim, board->now);
	/* A module that was still at work is now ahead of the host's clock. */
	if (!idle)
		board->faults.excused = true;
	update_excuse(board);
	board_leave(board, &flags);
	return 0;
}

/* Whether @line is @verb and one of the @count @words, and if so which. */
static bool parse_choice(const char *line, const char *verb, const char *const *words,
			 size_t count, int *choice)
{
	size_t len = str_has_prefix(line, verb);

	if (!len || line[len] != ' ')
		return false;

	*choice = match_string(words, count, line + len + 1);
	return *choice >= 0;
}

static int change(struct board *board, const char *line)
{
	static const char *const off_on[] = { "off", "on" };
	static const char *const deny_allow[] = { "deny", "allow" };
	static const char *const levels[] = {
		[BOARD_BUSY_FREE] = "free",
		[BOARD_BUSY_LOW] = "low",
		[BOARD_BUSY_HIGH] = "high",
	};
	bool i2c = board->bus == &board_i2c, transfers = i2c || board->bus == &board_spi;
	struct board_faults *faults = &board->faults;
	int choice;

	if (!strcmp(line, "mark"))
		board->mark = (struct board_mark) { };
	else if (parse_choice(line, "power", off_on, ARRAY_SIZE(off_on), &choice))
		vsim_power(board->sim, board->now, choice);
	else if (parse_choice(line, "busy", levels, ARRAY_SIZE(levels), &choice))
		faults->busy = choice;
	else if (parse_choice(line, "eeprom", deny_allow, ARRAY_SIZE(deny_allow), &choice))
		board->eeprom_allowed = choice;
	else if (parse_choice(line, "excuse", off_on, ARRAY_SIZE(off_on), &choice))
		faults->excused = choice;
	else if (i2c && parse_choice(line, "absent", off_on, ARRAY_SIZE(off_on), &choice))
		faults->absent = choice;
	else if (transfers && parse_choice(line, "errors", off_on, ARRAY_SIZE(off_on), &choice))
		faults->errors = choice ? U32_MAX : 0;
	else if (transfers && str_has_prefix(line, "errors "))
		return kstrtou32(line + strlen("errors "), 10, &faults->errors);
	else
		return -EINVAL;

	update_excuse(board);
	return 0;
}

int board_command(struct board *board, const char *line)
{
	unsigned long flags;
	int ret;

	if (!strcmp(line, "settle"))
		return settle(board);
	if (!strcmp(line, "finish"))
		return finish(board);
	if (board->bus->plug && !strcmp(line, "plug"))
		return board->bus->plug(board, true);
	if (board->bus->plug && !strcmp(line, "unplug"))
		return board->bus->plug(board, false);

	board_enter(board, &flags);
	ret = change(board, line);
	board_leave(board, &flags);
	return ret;
}

// SPDX-License-Identifier: GPL-2.0
/* The commands of /sim/N/control, which docs/vm.md describes. */
#include <linux/kstrtox.h>
#include <linux/minmax.h>
#include <linux/pm_runtime.h>
#include <linux/sched/signal.h>
#include <linux/string.h>

#include "board.h"

#define SETTLE_LIMIT_NS	(10ULL * NSEC_PER_SEC)
#define MAX_WORDS	5

static const char *const off_on[] = { "off", "on", NULL };

/* What befalls one sign upsets the whole line, so an excuse is for all. */
void board_update_excuse(struct board *board)
{
	const struct board_faults *faults = &board->faults;
	unsigned int i;

	for (i = 0; i < board->chain.count; i++)
		vsim_excuse(board->chain.modules[i],
			    faults->excused || faults->busy != BOARD_BUSY_FREE);
}

/* Returns whether a fault that is to strike @left more times does now. Under board.lock. */
bool board_fault_strikes(struct board *board, u32 *left)
{
	if (!*left)
		return false;
	if (*left != U32_MAX)
		--*left;
	board->faults.failed++;
	return true;
}

bool board_transfer_fails(struct board *board)
{
	unsigned long flags;
	bool fails;

	spin_lock_irqsave(&board->lock, flags);
	fails = board_fault_strikes(board, &board->faults.errors);
	spin_unlock_irqrestore(&board->lock, flags);
	return fails;
}

/* Commands that may sleep */

static int settle(struct board_module *module, char **args)
{
	struct board *board = module->board;
	u64 start = ktime_get_ns();

	/* A UART that was asleep gets the bytes written to it only once it has woken. */
	flush_workqueue(pm_wq);

	for (;;) {
		u64 step = VSIM_NEVER, now, next;
		unsigned long flags;
		bool idle;

		board_enter(board, &flags);
		now = board->now;
		if (board->bus->next_step)
			step = board->bus->next_step(board);
		idle = step == VSIM_NEVER && vsim_chain_idle(&board->chain);
		next = min(step, vsim_chain_next_event(&board->chain));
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

static int finish(struct board_module *module, char **args)
{
	struct board *board = module->board;
	unsigned long flags;

	settle(module, args);
	board_enter(board, &flags);
	vsim_finish(module->sim, board->now);
	/* A module that was still at work is now ahead of the host's clock. */
	if (vsim_now(module->sim) > board->now)
		vsim_excuse(module->sim, true);
	board_leave(board, &flags);
	return 0;
}

static int plug(struct board_module *module, char **args)
{
	struct board *board = module->board;

	return board->bus->plug ? board->bus->plug(board, true) : -EINVAL;
}

static int unplug(struct board_module *module, char **args)
{
	struct board *board = module->board;

	return board->bus->plug ? board->bus->plug(board, false) : -EINVAL;
}

/* Commands that run under board.lock */

static int parse_switch(const char *word, const char *const *names, bool *value)
{
	int choice = match_string(names, -1, word);

	if (choice < 0)
		return choice;
	*value = choice;
	return 0;
}

static int mark(struct board_module *module, char **args)
{
	module->mark = (struct board_mark) { };
	return 0;
}

static int power(struct board_module *module, char **args)
{
	bool on;

	if (parse_switch(args[0], off_on, &on))
		return -EINVAL;
	vsim_power(module->sim, module->board->now, on);
	return 0;
}

static int restore(struct board_module *module, char **args)
{
	vsim_restore(module->sim, module->board->now);
	return 0;
}

static int eeprom(struct board_module *module, char **args)
{
	static const char *const deny_allow[] = { "deny", "allow", NULL };

	return parse_switch(args[0], deny_allow, &module->eeprom_allowed);
}

static int excuse(struct board_module *module, char **args)
{
	if (parse_switch(args[0], off_on, &module->board->faults.excused))
		return -EINVAL;
	board_update_excuse(module->board);
	return 0;
}

static int busy(struct board_module *module, char **args)
{
	static const char *const levels[] = {
		[BOARD_BUSY_FREE] = "free",
		[BOARD_BUSY_LOW] = "low",
		[BOARD_BUSY_HIGH] = "high",
	};
	int level = match_string(levels, ARRAY_SIZE(levels), args[0]);

	if (level < 0)
		return level;
	module->board->faults.busy = level;
	board_update_excuse(module->board);
	return 0;
}

static int absent(struct board_module *module, char **args)
{
	struct board *board = module->board;

	if (board->bus != &board_i2c)
		return -EINVAL;
	return parse_switch(args[0], off_on, &board->faults.absent);
}

static int parse_times(const char *word, u32 *times)
{
	bool on;

	if (parse_switch(word, off_on, &on))
		return kstrtou32(word, 10, times);
	*times = on ? U32_MAX : 0;
	return 0;
}

static int errors(struct board_module *module, char **args)
{
	struct board *board = module->board;

	if (board->bus != &board_i2c && board->bus != &board_spi)
		return -EINVAL;
	return parse_times(args[0], &board->faults.errors);
}

static int nack(struct board_module *module, char **args)
{
	struct board *board = module->board;

	if (board->bus != &board_i2c)
		return -EINVAL;
	return parse_times(args[0], &board->faults.nacks);
}

static int neighbour(struct board_module *module, char **args)
{
	struct board *board = module->board;

	if (board->bus != &board_spi)
		return -EINVAL;
	vsim_spi_clock_idle(module->sim, board->now, false);
	return 0;
}

static int late(struct board_module *module, char **args)
{
	struct board *board = module->board;

	if (board->bus != &board_uart && board->bus != &board_usb)
		return -EINVAL;
	return kstrtou32(args[0], 0, &board->faults.late_us);
}

static int hold(struct board_module *module, char **args)
{
	struct board *board = module->board;

	if (board->bus != &board_usb)
		return -EINVAL;
	return kstrtou32(args[0], 0, &board->faults.hold_us);
}

static int fault_clear(struct board_module *module, char **args)
{
	if (strcmp(args[0], "clear"))
		return -EINVAL;
	vsim_fault_clear(module->sim);
	return 0;
}

static int fault_arm(struct board_module *module, char **args)
{
	static const char *const directions[] = { [VSIM_IN] = "in", [VSIM_OUT] = "out" };
	static const char *const kinds[] = {
		[VSIM_DROP] = "drop",
		[VSIM_FLIP] = "flip",
		[VSIM_DOUBLE] = "double",
		[VSIM_INSERT] = "insert",
	};
	int direction = match_string(directions, ARRAY_SIZE(directions), args[0]);
	int kind = match_string(kinds, ARRAY_SIZE(kinds), args[1]);
	bool has_value = kind == VSIM_FLIP || kind == VSIM_INSERT;
	struct vsim_fault fault = { .kind = kind };

	if (direction < 0 || kind < 0 || has_value != !!args[3] ||
	    kstrtou32(args[2], 0, &fault.skip) || (has_value && kstrtou8(args[3], 0, &fault.value)))
		return -EINVAL;
	return vsim_fault_arm(module->sim, module->board->now, direction, &fault);
}

static bool has_port(const struct board_module *module)
{
	const struct vsim_settings *settings = vsim_settings(module->sim);

	return settings->model->features & VSIM_HAS_PORT && settings->bus != VSIM_PARALLEL;
}

static int key(struct board_module *module, char **args)
{
	u8 code;

	if (!has_port(module) || kstrtou8(args[0], 0, &code))
		return -EINVAL;
	vsim_key_press(module->sim, module->board->now, code);
	return 0;
}

static int pins(struct board_module *module, char **args)
{
	u8 mask, levels;

	if (!has_port(module) || kstrtou8(args[0], 0, &mask) || kstrtou8(args[1], 0, &levels))
		return -EINVAL;
	vsim_port_drive(module->sim, module->board->now, mask, levels);
	return 0;
}

static const struct command {
	const char *name;
	unsigned int args;
	int (*run)(struct board_module *module, char **args);
	bool sleeps;
} commands[] = {
	{ "settle", 0, settle, true },
	{ "finish", 0, finish, true },
	{ "plug", 0, plug, true },
	{ "unplug", 0, unplug, true },
	{ "mark", 0, mark },
	{ "power", 1, power },
	{ "restore", 0, restore },
	{ "eeprom", 1, eeprom },
	{ "excuse", 1, excuse },
	{ "busy", 1, busy },
	{ "absent", 1, absent },
	{ "errors", 1, errors },
	{ "nack", 1, nack },
	{ "neighbour", 0, neighbour },
	{ "late", 1, late },
	{ "hold", 1, hold },
	{ "fault", 1, fault_clear },
	{ "fault", 3, fault_arm },
	{ "fault", 4, fault_arm },
	{ "key", 1, key },
	{ "pins", 2, pins },
};

static int run_command(struct board_module *module, const struct command *command, char **args)
{
	struct board *board = module->board;
	unsigned long flags;
	int ret;

	if (command->sleeps)
		return command->run(module, args);

	board_enter(board, &flags);
	ret = command->run(module, args);
	vsim_chain_notice(&board->chain);
	board_leave(board, &flags);
	return ret;
}

/* Cuts @line into words. */
int board_command(struct board_module *module, char *line)
{
	char *words[MAX_WORDS] = { };
	unsigned int count, i;

	for (count = 0; line && count < MAX_WORDS; count++)
		words[count] = strsep(&line, " ");

	for (i = 0; i < ARRAY_SIZE(commands) && !line; i++)
		if (!strcmp(commands[i].name, words[0]) && commands[i].args == count - 1)
			return run_command(module, &commands[i], words + 1);
	return -EINVAL;
}

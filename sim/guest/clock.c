// SPDX-License-Identifier: GPL-2.0
/* Keeps a board in step with CLOCK_MONOTONIC and raises its interrupts. */
#include <linux/irq.h>
#include <linux/irqdomain.h>
#include <linux/minmax.h>
#include <linux/sched.h>

#include "board.h"

/* Returns whether that is a change. */
static bool input_sampled(struct board_input *input, bool level)
{
	if (level == input->level)
		return false;

	input->level = level;
	if (input->edges & (level ? IRQ_TYPE_EDGE_RISING : IRQ_TYPE_EDGE_FALLING))
		input->pending = true;
	return true;
}

bool board_sample_irq(struct board *board)
{
	input_sampled(&board->irq, vsim_irq_line(board->sim, board->now));
	return board->irq.level;
}

/* Returns the busy line's level at board->now, and acts on a change. */
bool board_sample_busy(struct board *board)
{
	bool level;

	if (board->faults.busy == BOARD_BUSY_FREE)
		level = vsim_chain_busy_line(&board->chain, board->now);
	else
		level = board->faults.busy == BOARD_BUSY_HIGH;

	if (input_sampled(&board->busy, level) && board->controller && board->bus->busy_changed)
		board->bus->busy_changed(board);
	return level;
}

static bool board_watches_busy(struct board *board)
{
	return board->busy.edges ||
	       (board->controller && board->bus->watches_busy && board->bus->watches_busy(board));
}

static u64 board_next_step(struct board *board)
{
	return board->controller && board->bus->next_step ?
	       board->bus->next_step(board) : VSIM_NEVER;
}

static void board_catch_up(struct board *board, u64 now)
{
	for (;;) {
		bool watching = board_watches_busy(board);
		u64 change = watching ? vsim_chain_next_busy_change(&board->chain) : VSIM_NEVER;
		u64 step = board_next_step(board);

		if (min(step, change) > now)
			break;

		board->now = min(step, change);
		vsim_chain_advance(&board->chain, board->now);
		if (watching)
			board_sample_busy(board);
		if (step == board->now)
			board->bus->step(board);
	}
	board->now = now;
	vsim_chain_advance(&board->chain, now);
	if (board->irq.edges)
		board_sample_irq(board);
}

static u64 board_next_interrupt(struct board *board)
{
	u64 next = VSIM_NEVER;

	if (board->busy.pending || board->irq.pending)
		return board->now;
	if (board->controller && board->bus->next_interrupt)
		next = board->bus->next_interrupt(board);
	if (board_watches_busy(board))
		next = min3(next, board_next_step(board),
			    vsim_chain_next_busy_change(&board->chain));
	/* Only a control command makes /IRQ fall, but any byte may make it rise. */
	if (board->irq.edges & IRQ_TYPE_EDGE_RISING && !board->irq.level)
		next = min3(next, board_next_step(board), vsim_next_event(board->sim));
	return next;
}

/* Locks the board and brings it up to the present. */
void board_enter(struct board *board, unsigned long *flags) __acquires(&board->lock)
{
	spin_lock_irqsave(&board->lock, *flags);
	board_catch_up(board, ktime_get_ns());
}

/* Sets the timer for whatever the caller has changed, and unlocks. */
void board_leave(struct board *board, unsigned long *flags) __releases(&board->lock)
{
	u64 next;

	if (board_watches_busy(board))
		board_sample_busy(board);
	if (board->irq.edges)
		board_sample_irq(board);

	/* A timer that is early stays: it costs less than moving it each byte. */
	next = board_next_interrupt(board);
	if (next < board->alarm) {
		board->alarm = next;
		hrtimer_start(&board->timer, ns_to_ktime(next), HRTIMER_MODE_ABS_HARD);
	}
	spin_unlock_irqrestore(&board->lock, *flags);
}

static enum hrtimer_restart board_tick(struct hrtimer *timer)
{
	struct board *board = container_of(timer, struct board, timer);
	bool busy_edge, irq_edge, serve;
	unsigned long flags;

	/* The alarm is now in the past, so nobody sets the timer until the end. */
	board_enter(board, &flags);
	busy_edge = board->busy.pending;
	irq_edge = board->irq.pending;
	board->busy.pending = false;
	board->irq.pending = false;
	serve = board->controller && board->bus->next_interrupt &&
		board->bus->next_interrupt(board) <= board->now;

	if (busy_edge || irq_edge || serve) {
		spin_unlock_irqrestore(&board->lock, flags);
		if (busy_edge)
			generic_handle_domain_irq(board->irq_domain, BOARD_LINE_BUSY);
		if (irq_edge)
			generic_handle_domain_irq(board->irq_domain, BOARD_LINE_IRQ);
		if (serve)
			board->bus->interrupt(board);
		spin_lock_irqsave(&board->lock, flags);
	}

	board->alarm = VSIM_NEVER;
	board_leave(board, &flags);
	return HRTIMER_NORESTART;
}

/* Waits for a running handler, as synchronize_irq() does for real hardware. */
void board_flush_interrupt(struct board *board)
{
	unsigned long flags;

	hrtimer_cancel(&board->timer);
	board_enter(board, &flags);
	board->alarm = VSIM_NEVER;
	board_leave(board, &flags);
}

void board_sleep_until(u64 time)
{
	ktime_t expires = ns_to_ktime(time);

	do {
		set_current_state(TASK_UNINTERRUPTIBLE);
	} while (schedule_hrtimeout(&expires, HRTIMER_MODE_ABS));
}

/* Returns a delay in ns: none three times in four, and else any up to @most_us. It is seeded. */
u64 board_lateness(struct board *board, u32 most_us)
{
	if (!most_us || prandom_u32_state(&board->random) % 4)
		return 0;
	return (u64)(prandom_u32_state(&board->random) % most_us + 1) * NSEC_PER_USEC;
}

static void board_clock_stop(void *timer)
{
	hrtimer_cancel(timer);
}

int board_clock_add(struct board *board)
{
	spin_lock_init(&board->lock);
	prandom_seed_state(&board->random, board->index + 1);
	board->alarm = VSIM_NEVER;
	hrtimer_init(&board->timer, CLOCK_MONOTONIC, HRTIMER_MODE_ABS_HARD);
	board->timer.function = board_tick;
	return devm_add_action_or_reset(board->dev, board_clock_stop, &board->timer);
}

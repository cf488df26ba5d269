// SPDX-License-Identifier: GPL-2.0
/*
 * Several signs on one line. In a daisy chain, link K joins sign K to the next:
 *
 *   host TXD ──> RXD [0] TXD ──> RXD [1] TXD ──> ... ──> host RXD
 *   host CTS <── DTR     CTS <── DTR     CTS <── ...
 *
 * The datasheet says that this handshake guards every buffer, so a sign must
 * also show busy while its echo is behind.
 */
#include "module.h"

static unsigned int links(const struct vsim_chain *chain)
{
	return chain->wiring == VSIM_SIDE_BY_SIDE ? 0 : chain->count - 1;
}

static bool has_handshake(const struct vsim_chain *chain, unsigned int k)
{
	return chain->wiring == VSIM_DAISY_HANDSHAKE && k < links(chain);
}

static bool echo_is_behind(const struct vsim_chain *chain, unsigned int k)
{
	return has_handshake(chain, k) && vsim_replies_wait(chain->modules[k]);
}

static bool is_busy(const struct vsim_chain *chain, unsigned int k, u64 now)
{
	struct vsim *sim = chain->modules[k];

	return vsim_busy_line(sim, now) == sim->set.busy_level || echo_is_behind(chain, k);
}

static void plan_link(struct vsim_chain *chain, unsigned int k)
{
	if (k >= links(chain))
		return;
	chain->due[k] = vsim_next_reply(chain->modules[k]);
	if (has_handshake(chain, k))
		chain->due[k] = vsim_earlier(chain->due[k],
					     vsim_next_busy_change(chain->modules[k + 1]));
}

/* An echo that cannot go on takes room in the receive buffer. */
static void hand_over(struct vsim_chain *chain, unsigned int k, u64 now, u8 byte, u32 baud,
		      enum vsim_parity parity)
{
	struct vsim *sim = chain->modules[k];

	if (k >= links(chain) || sim->reply_count < sim->model->buffer_size)
		vsim_uart_byte(sim, now, byte, baud, parity);
	else if (vsim_arrive(sim, now, byte, VSIM_UART))
		vsim_lose(sim, VSIM_LOST_FULL, "the buffer is full of bytes for the next sign");
}

static void serve_link(struct vsim_chain *chain, unsigned int k, u64 now)
{
	const struct vsim_link *link = &chain->modules[k]->link;
	u8 byte;

	while (vsim_uart_reply(chain->modules[k], now, &byte))
		hand_over(chain, k + 1, now, byte, link->baud,
			  link->parity ? VSIM_PARITY_EVEN : VSIM_PARITY_NONE);
	plan_link(chain, k + 1);

	/* A change of DTR goes up the chain for as long as it changes the next. */
	for (int j = k; j >= 0 && has_handshake(chain, j); j--) {
		bool busy = is_busy(chain, j + 1, now);

		if (j < (int)k && busy == chain->modules[j]->host_busy)
			break;
		vsim_host_busy(chain->modules[j], now, busy);
		plan_link(chain, j);
	}
	plan_link(chain, k);
}

/* Sets chain->next, and returns whose turn that is. */
static unsigned int first_link(struct vsim_chain *chain)
{
	unsigned int first = 0;

	chain->next = VSIM_NEVER;
	for (unsigned int k = 0; k < links(chain); k++) {
		if (chain->due[k] < chain->next) {
			chain->next = chain->due[k];
			first = k;
		}
	}
	return first;
}

static void run_links(struct vsim_chain *chain)
{
	for (unsigned int k = first_link(chain); chain->next <= chain->now; k = first_link(chain))
		serve_link(chain, k, chain->next);
}

void vsim_chain_advance(struct vsim_chain *chain, u64 now)
{
	if (now <= chain->now)
		return;
	chain->now = now;
	if (chain->next <= now)
		run_links(chain);
	for (unsigned int k = 0; k < chain->count; k++)
		vsim_advance(chain->modules[k], now);
}

void vsim_chain_notice(struct vsim_chain *chain)
{
	for (unsigned int k = 0; k < links(chain); k++)
		serve_link(chain, k, chain->now);
	run_links(chain);
}

void vsim_chain_byte(struct vsim_chain *chain, u64 now, u8 byte, u32 baud, enum vsim_parity parity)
{
	vsim_chain_advance(chain, now);
	for (unsigned int k = 0; k < chain->count - links(chain); k++)
		hand_over(chain, k, now, byte, baud, parity);
	plan_link(chain, 0);
	run_links(chain);
}

bool vsim_chain_reply(struct vsim_chain *chain, u64 now, u8 *byte)
{
	vsim_chain_advance(chain, now);
	return vsim_uart_reply(chain->modules[links(chain)], now, byte);
}

bool vsim_chain_busy_line(struct vsim_chain *chain, u64 now)
{
	bool busy_level = chain->modules[0]->set.busy_level;

	vsim_chain_advance(chain, now);
	for (unsigned int k = 0; k < chain->count - links(chain); k++)
		if (is_busy(chain, k, now))
			return busy_level;
	return !busy_level;
}

bool vsim_chain_idle(const struct vsim_chain *chain)
{
	for (unsigned int k = 0; k < chain->count; k++)
		if (!vsim_idle(chain->modules[k]) ||
		    (k < links(chain) && chain->modules[k]->reply_count))
			return false;
	return true;
}

u64 vsim_chain_next_busy_change(const struct vsim_chain *chain)
{
	u64 next = echo_is_behind(chain, 0) ? chain->next : VSIM_NEVER;

	for (unsigned int k = 0; k < chain->count - links(chain); k++)
		next = vsim_earlier(next, vsim_next_busy_change(chain->modules[k]));
	return next;
}

/* The byte that has come furthest still needs a frame on each link that is left. */
u64 vsim_chain_next_reply(const struct vsim_chain *chain)
{
	unsigned int last = links(chain), k = last;
	u64 next;

	while (k && !chain->modules[k]->reply_count)
		k--;
	next = vsim_next_reply(chain->modules[k]);
	if (k == last || !chain->modules[k]->reply_count)
		return next;
	if (next == VSIM_NEVER)
		return chain->next;
	return next + (last - k) * chain->modules[k]->uart_byte_ns;
}

u64 vsim_chain_next_event(const struct vsim_chain *chain)
{
	u64 next = links(chain) ? chain->next : VSIM_NEVER;

	for (unsigned int k = 0; k < chain->count; k++)
		next = vsim_earlier(next, vsim_next_event(chain->modules[k]));
	return next;
}

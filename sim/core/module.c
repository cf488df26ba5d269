// SPDX-License-Identifier: GPL-2.0
/* Power, reset, and the passing of time. */
#include "module.h"

static const struct vsim_family_ops * const families[] = {
	[VSIM_K6] = &vsim_k6_ops,
	[VSIM_GU7000] = &vsim_gu_ops,
	[VSIM_SIGN] = &vsim_sign_ops,
	[VSIM_GU3000] = &vsim_gu3_ops,
};

/* Up to the end of display memory, and aligned for what may follow. */
static size_t base_size(const struct vsim_model *model)
{
	return (sizeof(struct vsim) + (size_t)model->memory_width * model->height + 7) / 8 * 8;
}

size_t vsim_size(const struct vsim_model *model)
{
	return base_size(model) + (model->family == VSIM_GU3000 ? sizeof(struct gu3_store) : 0);
}

struct vsim *vsim_init(void *mem, const struct vsim_settings *set,
		       const struct vsim_hooks *hooks)
{
	struct vsim *sim = mem;

	memset(sim, 0, base_size(set->model));
	sim->ops = set->dma ? &vsim_dma_ops : families[set->model->family];
	sim->set = *set;
	sim->set.resized = *set->model;
	sim->set.model = &sim->set.resized;
	sim->model = sim->set.model;
	memcpy(&sim->original, &sim->set, sizeof(sim->set));
	if (hooks)
		sim->hooks = *hooks;
	sim->spi.selected = true;
	sim->parallel.strobe = vsim_has(sim, VSIM_HAS_WRITE_STROBE);
	if (sim->model->family == VSIM_GU3000)
		sim->store = (struct gu3_store *)((u8 *)mem + base_size(sim->model));
	if (sim->ops->erase)
		sim->ops->erase(sim);
	return sim;
}

const struct vsim_settings *vsim_settings(const struct vsim *sim)
{
	return &sim->set;
}

const struct vsim_counters *vsim_counters(const struct vsim *sim)
{
	return &sim->counters;
}

u64 vsim_now(const struct vsim *sim)
{
	return sim->now;
}

/* What repeats for ever takes time even when untimed, or nothing else could happen. */
void vsim_spend_us(struct vsim *sim, u64 us)
{
	if (sim->set.untimed && !sim->endless)
		return;
	sim->ready_at += us * NSEC_PER_USEC;
	sim->counters.busy_ns += us * NSEC_PER_USEC;
}

/* For the time that a command takes on purpose, or for the EEPROM. */
void vsim_block_us(struct vsim *sim, u64 us)
{
	sim->blocks |= us > 0;
	vsim_spend_us(sim, us);
}

/* Ends at @when whatever the module is doing. */
void vsim_cut_short(struct vsim *sim, u64 when)
{
	if (sim->ready_at > when)
		sim->counters.busy_ns -= sim->ready_at - when;
	if (sim->blocked_until > when)
		sim->counters.blocked_ns -= sim->blocked_until - when;
	sim->blocked_until = 0;
	sim->ready_at = when;
}

void vsim_command_done(struct vsim *sim, u8 opcode, u32 length, bool refused)
{
	struct vsim_command cmd = {
		.time = sim->at, .length = length, .opcode = opcode, .refused = refused,
	};

	sim->counters.commands++;
	if (sim->hooks.command)
		sim->hooks.command(sim->hooks.ctx, &cmd);
}

void vsim_advance(struct vsim *sim, u64 now)
{
	sim->now = vsim_later(sim->now, now);
	while ((sim->running || sim->buffered) && sim->ready_at <= sim->now && !sim->halted) {
		bool background = sim->running && sim->ops->background_macros;

		sim->at = sim->ready_at;
		sim->blocks = sim->running;
		if (sim->running)
			sim->ops->step(sim);
		else
			sim->ops->execute(sim, vsim_dequeue(sim));
		if (!background && !sim->ops->shows_room)
			sim->busy_until = sim->ready_at;
		if (sim->blocks) {
			sim->counters.blocked_ns += sim->ready_at - sim->at;
			sim->blocked_until = sim->ready_at;
		}
	}
}

/* Everything but the EEPROM is gone. */
static void halt(struct vsim *sim)
{
	sim->running = false;
	sim->endless = false;
	sim->halted = false;
	sim->buffered = 0;
	sim->crowded = false;
	sim->reply_count = 0;
	sim->txd_free_at = 0;
	sim->packet.count = 0;
	sim->spi.bits = 0;
	sim->spi.dummies = 0;
	sim->spi.order_proven = false;
	sim->i2c = VSIM_I2C_IDLE;
	sim->origin = 0;
	sim->busy_from = 0;
	sim->busy_until = 0;
	vsim_cut_short(sim, sim->now);
	vsim_port_configure(sim, 0xff, false);
	vsim_fill(sim, vsim_memory(sim), DOT_DARK, PEN_OVERWRITE);
}

void vsim_set_format(struct vsim *sim, u32 baud, bool parity, bool odd_parity)
{
	sim->link.baud = baud;
	sim->link.parity = parity;
	sim->link.odd_parity = odd_parity;
	sim->uart_byte_ns = div64_u64((parity ? 11ULL : 10ULL) * NSEC_PER_SEC, baud);
}

void vsim_load_link(struct vsim *sim)
{
	const struct vsim_settings *set = &sim->set;
	bool has_buffer = set->bus != VSIM_PARALLEL || sim->ops->shows_room;

	sim->link.buffered = has_buffer && (set->buffered || set->packet);
	sim->link.packet = has_buffer && set->packet;
	sim->link.auto_send = set->auto_send;
	vsim_set_format(sim, set->baud, set->parity, set->odd_parity);
}

static void start(struct vsim *sim)
{
	vsim_load_link(sim);
	vsim_port_configure(sim, sim->set.port_inputs, sim->set.keys);

	sim->counters.starts++;
	sim->at = sim->now;
	sim->ready_at = sim->now;
	vsim_spend_us(sim, sim->model->start_us);
	sim->ops->start(sim);
	sim->started_at = sim->ready_at;
	sim->busy_until = sim->ready_at;
	vsim_advance(sim, sim->now);
}

void vsim_restore(struct vsim *sim, u64 now)
{
	const struct vsim_settings *set = &sim->original;
	bool port_changed;

	vsim_advance(sim, now);
	port_changed = sim->set.port_inputs != set->port_inputs || sim->set.keys != set->keys;
	if (sim->set.flash_written && sim->ops->erase)
		sim->ops->erase(sim);
	memcpy(&sim->set, set, sizeof(*set));
	sim->macro_cursor = NULL;

	/* A format that a GU-3000's command has set is not in its flash. */
	if (!sim->ops->shows_room || !sim->gu.serial_changed)
		vsim_load_link(sim);
	if (!sim->link.packet)
		sim->packet.count = 0;
	if (port_changed && vsim_alive(sim))
		vsim_port_configure(sim, set->port_inputs, set->keys);
}

void vsim_power(struct vsim *sim, u64 now, bool on)
{
	vsim_advance(sim, now);
	if (on == sim->powered)
		return;
	sim->powered = on;
	halt(sim);
	if (vsim_alive(sim))
		start(sim);
}

void vsim_reset_line(struct vsim *sim, u64 now, bool level)
{
	bool in_reset = level == sim->set.reset_inverted;
	u64 pulse_ns;

	vsim_advance(sim, now);
	if (!vsim_has(sim, VSIM_HAS_RESET) || sim->in_reset == in_reset)
		return;
	sim->in_reset = in_reset;
	halt(sim);
	if (sim->in_reset)
		sim->reset_at = sim->now;
	if (!vsim_alive(sim))
		return;

	pulse_ns = sim->now - sim->reset_at;
	if (pulse_ns < sim->model->reset_pulse_ns && !sim->set.untimed)
		vsim_violate(sim, VSIM_SETUP_HOLD, "reset pulse of %llu ns, below %u ns",
			     pulse_ns, sim->model->reset_pulse_ns);
	start(sim);
}

bool vsim_idle(const struct vsim *sim)
{
	if (!sim->powered || sim->halted)
		return true;
	return !sim->in_reset && !sim->running && !sim->buffered && sim->now >= sim->ready_at;
}

u64 vsim_next_event(const struct vsim *sim)
{
	u64 next = vsim_next_busy_change(sim), reply = vsim_next_reply(sim);

	if (reply > sim->now && reply < next)
		next = reply;
	if (sim->ready_at > sim->now && sim->ready_at < next && !sim->endless)
		next = sim->ready_at;
	return next;
}

u64 vsim_finish(struct vsim *sim, u64 now)
{
	u32 unknown;

	vsim_advance(sim, now);
	while (vsim_alive(sim) && !vsim_idle(sim) && !sim->endless)
		vsim_advance(sim, sim->ready_at);

	vsim_spi_finish(sim);
	if (vsim_alive(sim) && sim->ops->finish)
		sim->ops->finish(sim);

	unknown = vsim_unknown_dots(sim);
	if (unknown)
		vsim_violate(sim, VSIM_UNKNOWN_DOTS,
			     "%u dots on the glass depend on undocumented behaviour", unknown);
	return sim->counters.violations;
}

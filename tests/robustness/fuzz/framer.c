// SPDX-License-Identifier: GPL-2.0
/*
 * A raw writer's bytes, framed as /dev/vfdN frames them, with the simulator as oracle.
 *
 *	setup | turns | the stream
 *
 * Each bit of "turns" stands for one of the first seven commands, after which the driver
 * takes the module for itself. With the top bit, a picture is painted at the end.
 */

#include <linux/string.h>

#include "fuzz.h"
#include "proto/recovery.h"
#include "proto/session.h"

#define PAINT_AT_END	BIT(7)

/**
 * struct writer - a raw writer and its display
 * @rig: the display
 * @framer: the command so far
 * @modes: those that the writer has set
 * @bytes: the command as written, with exactly the room that the driver gives it
 * @len: its length
 * @saved: room for a copy of the module
 */
struct writer {
	struct rig *rig;
	struct vfd_framer framer;
	struct vfd_modes modes;
	u8 *bytes;
	size_t len;
	void *saved;
};

/* Returns how many of the bytes it takes for the module to end a command; 0 if more. */
static size_t module_cuts_at(struct watch *watch, const u8 *bytes, size_t len)
{
	const struct vsim_counters *counters = vsim_counters(watch->sim);
	u64 before = counters->commands;

	for (size_t i = 0; i < len; i++) {
		watch_feed(watch, bytes + i, 1);
		if (counters->commands != before)
			return i + 1;
	}
	return 0;
}

static void save_module(struct writer *writer)
{
	memcpy(writer->saved, writer->rig->watch.sim, vsim_size(&writer->rig->sim_model));
}

static void restore_module(struct writer *writer)
{
	memcpy(writer->rig->watch.sim, writer->saved, vsim_size(&writer->rig->sim_model));
}

static void ready_module(struct writer *writer, const struct vfd_command *command)
{
	vfd_session_raw(&writer->rig->stream, command, &writer->modes, false);
	rig_flush(writer->rig);
	require_no_violation(writer->rig->watch.sim);
}

static void send_command(struct writer *writer)
{
	const struct vfd_command *command = writer->framer.command;
	struct vfd_batch *batch = &writer->rig->stream.batch;
	struct watch *watch = &writer->rig->watch;
	const struct vsim_counters *counters = vsim_counters(watch->sim);
	bool begins_setup = command->mode == VFD_MODE_SETUP;
	bool stores = writer->framer.flags & VFD_CMD_EEPROM && !begins_setup;
	bool runs_macro = writer->rig->sim_model.family == VSIM_GU3000 &&
			  !strcmp(command->name, "Macro execution");
	u64 replies;
	size_t cut;

	ready_module(writer, command);
	replies = counters->replies;
	if (stores || runs_macro)
		save_module(writer);

	vfd_stream_put_verbatim(&writer->rig->stream, writer->bytes, writer->len);
	cut = module_cuts_at(watch, batch->bytes, batch->len);
	require(cut == batch->len, "%s has %zu bytes, but the module cuts at %zu", command->name,
		batch->len, cut);
	vfd_batch_clear(batch);
	vfd_framer_apply(&writer->framer, &writer->modes);

	if (writer->rig->sim_model.family == VSIM_K6)
		require((counters->replies != replies) == !!(command->flags & VFD_CMD_REPLIES),
			"the table is wrong on whether %s is answered", command->name);

	if (writer->rig->sim_model.family == VSIM_GU3000 && !begins_setup && !runs_macro)
		require(counters->replies - replies == writer->framer.reply_len,
			"%s is answered with %llu bytes", command->name,
			counters->replies - replies);

	/* A stored macro could hold anything, and the driver does not answer for that. */
	require(!stores || runs_macro ||
		counters->violations == counters->by_kind[VSIM_EEPROM_WRITE],
		"the module refuses %s", command->name);
	if (stores || runs_macro)
		restore_module(writer);
	require_no_violation(watch->sim);
}

/* The simulator takes these for whole commands, but no datasheet does. */
static bool is_open_point(const struct vfd_framer *framer)
{
	return framer->command && framer->command->expect == vfd_expect_counted;
}

/* What the driver refuses must not be a good command, nor hold the end of one. */
static void try_refused(struct writer *writer)
{
	static const struct vfd_command any = { .flags = VFD_CMD_USES_PEN };
	struct rig *rig = writer->rig;
	size_t cut;

	/* These signs would ignore it, or part of it, without complaint. */
	if (is_in_web_mode(&rig->model) ||
	    (rig->sim_model.family == VSIM_SIGN && writer->modes.value[VFD_MODE_RUNNING]))
		return;

	ready_module(writer, &any);
	save_module(writer);
	cut = module_cuts_at(&rig->watch, writer->bytes, writer->len);
	require(!cut || vsim_violation_at(rig->watch.sim, 0) || is_open_point(&writer->framer),
		"the module takes %zu of %zu bytes that are refused: %s", cut, writer->len,
		writer->framer.error);
	restore_module(writer);
}

/* Returns true if the byte ends a command that is sent. */
static bool write_byte(struct writer *writer, u8 byte)
{
	enum vfd_framing framing = vfd_framer_feed(&writer->framer, &writer->modes, byte);
	bool sent;

	writer->bytes[writer->len++] = byte;
	if (framing == VFD_FRAMING_MORE)
		return false;

	sent = framing == VFD_FRAMING_DONE && !writer->framer.dropped &&
	       !writer->framer.unsupported;
	if (sent)
		send_command(writer);
	else if (framing == VFD_FRAMING_ERROR)
		try_refused(writer);
	writer->len = 0;
	return sent;
}

/* As the worker does before it draws. */
static void reset_if_needed(struct rig *rig)
{
	const struct vfd_recovery_ops *recovery = rig->model.family->recovery;

	if (recovery->wants_reset && recovery->wants_reset(&rig->stream))
		rig_restart(rig);
}

static void paint(struct rig *rig)
{
	struct vfd_picture *wanted = rig_wanted(rig);

	reset_if_needed(rig);
	vfd_picture_set(wanted, 1, 0, true);
	vfd_picture_set(wanted, wanted->width - 2, wanted->height - 1, true);
	rig_forget(rig);
	require_exact_paint(rig);
}

void fuzz_framer(const struct setup *setups, size_t count, struct input *input)
{
	struct rig *rig = rig_open(&setups[next_byte(input) % count]);
	u8 options = next_byte(input), turns = options & ~PAINT_AT_END;
	struct writer writer = {
		.rig = rig,
		.modes = rig->model.family->power_on,
		.bytes = malloc(vfd_command_max(&rig->model)),
		.saved = malloc(vsim_size(&rig->sim_model)),
	};

	vfd_framer_init(&writer.framer, &rig->model);
	while (input->left) {
		if (!write_byte(&writer, next_byte(input)))
			continue;
		if (turns & 1) {
			reset_if_needed(rig);
			vfd_session_draw(&rig->stream);
			rig_flush(rig);
		}
		turns >>= 1;
	}
	if (options & PAINT_AT_END)
		paint(rig);
	require_no_violation(rig->watch.sim);

	free(writer.bytes);
	free(writer.saved);
	rig_close(rig);
}

// SPDX-License-Identifier: GPL-2.0
/*
 * A K6 module loses its power between two frames, and the driver is not told. The
 * module is then in its power-on modes, and must still cut the next frame into the
 * commands that were meant: picture data that it obeyed could write its EEPROM.
 */

#include "tests/lib/check.h"
#include "tests/lib/host/rig.h"
#include "tests/lib/host/sketch.h"

#define CUTS		1000
#define CURSOR_POSITION	0x10
#define GRAPHIC_WRITE	0x18
#define AREA_WRITE	0x1f

static void paint(struct rig *rig, const struct vfd_picture *picture)
{
	memcpy(rig->planner.wanted.dots, picture->dots, vfd_picture_size(picture));
	for (bool begin = true; !rig_batch(rig, begin); begin = false)
		;
}

/* A second module, which keeps its power, gets the same bytes and counts their commands. */
static bool stays_in_step(const struct setup *setup)
{
	struct rig *rig = rig_open(setup);
	const struct vsim_counters *meant = vsim_counters(rig->watch.sim), *got;
	unsigned int out_of_step = 0, wrote = 0;
	struct sketch sketch;
	struct watch cut;

	watch_open(&cut, &rig->sim_model, "");
	got = vsim_counters(cut.sim);
	sketch_open(&sketch, rig->model.width, rig->model.height, 1);
	paint(rig, sketch_next(&sketch));

	for (int i = 0; i < CUTS; i++) {
		u64 lead = meant->commands - got->commands, writes = got->eeprom_writes;
		u64 violations = got->violations;
		bool begin = true, over;

		vsim_power(cut.sim, 0, false);
		vsim_power(cut.sim, 0, true);
		memcpy(rig->planner.wanted.dots, sketch_next(&sketch)->dots,
		       vfd_picture_size(&sketch.picture));
		do {
			over = vfd_painter_paint(&rig->planner, &rig->stream, begin);
			watch_feed(&cut, rig->stream.batch.bytes, rig->stream.batch.len);
			rig_flush(rig);
			begin = false;
		} while (!over);

		wrote += got->eeprom_writes != writes;
		out_of_step += meant->commands - got->commands != lead ||
			       got->violations != violations;
	}
	printf("# of %d cuts, %u put it out of step and %u wrote its EEPROM\n", CUTS, out_of_step,
	       wrote);

	out_of_step += !cut.opcodes[GRAPHIC_WRITE] && !cut.opcodes[AREA_WRITE];
	out_of_step += vfd_k6_glyph(&rig->model, 'A') && !cut.opcodes['A'];
	sketch_close(&sketch);
	watch_close(&cut);
	rig_close(rig);
	return !out_of_step && !wrote;
}

/* Returns the command that draws one strip of so many columns, or 0 if it is not one. */
static u8 command_for_strip(const char *model, int columns)
{
	struct rig *rig = rig_open(&(struct setup){ model, .plain = true });
	const unsigned int *opcodes = rig->watch.opcodes;
	u8 opcode = 0;

	memset(rig->planner.wanted.dots, 0xa5, columns);
	rig_batch(rig, true);
	if (opcodes[GRAPHIC_WRITE] + opcodes[AREA_WRITE] == 1)
		opcode = opcodes[AREA_WRITE] ? AREA_WRITE : GRAPHIC_WRITE;
	rig_close(rig);
	return opcode;
}

/* A line with its top at row 20 has the cursor on row 1Bh, and 1B 4C locks the EEPROM. */
static bool text_survives_a_lost_opcode(void)
{
	struct rig *rig = rig_open(&(struct setup){ "gu144x40d-k610a4" });
	struct vfd_batch *batch = &rig->stream.batch;
	const u8 *glyph = vfd_k6_glyph(&rig->model, 'L');
	bool ok;

	for (int x = 0; x < 5; x++)
		for (int y = 0; y < 7; y++)
			vfd_picture_set(&rig->planner.wanted, 36 + x, 20 + y, glyph[x] & 0x80 >> y);

	vfd_painter_paint(&rig->planner, &rig->stream, true);
	ok = batch->bytes[batch->len - 1] == 'L';
	for (int i = 0; i < batch->len; i++)
		if (batch->bytes[i] != CURSOR_POSITION)
			watch_feed(&rig->watch, &batch->bytes[i], 1);

	ok &= !vsim_counters(rig->watch.sim)->eeprom_writes;
	rig_close(rig);
	return ok;
}

int main(void)
{
	for (const struct vfd_model *model = vfd_models; model->family; model++) {
		struct setup with_font = { model->name, .with = K6_HAS_KNOWN_FONT };

		if (model->family != &vfd_k6_family || !(model->features & VFD_MACROS))
			continue;
		check(stays_in_step(&(struct setup){ model->name }),
		      "%s: no power cut makes picture data a command", model->name);
		if (!vfd_k6_glyph(model, 'A'))
			check(stays_in_step(&with_font), "%s: nor does one with builtin_font",
			      model->name);
	}
	check(text_survives_a_lost_opcode(), "text on row 1Bh never becomes an EEPROM command");

	check(command_for_strip("gu128x64d-k610a8", 16) == AREA_WRITE,
	      "Graphic Area Write draws whole bytes of columns");
	check(command_for_strip("gu128x64d-k610a8", 13) == GRAPHIC_WRITE,
	      "Graphic Write draws any other width");
	check(command_for_strip("gu140x32f-k610a7", 13) == AREA_WRITE,
	      "Graphic Area Write draws any width where bytes are always vertical");
	return end_checks();
}

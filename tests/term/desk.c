// SPDX-License-Identifier: GPL-2.0
/* Emulator, text encoder, family and simulator joined up, as the driver joins the first three. */

#include <assert.h>
#include <stdlib.h>

#include "desk.h"
#include "tests/lib/reader.h"

#define MAX_BATCHES	1000

/* The module has been started, and is blank. */
void desk_open(struct desk *desk, const struct setup *setup)
{
	const struct vfd_model *model;
	int cols, rows;

	desk->rig = rig_open(setup);
	model = &desk->rig->model;
	desk->raw_modes = model->family->power_on;

	vfd_font_limits(model, &cols, &rows);
	desk->memory[0] = calloc(cols * rows, sizeof(u32));
	desk->memory[1] = calloc(cols * rows, sizeof(u32));
	desk->memory[2] = calloc(1, vfd_text_size(model));
	vfd_emulator_init(&desk->emulator, desk->memory[0], cols, rows);
	vfd_emulator_init(&desk->view, desk->memory[1], cols, rows);
	vfd_text_init(&desk->text, model, desk->memory[2]);
	vfd_text_take(&desk->text, true);
	desk_use_font(desk, vfd_font_at(model, 0));
	desk->emulator.cooked = true;
}

void desk_close(struct desk *desk)
{
	for (int i = 0; i < 3; i++)
		free(desk->memory[i]);
	rig_close(desk->rig);
}

void desk_use_font(struct desk *desk, const struct vfd_font *font)
{
	const struct vfd_model *model = &desk->rig->model;

	desk->font = font;
	vfd_emulator_resize(&desk->emulator, vfd_font_cols(font, model),
			    vfd_font_rows(font, model));
}

void desk_write(struct desk *desk, const char *text)
{
	vfd_emulator_write(&desk->emulator, (const u8 *)text, strlen(text));
}

/* Returns true if the turn of painting is over. */
bool desk_batch(struct desk *desk, bool begin)
{
	bool over;

	vfd_emulator_view(&desk->emulator, &desk->view);
	over = vfd_text_paint(&desk->text, &desk->rig->stream, desk->font, &desk->view, begin);
	rig_flush(desk->rig);
	return over;
}

/* Paints for a whole turn, and returns its bytes. */
int desk_paint(struct desk *desk)
{
	u64 before = desk->rig->bytes;

	for (int batch = 0; !desk_batch(desk, !batch); batch++)
		assert(batch < MAX_BATCHES);
	return desk->rig->bytes - before;
}

/* Whole commands from a raw writer. */
void desk_raw(struct desk *desk, const u8 *bytes, size_t len)
{
	struct vfd_stream *stream = &desk->rig->stream;
	struct vfd_framer framer;

	vfd_framer_init(&framer, stream->model);
	for (size_t start = 0, end = 0; end < len;) {
		enum vfd_framing framing = vfd_framer_feed(&framer, &desk->raw_modes, bytes[end++]);

		assert(framing != VFD_FRAMING_ERROR);
		if (framing == VFD_FRAMING_MORE)
			continue;

		vfd_session_raw(stream, framer.command, &desk->raw_modes, false);
		vfd_stream_put_verbatim(stream, bytes + start, end - start);
		vfd_framer_apply(&framer, &desk->raw_modes);
		rig_flush(desk->rig);
		if (framer.command->flags & VFD_CMD_DRAWS)
			vfd_text_take(&desk->text, false);
		start = end;
	}
}

static bool sim_lit(const void *sim, int x, int y)
{
	return vsim_dot(sim, x, y) == VSIM_LIT;
}

static struct glass glass_of(const struct desk *desk)
{
	const struct rig *rig = desk->rig;

	return (struct glass){ rig->model.width, rig->model.height, sim_lit, rig->watch.sim };
}

static struct cell_shape desk_shape(const struct desk *desk)
{
	const struct rig *rig = desk->rig;

	return shape_of(rig->model.name, desk->font->name,
			vsim_settings(rig->watch.sim)->published_font);
}

/* As read_text(). */
const char *desk_read(const struct desk *desk)
{
	struct cell_shape shape = desk_shape(desk);
	struct glass glass = glass_of(desk);

	return read_text(&glass, &shape);
}

static bool glass_shows_grid(const struct desk *desk)
{
	struct cell_shape shape = desk_shape(desk);
	const struct vfd_grid *grid = &desk->view.grid;
	struct glass glass = glass_of(desk);

	for (int i = 0; i < grid->cols * grid->rows; i++) {
		int col = i % grid->cols, row = i / grid->cols;
		u32 cell = vfd_grid_row(grid, row)[col];
		u16 wanted = vfd_font_glyph(desk->font, VFD_CELL_CHAR(cell));
		u8 code = VFD_GLYPH_CODE(wanted), table = VFD_GLYPH_TABLE(wanted);
		enum vsim_face face = wanted & VFD_GLYPH_DOTS ? VSIM_FACE_GU7000 : shape.face;
		struct vsim_glyph glyph = vsim_glyph(face, code, table);
		bool reverse = cell & VFD_CELL_REVERSE && desk->text.ops->reverse;

		if (!cell_matches(&glass, &shape, col * shape.width, row * shape.height, &glyph,
				  reverse)) {
			printf("# column %d of row %d is not %08x\n", col, row, cell);
			return false;
		}
	}
	return margins_are_dark(&glass, &shape);
}

/* Every dot is that of the grid as last painted. Says what is wrong, if anything is. */
bool desk_is_right(const struct desk *desk)
{
	const struct vsim *sim = desk->rig->watch.sim;
	const struct vsim_violation *violation = vsim_violation_at(sim, 0);

	if (violation)
		printf("# %s\n", violation->message);
	else if (vsim_unknown_dots(sim))
		printf("# %u dots depend on an open point\n", vsim_unknown_dots(sim));
	else if (!glass_shows_grid(desk))
		printf("# the glass does not show the text in font %s\n", desk->font->name);
	else
		return true;
	return false;
}

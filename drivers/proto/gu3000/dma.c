// SPDX-License-Identifier: GPL-2.0
/*
 * The GU-3000 in Graphic DMA mode, which DIP switch 6 chooses. To the rest of the driver
 * that is a family of its own, with five commands and no text. Each command is
 *
 *	02h | 44h | the module's address | a letter | arguments
 *
 * An address in display memory counts bytes of eight dots, down each column in turn.
 */

#include "proto/config.h"
#include "proto/flipper.h"
#include "proto/gu3000/gu3000.h"
#include "proto/recovery.h"

/* The driver calls every address, so the switches for that may stand as they like. */
#define DMA_COMMAND(letter)	VFD_BYTES(0x02, 0x44, 0xff, letter)
#define DMA_OPCODE(letter)	VFD_OPCODE(DMA_COMMAND(letter)), .any_at = 2

#define DMA_WRITE		'F'
#define DMA_BOX			'B'
#define DMA_SHOW		'S'
#define DMA_AWAIT_REFRESH	'W'
#define DMA_BRIGHTNESS		'X'

#define DMA_WRITE_BYTES		8
#define DMA_BOX_BYTES		10

/* Image data that comes faster than this makes the glass flicker. */
#define DMA_PAUSE_NS		15000

/* The older sheet's limit, although its memory is twice as large. */
#define DMA_OLD_BOX_END		0x1000

void vfd_gu3000_configure(struct vfd_model *model, u32 flags)
{
	if (!(flags & VFD_SET_GRAPHIC_DMA))
		return;

	model->family = &vfd_gu3000_dma_family;
	model->features |= VFD_NEEDS_BUSY;
	model->buffer = 0;
	if (vfd_gu3000_is_b(model))
		model->strobe_rest_ns = DMA_PAUSE_NS;
	else
		model->strobe_pause_ns = DMA_PAUSE_NS;
}

static const char *write_expect(struct vfd_framer *framer)
{
	framer->data_left = vfd_arg16(framer, 2);
	if (vfd_arg16(framer, 0) + framer->data_left > vfd_gu_memory(framer->model))
		return "the data would pass the end of display memory";
	return NULL;
}

static const char *box_expect(struct vfd_framer *framer)
{
	u32 address = vfd_arg16(framer, 0), width = vfd_arg16(framer, 2);
	const struct vfd_model *model = framer->model;
	u32 height = vfd_arg16(framer, 4), bands = model->height / 8;

	framer->data_left = width * height;
	if (address / bands + width > model->memory_width || address % bands + height > bands)
		return "the box reaches beyond display memory";
	if (!vfd_gu3000_is_b(model) &&
	    (address >= DMA_OLD_BOX_END || width == model->memory_width || height == bands))
		return "before the 3900B, a box begins below 1000h and is smaller than memory";
	return NULL;
}

static const char *show_expect(struct vfd_framer *framer)
{
	if (vfd_arg16(framer, 0) >= vfd_gu_memory(framer->model))
		return "the address is out of range";
	return NULL;
}

static u64 refresh_time(struct vfd_framer *framer, const struct vfd_modes *modes)
{
	return framer->model->tick_us;
}

/* There is no command for the supply, so any brightness also undoes a switching off. */
static u32 brightness_effect(const struct vfd_framer *framer, struct vfd_modes *modes)
{
	vfd_mode_set(modes, VFD_MODE_LIT, true);
	return vfd_gu3000_level_effect(framer, modes) | BIT(VFD_MODE_LIT);
}

static const struct vfd_command dma_commands[] = {
	{ "Padding", VFD_OPCODE(GU_NUL), .flags = VFD_CMD_DROPPED },
	{ "Bit image write", DMA_OPCODE(DMA_WRITE), .args = 4,
	  VFD_LIMITS(GU_ANY_WORD, GU_RANGE(1, 0xffff)), .flags = VFD_CMD_DRAWS,
	  .expect = write_expect },
	{ "BOX Area Bit image write", DMA_OPCODE(DMA_BOX), .args = 6,
	  VFD_LIMITS(GU_ANY_WORD, GU_WIDTH, GU_BANDS), .flags = VFD_CMD_DRAWS,
	  .expect = box_expect },
	{ "Display start address", DMA_OPCODE(DMA_SHOW), .args = 2, .flags = VFD_CMD_DRAWS,
	  .expect = show_expect },
	{ "Display synchronous", DMA_OPCODE(DMA_AWAIT_REFRESH), GU_SETTING(1, 1),
	  .time = refresh_time },
	{ "Brightness level", DMA_OPCODE(DMA_BRIGHTNESS), .args = 1,
	  .expect = vfd_gu3000_level_expect, .effect = brightness_effect },
	{ }
};

static unsigned int page_bytes(const struct vfd_model *model)
{
	return model->width * model->height / 8;
}

/* The box command came with a later firmware of the older modules, so only a B gets it. */
static int dma_header_bytes(const struct vfd_model *model, bool across)
{
	if (!across)
		return DMA_WRITE_BYTES;
	return vfd_gu3000_is_b(model) ? DMA_BOX_BYTES : 0;
}

static void dma_begin_run(struct vfd_stream *stream, const struct vfd_page_run *run)
{
	const struct vfd_model *model = stream->model;
	int address = run->page * page_bytes(model) + run->x * (model->height / 8) + run->band;

	if (run->across)
		vfd_send(stream, DMA_COMMAND(DMA_BOX), GU_WORD(address), GU_WORD(run->len),
			 GU_WORD(1));
	else
		vfd_send(stream, DMA_COMMAND(DMA_WRITE), GU_WORD(address), GU_WORD(run->len));
}

static void dma_show(struct vfd_stream *stream, int page)
{
	vfd_send(stream, DMA_COMMAND(DMA_AWAIT_REFRESH), 1,
		 DMA_COMMAND(DMA_SHOW), GU_WORD(page * page_bytes(stream->model)));
}

static const struct vfd_flip_ops dma_flip_ops = {
	.header_bytes = dma_header_bytes,
	.begin_run = dma_begin_run,
	.show = dma_show,
};

/* Nothing clears or initializes the module, so page 0 is written dark and shown. */
static void dma_start(struct vfd_stream *stream)
{
	struct vfd_page_run run = { .len = page_bytes(stream->model) };

	stream->modes.invalid = VFD_LIGHT_MODES;
	dma_begin_run(stream, &run);
	while (run.len--)
		vfd_send(stream, 0);
	dma_show(stream, 0);
}

/* There is no cursor to send home, and no effect to end. */
static void dma_do_nothing(struct vfd_stream *stream)
{
}

/* The only modes are those of the light. A display that is off has a brightness of 0. */
static bool dma_set_mode(struct vfd_stream *stream, enum vfd_mode mode, u16 value)
{
	u16 level = mode == VFD_MODE_LEVEL ? value : stream->modes.value[VFD_MODE_LEVEL];
	bool lit = mode == VFD_MODE_LIT ? value : stream->modes.value[VFD_MODE_LIT];

	vfd_send(stream, DMA_COMMAND(DMA_BRIGHTNESS), GU3000_EIGHTHS + (lit ? level : 0));
	vfd_mode_set(&stream->modes, VFD_MODE_LEVEL, level);
	vfd_mode_set(&stream->modes, VFD_MODE_LIT, lit);
	return true;
}

/* Between commands the module ignores everything but the start of one. */
static const struct vfd_recovery_ops dma_recovery_ops = {
	.filler = GU_NUL,
	.modes = VFD_LIGHT_MODES,
	.header_bytes = DMA_WRITE_BYTES,
};

const struct vfd_family vfd_gu3000_dma_family = {
	.name = "gu3000",
	.commands = dma_commands,
	.no_such_opcode = "Graphic DMA mode has no text; its five commands begin 02h 44h",
	.power_on.value = {
		[VFD_MODE_LEVEL] = GU_MAX_LEVEL,
		[VFD_MODE_LIT] = true,
	},
	.max_level = GU_MAX_LEVEL,
	.start = dma_start,
	.reclaim = dma_do_nothing,
	.set_mode = dma_set_mode,
	.home = dma_do_nothing,
	.flip = &dma_flip_ops,
	.recovery = &dma_recovery_ops,
};

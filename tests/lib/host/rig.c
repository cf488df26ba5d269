// SPDX-License-Identifier: GPL-2.0
/* Planner, family and simulator joined up, as the worker joins the first two. */

#include <err.h>
#include <linux/kernel.h>

#include "proto/label.h"
#include "proto/recovery.h"
#include "proto/session.h"
#include "rig.h"

#define MAX_BATCHES	20000
#define MAX_MEMORY_WIDTH	1024

static void make_models(struct rig *rig, const struct setup *setup)
{
	struct vfd_model *model = &rig->model;
	char error[VFD_ERROR_MAX];

	if (vfd_model_from_label(model, setup->model, error, sizeof(error)))
		errx(2, "%s", error);
	if (vsim_model_parse(&rig->sim_model, setup->model))
		errx(2, "the simulator has no model %s", setup->model);

	model->width = setup->width ?: model->width;
	model->height = setup->height ?: model->height;
	if (setup->width && model->memory_width)
		model->memory_width = setup->memory_width ?:
				      min(4 * model->width, MAX_MEMORY_WIDTH);
	model->features = (model->features | setup->with) & ~setup->without;
	if (setup->dma)
		model->family->configure(model, VFD_SET_GRAPHIC_DMA);

	rig->sim_model.width = model->width;
	rig->sim_model.height = model->height;
	rig->sim_model.memory_width = vfd_model_reach(model);
	if (model->family == &vfd_k6_family && setup->with & K6_HAS_KNOWN_FONT)
		rig->sim_model.features |= VSIM_HAS_PUBLISHED_FONT;
	if (setup->without & GU_HAS_DOT_UNIT)
		rig->sim_model.features &= ~VSIM_HAS_DOT_UNIT;
}

/* The module has been started, and is blank. */
struct rig *rig_open(const struct setup *setup)
{
	struct rig *rig = calloc(1, sizeof(*rig));
	struct vfd_stream *stream = &rig->stream;
	struct vfd_model *model = &rig->model;

	make_models(rig, setup);
	watch_open(&rig->watch, &rig->sim_model,
		   setup->dma ? "bus=parallel,dma=1" : is_in_web_mode(model) ? "web=1" : "");

	if (setup->dma)
		vfd_stream_init(stream, model, model->strobe_pause_ns + model->strobe_rest_ns,
				false);
	else if (setup->spi_hz)
		vfd_stream_init(stream, model, 8 * NSEC_PER_SEC / setup->spi_hz, model->buffer);
	else
		vfd_stream_init(stream, model, 10 * NSEC_PER_SEC / model->factory_baud, true);
	stream->trust_busy = !setup->no_busy && model->features & VFD_BUSY_UNTIL_IDLE;
	stream->by_line = !setup->no_busy && model->features & VFD_READY_LINE;
	stream->plain = setup->plain;
	rig->unseen = setup->unseen;
	stream->batch.bytes = malloc(stream->batch.size);
	stream->batch.busy_us = calloc(stream->batch.size, sizeof(*stream->batch.busy_us));

	rig->memory = calloc(1, setup->dma ? vfd_flipper_size(model) : vfd_painter_size(stream));
	if (setup->dma)
		vfd_flipper_init(&rig->flipper, model, rig->memory);
	else
		vfd_painter_init(&rig->planner, stream, rig->memory);
	vfd_session_start(stream, true);
	rig_flush(rig);

	rig->bytes = 0;
	rig->ns = 0;
	rig->longest_ns = 0;
	return rig;
}

void rig_close(struct rig *rig)
{
	watch_close(&rig->watch);
	free(rig->stream.batch.bytes);
	free(rig->stream.batch.busy_us);
	free(rig->memory);
	free(rig);
}

/* Hands the stream's batch to the module. */
void rig_flush(struct rig *rig)
{
	struct vfd_batch *batch = &rig->stream.batch;

	if (!rig->unseen)
		watch_feed(&rig->watch, batch->bytes, batch->len);
	rig->bytes += batch->len;
	rig->ns += batch->ns;
	rig->longest_ns = max(rig->longest_ns, batch->ns);
	rig->open_ended |= batch->open_ended;
	vfd_batch_clear(batch);
}

/* Starts the module again as the worker does: by a command if it has one, or else by its pin. */
void rig_restart(struct rig *rig)
{
	const struct vfd_recovery_ops *recovery = rig->model.family->recovery;

	if (recovery->restart) {
		vfd_session_end_setup(&rig->stream);
		rig_flush(rig);
		recovery->restart(&rig->stream);
		rig_flush(rig);
	} else {
		vsim_power(rig->watch.sim, 0, false);
		vsim_power(rig->watch.sim, 0, true);
	}
	vfd_session_start(&rig->stream, !recovery->restart);
	rig_flush(rig);
}

/* Something else has drawn on the glass. */
void rig_forget(struct rig *rig)
{
	if (rig->model.family->flip)
		vfd_flipper_take(&rig->flipper, false);
	else
		vfd_planner_forget(&rig->planner);
}

/* A program draws. */
void rig_want(struct rig *rig, const struct vfd_picture *picture)
{
	memcpy(rig_wanted(rig)->dots, picture->dots, vfd_picture_size(picture));
	if (!rig->unseen)
		watch_expect(&rig->watch, picture);
}

/* Returns true if the turn of painting is over. */
bool rig_batch(struct rig *rig, bool begin)
{
	struct vfd_stream *stream = &rig->stream;
	bool over = rig->model.family->flip ? vfd_flipper_paint(&rig->flipper, stream, begin) :
					      vfd_painter_paint(&rig->planner, stream, begin);

	rig_flush(rig);
	return over;
}

/* Paints for a whole turn. Returns false, and says why, unless the frame came out clean. */
bool rig_finish(struct rig *rig)
{
	for (int batch = 0; batch < MAX_BATCHES; batch++)
		if (rig_batch(rig, !batch))
			return rig->unseen || watch_is_clean(&rig->watch);

	printf("# the turn does not end\n");
	return false;
}

bool rig_show(struct rig *rig, const struct vfd_picture *picture)
{
	rig_want(rig, picture);
	return rig_finish(rig);
}

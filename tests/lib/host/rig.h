/* SPDX-License-Identifier: GPL-2.0 */
/* Planner, family and simulator joined up, as the worker joins the first two. */
#ifndef HOST_RIG_H
#define HOST_RIG_H

#include "proto/families.h"
#include "proto/flipper.h"
#include "proto/painter.h"
#include "watch.h"

/**
 * struct setup - a module and its link; what is left 0 is as on the real model
 * @model: its name
 * @width: dots across, to make a sibling
 * @height: dots down
 * @memory_width: dots across its display memory; by default, with a hidden area
 * @with: model features to add
 * @without: and to take away
 * @spi_hz: the link is SPI at this clock, not a UART at the factory speed
 * @dma: a GU-3000 is on its parallel port, in Graphic DMA mode
 * @no_busy: the busy line is not wired
 * @plain: plain_writes is set
 * @unseen: bytes are counted, but no module gets them and nothing is checked
 */
struct setup {
	const char *model;
	u16 width;
	u16 height;
	u16 memory_width;
	u32 with;
	u32 without;
	u32 spi_hz;
	bool dma;
	bool no_busy;
	bool plain;
	bool unseen;
};

/**
 * struct rig - a display
 * @model: as the driver knows it
 * @sim_model: as the simulator does
 * @stream: the bytes for the module
 * @planner: the planner
 * @flipper: takes its place in Graphic DMA mode
 * @memory: the memory of either
 * @watch: the module
 * @unseen: as in its setup
 * @bytes: sent since the module was started
 * @ns: their link time
 * @longest_ns: that of the longest batch
 * @open_ended: a command whose time is not known has been sent
 */
struct rig {
	struct vfd_model model;
	struct vsim_model sim_model;
	struct vfd_stream stream;
	struct vfd_planner planner;
	struct vfd_flipper flipper;
	void *memory;
	struct watch watch;
	bool unseen;
	u64 bytes;
	u64 ns;
	u64 longest_ns;
	bool open_ended;
};

struct rig *rig_open(const struct setup *setup);
void rig_close(struct rig *rig);
void rig_flush(struct rig *rig);
void rig_restart(struct rig *rig);
void rig_forget(struct rig *rig);
void rig_want(struct rig *rig, const struct vfd_picture *picture);
bool rig_batch(struct rig *rig, bool begin);
bool rig_finish(struct rig *rig);
bool rig_show(struct rig *rig, const struct vfd_picture *picture);

static inline struct vfd_picture *rig_wanted(struct rig *rig)
{
	return rig->model.family->flip ? &rig->flipper.wanted : &rig->planner.wanted;
}

/* With SBUSY, the command table's allowances are not waited out, so only bytes are known. */
static inline u64 rig_spent_ns(const struct rig *rig)
{
	return rig->stream.trust_busy ? rig->bytes * rig->stream.wire_ns : rig->ns;
}

static inline bool is_in_web_mode(const struct vfd_model *model)
{
	return model->family == &vfd_c5_family && model->features & C5_WEB_MODE;
}

#endif

// SPDX-License-Identifier: GPL-2.0
/* Seeded properties of the planner, seen through the protocols on the simulator. */

#include <linux/kernel.h>

#include "rig.h"
#include "sketch.h"

static bool frames_are_exact(const struct setup *setup, u64 seed)
{
	struct rig *rig = rig_open(setup);
	struct sketch sketch;
	bool ok = true;

	sketch_open(&sketch, rig->model.width, rig->model.height, seed);
	for (int frame = 0; ok && frame < 100; frame++)
		ok = rig_show(rig, sketch_next(&sketch));

	sketch_close(&sketch);
	rig_close(rig);
	return ok;
}

int main(void)
{
	int status = 0;

	for (int i = 0; i < VFD_NR_MODELS; i++) {
		bool ok = frames_are_exact(&(struct setup){ vfd_models[i].name }, i);

		printf("%s random frames come out exact and without flicker on the %s\n",
		       ok ? "ok" : "not ok", vfd_models[i].name);
		status |= !ok;
	}
	return status;
}

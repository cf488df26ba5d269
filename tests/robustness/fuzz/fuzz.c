// SPDX-License-Identifier: GPL-2.0
/* What the fuzz targets have in common. */

#include <stdarg.h>

#include "fuzz.h"

#define MAX_BATCHES	2000

void require(bool holds, const char *format, ...)
{
	va_list args;

	if (holds)
		return;

	va_start(args, format);
	printf("# ");
	vprintf(format, args);
	printf("\n");
	va_end(args);
	fflush(stdout);
	abort();
}

void require_no_violation(const struct vsim *sim)
{
	const struct vsim_violation *violation = vsim_violation_at(sim, 0);

	require(!violation, "%s", violation ? violation->message : "");
}

static int first_wrong_dot(const struct vsim *sim, const struct vfd_picture *picture)
{
	for (int y = 0; y < picture->height; y++)
		for (int x = 0; x < picture->width; x++)
			if (vsim_dot(sim, x, y) != (vfd_picture_get(picture, x, y) ? VSIM_LIT :
										     VSIM_DARK))
				return y * picture->width + x;
	return -1;
}

/* Paints for a whole turn, after which each dot is known to be that of the wanted picture. */
void require_exact_paint(struct rig *rig)
{
	const struct vfd_picture *wanted = rig_wanted(rig);
	int dot;

	for (int batch = 0; !rig_batch(rig, !batch); batch++)
		require(batch < MAX_BATCHES, "the turn does not end");

	require_no_violation(rig->watch.sim);
	dot = first_wrong_dot(rig->watch.sim, wanted);
	require(dot < 0, "the dot at %d,%d is wrong; %u are unknown", dot % wanted->width,
		dot / wanted->width, vsim_unknown_dots(rig->watch.sim));
}

/* SPDX-License-Identifier: GPL-2.0 */
/* Finds out from a module's replies whether it got what was sent. */
#ifndef VFD_HEALTH_H
#define VFD_HEALTH_H

#include "link/station.h"

/**
 * struct vfd_health - the checks of one link
 * @last_check: when the latest began
 * @checking: its checksum has not been judged yet
 * @own: what the driver's bytes add to that checksum
 * @raw: what raw writers' bytes add
 * @decoded: the module has been seen to sum hex escapes decoded
 * @raw_total: what the module's checksum would be with the raw bytes alone,
 *	as of the latest that it gave
 * @has_answered: a checksum has been right at some time
 * @silent: no replies come
 * @tries: checks that have failed since then
 */
struct vfd_health {
	ktime_t last_check;
	bool checking;
	struct vfd_sum own;
	struct vfd_sum raw;
	bool decoded;
	u8 raw_total;
	bool has_answered;
	bool silent;
	unsigned int tries;
};

int vfd_health_start(struct vfd_station *station);
bool vfd_health_step(struct vfd_station *station);
ktime_t vfd_health_next(const struct vfd_station *station);
bool vfd_health_holds_back(const struct vfd_station *station);
void vfd_health_settle(struct vfd_station *station);
int vfd_health_raw_sum(struct vfd_station *station);
void vfd_health_clear_sum(struct vfd_station *station);

#endif

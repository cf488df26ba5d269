/* SPDX-License-Identifier: GPL-2.0 */
/* Sends everything again in the background, for the faults that no reply reveals. */
#ifndef VFD_REFRESH_H
#define VFD_REFRESH_H

#include <linux/ktime.h>

struct vfd_station;

/**
 * struct vfd_refresh - one display's round
 * @began: when the latest round did
 * @under_way: it has not ended
 * @filler: bytes of filler that it has yet to send
 * @mended: the modes have been sent for the next part
 * @part: the part of the glass that is next
 * @parts: how many there are
 * @part_ns: the link time of one
 * @prepaid_ns: what is left of that for the part in hand
 */
struct vfd_refresh {
	ktime_t began;
	bool under_way;
	size_t filler;
	bool mended;
	unsigned int part;
	unsigned int parts;
	u64 part_ns;
	u64 prepaid_ns;
};

void vfd_refresh_init(struct vfd_station *station);
void vfd_refresh_postpone(struct vfd_station *station);
void vfd_refresh_charge(struct vfd_station *station, u64 ns);
void vfd_refresh_painted(struct vfd_station *station, u64 ns);
ktime_t vfd_refresh_next(const struct vfd_station *station);
bool vfd_refresh_step(struct vfd_station *station);

#endif

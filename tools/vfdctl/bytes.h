/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VFDCTL_BYTES_H
#define VFDCTL_BYTES_H

#include "util.h"

/* Commands as the module decodes them, without hex escapes. Start from { 0 }. */
struct bytes {
	u8 *data;
	size_t len;
};

void bytes_append(struct bytes *bytes, const void *data, size_t len);

#define bytes_add(bytes, ...) \
	bytes_append(bytes, (const u8[]){ __VA_ARGS__ }, sizeof((const u8[]){ __VA_ARGS__ }))

#endif

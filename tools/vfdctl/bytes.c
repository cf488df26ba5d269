// SPDX-License-Identifier: GPL-2.0
/* A growing string of bytes. */

#include <stdlib.h>
#include <string.h>

#include "bytes.h"
#include "message.h"

void bytes_append(struct bytes *bytes, const void *data, size_t len)
{
	if (!len)
		return;

	bytes->data = realloc(bytes->data, bytes->len + len);
	if (!bytes->data)
		die("out of memory");
	memcpy(bytes->data + bytes->len, data, len);
	bytes->len += len;
}

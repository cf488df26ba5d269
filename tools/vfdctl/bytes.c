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

/* Lower codes are commands, and higher ones differ from font to font. */
void bytes_add_text(struct bytes *bytes, const char *text)
{
	for (const char *letter = text; *letter; letter++)
		if (*letter < ' ' || *letter > '~')
			die("the text holds byte %02Xh; only printable ASCII will do", (u8)*letter);
	bytes_append(bytes, text, strlen(text));
}

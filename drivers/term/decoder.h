/* SPDX-License-Identifier: GPL-2.0 */
/* Bytes to characters: UTF-8, with Windows-1252 for every byte that is not. */
#ifndef VFD_DECODER_H
#define VFD_DECODER_H

#include <linux/types.h>

/* The most characters that one byte can set free. */
#define VFD_DECODED_MAX		4

enum vfd_encoding {
	VFD_UTF8,
	VFD_UTF8_AT_START,	/* a byte-order mark may still choose UTF-16 */
	VFD_UTF16_LE,
	VFD_UTF16_BE,
};

/**
 * struct vfd_decoder - a character being read
 * @encoding: of the file that is being written
 * @held: its bytes so far
 * @len: how many
 */
struct vfd_decoder {
	enum vfd_encoding encoding;
	u8 held[VFD_DECODED_MAX];
	u8 len;
};

void vfd_decoder_new_file(struct vfd_decoder *decoder);
unsigned int vfd_decoder_feed(struct vfd_decoder *decoder, u8 byte, u32 *out);
unsigned int vfd_decoder_flush(struct vfd_decoder *decoder, u32 *out);

static inline bool vfd_decoder_is_utf16(const struct vfd_decoder *decoder)
{
	return decoder->encoding == VFD_UTF16_LE || decoder->encoding == VFD_UTF16_BE;
}

#endif

// SPDX-License-Identifier: GPL-2.0
/* Bytes to characters: UTF-8, with Windows-1252 for every byte that is not. */

#include "term/decoder.h"
#include "term/unicode.h"

/* Windows-1252 is Latin-1 with these in place of the control codes 80h to 9Fh. */
static const char *const extras[] = {
	"€ ‚ƒ„…†‡ˆ‰Š‹Œ Ž ",
	" ‘’“”•–—˜™š›œ žŸ",
};

static u32 from_cp1252(u8 byte)
{
	u32 c;

	if (byte < 0x80 || byte >= 0xa0)
		return byte;

	c = vfd_string_at(extras[byte / 16 - 8], byte % 16);
	return c == ' ' ? VFD_REPLACEMENT : c;
}

/**
 * vfd_decoder_new_file() - note that another file may begin
 * @decoder: the decoder
 *
 * UTF-16 ends with its file. An unfinished UTF-8 character may go on in the next.
 */
void vfd_decoder_new_file(struct vfd_decoder *decoder)
{
	if (vfd_decoder_is_utf16(decoder))
		decoder->len = 0;
	decoder->encoding = VFD_UTF8_AT_START;
}

/* Gives up on the unfinished character. Returns how many characters its bytes make alone. */
unsigned int vfd_decoder_flush(struct vfd_decoder *decoder, u32 *out)
{
	unsigned int i, len = vfd_decoder_is_utf16(decoder) ? 0 : decoder->len;

	for (i = 0; i < len; i++)
		out[i] = from_cp1252(decoder->held[i]);
	decoder->len = 0;
	return len;
}

static bool is_lead(u8 byte)
{
	return byte >= 0xc2 && byte <= 0xf4;
}

/* The second byte's range rules out overlong forms, surrogates and what lies beyond Unicode. */
static bool continues(const struct vfd_decoder *decoder, u8 byte)
{
	u8 lead = decoder->held[0], low = 0x80, high = 0xbf;

	if (!decoder->len || !is_lead(lead))
		return false;

	if (decoder->len == 1) {
		low = lead == 0xe0 ? 0xa0 : lead == 0xf0 ? 0x90 : low;
		high = lead == 0xed ? 0x9f : lead == 0xf4 ? 0x8f : high;
	}
	return byte >= low && byte <= high;
}

static unsigned int feed_utf8(struct vfd_decoder *decoder, u8 byte, u32 *out)
{
	unsigned int count;

	if (continues(decoder, byte)) {
		const char *text = (const char *)decoder->held;

		decoder->held[decoder->len++] = byte;
		if (decoder->len < vfd_utf8_len(decoder->held[0]))
			return 0;

		decoder->len = 0;
		*out = vfd_string_next(&text);
		return 1;
	}

	count = vfd_decoder_flush(decoder, out);
	if (is_lead(byte))
		decoder->held[decoder->len++] = byte;
	else
		out[count++] = from_cp1252(byte);
	return count;
}

static unsigned int feed_utf16(struct vfd_decoder *decoder, u8 byte, u32 *out)
{
	u8 first = decoder->held[0];

	decoder->held[0] = byte;
	decoder->len = !decoder->len;
	if (decoder->len)
		return 0;

	*out = decoder->encoding == VFD_UTF16_LE ? byte << 8 | first : first << 8 | byte;

	/* No module has a character that takes two units, so the first stands for both. */
	if (*out >= 0xd800 && *out < 0xdc00)
		*out = VFD_REPLACEMENT;
	return *out < 0xdc00 || *out > 0xdfff;
}

/* Returns how many characters the byte has added to @out. */
unsigned int vfd_decoder_feed(struct vfd_decoder *decoder, u8 byte, u32 *out)
{
	if (vfd_decoder_is_utf16(decoder))
		return feed_utf16(decoder, byte, out);

	if (decoder->encoding == VFD_UTF8_AT_START && byte >= 0xfe) {
		unsigned int count;

		if (decoder->len && decoder->held[0] == (byte ^ 1)) {
			decoder->encoding = byte == 0xfe ? VFD_UTF16_LE : VFD_UTF16_BE;
			decoder->len = 0;
			return 0;
		}
		count = vfd_decoder_flush(decoder, out);
		decoder->held[decoder->len++] = byte;
		return count;
	}

	decoder->encoding = VFD_UTF8;
	return feed_utf8(decoder, byte, out);
}

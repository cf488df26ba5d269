// SPDX-License-Identifier: GPL-2.0
/* How text reaches a module of the GU-7000 family. */

#include <linux/minmax.h>

#include "proto/gu7000/gu7000.h"
#include "proto/text.h"

#define GU_CURSOR_SET_BYTES	6

/* Arguments of Character table type, beside GU_PC437. The other four add no character. */
#define GU_KATAKANA		0x01
#define GU_PC850		0x02
#define GU_WPC1252		0x10
#define GU_PC866		0x11
#define GU_PC852		0x12

/* Katakana is JIS X 0201, and stands for Unicode's forms of half and of full width. */
static const struct vfd_page pages[] = {
	{ GU_PC437, 0x80, "ÇüéâäàåçêëèïîìÄÅ" },
	{ GU_PC437, 0x90, "ÉæÆôöòûùÿÖÜ¢£¥₧ƒ" },
	{ GU_PC437, 0xa0, "áíóúñÑªº¿⌐¬½¼¡«»" },
	{ GU_PC437, 0xb0, "░▒▓│┤╡╢╖╕╣║╗╝╜╛┐" },
	{ GU_PC437, 0xc0, "└┴┬├─┼╞╟╚╔╩╦╠═╬╧" },
	{ GU_PC437, 0xd0, "╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀" },
	{ GU_PC437, 0xe0, "αßΓπΣσµτΦΘΩδ∞φε∩" },
	{ GU_PC437, 0xf0, "≡±≥≤⌠⌡÷≈°∙·√ⁿ²■ " },

	{ GU_WPC1252, 0x80, "€ ‚ƒ„…†‡ˆ‰Š‹Œ Ž " },
	{ GU_WPC1252, 0x90, " ‘’“”•–—˜™š›œ žŸ" },
	{ GU_WPC1252, 0xa0, " ¡¢£¤¥¦§¨©ª«¬ ®¯" },
	{ GU_WPC1252, 0xb0, "°±²³´µ¶·¸¹º»¼½¾¿" },
	{ GU_WPC1252, 0xc0, "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ" },
	{ GU_WPC1252, 0xd0, "ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß" },
	{ GU_WPC1252, 0xe0, "àáâãäåæçèéêëìíîï" },
	{ GU_WPC1252, 0xf0, "ðñòóôõö÷øùúûüýþÿ" },

	{ GU_PC852, 0x80, "ÇüéâäůćçłëŐőîŹÄĆ" },
	{ GU_PC852, 0x90, "ÉĹĺôöĽľŚśÖÜŤťŁ×č" },
	{ GU_PC852, 0xa0, "áíóúĄąŽžĘę¬źČş«»" },
	{ GU_PC852, 0xb0, "░▒▓│┤ÁÂĚŞ╣║╗╝Żż┐" },
	{ GU_PC852, 0xc0, "└┴┬├─┼Ăă╚╔╩╦╠═╬¤" },
	{ GU_PC852, 0xd0, "đĐĎËďŇÍÎě┘┌█▄ŢŮ▀" },
	{ GU_PC852, 0xe0, "ÓßÔŃńňŠšŔÚŕŰýÝţ´" },
	{ GU_PC852, 0xf0, " ˝˛ˇ˘§÷¸°¨˙űŘř■ " },

	{ GU_PC866, 0x80, "АБВГДЕЖЗИЙКЛМНОП" },
	{ GU_PC866, 0x90, "РСТУФХЦЧШЩЪЫЬЭЮЯ" },
	{ GU_PC866, 0xa0, "абвгдежзийклмноп" },
	{ GU_PC866, 0xb0, "░▒▓│┤╡╢╖╕╣║╗╝╜╛┐" },
	{ GU_PC866, 0xc0, "└┴┬├─┼╞╟╚╔╩╦╠═╬╧" },
	{ GU_PC866, 0xd0, "╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀" },
	{ GU_PC866, 0xe0, "рстуфхцчшщъыьэюя" },
	{ GU_PC866, 0xf0, "ЁёЄєЇїЎў°∙·√№¤■ " },

	{ GU_KATAKANA, 0xa1, "｡｢｣､･ｦｧｨｩｪｫｬｭｮｯｰ" },
	{ GU_KATAKANA, 0xb1, "ｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿﾀ" },
	{ GU_KATAKANA, 0xc1, "ﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏﾐ" },
	{ GU_KATAKANA, 0xd1, "ﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ" },
	{ GU_KATAKANA, 0xa1, "。「」、・ヲァィゥェォャュョッー" },
	{ GU_KATAKANA, 0xb1, "アイウエオカキクケコサシスセソタ" },
	{ GU_KATAKANA, 0xc1, "チツテトナニヌネノハヒフヘホマミ" },
	{ GU_KATAKANA, 0xd1, "ムメモヤユヨラリルレロワン゛゜" },

	/*
	 * The rest of that table, as DS-898-0002 and DS-1162-0002 picture it. A bar is
	 * the nearest in whole dots to so many eighths; the halves are in PC437.
	 */
	{ GU_KATAKANA, 0x80, "▁▂▃▅▆▇▔     ▏▍▋▊" },
	{ GU_KATAKANA, 0x8c, "▎  ▉▕" },
	{ GU_KATAKANA, 0x97, "→←↑↓" },
	{ GU_KATAKANA, 0xe0, "□ ▪○●◇◆ ▶◀▲▼" },
	{ GU_KATAKANA, 0xf0, "日月火水木金土年円分人大中小〒" },

	{ GU_PC850, 0xd5, "ı" },
	{ GU_PC850, 0xf2, "‗" },
	{ }
};

/* A font's id is its Font width; its magnification follows from its size. */
static const struct vfd_font gu_fonts[] = {
	{ "5x7", 7, 8, .id = GU_FIXED_7, .pages = pages },
	{ "5x7-narrow", 6, 8, .id = GU_FIXED_6, .pages = pages },
	{ "10x7", 14, 8, .id = GU_FIXED_7, .pages = pages },
	{ "10x7-narrow", 12, 8, .id = GU_FIXED_6, .pages = pages },
	{ "15x7", 21, 8, .id = GU_FIXED_7, .pages = pages },
	{ "15x7-narrow", 18, 8, .id = GU_FIXED_6, .pages = pages },
	{ "20x7", 28, 8, .id = GU_FIXED_7, .pages = pages },
	{ "20x7-narrow", 24, 8, .id = GU_FIXED_6, .pages = pages },
	{ "5x14", 7, 16, .id = GU_FIXED_7, .pages = pages },
	{ "5x14-narrow", 6, 16, .id = GU_FIXED_6, .pages = pages },
	{ "10x14", 14, 16, .id = GU_FIXED_7, .pages = pages },
	{ "10x14-narrow", 12, 16, .id = GU_FIXED_6, .pages = pages },
	{ "15x14", 21, 16, .id = GU_FIXED_7, .pages = pages },
	{ "15x14-narrow", 18, 16, .id = GU_FIXED_6, .pages = pages },
	{ "20x14", 28, 16, .id = GU_FIXED_7, .pages = pages },
	{ "20x14-narrow", 24, 16, .id = GU_FIXED_6, .pages = pages },
	{ }
};

/* In a scroll mode, a character in the last column may scroll. */
static void gu_prepare(struct vfd_text *text)
{
	const struct vfd_font *font = text->font;
	int x = font->width / (font->id == GU_FIXED_7 ? 7 : 6), y = font->height / 8;
	struct vfd_stream *stream = text->stream;

	vfd_session_set(stream, VFD_MODE_FONT, font->id);
	vfd_session_set(stream, GU_MODE_MAGNIFY, GU_MAGNIFY(x, y));
	vfd_session_set(stream, GU_MODE_COUNTRY, GU_AMERICA);
	vfd_session_set(stream, GU_MODE_DOWNLOADS, false);
	vfd_session_set(stream, GU_MODE_TEXT_FLOW, GU_OVERWRITE);
	vfd_session_set(stream, GU_MODE_ALL_SCREEN, false);
}

static void send_times(struct vfd_stream *stream, u8 byte, int times)
{
	while (times-- > 0)
		vfd_send(stream, byte);
}

static void set_cursor(struct vfd_text *text, int x, int y)
{
	vfd_send(text->stream, GU_CURSOR_SET, GU_WORD(x), GU_WORD(y / 8));
}

/* Steps of one cell never reach an edge here, so they neither wrap nor scroll. */
static void gu_move(struct vfd_text *text, int col, int row)
{
	int down = row - text->row, right = col - text->col;
	int across = min(max(right, -right), 1 + col);
	struct vfd_stream *stream = text->stream;

	if (stream->plain || !text->placed || down < 0 || down + across >= GU_CURSOR_SET_BYTES) {
		set_cursor(text, col * text->font->width, row * text->font->height);
		return;
	}

	if (across < -right) {
		vfd_send(stream, GU_RETURN);
		right = col;
	}
	send_times(stream, GU_BACK_SPACE, -right);
	send_times(stream, GU_TAB, right);
	send_times(stream, GU_LINE_FEED, down);
}

static void gu_write(struct vfd_text *text, const struct vfd_run *run)
{
	struct vfd_stream *stream = text->stream;
	int i;

	vfd_text_move(text, run->col, run->row);
	vfd_session_set(stream, GU_MODE_REVERSE, !!(run->wanted[0] & VFD_GLYPH_REVERSE));

	for (i = 0; i < run->len; i++) {
		u16 glyph = run->wanted[i];

		if (!vfd_glyph_is_ascii(glyph))
			vfd_session_set(stream, GU_MODE_TABLE, VFD_GLYPH_TABLE(glyph));
		vfd_text_put(text, glyph);
	}
}

static void gu_erase(struct vfd_text *text, int x, int y, int width, int height)
{
	vfd_session_set(text->stream, GU_MODE_REVERSE, false);
	set_cursor(text, x, y);
	vfd_send(text->stream, GU_IMAGE, GU_WORD(width), GU_WORD(height / 8), 1);
	send_times(text->stream, 0, width * height / 8);
	text->placed = false;
}

/* It clears the area, shown or hidden, that holds the cursor. Reverse display might light it. */
static void gu_clear(struct vfd_text *text)
{
	if (!text->placed)
		set_cursor(text, 0, 0);
	vfd_session_set(text->stream, GU_MODE_REVERSE, false);
	vfd_send(text->stream, GU_CLEAR);

	text->placed = true;
	text->col = 0;
	text->row = 0;
}

static void gu_scroll(struct vfd_text *text, int rows)
{
	vfd_text_move(text, 0, text->rows - 1);
	vfd_session_set(text->stream, GU_MODE_REVERSE, false);
	vfd_session_set(text->stream, GU_MODE_TEXT_FLOW, GU_SCROLL_UP);
	send_times(text->stream, GU_LINE_FEED, rows);
	vfd_session_set(text->stream, GU_MODE_TEXT_FLOW, GU_OVERWRITE);
}

static void gu_show_cursor(struct vfd_text *text, bool show)
{
	vfd_session_set(text->stream, GU_MODE_CURSOR, show);
}

const struct vfd_text_ops vfd_gu7000_text_ops = {
	.fonts = gu_fonts,
	.reverse = true,
	.move_bytes = GU_CURSOR_SET_BYTES,
	.prepare = gu_prepare,
	.move = gu_move,
	.write = gu_write,
	.erase = gu_erase,
	.clear = gu_clear,
	.scroll = gu_scroll,
	.show_cursor = gu_show_cursor,
};

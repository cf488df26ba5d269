// SPDX-License-Identifier: GPL-2.0
/* The fonts of both families, and their code pages. */

#include "proto/font.h"
#include "proto/gu/gu.h"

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

	{ GU_PC850, 0xd5, "ı" },
	{ GU_PC850, 0xf2, "‗" },
	{ }
};

/*
 * The rest of a GU-7000's Katakana table, as DS-898-0002 and DS-1162-0002 picture it. A bar
 * is the nearest in whole dots to so many eighths; the halves are in PC437.
 */
static const struct vfd_page gu7000_pages[] = {
	{ GU_KATAKANA, 0x80, "▁▂▃▅▆▇▔     ▏▍▋▊" },
	{ GU_KATAKANA, 0x8c, "▎  ▉▕" },
	{ GU_KATAKANA, 0x97, "→←↑↓" },
	{ GU_KATAKANA, 0xe0, "□ ▪○●◇◆ ▶◀▲▼" },
	{ GU_KATAKANA, 0xf0, "日月火水木金土年円分人大中小〒" },
	{ .more = pages }
};

/* The id is the Font width, and the magnification follows from the size. */
#define GU7000_FONT(font_width)	.id = (font_width), .pages = gu7000_pages, .excludes = GU_IS_3000
#define GU3000_FONT(size, with)	.id = (size), .pages = pages, .needs = GU_IS_3000 | (with)

const struct vfd_font vfd_gu_fonts[] = {
	{ "5x7", 7, 8, GU7000_FONT(GU_FIXED_7) },
	{ "5x7-narrow", 6, 8, GU7000_FONT(GU_FIXED_6) },
	{ "10x7", 14, 8, GU7000_FONT(GU_FIXED_7) },
	{ "10x7-narrow", 12, 8, GU7000_FONT(GU_FIXED_6) },
	{ "15x7", 21, 8, GU7000_FONT(GU_FIXED_7) },
	{ "15x7-narrow", 18, 8, GU7000_FONT(GU_FIXED_6) },
	{ "20x7", 28, 8, GU7000_FONT(GU_FIXED_7) },
	{ "20x7-narrow", 24, 8, GU7000_FONT(GU_FIXED_6) },
	{ "5x14", 7, 16, GU7000_FONT(GU_FIXED_7) },
	{ "5x14-narrow", 6, 16, GU7000_FONT(GU_FIXED_6) },
	{ "10x14", 14, 16, GU7000_FONT(GU_FIXED_7) },
	{ "10x14-narrow", 12, 16, GU7000_FONT(GU_FIXED_6) },
	{ "15x14", 21, 16, GU7000_FONT(GU_FIXED_7) },
	{ "15x14-narrow", 18, 16, GU7000_FONT(GU_FIXED_6) },
	{ "20x14", 28, 16, GU7000_FONT(GU_FIXED_7) },
	{ "20x14-narrow", 24, 16, GU7000_FONT(GU_FIXED_6) },

	{ "6x8", 6, 8, GU3000_FONT(GU_SIZE_6X8, 0) },
	{ "8x16", 8, 16, GU3000_FONT(GU_SIZE_8X16, 0) },
	{ "12x24", 12, 24, GU3000_FONT(GU_SIZE_12X24, GU_HAS_DOT_UNIT) },
	{ "16x32", 16, 32, GU3000_FONT(GU_SIZE_16X32, 0) },
	{ }
};

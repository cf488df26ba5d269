// SPDX-License-Identifier: GPL-2.0
/* What the terminal knows of Unicode. */

#include <linux/kernel.h>

#include "term/unicode.h"

#define FULLWIDTH_FIRST		0xff01
#define FULLWIDTH_LAST		0xff5e

/* The canonical compositions of the Latin, Greek, Cyrillic and Katakana letters. */
static const struct vfd_accent {
	u16 mark;
	const char *bases;
	const char *composed;
} accents[] = {
	{ 0x0300, "AEIOUaeiouÜüNnЕИеиĒēŌōWw",	/* grave accent */
		  "ÀÈÌÒÙàèìòùǛǜǸǹЀЍѐѝḔḕṐṑẀẁ" },
	{ 0x0300, "ÂâĂăÊêÔôƠơƯưYy",
		  "ẦầẰằỀềỒồỜờỪừỲỳ" },
	{ 0x0301, "AEIOUYaeiouyCcLlNnRrSsZz",	/* acute accent */
		  "ÁÉÍÓÚÝáéíóúýĆćĹĺŃńŔŕŚśŹź" },
	{ 0x0301, "ÜüGgÅåÆæØøΑΕΗΙΟΥΩϊαεηιϋο",
		  "ǗǘǴǵǺǻǼǽǾǿΆΈΉΊΌΎΏΐάέήίΰό" },
	{ 0x0301, "υωГКгкÇçĒēÏïKkMmÕõŌōPpŨũ",
		  "ύώЃЌѓќḈḉḖḗḮḯḰḱḾḿṌṍṒṓṔṕṸṹ" },
	{ 0x0301, "WwÂâĂăÊêÔôƠơƯư",
		  "ẂẃẤấẮắẾếỐốỚớỨứ" },
	{ 0x0302, "AEIOUaeiouCcGgHhJjSsWwYy",	/* circumflex accent */
		  "ÂÊÎÔÛâêîôûĈĉĜĝĤĥĴĵŜŝŴŵŶŷ" },
	{ 0x0302, "ZzẠạẸẹỌọ",
		  "ẐẑẬậỆệỘộ" },
	{ 0x0303, "ANOanoIiUuVvÂâĂăEeÊêÔôƠơ",	/* tilde */
		  "ÃÑÕãñõĨĩŨũṼṽẪẫẴẵẼẽỄễỖỗỠỡ" },
	{ 0x0303, "ƯưYy",
		  "ỮữỸỹ" },
	{ 0x0304, "AaEeIiOoUuÜüÄäȦȧÆæǪǫÖöÕõ",	/* macron */
		  "ĀāĒēĪīŌōŪūǕǖǞǟǠǡǢǣǬǭȪȫȬȭ" },
	{ 0x0304, "ȮȯYyИиУуGgḶḷṚṛ",
		  "ȰȱȲȳӢӣӮӯḠḡḸḹṜṝ" },
	{ 0x0306, "AaEeGgIiOoUuУИиуЖжАаЕеȨȩ",	/* breve */
		  "ĂăĔĕĞğĬĭŎŏŬŭЎЙйўӁӂӐӑӖӗḜḝ" },
	{ 0x0306, "Ạạ",
		  "Ặặ" },
	{ 0x0307, "CcEeGgIZzAaOoBbDdFfHhMmN",	/* dot above */
		  "ĊċĖėĠġİŻżȦȧȮȯḂḃḊḋḞḟḢḣṀṁṄ" },
	{ 0x0307, "nPpRrSsŚśŠšṢṣTtWwXxYyſ",
		  "ṅṖṗṘṙṠṡṤṥṦṧṨṩṪṫẆẇẊẋẎẏẛ" },
	{ 0x0308, "AEIOUaeiouyYΙΥιυЕІеіАаӘә",	/* diaeresis */
		  "ÄËÏÖÜäëïöüÿŸΪΫϊϋЁЇёїӒӓӚӛ" },
	{ 0x0308, "ЖжЗзИиОоӨөЭэУуЧчЫыHhÕõŪū",
		  "ӜӝӞӟӤӥӦӧӪӫӬӭӰӱӴӵӸӹḦḧṎṏṺṻ" },
	{ 0x0308, "WwXxt",
		  "ẄẅẌẍẗ" },
	{ 0x0309, "AaÂâĂăEeÊêIiOoÔôƠơUuƯưYy",	/* hook above */
		  "ẢảẨẩẲẳẺẻỂểỈỉỎỏỔổỞởỦủỬửỶỷ" },
	{ 0x030a, "AaUuwy",	/* ring above */
		  "ÅåŮůẘẙ" },
	{ 0x030b, "OoUuУу",	/* double acute accent */
		  "ŐőŰűӲӳ" },
	{ 0x030c, "CcDdEeLlNnRrSsTtZzAaIiOo",	/* caron */
		  "ČčĎďĚěĽľŇňŘřŠšŤťŽžǍǎǏǐǑǒ" },
	{ 0x030c, "UuÜüGgKkƷʒjHh",
		  "ǓǔǙǚǦǧǨǩǮǯǰȞȟ" },
	{ 0x030f, "AaEeIiOoRrUuѴѵ",	/* double grave accent */
		  "ȀȁȄȅȈȉȌȍȐȑȔȕѶѷ" },
	{ 0x0311, "AaEeIiOoRrUu",	/* inverted breve */
		  "ȂȃȆȇȊȋȎȏȒȓȖȗ" },
	{ 0x031b, "OoUu", "ƠơƯư" },	/* horn */
	{ 0x0323, "BbDdHhKkLlMmNnRrSsTtVvWw",	/* dot below */
		  "ḄḅḌḍḤḥḲḳḶḷṂṃṆṇṚṛṢṣṬṭṾṿẈẉ" },
	{ 0x0323, "ZzAaEeIiOoƠơUuƯưYy",
		  "ẒẓẠạẸẹỊịỌọỢợỤụỰựỴỵ" },
	{ 0x0324, "Uu", "Ṳṳ" },	/* diaeresis below */
	{ 0x0325, "Aa", "Ḁḁ" },	/* ring below */
	{ 0x0326, "SsTt", "ȘșȚț" },	/* comma below */
	{ 0x0327, "CcGgKkLlNnRrSsTtEeDdHh",	/* cedilla */
		  "ÇçĢģĶķĻļŅņŖŗŞşŢţȨȩḐḑḨḩ" },
	{ 0x0328, "AaEeIiUuOo",	/* ogonek */
		  "ĄąĘęĮįŲųǪǫ" },
	{ 0x032d, "DdEeLlNnTtUu",	/* circumflex accent below */
		  "ḒḓḘḙḼḽṊṋṰṱṶṷ" },
	{ 0x032e, "Hh", "Ḫḫ" },	/* breve below */
	{ 0x0330, "EeIiUu",	/* tilde below */
		  "ḚḛḬḭṴṵ" },
	{ 0x0331, "BbDdKkLlNnRrTtZzh",	/* macron below */
		  "ḆḇḎḏḴḵḺḻṈṉṞṟṮṯẔẕẖ" },
	/* voiced */
	{ 0x3099, "カキクケコサシスセソタチツテトハヒフヘホウワヰヱ",
		  "ガギグゲゴザジズゼゾダヂヅデドバビブベボヴヷヸヹ" },
	{ 0x3099, "ヲヽ",
		  "ヺヾ" },
	{ 0x309a, "ハヒフヘホ",	/* semi-voiced sound mark */
		  "パピプペポ" },
};

/* Each list begins with the character that stands in for the rest. Every chain ends in ASCII. */
static const char *const lookalikes[] = {
	"µμ", "Ω\xe2\x84\xa6", "Å\xe2\x84\xab", "°˚℃℉", "·•‧⋅∙",
	"■█▮◼▪", "ßβ", "ÐĐ", "Σ∑", "─━═╌┄┈╴╶⎺⎻⎼⎽",
	"│┃║╎┆┊╵╷", "┌┏╭╔╒╓", "┐┓╮╗╕╖",
	"└┗╰╚╘╙", "┘┛╯╝╛╜", "├┣╠╞╟", "┤┫╣╡╢",
	"┬┳╦╤╥", "┴┻╩╧╨", "┼╋╬╪╫",
	"▶►▸", "◀◄◂", "▲▴", "▼▾", "◆♦", "○◯◦", "□◻☐",
	"→⇒➔▶", "←⇐◀", "↑⇑", "↓⇓", "█▇▉", "_▁▂‗", "~˜≈∼",
	"!¡", "\"“”„‟″¨˝", "#■░▒▓▀▄▌▐□▃▅▆▋▊", "%‰",
	"'‘’‛′´ʼ", "*★☆◆◇●∗", "+±†‡┌┐└┘├┤┬┴┼",
	",‚¸、､", "-‐‑‒–—―−¯¬─ーｰ▔", ".·…。｡・･",
	"/÷⁄∕╱", "0⁰₀", "1¹₁", "2²₂", "3³₃", "4⁴₄", "5⁵₅",
	"6⁶₆", "7⁷₇", "8⁸₈", "9⁹₉", "<«‹←≤", "=≡",
	">»›→≥", "\\╲", "^ˆ↑▲", "|¦│▏▎▍▕", "AÆ", "C©",
	"DÐ", "E€", "HĦ", "IІĲ", "JЈ", "K\xe2\x84\xaa", "L£ŁĿ", "NŊ№",
	"OØŒΩ", "P¶₽", "R®₹", "S§Ѕẞ", "TÞŦ™", "W₩", "X╳", "Y¥",
	"aæª", "c¢", "dðđ", "fƒ", "hħ", "iıіĳ", "jј", "kĸ", "lłŀℓ",
	"nŋŉⁿ", "oøœº°¤○", "sßſѕ", "tþŧ", "uµ", "v↓▼", "x×✕",
};

static const struct vfd_range {
	u32 first;
	u32 last;
} invisibles[] = {
	{ 0x00ad, 0x00ad },	/* soft hyphen */
	{ 0x0300, 0x036f },	/* combining marks */
	{ 0x0483, 0x0489 },
	{ 0x1160, 0x11ff },	/* the later parts of a Hangul syllable */
	{ 0x1ab0, 0x1aff },	/* combining marks */
	{ 0x1dc0, 0x1dff },
	{ 0x200b, 0x200f },	/* joiners and direction marks */
	{ 0x202a, 0x202e },
	{ 0x2060, 0x206f },
	{ 0x20d0, 0x20ff },	/* combining marks */
	{ 0x3099, 0x309a },
	{ 0xfe00, 0xfe0f },	/* variation selectors */
	{ 0xfe20, 0xfe2f },	/* combining marks */
	{ 0xfeff, 0xfeff },	/* byte-order mark */
	{ 0x1f3fb, 0x1f3ff },	/* skin tones */
	{ 0xe0000, 0xe01ef },	/* tags and variation selectors */
};

u32 vfd_string_next(const char **string)
{
	u32 c = (u8)*(*string)++;
	unsigned int len = vfd_utf8_len(c);

	if (len > 1)
		c &= 0x7f >> len;
	while (--len)
		c = c << 6 | (*(*string)++ & 0x3f);
	return c;
}

u32 vfd_string_at(const char *string, unsigned int index)
{
	while (index--)
		string += vfd_utf8_len(*string);
	return vfd_string_next(&string);
}

/**
 * vfd_string_find() - find a character in a table
 * @string: valid UTF-8
 * @c: the character
 *
 * Return: its index, counted in characters, or -1.
 */
int vfd_string_find(const char *string, u32 c)
{
	int index;

	for (index = 0; *string; index++)
		if (vfd_string_next(&string) == c)
			return index;
	return -1;
}

/* Returns whether a character takes no room in a row. */
bool vfd_unicode_is_invisible(u32 c)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(invisibles) && c >= invisibles[i].first; i++)
		if (c <= invisibles[i].last)
			return true;
	return false;
}

/* Returns the letter that @base makes with @mark, or @base if there is none. */
u32 vfd_unicode_compose(u32 base, u32 mark)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(accents); i++) {
		int index = accents[i].mark == mark ? vfd_string_find(accents[i].bases, base) : -1;

		if (index >= 0)
			return vfd_string_at(accents[i].composed, index);
	}
	return base;
}

/* Returns the letter without its last mark, which is left in @mark; that is 0 if it has none. */
u32 vfd_unicode_split(u32 c, u32 *mark)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(accents); i++) {
		int index = vfd_string_find(accents[i].composed, c);

		if (index >= 0) {
			*mark = accents[i].mark;
			return vfd_string_at(accents[i].bases, index);
		}
	}
	*mark = 0;
	return c;
}

static bool is_space(u32 c)
{
	return c == 0xa0 || (c >= 0x2000 && c <= 0x200a) || c == 0x202f || c == 0x205f ||
	       c == 0x3000;
}

/**
 * vfd_unicode_nearest() - get the next best thing to a character that a font lacks
 * @c: the character
 *
 * Return: another character. Asked again and again, it ends at ' '.
 */
u32 vfd_unicode_nearest(u32 c)
{
	u32 mark, base = vfd_unicode_split(c, &mark);
	unsigned int i;

	if (mark)
		return base;
	if (c == '?' || is_space(c))
		return ' ';
	if (c >= FULLWIDTH_FIRST && c <= FULLWIDTH_LAST)
		return c - FULLWIDTH_FIRST + '!';

	for (i = 0; i < ARRAY_SIZE(lookalikes); i++)
		if (vfd_string_find(lookalikes[i], c) > 0)
			return vfd_string_at(lookalikes[i], 0);
	return '?';
}

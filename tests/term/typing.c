// SPDX-License-Identifier: GPL-2.0
/* What the grid becomes on the glass of simulated modules, and at what cost. */

#include <iconv.h>
#include <linux/kernel.h>
#include <stdlib.h>

#include "desk.h"
#include "tests/lib/check.h"
#include "tests/lib/same-text.h"

#define A8	"gu128x64d-k610a8"
#define A7	"gu140x32f-k610a7"
#define A4	"gu126x32f-k612a4"
#define K610A4	"gu144x40d-k610a4"
#define GU	"gu128x64d-7003c"
#define SIGN	"gu128x8t-k612c5"

#define REFRESH_STEPS	32

static const struct display {
	const char *name;
	struct setup setup;
} displays[] = {
	{ A8, { A8 } },
	{ A7, { A7 } },
	{ A4, { A4 } },
	{ K610A4, { K610A4 } },
	{ GU, { GU } },
	{ SIGN, { SIGN } },
	{ "sign in WEB mode", { SIGN, .with = C5_WEB_MODE } },
	{ "GU-7000 with plain_writes", { "gu140x32f-7000", .plain = true } },
	{ "256x8 sign", { SIGN, 256 } },
	{ "256x128 K6", { A8, 256, 128 } },
	{ "180x24 K6", { A4, 180, 24 } },
	{ "512x128 GU-7000", { GU, 512, 128, 512 } },
	{ "140x24 GU-7000 of the first kind", { GU, 140, 24, 140, .without = GU_HAS_DOT_UNIT } },
	{ "256x128 3900B", { "gu256x128e-3900b" } },
	{ "512x32 3100", { "gu512x32h-3100" } },
};

/* The codes are those of the datasheets' tables and of the code pages that they name. */
static const struct example {
	const char *model;
	const char *text;
	const char *glass;
} examples[] = {
	{ A8, "21°C 5µA ±¥", "21<A0>C 5<A5>A <AB><7F>" },
	{ A8, "Àéñßÿ Łő", "<C0><E9><F1><DF><FF> Lo" },
	{ A7, "АЯая Ёё é", "<90:01><AF:01><B0:01><CF:01> <81:01><B5:01> <E9>" },
	{ A7, "€£ カ 日", "<5E><7E> ? ?" },
	{ A8, "€£¥ ^_~ \e[7m^_~\e[m~", "<5E><7E><7F> ^_~ «^_~»~" },
	{ A8, "≤≥∞²⅛ ↑≈▁█", "<98><99><9E><B2><B6> ^~_#" },
	{ K610A4, "21°C €£¥█ ^_~ é", "21<A0>C <5E><7E><7F><5F> ^_<AD> <E9>" },
	{ K610A4, "←→●○≠√αω Я", "<B8><B9><BA><BB><9A><9B><85><8F> ?" },
	{ A4, "21°C Àéñ Я €£¥^_~", "21oC Aen ? <5E><7E><7F>^_~" },
	{ A4, "┌─┐│ “a” – ‘b’…", "+-+| \"a\" - 'b'." },
	{ GU, "°é£¥ €Œ ő", "<F8><82><9C><9D> <80:10><8C:10> <8B:12>" },
	{ GU, "Яё ｶカガ", "<9F:11><F1:11> <B6:01><B6:01><B6:01><DE:01>" },
	{ GU, "╭━╮ ệ Ａ 語😀", "<DA>-<BF> e A ??" },
	{ GU, "→←↑↓ ►◀▲▼",
	  "<97:01><98:01><99:01><9A:01> <E8:01><E9:01><EA:01><EB:01>" },
	{ GU, "□○●◆ 年月日円",
	  "<E0:01><E3:01><E4:01><E6:01> <F7:01><F1:01><F0:01><F8:01>" },
	{ SIGN, "€°Àéÿ Я", "<80><81><A0><C9><DF> ?" },
	{ SIGN, "`10 `` \e[7ma_", "`10 `` a_" },
	{ A8, "`19 `` \e[7ma \e[mb", "`19 `` «a »b" },
	{ GU, "`19 \e[7ma \e[mb", "`19 «a »b" },
};

static bool example_holds(const struct example *example)
{
	struct desk desk;
	bool ok;

	desk_open(&desk, &(struct setup){ example->model });
	desk_write(&desk, example->text);
	desk_paint(&desk);
	ok = same_text(desk_read(&desk), example->glass) && desk_is_right(&desk);
	desk_close(&desk);
	return ok;
}

static u32 decode(const char *encoding, char byte)
{
	iconv_t converter = iconv_open("WCHAR_T", encoding);
	size_t len = 1, room = sizeof(u32);
	char *in = &byte, *out;
	u32 c = 0;

	out = (char *)&c;
	iconv(converter, &in, &len, &out, &room);
	iconv_close(converter);
	return c;
}

/* Every character of every page of the sheet must be shown, by a code that means it. */
static bool code_pages_agree_with_iconv(void)
{
	static const char *const names[] = {
		"IBM437", "SJIS", "IBM850", "IBM860", "IBM863", "IBM865",
		[0x10] = "CP1252", "IBM866", "IBM852", "IBM858",
	};
	const struct vfd_font *font = vfd_font_at(vfd_model_find(GU), 0);
	bool ok = true;

	for (int table = 0; table < ARRAY_SIZE(names); table++) {
		for (int code = 0x80; names[table] && code <= 0xff; code++) {
			u32 c = decode(names[table], code);
			u16 glyph = vfd_font_glyph(font, c);

			/* These two show nothing, or nothing but a space. */
			if (!c || c == 0xa0 || c == 0xad ||
			    decode(names[VFD_GLYPH_TABLE(glyph)], VFD_GLYPH_CODE(glyph)) == c)
				continue;
			printf("# %s has U+%04X at %02Xh, but it became %04Xh\n", names[table], c,
			       code, glyph);
			ok = false;
		}
	}
	return ok;
}

/* The ranges are those of Character Write in the datasheets. */
static bool glyphs_are_text(const char *model, u8 last_code)
{
	const struct vfd_font *font = vfd_font_at(vfd_model_find(model), 0);

	for (u32 c = 0; c <= 0x10ffff; c += c < 0x3100 || c >> 8 == 0xff ? 1 : 251) {
		u8 code = VFD_GLYPH_CODE(vfd_font_glyph(font, c));

		if (code < ' ' || code > last_code) {
			printf("# U+%04X became %02Xh\n", c, code);
			return false;
		}
	}
	return true;
}

/* A bar of so many eighths of a cell lights as many of its dots as come nearest. */
static bool bars_have_their_size(const char *const bars[8], int dots, int across)
{
	struct desk desk;
	bool ok = true;

	desk_open(&desk, &(struct setup){ GU });
	for (int i = 0; i < 8; i++) {
		int lit = 0;

		desk_write(&desk, "\f");
		desk_write(&desk, bars[i]);
		desk_paint(&desk);
		for (int y = 0; y < 8; y++)
			for (int x = 0; x < 7; x++)
				lit += vsim_dot(desk.rig->watch.sim, x, y) == VSIM_LIT;
		if (lit != across * (((i + 1) * dots + 4) / 8)) {
			printf("# %s lights %d dots\n", bars[i], lit);
			ok = false;
		}
	}
	desk_close(&desk);
	return ok;
}

static bool bars_grow_evenly(void)
{
	static const char *const upwards[] = {
		"▁", "▂", "▃", "▄", "▅", "▆", "▇", "█",
	};
	static const char *const rightwards[] = {
		"▏", "▎", "▍", "▌", "▋", "▊", "▉", "█",
	};

	return bars_have_their_size(upwards, 7, 5) && bars_have_their_size(rightwards, 5, 7);
}

static int pick(int choices)
{
	return random() % choices;
}

static void write_at_random(struct desk *desk)
{
	static const char *const pieces[] = {
		"\r\n", "\r\n", "\r\nline\r\n", "\t", "\b", "\e[7m", "\e[m", "\e[m", "\e[K",
		"\e[1J", "\eM", "\e[L", "\e[2P", "\e[3@", "\e[?25h", "\e[?25l", "x\e[70b",
		"é", "°", "€", "Я", "ő", "ガ", "┼",
		"`", "_", "^", "~", "^_^ ~_~", "_\e[70b", "£",
		"   ", "12.5", "The quick brown fox ",
	};
	char text[32] = "";

	for (int count = 1 + pick(8); count; count--) {
		if (!pick(6))
			sprintf(text, "\e[%d;%dH", pick(desk->emulator.grid.rows + 2),
				pick(desk->emulator.grid.cols + 2));
		else if (!pick(6))
			sprintf(text, "%c%c", pick(256), pick(256));
		else
			sprintf(text, "%s", pick(100) ? pieces[pick(ARRAY_SIZE(pieces))] : "\ec");
		desk_write(desk, text);
	}
}

#define COMMAND(bytes)	{ (const u8 *)(bytes), sizeof(bytes) - 1 }

struct command {
	const u8 *bytes;
	size_t len;
};

/* What a raw writer may leave behind. The K612A4 lacks the last two. */
static const struct command k6_mischief[] = {
	COMMAND("\x1a\x03"), COMMAND("\x1a\x71"), COMMAND("\x1c"), COMMAND("\x1e"),
	COMMAND("\x10\x21\x0d"), COMMAND("\x1b\x42"), COMMAND("\x1b\x48"), COMMAND("raw"),
	COMMAND("\x11\x00\x00\x7d\x17"), COMMAND("\x0f"), COMMAND("\x19"),
	COMMAND("\x1b\x98\x79"), COMMAND("\x1b\x98\x34\x1d"),
};

static const struct command gu_mischief[] = {
	COMMAND("\x1f\x77\x03"), COMMAND("\x1f\x72\x01"), COMMAND("\x1f\x02"), COMMAND("\x1f\x03"),
	COMMAND("\x1f\x28\x67\x03\x02"), COMMAND("\x1f\x28\x67\x40\x03\x02"),
	COMMAND("\x1b\x74\x05"), COMMAND("\x1b\x52\x03"), COMMAND("\x1f\x43\x01"),
	COMMAND("\x1b\x26\x01\x65\x65\x05\xff\xff\xff\xff\xff\x1b\x25\x01"),
	COMMAND("\x1f\x28\x77\x02\x01\x01\x10\x00\x01\x00\x40\x00\x02\x00\x11"), COMMAND("\x10"),
	COMMAND("\x1f\x28\x77\x10\x01"), COMMAND("\x1f\x24\x82\x00\x01\x00"), COMMAND("raw"),
	COMMAND("\x1f\x28\x61\x10\x18\x00\x01\x00\x00"), COMMAND("\x1b\x40"),
};

/* The older modules lack the last two. */
static const struct command gu3000_mischief[] = {
	COMMAND("\x1f\x77\x03"), COMMAND("\x1f\x72\x01"), COMMAND("\x1f\x02"), COMMAND("\x1f\x03"),
	COMMAND("\x1f\x28\x67\x01\x02\x1f\x28\x67\x02\x01"), COMMAND("\x1f\x28\x67\x41\x01"),
	COMMAND("\x1f\x28\x67\x40\x03\x02"), COMMAND("\x1b\x74\xff"), COMMAND("\x1b\x52\x03"),
	COMMAND("\x1b\x26\x01\x65\x65\x02\xff\xff\x1b\x25\x01"), COMMAND("\x1f\x43\x01"),
	COMMAND("\x1f\x28\x77\x02\x01\x01\x10\x00\x01\x00\x40\x00\x02\x00\x1f\x28\x77\x01\x01"),
	COMMAND("\x1f\x28\x77\x01\x00"), COMMAND("\x1f\x28\x77\x10\x01"),
	COMMAND("\x1f\x24\x82\x01\x01\x00"), COMMAND("raw"), COMMAND("\x1b\x40"),
	COMMAND("\x1f\x28\x61\x10\x18\x00\x01\x00\x00"),
	COMMAND("\x1f\x28\x67\x04\x03"), COMMAND("\x1f\x05"),
};

static const struct command sign_mischief[] = {
	COMMAND("\x11"), COMMAND("\x12"), COMMAND("\x14"), COMMAND("\x15\x31"), COMMAND("\x1a\x13"),
	COMMAND("raw"), COMMAND("\x10"), COMMAND("\x1a\x01"), COMMAND("\x15\x7e\x17\x02\xff\xff"),
};

static void make_mischief(struct desk *desk)
{
	const struct vfd_model *model = &desk->rig->model;
	int k6_count = ARRAY_SIZE(k6_mischief) - (model->features & K6_HAS_EFFECTS ? 0 : 2);
	int gu3000_count = ARRAY_SIZE(gu3000_mischief) - (vfd_gu3000_is_b(model) ? 0 : 2);
	struct command command;

	if (model->family == &vfd_k6_family)
		command = k6_mischief[pick(k6_count)];
	else if (model->family == &vfd_gu7000_family)
		command = gu_mischief[pick(ARRAY_SIZE(gu_mischief))];
	else if (model->family == &vfd_gu3000_family)
		command = gu3000_mischief[pick(gu3000_count)];
	else
		command = sign_mischief[pick(ARRAY_SIZE(sign_mischief))];
	desk_raw(desk, command.bytes, command.len);
}

/* The planner leaves whichever modes it used last, and perhaps the cursor in the hidden area. */
static void act_as_planner(struct desk *desk)
{
	struct vfd_stream *stream = &desk->rig->stream;
	bool is_k6 = stream->model->family == &vfd_k6_family;

	vfd_session_draw(stream);
	vfd_session_set(stream, VFD_MODE_PEN, is_k6 ? 0x40 : 3);
	if (stream->model->family == &vfd_gu7000_family)
		vfd_session_set(stream, GU_MODE_REVERSE, true);
	if (stream->model->family == &vfd_gu3000_family) {
		vfd_session_set(stream, GU_MODE_ALL_SCREEN, true);
		vfd_send(stream, GU_CURSOR_SET, GU_WORD(stream->model->width), GU_WORD(1));
	}
	rig_flush(desk->rig);
	vfd_text_take(&desk->text, false);
}

static bool random_text_comes_out_exact(struct desk *desk)
{
	const struct vfd_model *model = &desk->rig->model;
	int rounds = 5000000 / (model->width * model->height + 4096);

	for (int round = 0; round < rounds; round++) {
		const struct vfd_font *font = NULL;

		if (!pick(8))
			font = vfd_font_at(model, pick(1 << pick(5)));
		while (!pick(5))
			make_mischief(desk);
		if (!pick(10))
			act_as_planner(desk);
		if (!pick(4))
			vfd_text_refresh(&desk->text, pick(REFRESH_STEPS), REFRESH_STEPS);

		/* Text and font also change in the middle of a turn. */
		write_at_random(desk);
		for (bool begin = true; !desk_batch(desk, begin); begin = false) {
			write_at_random(desk);
			if (font && pick(2))
				desk_use_font(desk, font);
		}
		if (font)
			desk_use_font(desk, font);

		desk_paint(desk);
		if (!desk_is_right(desk)) {
			printf("# in round %d\n", round);
			return false;
		}
	}
	return true;
}

static void fill_screen(struct desk *desk)
{
	const struct vfd_grid *grid = &desk->emulator.grid;

	desk_write(desk, "\e[H\e[2J");
	for (int i = 0; i < grid->cols * grid->rows; i++)
		desk_write(desk, (char[]){ 'A' + (i + i / grid->cols) % 26, 0 });
}

static bool one_character_is_cheap(struct desk *desk)
{
	const struct vfd_grid *grid = &desk->emulator.grid;
	char text[32];

	fill_screen(desk);
	desk_paint(desk);
	for (int i = 0; i < 500; i++) {
		char c = ' ' + pick(95);
		int bytes;

		sprintf(text, "\e[%d;%dH%c", 1 + pick(grid->rows), 1 + pick(grid->cols), c);
		desk_write(desk, text);
		bytes = desk_paint(desk);
		if (bytes > 8 && !(vfd_font_glyph(desk->font, c) & VFD_GLYPH_DOTS)) {
			printf("# %d bytes for %s\n", bytes, text + 1);
			return false;
		}
	}
	return desk_is_right(desk);
}

/* Writes a row of characters from @first on, and reads it back. */
static bool row_reads_as_itself(struct desk *desk, int first)
{
	char row[VFD_COLS_MAX + sizeof("<AD>")] = "";
	int len = min(desk->emulator.grid.cols, '~' + 1 - first);

	for (int i = 0; i < len; i++)
		row[i] = first + i;
	desk_write(desk, "\f");
	desk_write(desk, row);
	desk_paint(desk);

	/* That is the K610A4's own tilde. */
	if (row[len - 1] == '~' && !strcmp(desk->rig->model.name, K610A4))
		sprintf(row + len - 1, "<AD>");
	return same_text(desk_read(desk), row) && desk_is_right(desk);
}

static bool ascii_reads_as_itself(struct desk *desk)
{
	const struct vfd_font *font;

	for (int i = 0; (font = vfd_font_at(&desk->rig->model, i)); i++) {
		desk_use_font(desk, font);
		for (int first = '!'; first <= '~'; first += desk->emulator.grid.cols)
			if (!row_reads_as_itself(desk, first))
				return false;
	}
	return true;
}

/* Cursor Position, Graphic Write and its length, once; then six columns for each. */
static bool missing_characters_share_a_command(struct desk *desk)
{
	desk_write(desk, "a");
	desk_paint(desk);
	desk_write(desk, "^_~");
	return desk_paint(desk) == 3 + 2 + 3 * 6 && desk_is_right(desk);
}

static bool same_screen_is_free(struct desk *desk)
{
	desk_write(desk, "\e[?25h");
	fill_screen(desk);
	desk_paint(desk);
	fill_screen(desk);
	return desk_paint(desk) == 0 && desk_is_right(desk);
}

/* Lights every dot behind the driver's back. */
static void spoil_glass(struct desk *desk)
{
	const struct vfd_model *model = &desk->rig->model;
	struct watch *watch = &desk->rig->watch;
	u8 width = model->width, high = model->width >> 8;

	if (model->family == &vfd_k6_family) {
		watch_feed(watch, (u8[]){ 0x11, 0, 0, width - 1, model->height - 1 }, 5);
	} else if (model->family != &vfd_c5_family) {
		watch_feed(watch, (u8[]){ 0x1f, 0x24, 0, 0, 0, 0, 0x1f, 0x28, 0x66, 0x11 }, 10);
		watch_feed(watch, (u8[]){ width, high, model->height / 8, 0, 1 }, 5);
		for (int i = 0; i < model->width * model->height / 8; i++)
			watch_feed(watch, &(u8){ 0xff }, 1);
	} else {
		watch_feed(watch, (u8 *)"\x15`00", 4);
		for (int x = 0; x < model->width; x++)
			watch_feed(watch, (u8 *)"\x17`01\xff", 5);
	}
	desk->rig->stream.foreign_modes = true;
}

static bool refresh_mends_every_dot(struct desk *desk)
{
	const struct vfd_font *font;

	for (int i = 0; (font = vfd_font_at(&desk->rig->model, i)); i++) {
		desk_use_font(desk, font);
		desk_write(desk, "\f1\e[7m23\e[m4");
		desk_paint(desk);
		spoil_glass(desk);

		for (int step = 0; step < REFRESH_STEPS; step++) {
			vfd_text_refresh(&desk->text, step, REFRESH_STEPS);
			desk_paint(desk);
		}
		if (!desk_is_right(desk))
			return false;
	}
	return true;
}

static bool module_scrolls_by_itself(struct desk *desk)
{
	fill_screen(desk);
	desk_paint(desk);
	desk_write(desk, "\r\nnew");

	/* Cursor Set, MD2, LF, MD1 and the text. */
	return desk_paint(desk) == 6 + 2 + 1 + 2 + 3 && desk_is_right(desk);
}

static const struct property {
	const char *name;
	bool (*holds)(struct desk *desk);
	const char *only_model;
} properties[] = {
	{ "random text between raw commands comes out exact", random_text_comes_out_exact },
	{ "all of ASCII shows as itself in every font", ascii_reads_as_itself },
	{ "one changed character of the font takes at most 8 bytes", one_character_is_cheap },
	{ "characters sent as dots share a command", missing_characters_share_a_command, A8 },
	{ "the same screen takes none", same_screen_is_free },
	{ "a round of refreshes mends every dot", refresh_mends_every_dot },
	{ "the module scrolls a new line in by itself", module_scrolls_by_itself, GU },
};

static void check_display(const struct display *display)
{
	struct desk desk;

	for (int i = 0; i < ARRAY_SIZE(properties); i++) {
		const struct property *at = &properties[i];

		if (at->only_model && strcmp(at->only_model, display->setup.model))
			continue;

		desk_open(&desk, &display->setup);
		check(at->holds(&desk), "%s: %s", display->name, at->name);
		desk_close(&desk);
	}
}

int main(void)
{
	for (int i = 0; i < ARRAY_SIZE(examples); i++)
		check(example_holds(&examples[i]), "%s: shows %s", examples[i].model,
		      examples[i].glass);

	check(code_pages_agree_with_iconv(), "the GU-7000's code pages agree with iconv");
	check(bars_grow_evenly(), "the GU-7000's bars have the size of their characters");
	check(glyphs_are_text(A4, 0x7f) && glyphs_are_text(K610A4, 0xff) &&
	      glyphs_are_text(A8, 0xff) && glyphs_are_text(GU, 0xff) &&
	      glyphs_are_text(SIGN, 0xdf),
	      "no character becomes a command");

	srandom(atoi(getenv("SEED") ?: "1"));
	for (int i = 0; i < ARRAY_SIZE(displays); i++)
		check_display(&displays[i]);
	return end_checks();
}

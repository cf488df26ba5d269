// SPDX-License-Identifier: GPL-2.0
/* What written bytes leave in the grid. Each case is written whole, and byte by byte. */

#include <iconv.h>
#include <linux/kernel.h>
#include <locale.h>
#include <wchar.h>

#include "tests/lib/check.h"
#include "tests/lib/same-text.h"
#include "term/emulator.h"

#define COLS	10
#define ROWS	3

#define FULL	"0123456789abcdefghijABCDEFGHIJ"

/* @screen has a line for each row, without blanks at the ends. Reverse video is «so». */
static const struct example {
	const char *name;
	const char *input;
	const char *screen;
	bool raw;
} examples[] = {
	{ "CR returns and LF goes down", "abc\rX\nY", "Xbc\n Y" },
	{ "BS moves without erasing, and stops at the edge", "ab\b\b\bX", "Xb" },
	{ "TAB goes to every eighth column, then to the last", "a\tb\tc", "a       bc" },
	{ "FF clears and goes home", "abc\r\ndef\fX", "X" },
	{ "other control codes vanish",
	  "a\1\2\3\4\5\6\7\20\21\22\23\24\31\34\35\36\37\177b", "ab" },
	{ "a long line wraps", "0123456789ab", "0123456789\nab" },
	{ "a full line and a newline leave no empty row", "0123456789\r\nab", "0123456789\nab" },
	{ "the last cell can be written without a scroll", FULL,
	  "0123456789\nabcdefghij\nABCDEFGHIJ" },
	{ "one more character scrolls", FULL "x", "abcdefghij\nABCDEFGHIJ\nx" },
	{ "without autowrap the last column is overwritten", "\e[?7l0123456789ab", "012345678b" },

	{ "a final newline does not scroll", "1\r\n2\r\n3\r\n", "1\n2\n3" },
	{ "it scrolls when text follows", "1\r\n2\r\n3\r\n4\r\n", "2\n3\n4" },
	{ "an empty line is still a line", "1\r\n2\r\n3\r\n\r\n4", "3\n\n4" },
	{ "attributes and erasing do not make it scroll", "1\r\n2\r\n3\r\n\e[m\e[K\e[J\e[?25h",
	  "1\n2\n3" },
	{ "a script then addresses the rows that it sees", "1\r\n2\r\n3\r\n\e[2;2Hx", "1\n2x\n3" },
	{ "a full-screen program gets its scroll", "1\r\n2\r\n3\r\n\e[2;2Hx", "2\n3x", true },
	{ "moving up from it reaches the line before", "1\r\n2\r\n3\r\n\e[Ax", "2\nx" },
	{ "a status field can be written in between", "1\r\n2\r\n3\r\n\e7\e[1;9Hx\e84", "2\n3\n4" },
	{ "IND and NEL scroll at once", "1\r\n2\r\n3\eD\eE", "3" },

	{ "CUP counts from 1 and stops at the edges", "\e[2;3Ha\e[99;99fb\e[;Hc",
	  "c\n  a\n         b" },
	{ "CUU, CUD, CUF and CUB", "\e[2B\e[4Ca\e[A\e[3Db\e[9A\e[0Cc", "    c\n  b\n    a" },
	{ "CHA, VPA, CNL and CPL", "\e[5Ga\e[3db\e[Fc\e[Ed", "    a\nc\nd    b" },
	{ "huge parameters do not wrap round", "\e[4294967297;65537Hx", "\n\n         x" },
	{ "EL 0", FULL "\e[2;4H\e[K", "0123456789\nabc\nABCDEFGHIJ" },
	{ "EL 1", FULL "\e[2;4H\e[1K", "0123456789\n    efghij\nABCDEFGHIJ" },
	{ "EL 2", FULL "\e[2;4H\e[2K", "0123456789\n\nABCDEFGHIJ" },
	{ "EL keeps the end of a full line", "0123456789\e[K", "0123456789" },
	{ "ED 0", FULL "\e[2;4H\e[J", "0123456789\nabc" },
	{ "ED 1", FULL "\e[2;4H\e[1J", "\n    efghij\nABCDEFGHIJ" },
	{ "ED 2 leaves the cursor", FULL "\e[2;4H\e[2Jx", "\n   x" },
	{ "ED 3 leaves the screen", "abc\e[3J", "abc" },
	{ "ECH, DCH and ICH", FULL "\e[1;2H\e[2X\e[B\e[3P\e[B\e[4@",
	  "0  3456789\naefghij\nA    BCDEF" },
	{ "IL", FULL "\e[2;4H\e[Lx", "0123456789\nx\nabcdefghij" },
	{ "DL", FULL "\e[1;4H\e[2M", "ABCDEFGHIJ" },
	{ "SU and SD", FULL "\e[2S\e[T", "\nABCDEFGHIJ" },
	{ "RI scrolls down at the top", "a\eMb", " b\na" },
	{ "insert mode", "abc\r\e[4hXY\e[4lZ", "XYZbc" },
	{ "REP", "a\e[3bb", "aaaab" },
	{ "a region scrolls alone", "top\e[2;3r\e[3Ha\r\nb\r\nc", "top\nb\nc" },
	{ "the cursor stops at the top of a region", "\e[2;3r\e[3H\e[9Ax", "\nx" },
	{ "a saved cursor owes no scroll after a clear", "1\r\n2\r\n3\r\n\e7\fa\e8x", "a\n\nx" },
	{ "origin mode addresses the region", "\e[2;3r\e[?6h\e[1;2Hx", "\n x" },
	{ "the cursor is saved with its attributes", "a\e[7m\e7\e[m\e[3Hb\e8c", "a«c»\n\nb" },
	{ "so it is by CSI s and u", "a\e[s\e[3Hb\e[uc", "ac\n\nb" },
	{ "tab stops can be set and cleared", "\e[3g\e[4G\eH\r\ta\e[Zb\e[Ic", "   b     c" },
	{ "RIS forgets everything", "abc\e[7m\e[2;3r\e(0\e[?7l\ecq123456789x", "q123456789\nx" },

	{ "reverse video", "a\e[7mb\e[27mc\e[1;7md\e[me", "a«b»c«d»e" },
	{ "erased cells are dark", "\e[7mab\e[D\e[K", "«a»" },
	{ "colours vanish", "\e[1;31;47ma\e[38;5;7mb\e[48;2;7;7;7mc\e[38:2::7:7:7md\e[4:7me",
	  "abcde" },
	{ "an attribute after a colour counts",
	  "\e[38;5;0;7ma\e[48;2;0;0;0mb\e[38:5:1;0mc", "«ab»c" },
	{ "titles vanish", "a\e]0;títle\ab\e]2;x\e\\c\ektitle\e\\d", "abcd" },
	{ "device strings vanish", "a\ePq#0;2\r\n\e\\b\e_x\e\\c\e^x\e\\d\eXx\e\\e", "abcde" },
	{ "the Linux console's palette codes vanish", "a\e]Rb\e]P1ff0000c", "abc" },
	{ "other sequences vanish", "a\e[?1049h\e[>4;7m\e[?0c\e[6n\e[2 q\e[!p\e=\e#6\e%Gb", "ab" },
	{ "CAN ends a sequence", "a\e[12\30b\e]0;x\30c", "abc" },
	{ "a control code acts within a sequence", "abc\e[\r1Cx", "axc" },
	{ "line drawing through G0", "\e(0lqk\e(Bq", "┌─┐q" },
	{ "line drawing through G1", "\e)0\16x\17x", "│x" },

	{ "UTF-8", "21°C €5 Я", "21°C €5 Я" },
	{ "CRLF behind the tty's own CR", "a\r\r\nb\r\r\n", "a\nb" },
	{ "a byte-order mark", "\357\273\277abc", "abc" },
	{ "Latin-1", "21\260C \351t\351 \334", "21°C été Ü" },
	{ "Latin-1 that ends like the start of UTF-8", "cr\351\351", "créé" },
	{ "Latin-1 before a sequence", "\351\e[7m\350\e[m", "é«è»" },
	{ "Windows-1252", "\2005 \223a\224 \226\233", "€5 “a” –›" },
	{ "a surrogate in UTF-8 is three characters", "a\355\241\241b", "aí¡¡b" },
	{ "overlong UTF-8 is no control code", "a\300\233[2J\340\200\214", "aÀ›[2Jà€Œ" },
	{ "decomposed accents", "e\314\201te\314\201 A\314\212 \320\270\314\206", "été Å й" },
	{ "two accents on a letter", "e\314\243\314\202", "ệ" },
	{ "an accent in the last column", "012345678e\314\201x", "012345678é\nx" },
	{ "an accent on nothing vanishes", "\314\201a\r\314\201", "a" },
	{ "voiced Katakana takes two cells in either form",
	  "ガパカ\343\202\231", "カ゛ハ゜カ゛" },
	{ "characters without width vanish", "a\342\200\213\302\255\357\270\217b", "ab" },
	{ "Unicode's line ends", "a\302\205b\342\200\250c", "a\nb\nc" },
};

static struct vfd_emulator emu, view;

static void start(int cols, int rows, bool cooked)
{
	static u32 cells[2][COLS * ROWS];

	vfd_emulator_init(&emu, cells[0], COLS, ROWS);
	vfd_emulator_init(&view, cells[1], COLS, ROWS);
	vfd_emulator_resize(&emu, cols, rows);
	vfd_decoder_new_file(&emu.decoder);
	emu.cooked = cooked;
}

static void type(const char *text)
{
	vfd_emulator_write(&emu, (const u8 *)text, strlen(text));
}

static bool shows(const char *expected)
{
	char text[8 * COLS * ROWS], *end = text;

	vfd_emulator_view(&emu, &view);
	for (int row = 0; row < view.grid.rows; row++) {
		const u32 *cells = vfd_grid_row(&view.grid, row);
		int len = view.grid.cols;

		while (len && cells[len - 1] == ' ')
			len--;
		for (int col = 0; col < len; col++) {
			bool opens = cells[col] & ~(col ? cells[col - 1] : 0) & VFD_CELL_REVERSE;
			bool closes = cells[col] & ~(col + 1 < len ? cells[col + 1] : 0) &
				      VFD_CELL_REVERSE;

			end += sprintf(end, "%s%lc%s", opens ? "«" : "", VFD_CELL_CHAR(cells[col]),
				       closes ? "»" : "");
		}
		*end++ = '\n';
	}
	while (end > text && end[-1] == '\n')
		end--;
	*end = '\0';
	return same_text(text, expected);
}

static bool example_holds(const struct example *example)
{
	start(COLS, ROWS, !example->raw);
	type(example->input);
	if (!shows(example->screen))
		return false;

	start(COLS, ROWS, !example->raw);
	for (const char *byte = example->input; *byte; byte++) {
		type((char[]){ *byte, 0 });
		vfd_emulator_view(&emu, &view);
		vfd_decoder_new_file(&emu.decoder);
	}
	return shows(example->screen);
}

static size_t convert(const char *from, const char *to, const char *in, size_t len, char *out)
{
	iconv_t converter = iconv_open(to, from);
	size_t room = 200;

	iconv(converter, (char **)&in, &len, &out, &room);
	iconv_close(converter);
	*out = '\0';
	return 200 - room;
}

static bool windows_1252_agrees_with_iconv(void)
{
	for (int byte = 0x80; byte <= 0xff; byte++) {
		char expected[8];

		if (!convert("CP1252", "UTF-8", &(char){ byte }, 1, expected))
			sprintf(expected, "\357\277\275");
		start(COLS, ROWS, true);
		type((char[]){ byte, 0 });
		if (!shows(byte == 0xad ? "" : expected))
			return false;
	}
	return true;
}

static bool utf16_shows(const char *encoding)
{
	static const char text[] = "\357\273\277é€Я\nb😀c\n";
	char bytes[200];
	size_t len = convert("UTF-8", encoding, text, strlen(text), bytes);

	start(COLS, ROWS, true);
	vfd_emulator_write(&emu, (u8 *)bytes, len);
	vfd_decoder_new_file(&emu.decoder);
	type("é");
	return shows("é€Я\nb\357\277\275c\né");
}

/* @len counts ESC and the final character. */
static bool sequence_leaves(const char *start_with, int len, const char *end, const char *screen)
{
	start(COLS, ROWS, true);
	type(start_with);
	for (int i = strlen(start_with) + 1; i < len; i++)
		type("1");
	type(end);
	return shows(screen);
}

static bool resizing_keeps_the_latest_line(void)
{
	start(COLS, ROWS, true);
	type("one\r\ntwo three\r\n");
	vfd_emulator_resize(&emu, 5, 1);
	if (!shows("two t"))
		return false;

	vfd_emulator_resize(&emu, COLS, ROWS);
	type("four");
	return shows("two t\nfour");
}

static bool saved_cursor_stays_on_screen(void)
{
	start(COLS, ROWS, true);
	type("\e[3;2H\e7\e[H");
	vfd_emulator_resize(&emu, COLS, 2);
	type("\e8X");
	return shows("\n X");
}

static bool one_line_shows_each_echo(void)
{
	start(COLS, 1, true);
	type("Tank 42\r\n");
	if (!shows("Tank 42"))
		return false;

	type("ok\r\n");
	return shows("ok");
}

int main(void)
{
	setlocale(LC_CTYPE, "C.UTF-8");
	for (int i = 0; i < ARRAY_SIZE(examples); i++)
		check(example_holds(&examples[i]), "%s", examples[i].name);

	check(one_line_shows_each_echo(), "a single row shows each line until the next");
	check(resizing_keeps_the_latest_line(), "resizing keeps the latest line");
	check(saved_cursor_stays_on_screen(), "a saved cursor comes back within a smaller screen");
	check(windows_1252_agrees_with_iconv(), "every lone byte is read as Windows-1252");
	check(utf16_shows("UTF-16LE") && utf16_shows("UTF-16BE"),
	      "a byte-order mark chooses UTF-16 until the file ends");
	check(sequence_leaves("\e]0;", 1024, "\aok", "ok") &&
	      sequence_leaves("\e[", 1024, "mok", "ok"),
	      "a sequence may have 1024 characters");
	check(sequence_leaves("\e]0;", 1025, "ok", "ok") &&
	      sequence_leaves("\e[", 1025, "mok", "mok") &&
	      sequence_leaves("\eP", 1025, "ok", "ok"), "a longer one is cut off there");
	return end_checks();
}

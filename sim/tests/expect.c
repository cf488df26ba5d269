// SPDX-License-Identifier: GPL-2.0
/* Looking at the module under test. */
#include "test.h"

static u64 expected[VSIM_VIOLATION_KINDS];

/* The value lasts until the next call. */
const char *state(const char *key)
{
	static char dump[VSIM_DUMP_SIZE];
	size_t len = strlen(key);

	vsim_dump(sim, dump, sizeof(dump));
	for (char *line = strtok(dump, "\n"); line; line = strtok(NULL, "\n"))
		if (!strncmp(line, key, len) && line[len] == '=')
			return line + len + 1;
	return "(absent)";
}

void expect_state(const char *pairs)
{
	char key[32], value[32];
	int len;

	for (; sscanf(pairs, " %31[^=]=%31s%n", key, value, &len) == 2; pairs += len)
		if (strcmp(state(key), value))
			fail("%s is %s, not %s", key, state(key), value);
	if (*pairs)
		fail("not key=value: %s", pairs);
}

/* All that the module has sent on TXD, or is about to. */
void expect_replies(const char *script)
{
	u8 wanted[MAX_SCRIPT], byte;
	size_t len = parse_script(script, wanted), count = 0;

	while (vsim_next_reply(sim) != VSIM_NEVER) {
		if (vsim_next_reply(sim) > now)
			now = vsim_next_reply(sim);
		if (!vsim_uart_reply(sim, now, &byte))
			continue;
		if (count >= len || byte != wanted[count])
			fail("reply %zu is %02Xh, but wanted were: %s", count, byte, script);
		count++;
	}
	if (count < len)
		fail("only %zu replies of: %s", count, script);
}

/* Since the last time that this kind was expected. */
void expect_violations(enum vsim_violation_kind kind, u64 count)
{
	u64 total = vsim_counters(sim)->by_kind[kind];
	const struct vsim_violation *first = vsim_violation_at(sim, 0);

	if (total != expected[kind] + count)
		fail("%llu times %s, not %llu; the first violation: %s", total - expected[kind],
		     vsim_violation_name(kind), count, first ? first->message : "none");
	expected[kind] = total;
}

void expect_no_more_violations(void)
{
	for (int kind = 0; kind < VSIM_VIOLATION_KINDS; kind++)
		expect_violations(kind, 0);
	memset(expected, 0, sizeof(expected));
}

static void expect_bytes(int x, int y, const char *script, bool vertical)
{
	u8 bytes[MAX_SCRIPT];
	int len = parse_script(script, bytes);

	for (int i = 0; i < len; i++) {
		for (int bit = 0; bit < 8; bit++) {
			int dot_x = x + (vertical ? i : bit), dot_y = y + (vertical ? bit : i);
			enum vsim_dot wanted = bytes[i] & 0x80 >> bit ? VSIM_LIT : VSIM_DARK;

			if (vsim_dot(sim, dot_x, dot_y) != wanted)
				fail("dot %d,%d is not known to be %s", dot_x, dot_y,
				     wanted == VSIM_LIT ? "lit" : "dark");
		}
	}
}

/* Vertical bytes, bit 7 on top, going right. */
void expect_columns(int x, int y, const char *script)
{
	expect_bytes(x, y, script, true);
}

/* Horizontal bytes, bit 7 on the left, going down. */
void expect_rows(int x, int y, const char *script)
{
	expect_bytes(x, y, script, false);
}

/* The lit dots of the glass touch all four sides, none lies outside, and none is unknown. */
void expect_lit_within(int left, int top, int right, int bottom)
{
	const struct vsim_model *model = vsim_settings(sim)->model;
	int x0 = model->width, y0 = model->height, x1 = -1, y1 = -1;

	for (int y = 0; y < model->height; y++) {
		for (int x = 0; x < model->width; x++) {
			if (vsim_dot(sim, x, y) != VSIM_LIT)
				continue;
			x0 = min(x0, x);
			y0 = min(y0, y);
			x1 = max(x1, x);
			y1 = max(y1, y);
		}
	}
	if (x0 != left || y0 != top || x1 != right || y1 != bottom)
		fail("lit from %d,%d to %d,%d, not from %d,%d to %d,%d", x0, y0, x1, y1,
		     left, top, right, bottom);
	expect_equal(vsim_unknown_dots(sim), 0);
}

void expect_refused(const char *model, const char *settings, const char *reason)
{
	char message[VSIM_MESSAGE_SIZE] = "";
	struct vsim_settings set;

	vsim_settings_init(&set, model_of(model));
	if (vsim_settings_parse(&set, settings, message, sizeof(message)) != -EINVAL ||
	    !strstr(message, reason))
		fail("%s with %s says '%s', not '%s'", model, settings, message, reason);
}

int count_dots(enum vsim_dot kind)
{
	const struct vsim_model *model = vsim_settings(sim)->model;
	int count = 0;

	for (int y = 0; y < model->height; y++)
		for (int x = 0; x < model->width; x++)
			count += vsim_dot(sim, x, y) == kind;
	return count;
}

/* How bright a dot looks, from 0 to 255. */
int light(int x, int y)
{
	const struct vsim_model *model = vsim_settings(sim)->model;
	static u8 image[MAX_IMAGE];
	size_t len = vsim_view_pgm(sim, image, sizeof(image));

	return image[len - (model->height - y) * model->width + x];
}

u64 glass_hash(void)
{
	static u8 image[MAX_IMAGE];
	size_t len = vsim_glass_pbm(sim, image, sizeof(image));
	u64 hash = 0xcbf29ce484222325;

	for (size_t i = 0; i < len; i++)
		hash = (hash ^ image[i]) * 0x100000001b3;
	return hash;
}

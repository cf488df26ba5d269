// SPDX-License-Identifier: GPL-2.0
/* Pictures of the glass, and the state as text. */
#include "module.h"

#define HEADER_SIZE	24

u8 vsim_glass_dot(const struct vsim *sim, u32 origin, int x, int y)
{
	u32 rows = sim->model->height / 8, cell;

	if (!origin)
		return vsim_get(sim, x, y);
	cell = (x * rows + y / 8 + origin) % (sim->model->memory_width * rows);
	return vsim_get(sim, cell / rows, cell % rows * 8 + y % 8);
}

enum vsim_dot vsim_dot(const struct vsim *sim, int x, int y)
{
	u8 dot;

	if (!vsim_inside(vsim_memory(sim), x, y))
		return VSIM_DARK;
	dot = vsim_glass_dot(sim, sim->origin, x, y);
	if (dot & DOT_OPEN)
		return VSIM_UNKNOWN;
	return dot ? VSIM_LIT : VSIM_DARK;
}

/* Where the eight columns from @x of the glass lie in memory, or -1 if not side by side. */
static int memory_column(const struct vsim *sim, int x)
{
	u32 rows = sim->model->height / 8, width = sim->model->memory_width, column;

	if (!sim->origin)
		return x;
	column = (x + sim->origin / rows) % width;
	return sim->origin % rows || column + 8 > width ? -1 : (int)column;
}

/* Of the eight dots from @x, a bit for each that has @flag; bit 7 is the leftmost. */
static u8 glass_byte(const struct vsim *sim, int x, int y, u8 flag)
{
	int count = min(sim->model->width - x, 8), column = memory_column(sim, x);
	u64 dots;
	u8 byte = 0;

	/* Tests poll the glass in the guest's own time, so gather all eight at once. */
	if (count == 8 && column >= 0) {
		const u8 *p = &sim->dots[y * sim->model->memory_width + column];

		dots = (u32)(p[0] | p[1] << 8 | p[2] << 16 | p[3] << 24) |
		       (u64)(p[4] | p[5] << 8 | p[6] << 16 | p[7] << 24) << 32;
		dots = (flag == DOT_OPEN ? dots >> 1 : dots) & 0x0101010101010101ULL;
		return dots * 0x8040201008040201ULL >> 56;
	}
	for (int i = 0; i < count; i++)
		if (vsim_glass_dot(sim, sim->origin, x + i, y) & flag)
			byte |= 0x80 >> i;
	return byte;
}

u32 vsim_unknown_dots(const struct vsim *sim)
{
	u32 count = 0;

	for (int y = 0; y < sim->model->height; y++)
		for (int x = 0; x < sim->model->width; x += 8)
			for (u8 bits = glass_byte(sim, x, y, DOT_OPEN); bits; bits &= bits - 1)
				count++;
	return count;
}

static size_t write_pbm(const struct vsim *sim, u8 *buf, size_t size, u8 flag)
{
	int width = sim->model->width, height = sim->model->height;
	size_t stride = (width + 7) / 8, len;
	char header[HEADER_SIZE];

	len = snprintf(header, sizeof(header), "P4\n%d %d\n", width, height);
	if (size >= len + stride * height) {
		memcpy(buf, header, len);
		buf += len;
		for (int y = 0; y < height; y++)
			for (int x = 0; x < width; x += 8)
				*buf++ = glass_byte(sim, x, y, flag);
	}
	return len + stride * height;
}

size_t vsim_glass_pbm(const struct vsim *sim, u8 *buf, size_t size)
{
	return write_pbm(sim, buf, size, DOT_LIT);
}

size_t vsim_unknown_pbm(const struct vsim *sim, u8 *buf, size_t size)
{
	return write_pbm(sim, buf, size, DOT_OPEN);
}

size_t vsim_view_pgm(const struct vsim *sim, u8 *buf, size_t size)
{
	int width = sim->model->width, height = sim->model->height;
	char header[HEADER_SIZE];
	size_t len;

	len = snprintf(header, sizeof(header), "P5\n%d %d\n%d\n", width, height, VSIM_FULL_LIGHT);
	if (size >= len + width * height) {
		memcpy(buf, header, len);
		buf += len;
		for (int y = 0; y < height; y++)
			for (int x = 0; x < width; x++)
				*buf++ = vsim_alive(sim) ? sim->ops->light(sim, x, y) : 0;
	}
	return len + width * height;
}

void vsim_print(struct vsim_text *text, const char *fmt, ...)
{
	size_t room = text->size - text->len, len;
	va_list args;

	if (!room)
		return;
	va_start(args, fmt);
	len = vsnprintf(text->buf + text->len, room, fmt, args);
	va_end(args);
	text->len += len < room ? len : room - 1;
}

static void dump_counters(const struct vsim_counters *c, struct vsim_text *text)
{
	vsim_print(text, "bytes=%llu\nlost=%llu\ncommands=%llu\nreplies=%llu\n",
		   c->bytes, c->lost, c->commands, c->replies);
	vsim_print(text, "eeprom_writes=%llu\nstarts=%llu\nbusy_ns=%llu\nbuffer_peak=%llu\n",
		   c->eeprom_writes, c->starts, c->busy_ns, c->buffer_peak);
	vsim_print(text, "blocked_ns=%llu\nfaults=%llu\n", c->blocked_ns, c->faults);
	vsim_print(text, "violations=%llu\nexcused=%llu\n", c->violations, c->excused);
	for (int kind = 0; kind < VSIM_VIOLATION_KINDS; kind++)
		if (c->by_kind[kind])
			vsim_print(text, "violations.%s=%llu\n", vsim_violation_name(kind),
				   c->by_kind[kind]);
}

static const char *fault_state(const struct vsim *sim)
{
	if (sim->lines[VSIM_IN].pending || sim->lines[VSIM_OUT].pending)
		return "pending";
	return sim->struck ? "struck" : "none";
}

static const char *parity_name(const struct vsim_link *link)
{
	if (!link->parity)
		return "none";
	return link->odd_parity ? "odd" : "even";
}

size_t vsim_dump(const struct vsim *sim, char *buf, size_t size)
{
	struct vsim_text text = { .buf = buf, .size = size };

	vsim_print(&text, "model=%s\nbus=%s\nsupply=%d\nidle=%d\n", sim->model->name,
		   vsim_bus_name(sim->set.bus), sim->powered, vsim_idle(sim));
	if (vsim_alive(sim)) {
		vsim_print(&text, "baud=%u\nparity=%s\nbuffer=%d\npacket=%d\nbuffered=%u\n",
			   sim->link.baud, parity_name(&sim->link),
			   sim->link.buffered, sim->link.packet, sim->buffered);
		vsim_print(&text, "effects=%d\n", sim->ops->effects(sim));
		sim->ops->dump(sim, &text);
	}
	vsim_print(&text, "published_font=%d\n", sim->set.published_font);
	vsim_print(&text, "macro_bytes=%u\nmacro_running=%d\nunknown_dots=%u\n",
		   sim->set.macros.used, sim->running, vsim_unknown_dots(sim));
	vsim_print(&text, "eeprom_changed=%d\nfault=%s\nfault_ns=%llu\n",
		   !!memcmp(&sim->set, &sim->original, sizeof(sim->set)), fault_state(sim),
		   sim->struck_at);
	dump_counters(&sim->counters, &text);
	return text.len;
}

// SPDX-License-Identifier: GPL-2.0
/*
 * GU-3000 family in Graphic DMA mode. A command is 02h, 44h, the display's
 * address, a letter and its parameters. Other bytes between commands are ignored.
 *
 * An address in memory counts bytes of eight dots, down each column in turn.
 */
#include "module.h"

#define STX			0x02
#define HEADER_2		0x44
#define AT_ADDRESS		2
#define AT_LETTER		3
#define AT_PARAMS		4
#define IMAGE_PAUSE_NS		15000
#define OLD_MAX_BOX_ADDRESS	0x0fff
#define SWITCH_BRIGHTNESS	5

/* No source gives this: how long after the start of a refresh a flip is still in step. */
#define IN_STEP_NS		NSEC_PER_MSEC

struct dma_command {
	u8 letter;
	u8 param_bytes;
	/* Whether the parameters are in range. It also sets data_len. */
	bool (*check)(struct vsim *sim);
	/* Optional. Runs after the parameters, if the command is for this module. */
	void (*run)(struct vsim *sim);
};

static u32 param(const struct vsim *sim, int index)
{
	const u8 *bytes = &sim->dma.header[AT_PARAMS + 2 * index];

	return bytes[0] | bytes[1] << 8;
}

static u32 bands(const struct vsim *sim)
{
	return sim->model->height / 8;
}

static u32 memory_bytes(const struct vsim *sim)
{
	return sim->model->memory_width * bands(sim);
}

static bool check_write(struct vsim *sim)
{
	sim->dma.data_len = param(sim, 1);
	return param(sim, 1) && param(sim, 0) + param(sim, 1) <= memory_bytes(sim);
}

static bool check_box(struct vsim *sim)
{
	u32 address = param(sim, 0), width = param(sim, 1), height = param(sim, 2);

	/* The older sheet's ranges end one short of the memory's size, and at half its bytes. */
	if (!vsim_gu3_is_b(sim) && (address > OLD_MAX_BOX_ADDRESS || height >= bands(sim) ||
				    width >= sim->model->memory_width))
		return false;
	sim->dma.data_len = width * height;
	return width && height && address / bands(sim) + width <= sim->model->memory_width &&
	       address % bands(sim) + height <= bands(sim);
}

static bool check_start(struct vsim *sim)
{
	return param(sim, 0) < memory_bytes(sim);
}

static bool check_wait(struct vsim *sim)
{
	return sim->dma.header[AT_PARAMS] == 1;
}

static bool check_brightness(struct vsim *sim)
{
	return vsim_gu3_eighths(sim->dma.header[AT_PARAMS]) >= 0;
}

static void set_start(struct vsim *sim)
{
	const struct gu3_dma *dma = &sim->dma;

	if (param(sim, 0) == sim->origin)
		return;
	sim->origin = param(sim, 0);
	sim->counters.flips++;
	if (!dma->waited || (!sim->set.untimed && sim->at > dma->refresh_at + IN_STEP_NS))
		sim->counters.torn_flips++;
}

/* Refreshes follow each other from the end of start-up, one to a timing unit. */
static void wait_for_refresh(struct vsim *sim)
{
	u64 period_ns = sim->model->tick_us * NSEC_PER_USEC;
	u64 left_ns = period_ns - vsim_mod(sim->ready_at - sim->started_at, period_ns);

	vsim_block_us(sim, div64_u64(left_ns + NSEC_PER_USEC - 1, NSEC_PER_USEC));
	sim->dma.refresh_at = sim->ready_at;
}

static void set_brightness(struct vsim *sim)
{
	sim->dma.brightness = vsim_gu3_eighths(sim->dma.header[AT_PARAMS]);
}

static const struct dma_command commands[] = {
	{ 'F', 4, check_write },
	{ 'B', 6, check_box },
	{ 'S', 2, check_start, set_start },
	{ 'W', 1, check_wait, wait_for_refresh },
	{ 'X', 1, check_brightness, set_brightness },
};

static bool is_addressed(const struct gu3_dma *dma)
{
	return dma->header[AT_ADDRESS] == dma->address || dma->header[AT_ADDRESS] == GU3_EVERYONE;
}

static void end_command(struct vsim *sim, bool refused)
{
	struct gu3_dma *dma = &sim->dma;

	vsim_command_done(sim, STX, dma->count, refused);
	dma->waited = !refused && is_addressed(dma) && dma->header[AT_LETTER] == 'W';
	dma->count = 0;
	dma->data_len = 0;
	dma->data_index = 0;
}

static void write_byte(struct vsim *sim, u8 byte)
{
	const struct gu3_dma *dma = &sim->dma;
	u32 address = param(sim, 0) + dma->data_index, width = sim->model->memory_width;
	bool changed = false;
	u8 *dot;

	if (dma->header[AT_LETTER] == 'B')
		address += dma->data_index / param(sim, 2) * (bands(sim) - param(sim, 2));
	dot = &sim->dots[address % bands(sim) * 8 * width + address / bands(sim)];
	for (int bit = 7; bit >= 0; bit--, dot += width) {
		changed |= *dot != (byte >> bit & 1);
		*dot = byte >> bit & 1;
	}

	if (changed && (address + memory_bytes(sim) - sim->origin) % memory_bytes(sim) <
		       sim->model->width * bands(sim))
		sim->counters.torn_bytes++;
}

static void take_data(struct vsim *sim, u8 byte)
{
	struct gu3_dma *dma = &sim->dma;

	dma->image_byte_at = sim->at;
	dma->count++;
	if (is_addressed(dma))
		write_byte(sim, byte);
	if (++dma->data_index == dma->data_len)
		end_command(sim, false);
}

static void take_header(struct vsim *sim, u8 byte)
{
	struct gu3_dma *dma = &sim->dma;
	const struct dma_command *cmd = NULL;

	if (!dma->count || (dma->count == 1 && byte != HEADER_2)) {
		dma->count = byte == STX;
		return;
	}
	dma->header[dma->count++] = byte;
	if (dma->count <= AT_LETTER)
		return;

	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		if (commands[i].letter == dma->header[AT_LETTER])
			cmd = &commands[i];
	if (!cmd) {
		vsim_bad_byte(sim, VSIM_BAD_OPCODE, "no command of Graphic DMA mode");
		end_command(sim, true);
		return;
	}
	if (dma->count - AT_PARAMS < cmd->param_bytes)
		return;
	if (!cmd->check(sim)) {
		vsim_bad_byte(sim, VSIM_BAD_PARAMETER, "a parameter is out of range");
		end_command(sim, true);
		return;
	}
	if (cmd->run && is_addressed(dma))
		cmd->run(sim);
	if (!dma->data_len)
		end_command(sim, false);
}

static void dma_execute(struct vsim *sim, u8 byte)
{
	vsim_spend_us(sim, GU3_STORE_US);
	sim->dma.image_byte_at = 0;
	if (sim->dma.data_len)
		take_data(sim, byte);
	else
		take_header(sim, byte);
}

/* Checks the pause of 15 us. A byte that comes sooner makes the glass flicker, but is kept. */
static bool dma_intercept(struct vsim *sim, u8 byte)
{
	u64 image_byte_at = sim->dma.image_byte_at;

	if (sim->set.untimed || vsim_working(sim))
		return false;
	if (!vsim_gu3_is_b(sim) && sim->now < sim->busy_until + IMAGE_PAUSE_NS)
		vsim_bad_byte(sim, VSIM_SETUP_HOLD, "it came %llu ns after RDY, not 15 us",
			      sim->now - sim->busy_until);
	else if (vsim_gu3_is_b(sim) && image_byte_at &&
		 sim->parallel.fell_at < image_byte_at + IMAGE_PAUSE_NS)
		vsim_bad_byte(sim, VSIM_SETUP_HOLD, "/WR was not high for 15 us after image data");
	return false;
}

/* No sheet says what the hidden part of memory holds at first. */
static void dma_start(struct vsim *sim)
{
	const struct vsim_model *model = sim->model;
	int brightness = vsim_gu3_eighths(sim->set.switches[SWITCH_BRIGHTNESS]);

	sim->dma = (struct gu3_dma){
		.address = vsim_gu3_address(sim),
		.brightness = brightness < 0 ? GU_MAX_BRIGHTNESS : brightness,
	};
	vsim_spoil(sim, vsim_rect(model->width, 0, model->memory_width, model->height));
}

static bool dma_effects(const struct vsim *sim)
{
	return false;
}

static u8 dma_light(const struct vsim *sim, int x, int y)
{
	if (!(vsim_glass_dot(sim, sim->origin, x, y) & DOT_LIT))
		return 0;
	return sim->dma.brightness * VSIM_FULL_LIGHT / GU_MAX_BRIGHTNESS;
}

static void dma_dump(const struct vsim *sim, struct vsim_text *text)
{
	const struct vsim_counters *counters = &sim->counters;
	const struct gu3_dma *dma = &sim->dma;

	vsim_print(text, "power=1\nbrightness=%u\nmid_command=%d\n", dma->brightness,
		   dma->count > 0);
	vsim_print(text, "dma=1\naddress=%u\nstart_address=%u\n", dma->address, sim->origin);
	vsim_print(text, "flips=%llu\ntorn_flips=%llu\ntorn_bytes=%llu\n", counters->flips,
		   counters->torn_flips, counters->torn_bytes);
}

const struct vsim_family_ops vsim_dma_ops = {
	.start = dma_start,
	.intercept = dma_intercept,
	.execute = dma_execute,
	.effects = dma_effects,
	.light = dma_light,
	.dump = dma_dump,
};

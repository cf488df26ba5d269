// SPDX-License-Identifier: GPL-2.0
/*
 * The GU-3000's own commands for drawing, settings and its I/O port. The table goes on in
 * stores.c, and then in proto/gu/commands.c, which says how times are allowed for.
 */

#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/time64.h>

#include "proto/framer.h"
#include "proto/gu3000/gu3000.h"

#define GU3000_AUTO_OFF		0x10
#define GU3000_AUTO_OFF_TIME	0x11

/* Timing units for each step of an action's speed. */
#define GU3000_ACTION_TICKS	32

static u32 glass_bytes(const struct vfd_model *model)
{
	return model->width * model->height / 8;
}

static u64 clear_time(struct vfd_framer *framer, const struct vfd_modes *modes)
{
	return vfd_gu_work_us(framer->model, vfd_gu_window_bytes(framer->model, modes));
}

static u64 line_clear_time(struct vfd_framer *framer, const struct vfd_modes *modes)
{
	u32 bands = GU_SIZE_BANDS(GU_SIZE(framer->encoding)) * (modes->value[GU_MODE_MAGNIFY] >> 8);

	return vfd_gu_work_us(framer->model, framer->model->memory_width * bands);
}

/* A line or a box is allowed a byte's work for each dot round it, up to that of a fill. */
static u64 shape_time(struct vfd_framer *framer, const struct vfd_modes *modes)
{
	u32 width = abs(vfd_arg16(framer, 6) - vfd_arg16(framer, 2)) + 1;
	u32 height = abs(vfd_arg16(framer, 8) - vfd_arg16(framer, 4)) + 1;
	u32 bytes = width * DIV_ROUND_UP(height, 8);

	if (vfd_arg(framer, 0) != GU3000_FILL)
		bytes = min(bytes, 2 * (width + height));
	return vfd_gu_work_us(framer->model, bytes);
}

/* Checks the store and the address that begin at this argument. */
static const char *check_source(const struct vfd_framer *framer, unsigned int at)
{
	u32 address = vfd_arg24(framer, at + 1);

	if (address >= vfd_gu3000_store_end(framer->model, vfd_arg(framer, at), address))
		return "the address is out of range";
	return NULL;
}

static const char *copy_expect(struct vfd_framer *framer)
{
	return check_source(framer, 0);
}

static u64 copy_time(struct vfd_framer *framer, const struct vfd_modes *modes)
{
	return vfd_gu_work_us(framer->model, vfd_arg16(framer, 6) * vfd_arg16(framer, 8));
}

static const char *dot_copy_expect(struct vfd_framer *framer)
{
	return check_source(framer, 4);
}

static u64 dot_copy_time(struct vfd_framer *framer, const struct vfd_modes *modes)
{
	return vfd_gu_work_us(framer->model,
			      vfd_arg16(framer, 14) * DIV_ROUND_UP(vfd_arg16(framer, 16), 8));
}

static const char *scroll_image_expect(struct vfd_framer *framer)
{
	if (!vfd_gu3000_is_b(framer->model) && vfd_arg16(framer, 6) > framer->model->memory_width)
		return "the image is wider than display memory";
	return check_source(framer, 0);
}

/* The sheets warn that a large area may scroll more slowly than its speed says. */
static u64 scroll_image_time(struct vfd_framer *framer, const struct vfd_modes *modes)
{
	u32 speed = vfd_arg(framer, 11), quarters = speed < 2 ? speed + 1 : 4 * (speed - 1);
	u64 stated_us = (u64)vfd_arg16(framer, 6) * quarters * (framer->model->tick_us / 4);

	framer->maybe_us = stated_us / 2;
	return clear_time(framer, modes) + stated_us + framer->maybe_us;
}

static u64 short_wait_time(struct vfd_framer *framer, const struct vfd_modes *modes)
{
	return framer->model->byte_us + vfd_arg(framer, 0) * framer->model->tick_us;
}

static u64 action_us(const struct vfd_model *model, u32 ticks)
{
	return vfd_gu_work_us(model, glass_bytes(model)) + ticks * model->tick_us;
}

/* Of a curtain or a spring, which are twice as fast before the B. */
static u64 sweep_time(struct vfd_framer *framer, const struct vfd_modes *modes)
{
	u32 ticks = vfd_arg(framer, 1) * GU3000_ACTION_TICKS;

	return action_us(framer->model, vfd_gu3000_is_b(framer->model) ? ticks : ticks / 2);
}

static u64 random_time(struct vfd_framer *framer, const struct vfd_modes *modes)
{
	return action_us(framer->model, vfd_arg(framer, 0) * GU3000_ACTION_TICKS);
}

/* The last two arguments are the address of the picture that the action reveals. */
static const char *reveal_expect(struct vfd_framer *framer)
{
	if (vfd_arg16(framer, vfd_args_seen(framer) - 2) >= vfd_gu_memory(framer->model))
		return "the address is out of range";
	return NULL;
}

const char *vfd_gu3000_level_expect(struct vfd_framer *framer)
{
	u8 code = vfd_arg(framer, 0);

	if (code <= GU_MAX_LEVEL / 2 ||
	    (code >= GU3000_EIGHTHS && code <= GU3000_EIGHTHS + GU_MAX_LEVEL))
		return NULL;
	return "a brightness is 00h to 04h in quarters, or 10h to 18h in eighths";
}

u32 vfd_gu3000_level_effect(const struct vfd_framer *framer, struct vfd_modes *modes)
{
	u8 code = vfd_arg(framer, 0);

	vfd_mode_set(modes, VFD_MODE_LEVEL,
		     code < GU3000_EIGHTHS ? 2 * code : code - GU3000_EIGHTHS);
	return BIT(VFD_MODE_LEVEL);
}

static const char *power_expect(struct vfd_framer *framer)
{
	u8 power = vfd_arg(framer, 0);

	if (vfd_args_seen(framer) == 2)
		return vfd_arg(framer, 1) ? NULL : "the time until auto-OFF is 0";
	if (power <= 1)
		return NULL;
	if (!vfd_gu3000_is_b(framer->model) ||
	    (power != GU3000_AUTO_OFF && power != GU3000_AUTO_OFF_TIME))
		return "this model has no such power setting";

	framer->args_left = power == GU3000_AUTO_OFF_TIME;
	return NULL;
}

/*
 * Any byte cancels auto-OFF. So on a lit display it does not count as setting the light,
 * which would let background refresh go on.
 */
static u32 power_effect(const struct vfd_framer *framer, struct vfd_modes *modes)
{
	u8 power = vfd_arg(framer, 0);

	if (power == GU3000_AUTO_OFF_TIME ||
	    (power == GU3000_AUTO_OFF && modes->value[VFD_MODE_LIT]))
		return 0;

	vfd_mode_set(modes, VFD_MODE_LIT, !!power);
	return BIT(VFD_MODE_LIT);
}

/* Noritake gives the same 500 ms for this as for start-up. It gets a tenth to spare. */
u64 vfd_gu3000_restart_time(struct vfd_framer *framer, const struct vfd_modes *modes)
{
	return framer->model->startup_ms * (USEC_PER_MSEC + USEC_PER_MSEC / 10);
}

u32 vfd_gu3000_restart_effect(const struct vfd_framer *framer, struct vfd_modes *modes)
{
	*modes = framer->model->family->power_on;
	modes->invalid = GU3000_STORED_MODES;
	return VFD_LIGHT_MODES;
}

static u32 initialize_effect(const struct vfd_framer *framer, struct vfd_modes *modes)
{
	u32 light = vfd_gu3000_restart_effect(framer, modes);

	modes->value[VFD_MODE_SETUP] = framer->setup;
	return light;
}

static u32 scroll_on_effect(const struct vfd_framer *framer, struct vfd_modes *modes)
{
	return vfd_gu_flow_effect(modes, GU_SCROLL_LEFT);
}

static const char *font_width_expect(struct vfd_framer *framer)
{
	return vfd_arg(framer, 0) == 1 ? "a font width is 0, or 2 to 4" : NULL;
}

/* Before the B, port 1 has only inputs. */
static const char *port_direction_expect(struct vfd_framer *framer)
{
	if (!vfd_gu3000_is_b(framer->model) && vfd_arg(framer, 0) && vfd_arg(framer, 1))
		return "port 1 of this model has no outputs";
	return NULL;
}

static const char *port_output_expect(struct vfd_framer *framer)
{
	if (!vfd_gu3000_is_b(framer->model) && vfd_arg(framer, 0))
		return "port 1 of this model has no outputs";
	return NULL;
}

static const char *port_input_expect(struct vfd_framer *framer)
{
	framer->reply_len = GU3000_REPLY_HEADER + 1;
	return NULL;
}

static const char *status_expect(struct vfd_framer *framer)
{
	switch (vfd_arg(framer, 0)) {
	case 0x20:	/* the checksum of a stretch of memory, which two more arguments name */
		framer->args_left = vfd_args_seen(framer) == 1 ? 2 : 0;
		framer->flags |= VFD_CMD_OPEN_ENDED;
		framer->reply_len = GU3000_REPLY_HEADER + 4;
		return NULL;
	case 0x01:	/* versions */
	case 0x02:
		framer->reply_len = GU3000_REPLY_HEADER + 4;
		return NULL;
	case 0x10:	/* fonts, and the product */
	case 0x11:
	case 0x30:
		framer->reply_len = GU3000_REPLY_HEADER + 15;
		return NULL;
	case 0x40:	/* width and height */
	case 0x41:
		framer->reply_len = GU3000_REPLY_HEADER + 3;
		return NULL;
	default:
		return "there is no such status";
	}
}

static const char *serial_expect(struct vfd_framer *framer)
{
	framer->unsupported = "the port would not follow; use DIP switch 5 and current-speed";
	return NULL;
}

#define SOURCE(last)	VFD_BYTES(GU_BYTE(0, last), GU_ANY_WORD, GU_ANY_BYTE, GU_ANY_WORD)

const struct vfd_command vfd_gu3000_commands[] = {
	/* No sheet lists it, but a real module is known to be flushed with it. */
	{ "Padding", VFD_OPCODE(GU_NUL), .flags = VFD_CMD_DROPPED },
	{ "Display Clear", VFD_OPCODE(GU_CLEAR), .flags = VFD_CMD_DRAWS, .time = clear_time },
	{ "Line Clear", VFD_OPCODE(0x18), .opcode_end = 0x19, .needs = GU3000_B,
	  .flags = VFD_CMD_DRAWS, .time = line_clear_time },

	{ "Dot drawing", VFD_OPCODE(GU3000_DOT), .args = 5, VFD_LIMITS(GU_BYTE(0, 1), GU_X, GU_Y),
	  .flags = VFD_CMD_DRAWS },
	{ "Line/Box pattern drawing", VFD_OPCODE(GU3000_SHAPE), .args = 10,
	  VFD_LIMITS(GU_BYTE(0, 2), GU_BYTE(0, 1), GU_X, GU_Y, GU_X, GU_Y),
	  .flags = VFD_CMD_DRAWS, .time = shape_time },
	{ "Dot unit downloaded bit image", VFD_OPCODE(GU_DOT_COPY), .needs = GU3000_B, .args = 19,
	  VFD_LIMITS(GU_X, GU_Y, SOURCE(GU_FROM_MEMORY), GU_ANY_WORD, GU_ANY_WORD, GU_WIDTH,
		     GU_HEIGHT, GU_ONE),
	  .flags = VFD_CMD_DRAWS, .expect = dot_copy_expect, .time = dot_copy_time },
	{ "Downloaded bit image", VFD_OPCODE(GU_COPY), .args = 11,
	  VFD_LIMITS(SOURCE(GU_FROM_MEMORY), GU_WIDTH, GU_BANDS, GU_ONE),
	  .flags = VFD_CMD_DRAWS, .expect = copy_expect, .time = copy_time },
	{ "Downloaded bit image scroll", VFD_OPCODE(GU_US, 0x28, 0x66, 0x90), .args = 12,
	  VFD_LIMITS(SOURCE(GU_FROM_FLASH), GU_RANGE(1, 0xffff), GU_BANDS, GU_ONE,
		     GU_BYTE(0, 0x1f)),
	  .flags = VFD_CMD_DRAWS, .expect = scroll_image_expect, .time = scroll_image_time },

	{ "Short Wait", VFD_OPCODE(GU_ACTION, 0x02), .args = 1, .time = short_wait_time },
	{ "Curtain display action", VFD_OPCODE(GU_ACTION, 0x12), .args = 3,
	  VFD_LIMITS(GU_BYTE(0, 3)), .flags = VFD_CMD_DRAWS, .time = sweep_time },
	{ "Spring display action", VFD_OPCODE(GU_ACTION, 0x13), .args = 4,
	  VFD_LIMITS(GU_BYTE(0, 3)), .flags = VFD_CMD_DRAWS, .expect = reveal_expect,
	  .time = sweep_time },
	{ "Random display action", VFD_OPCODE(GU_ACTION, 0x14), .args = 3, .flags = VFD_CMD_DRAWS,
	  .expect = reveal_expect, .time = random_time },
	{ "Display power", VFD_OPCODE(GU_ACTION, 0x40), .args = 1, .mode = VFD_MODE_LIT,
	  .value = VFD_FROM_ARG, .expect = power_expect, .effect = power_effect },

	{ "Initialize Display", VFD_OPCODE(GU_INITIALIZE), .flags = VFD_CMD_DRAWS | VFD_CMD_RESETS,
	  .time = vfd_gu3000_restart_time, .effect = initialize_effect },
	{ "Brightness level setting", VFD_OPCODE(GU_BRIGHTNESS), .args = 1,
	  .expect = vfd_gu3000_level_expect, .effect = vfd_gu3000_level_effect },
	{ "Horizontal scroll mode, scroll ON", VFD_OPCODE(GU_US, 0x05), .needs = GU3000_B,
	  .effect = scroll_on_effect },
	/* The sheets' summary tables have 60h here, but their details and chart 6Dh. */
	{ "Horizontal scroll display quality", VFD_OPCODE(GU_US, 0x6d), GU_SETTING(0, 1) },
	{ "Font width", VFD_OPCODE(GU_US, 0x28, 0x67, 0x04), .needs = GU3000_B, GU_SETTING(0, 4),
	  .mode = VFD_MODE_FONT, .value = VFD_FROM_ARG, .expect = font_width_expect },
	{ "FROM extended font", VFD_OPCODE(GU_US, 0x28, 0x67, 0x05), .needs = GU3000_B, .args = 1,
	  .mode = GU_MODE_FLASH_FONT, .value = VFD_FROM_ARG },
	{ "Bold character", VFD_OPCODE(GU_US, 0x28, 0x67, 0x41), GU_SETTING(0, 1),
	  .mode = GU_MODE_BOLD, .value = VFD_FROM_ARG },

	{ "I/O Port Input / Output setting", VFD_OPCODE(GU_US, 0x28, 0x70, 0x01), .args = 2,
	  VFD_LIMITS(GU_BYTE(0, 1)), .expect = port_direction_expect },
	{ "I/O Port Output", VFD_OPCODE(GU_US, 0x28, 0x70, 0x10), .args = 2,
	  VFD_LIMITS(GU_BYTE(0, 1)), .expect = port_output_expect },
	{ "I/O Port Input", VFD_OPCODE(GU_US, 0x28, 0x70, 0x20), GU_SETTING(0, 1),
	  .expect = port_input_expect },
	{ "Display status send", VFD_OPCODE(GU3000_SETUP_GROUP, 0x40), .args = 1,
	  .expect = status_expect },
	{ "RS-232 serial settings", VFD_OPCODE(GU_US, 0x28, 0x69, 0x10), .needs = GU3000_B,
	  .args = 2, VFD_LIMITS(GU_BYTE(0, 6), GU_BYTE(0, 2)), .expect = serial_expect },
	{ .more = vfd_gu3000_stores }
};

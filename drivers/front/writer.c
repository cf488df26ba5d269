// SPDX-License-Identifier: GPL-2.0
/*
 * One open /dev/vfdN. It gathers its own command and queues it only when it is whole.
 * So an unfinished one holds nobody up, and nothing can get into the middle of one.
 */

#include <linux/capability.h>
#include <linux/overflow.h>
#include <linux/slab.h>

#include "front/backlight.h"
#include "front/writer.h"

struct vfd_writer *vfd_writer_alloc(struct vfd_display *display)
{
	const struct vfd_model *model = &display->config.model;
	struct vfd_writer *writer;

	writer = kvzalloc(struct_size(writer, bytes, vfd_command_max(model)), GFP_KERNEL_ACCOUNT);
	if (!writer)
		return NULL;

	writer->display = display;
	mutex_init(&writer->lock);
	vfd_framer_init(&writer->framer, model);
	return writer;
}

void vfd_writer_free(struct vfd_writer *writer)
{
	mutex_destroy(&writer->lock);
	kvfree(writer);
}

static int queue_command(struct vfd_writer *writer)
{
	const struct vfd_framer *framer = &writer->framer;
	struct vfd_display *display = writer->display;
	struct vfd_modes *modes = &display->raw.modes;
	struct vfd_raw_command *raw;
	struct vfd_wanted wanted;
	u32 light;

	if (framer->dropped)
		return 0;

	raw = kvmalloc(struct_size(raw, bytes, writer->len), GFP_KERNEL);
	if (!raw)
		return -ENOMEM;

	vfd_requests_read(&display->requests, &wanted);
	modes->value[VFD_MODE_LEVEL] = wanted.light.level;
	modes->value[VFD_MODE_LIT] = vfd_light_is_lit(&wanted.light);

	/* Another writer may have changed these since the command began. */
	raw->modes = *modes;
	raw->modes.value[VFD_MODE_HEX] = framer->hex;
	raw->modes.value[VFD_MODE_PEN] = framer->pen;
	raw->modes.value[VFD_MODE_ENCODING] = framer->encoding;

	light = vfd_framer_apply(framer, modes);
	raw->sets_light = light;
	raw->discarded = false;
	raw->writer = writer->id;
	raw->command = framer->command;
	raw->len = writer->len;
	memcpy(raw->bytes, writer->bytes, writer->len);

	if (light)
		vfd_backlight_queue(display, raw, modes, light);
	else
		vfd_request_raw(&display->requests, raw, NULL, NULL);
	return 0;
}

static void log_refusal(struct vfd_display *display, const struct vfd_framer *framer,
			const u8 *bytes, int before, const char *why)
{
	u8 byte = bytes[before];

	if (framer->command)
		dev_warn_ratelimited(&display->dev, "refused byte 0x%02x of %s: %s\n",
				     byte, framer->command->name, why);
	else if (before)
		dev_warn_ratelimited(&display->dev, "refused byte 0x%02x after %*ph: %s\n",
				     byte, before, bytes, why);
	else
		dev_warn_ratelimited(&display->dev, "refused byte 0x%02x: %s\n", byte, why);

	vfd_count(&display->requests, VFD_COUNT_REFUSED, 1);
}

/* Returns the error for a command that is not to be sent, although the module would take it. */
static int forbidden(struct vfd_display *display, const struct vfd_framer *framer, const char **why)
{
	const struct vfd_settings *settings = &display->config.settings;

	if (framer->unsupported) {
		*why = framer->unsupported;
		return -EOPNOTSUPP;
	}
	if (framer->flags & VFD_CMD_EEPROM && !READ_ONCE(display->raw.eeprom_writable)) {
		*why = "it writes the EEPROM; set eeprom_writable first";
		return -EPERM;
	}
	if (framer->command->mode == VFD_MODE_ADDRESS && settings->addresses) {
		*why = "each sign on this line has a device of its own";
		return -EPERM;
	}
	if ((framer->flags & VFD_CMD_REPLIES || framer->reply_len) &&
	    !(settings->flags & VFD_SET_REPLIES)) {
		*why = "no reply can come; wire the module's output and set noritake,replies";
		return -EOPNOTSUPP;
	}
	return 0;
}

/*
 * Feeds a framer the byte at @at of a command. Returns VFD_FRAMING_MORE, VFD_FRAMING_DONE,
 * or the error of a refusal.
 */
static int judge_byte(struct vfd_writer *writer, struct vfd_framer *framer,
		      const struct vfd_modes *modes, const u8 *bytes, size_t at)
{
	enum vfd_framing framing = vfd_framer_feed(framer, modes, bytes[at]);
	const char *why = framer->error;
	int ret;

	ret = framer->command ? forbidden(writer->display, framer, &why) : 0;
	if (!ret && framing == VFD_FRAMING_ERROR)
		ret = -EINVAL;
	if (!ret)
		return framing;

	if (!writer->logged)
		log_refusal(writer->display, framer, bytes, at, why);
	return ret;
}

/* Returns the error that vfd_writer_take() would give for one of these bytes, and takes none. */
int vfd_writer_check(struct vfd_writer *writer, const u8 *bytes, size_t len)
{
	struct vfd_modes modes = writer->display->raw.modes;
	struct vfd_framer framer = writer->framer;
	size_t start = 0, i;
	int ret;

	for (i = 0; i < len; i++) {
		ret = judge_byte(writer, &framer, &modes, bytes + start, i - start);
		if (ret < 0)
			return ret;
		if (ret == VFD_FRAMING_DONE) {
			vfd_framer_apply(&framer, &modes);
			start = i + 1;
		}
	}
	return 0;
}

/* Makes the next byte begin a command. */
void vfd_writer_restart(struct vfd_writer *writer)
{
	vfd_framer_init(&writer->framer, writer->framer.model);
	writer->len = 0;
	writer->logged = false;
}

/* Takes one byte. If that ends a command, queued or refused, @writer->len is 0 afterwards. */
int vfd_writer_take(struct vfd_writer *writer, u8 byte)
{
	const struct vfd_modes *modes = &writer->display->raw.modes;
	int ret;

	writer->bytes[writer->len] = byte;
	ret = judge_byte(writer, &writer->framer, modes, writer->bytes, writer->len++);
	if (ret == VFD_FRAMING_MORE)
		return 0;
	if (ret == VFD_FRAMING_DONE)
		ret = queue_command(writer);

	vfd_writer_restart(writer);
	return ret;
}

/*
 * Queues unframed bytes. Nothing guards the EEPROM from these, so only root may send
 * them, and only through a file that root opened.
 */
int vfd_writer_pass(struct vfd_writer *writer, const u8 *bytes, size_t len)
{
	struct vfd_raw_command *raw;

	if (!file_ns_capable(writer->file, &init_user_ns, CAP_SYS_ADMIN) || !capable(CAP_SYS_ADMIN))
		return -EBUSY;

	raw = kzalloc(struct_size(raw, bytes, len), GFP_KERNEL);
	if (!raw)
		return -ENOMEM;

	raw->writer = writer->id;
	raw->len = len;
	memcpy(raw->bytes, bytes, len);
	vfd_request_raw(&writer->display->requests, raw, NULL, NULL);
	return 0;
}

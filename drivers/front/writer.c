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

	raw = kmalloc(struct_size(raw, bytes, writer->len), GFP_KERNEL);
	if (!raw)
		return -ENOMEM;

	vfd_requests_read(&display->requests, &wanted);
	modes->value[VFD_MODE_LEVEL] = wanted.light.level;
	modes->value[VFD_MODE_LIT] = vfd_light_is_lit(&wanted.light);

	/* Another writer may have changed these since the command began. */
	raw->modes = *modes;
	raw->modes.value[VFD_MODE_HEX] = framer->hex;
	raw->modes.value[VFD_MODE_PEN] = framer->pen;

	light = vfd_framer_apply(framer, modes);
	raw->sets_light = light;
	raw->command = framer->command;
	raw->len = writer->len;
	memcpy(raw->bytes, writer->bytes, writer->len);

	if (light)
		vfd_backlight_queue(display, raw, modes, light);
	else
		vfd_request_raw(&display->requests, raw, NULL, NULL);
	return 0;
}

static int refuse(struct vfd_writer *writer, u8 byte, int error, const char *why)
{
	const struct vfd_command *command = writer->framer.command;
	struct vfd_display *display = writer->display;

	if (writer->logged)
		return error;

	if (command)
		dev_warn_ratelimited(&display->dev, "refused byte 0x%02x of %s: %s\n",
				     byte, command->name, why);
	else if (writer->len)
		dev_warn_ratelimited(&display->dev, "refused byte 0x%02x after %*ph: %s\n",
				     byte, (int)writer->len, writer->bytes, why);
	else
		dev_warn_ratelimited(&display->dev, "refused byte 0x%02x: %s\n", byte, why);

	vfd_count(&display->requests, VFD_COUNT_REFUSED, 1);
	return error;
}

/* Returns the error for a command that is not to be sent, whatever its arguments. */
static int forbidden(struct vfd_display *display, const struct vfd_command *command,
		     const char **why)
{
	const struct vfd_settings *settings = &display->config.settings;

	if (command->flags & VFD_CMD_EEPROM && !READ_ONCE(display->raw.eeprom_writable)) {
		*why = "it writes the EEPROM; set eeprom_writable first";
		return -EPERM;
	}
	if (command->mode == VFD_MODE_ADDRESS && settings->addresses) {
		*why = "each sign on this line has a device of its own";
		return -EPERM;
	}
	if (command->flags & VFD_CMD_REPLIES && !(settings->flags & VFD_SET_REPLIES)) {
		*why = "no reply can come; wire the module's output and set noritake,replies";
		return -EOPNOTSUPP;
	}
	return 0;
}

/* Takes one byte. If that ends a command, queued or refused, @writer->len is 0 afterwards. */
int vfd_writer_take(struct vfd_writer *writer, u8 byte)
{
	struct vfd_raw *raw = &writer->display->raw;
	struct vfd_framer *framer = &writer->framer;
	enum vfd_framing framing = vfd_framer_feed(framer, &raw->modes, byte);
	const char *why = NULL;
	int ret;

	ret = framer->command ? forbidden(writer->display, framer->command, &why) : 0;
	if (ret) {
		ret = refuse(writer, byte, ret, why);
	} else if (framing == VFD_FRAMING_ERROR) {
		ret = refuse(writer, byte, -EINVAL, framer->error);
	} else {
		writer->bytes[writer->len++] = byte;
		if (framing == VFD_FRAMING_MORE)
			return 0;
		ret = queue_command(writer);
	}

	vfd_framer_init(framer, framer->model);
	writer->len = 0;
	writer->logged = false;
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

	raw->len = len;
	memcpy(raw->bytes, bytes, len);
	vfd_request_raw(&writer->display->requests, raw, NULL, NULL);
	return 0;
}

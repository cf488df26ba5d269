// SPDX-License-Identifier: GPL-2.0
/*
 * /dev/vfdN: the module's native commands.
 *
 * Each open file gathers its own command and queues it only when it is whole. So
 * an unfinished one holds nobody up, and nothing can get into the middle of one.
 */

#include <linux/capability.h>
#include <linux/module.h>
#include <linux/overflow.h>
#include <linux/poll.h>
#include <linux/sched/signal.h>
#include <linux/slab.h>
#include <linux/uaccess.h>

#include "front/backlight.h"
#include "front/fb.h"
#include "proto/replies.h"

/* Scripts send a command in pieces, each through an open of its own. */
#define VFD_ORPHAN_MS	5000

#define VFD_CHUNK	128

/**
 * struct vfd_writer - an open /dev/vfdN
 * @display: its display
 * @file: that file
 * @lock: keeps each write() in one piece, and guards what follows
 * @framer: the command so far
 * @expires: when to drop that command if it is closed now; 0 once more was written
 * @logged: the refusal that the next write() will meet is in the log already
 * @len: bytes in @bytes
 * @bytes: the command as written, with room for the longest
 */
struct vfd_writer {
	struct vfd_display *display;
	struct file *file;
	struct mutex lock;	/* see above */
	struct vfd_framer framer;
	unsigned long expires;
	bool logged;
	size_t len;
	u8 bytes[];
};

static struct vfd_writer *writer_alloc(struct vfd_display *display)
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

static void writer_free(struct vfd_writer *writer)
{
	mutex_destroy(&writer->lock);
	kvfree(writer);
}

static void drop_orphan(struct vfd_display *display)
{
	struct vfd_writer *orphan = display->raw.orphan;

	if (!orphan)
		return;

	dev_warn_ratelimited(&display->dev,
			     "dropped an unfinished command of %zu bytes that began with 0x%02x\n",
			     orphan->len, orphan->bytes[0]);
	vfd_count(&display->requests, VFD_COUNT_DROPPED, 1);
	display->raw.orphan = NULL;
	writer_free(orphan);
}

static void orphan_expired(struct work_struct *work)
{
	struct vfd_display *display = container_of(work, struct vfd_display, raw.expiry.work);
	struct vfd_raw *raw = &display->raw;

	mutex_lock(&raw->lock);
	if (raw->orphan && time_after_eq(jiffies, raw->orphan->expires))
		drop_orphan(display);
	mutex_unlock(&raw->lock);
}

static int raw_open(struct inode *inode, struct file *file)
{
	struct vfd_display *display = container_of(inode->i_cdev, struct vfd_display, cdev);
	struct vfd_writer *writer = NULL;

	if (vfd_requests_closed(&display->requests))
		return -ENODEV;

	if (file->f_mode & FMODE_WRITE) {
		mutex_lock(&display->raw.lock);
		swap(writer, display->raw.orphan);
		mutex_unlock(&display->raw.lock);
	}

	writer = writer ?: writer_alloc(display);
	if (!writer)
		return -ENOMEM;

	writer->file = file;
	file->private_data = writer;
	get_device(&display->dev);
	return stream_open(inode, file);
}

static int raw_release(struct inode *inode, struct file *file)
{
	struct vfd_writer *writer = file->private_data;
	struct vfd_display *display = writer->display;
	struct vfd_raw *raw = &display->raw;

	mutex_lock(&raw->lock);
	if (writer->len && !vfd_requests_closed(&display->requests)) {
		unsigned long now = jiffies;

		drop_orphan(display);
		writer->expires = writer->expires ?: now + msecs_to_jiffies(VFD_ORPHAN_MS);
		raw->orphan = writer;
		mod_delayed_work(system_long_wq, &raw->expiry,
				 time_after(writer->expires, now) ? writer->expires - now : 0);
	} else {
		writer_free(writer);
	}
	mutex_unlock(&raw->lock);

	put_device(&display->dev);
	return 0;
}

static int queue_command(struct vfd_writer *writer)
{
	const struct vfd_framer *framer = &writer->framer;
	struct vfd_display *display = writer->display;
	struct vfd_modes *modes = &display->raw.modes;
	struct vfd_raw_command *raw;
	struct vfd_wanted wanted;
	u32 light;

	if (framer->command->flags & VFD_CMD_DROPPED)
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
	vfd_request_raw(&display->requests, raw);

	if (light)
		vfd_backlight_follow(display, modes, light);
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

/* Leaves @writer->len at 0 if the byte ends a command, well or badly. */
static int take_byte(struct vfd_writer *writer, u8 byte)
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

/* Nothing guards the EEPROM from these, so only root may send them, through its own file. */
static int pass_through(struct vfd_writer *writer, const u8 *bytes, size_t len)
{
	struct vfd_raw_command *raw;

	if (!file_ns_capable(writer->file, &init_user_ns, CAP_SYS_ADMIN) || !capable(CAP_SYS_ADMIN))
		return -EBUSY;

	raw = kzalloc(struct_size(raw, bytes, len), GFP_KERNEL);
	if (!raw)
		return -ENOMEM;

	raw->len = len;
	memcpy(raw->bytes, bytes, len);
	vfd_request_raw(&writer->display->requests, raw);
	return 0;
}

/* Returns with raw.lock held, unless it fails. */
static int lock_with_room(struct vfd_display *display, bool wait)
{
	struct vfd_requests *requests = &display->requests;

	for (;;) {
		if (mutex_lock_interruptible(&display->raw.lock))
			return -ERESTARTSYS;
		if (!vfd_requests_closed(requests) && vfd_requests_have_room(requests))
			return 0;
		mutex_unlock(&display->raw.lock);

		if (vfd_requests_closed(requests))
			return -ENODEV;
		if (!wait)
			return -EAGAIN;
		if (wait_event_interruptible(requests->progress, vfd_requests_closed(requests) ||
					     vfd_requests_have_room(requests)))
			return -ERESTARTSYS;
	}
}

/*
 * A refusal undoes its own command only. The count returned ends before that
 * command, so the caller's next write() begins with it and gets the error.
 */
static ssize_t write_locked(struct vfd_writer *writer, const char __user *buf, size_t count,
			    bool wait)
{
	struct vfd_display *display = writer->display;
	size_t taken = 0, whole = 0, len, i;
	u8 chunk[VFD_CHUNK];
	int ret;

	while (taken < count) {
		len = min_t(size_t, count - taken, sizeof(chunk));
		ret = copy_from_user(chunk, buf + taken, len) ? -EFAULT :
		      lock_with_room(display, wait);
		if (ret)
			return taken ?: ret;

		/* What was stored through mmap() before this write comes before it. */
		if (!taken)
			vfd_fb_flush(display->fb);

		if (display->raw.passthrough) {
			ret = pass_through(writer, chunk, len);
			whole = ret ? taken : taken + len;
		}
		for (i = 0; i < len && !ret && !display->raw.passthrough; i++) {
			ret = take_byte(writer, chunk[i]);
			if (!ret && !writer->len)
				whole = taken + i + 1;
		}
		mutex_unlock(&display->raw.lock);

		writer->expires = 0;
		if (ret) {
			writer->logged = whole && ret != -ENOMEM;
			return whole ?: ret;
		}
		taken += len;
		if (fatal_signal_pending(current))
			break;
		cond_resched();
	}
	return taken;
}

static ssize_t raw_write(struct file *file, const char __user *buf, size_t count, loff_t *pos)
{
	struct vfd_writer *writer = file->private_data;
	bool wait = !(file->f_flags & O_NONBLOCK);
	ssize_t ret;

	if (!wait && !mutex_trylock(&writer->lock))
		return -EAGAIN;
	if (wait && mutex_lock_interruptible(&writer->lock))
		return -ERESTARTSYS;

	ret = write_locked(writer, buf, count, wait);
	mutex_unlock(&writer->lock);
	return ret;
}

static bool can_reply(const struct vfd_display *display)
{
	return display->config.settings.flags & VFD_SET_REPLIES &&
	       (vfd_has_checksum(&display->config.model) || READ_ONCE(display->raw.passthrough));
}

static ssize_t raw_read(struct file *file, char __user *buf, size_t count, loff_t *pos)
{
	struct vfd_writer *writer = file->private_data;
	struct vfd_requests *requests = &writer->display->requests;
	u8 chunk[VFD_CHUNK];
	int len;

	if (!count)
		return 0;

	count = min(count, sizeof(chunk));
	while ((len = vfd_requests_take_replies(requests, chunk, count)) == -EAGAIN) {
		if (!can_reply(writer->display))
			return -EOPNOTSUPP;
		if (file->f_flags & O_NONBLOCK)
			return -EAGAIN;
		if (wait_event_interruptible(requests->progress, !can_reply(writer->display) ||
					     vfd_requests_have_reply(requests)))
			return -ERESTARTSYS;
	}
	return len > 0 && copy_to_user(buf, chunk, len) ? -EFAULT : len;
}

static __poll_t raw_poll(struct file *file, poll_table *wait)
{
	struct vfd_writer *writer = file->private_data;
	struct vfd_requests *requests = &writer->display->requests;

	poll_wait(file, &requests->progress, wait);
	if (vfd_requests_closed(requests))
		return EPOLLHUP | EPOLLERR;

	return (vfd_requests_have_room(requests) ? EPOLLOUT | EPOLLWRNORM : 0) |
	       (vfd_requests_have_reply(requests) ? EPOLLIN | EPOLLRDNORM : 0);
}

static int raw_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	struct vfd_writer *writer = file->private_data;
	struct vfd_display *display = writer->display;

	mutex_lock(&display->raw.lock);
	if (!vfd_requests_closed(&display->requests))
		vfd_fb_flush(display->fb);
	mutex_unlock(&display->raw.lock);

	return vfd_requests_sync(&display->requests, true);
}

const struct file_operations vfd_raw_fops = {
	.owner = THIS_MODULE,
	.open = raw_open,
	.release = raw_release,
	.read = raw_read,
	.write = raw_write,
	.poll = raw_poll,
	.fsync = raw_fsync,
};

void vfd_raw_init(struct vfd_display *display)
{
	struct vfd_raw *raw = &display->raw;

	mutex_init(&raw->lock);
	INIT_DELAYED_WORK(&raw->expiry, orphan_expired);
	raw->modes = display->config.model.protocol->power_on;
}

/* To raw writers the module is then freshly powered. */
static void reset_locked(struct vfd_display *display)
{
	if (vfd_requests_closed(&display->requests))
		return;

	drop_orphan(display);
	display->raw.modes = display->config.model.protocol->power_on;
	vfd_request_reset(&display->requests);
}

/* Has the module started again. */
void vfd_raw_reset(struct vfd_display *display)
{
	mutex_lock(&display->raw.lock);
	reset_locked(display);
	mutex_unlock(&display->raw.lock);
}

void vfd_raw_set_passthrough(struct vfd_display *display, bool on)
{
	mutex_lock(&display->raw.lock);
	if (display->raw.passthrough && !on)
		reset_locked(display);
	WRITE_ONCE(display->raw.passthrough, on);
	vfd_request_passthrough(&display->requests, on);
	mutex_unlock(&display->raw.lock);
}

/* Closes the requests. From then on no raw writer touches another front end. */
void vfd_raw_close(struct vfd_display *display)
{
	mutex_lock(&display->raw.lock);
	vfd_requests_close(&display->requests);
	drop_orphan(display);
	mutex_unlock(&display->raw.lock);

	cancel_delayed_work_sync(&display->raw.expiry);
}

void vfd_raw_destroy(struct vfd_display *display)
{
	mutex_destroy(&display->raw.lock);
}

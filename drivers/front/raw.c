// SPDX-License-Identifier: GPL-2.0
/* /dev/vfdN: the module's native commands. */

#include <linux/module.h>
#include <linux/poll.h>
#include <linux/sched/signal.h>
#include <linux/uaccess.h>

#include "front/fb.h"
#include "front/writer.h"

/* Scripts send a command in pieces, each through an open of its own. */
#define VFD_ORPHAN_MS	5000

#define VFD_CHUNK	128

static void drop_orphan(struct vfd_display *display)
{
	struct vfd_writer *orphan = display->raw.orphan;

	if (!orphan)
		return;

	dev_warn_ratelimited(&display->dev,
			     "dropped an unfinished command of %zu bytes that began with 0x%02x\n",
			     orphan->len + orphan->unwrap.len,
			     orphan->len ? orphan->bytes[0] : orphan->unwrap.held[0]);
	vfd_count(&display->requests, VFD_COUNT_DROPPED, 1);
	display->raw.orphan = NULL;
	vfd_writer_free(orphan);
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
	u64 id;

	if (vfd_requests_closed(&display->requests))
		return -ENODEV;

	mutex_lock(&display->raw.lock);
	id = ++display->raw.opens;
	if (file->f_mode & FMODE_WRITE)
		swap(writer, display->raw.orphan);
	mutex_unlock(&display->raw.lock);

	writer = writer ?: vfd_writer_alloc(display);
	if (!writer)
		return -ENOMEM;

	writer->file = file;
	writer->id = id;
	writer->termios = (struct vfd_termios_file){ };
	vfd_unwrap_init(writer);
	file->private_data = writer;
	get_device(&display->dev);
	return stream_open(inode, file);
}

static int raw_release(struct inode *inode, struct file *file)
{
	struct vfd_writer *writer = file->private_data;
	struct vfd_display *display = writer->display;
	struct vfd_raw *raw = &display->raw;

	vfd_unwrap_stop(writer);

	mutex_lock(&raw->lock);
	vfd_unwrap_settle(writer);
	if ((writer->len || writer->unwrap.len) && !vfd_requests_closed(&display->requests)) {
		unsigned long now = jiffies;

		drop_orphan(display);
		writer->expires = writer->expires ?: now + msecs_to_jiffies(VFD_ORPHAN_MS);
		raw->orphan = writer;
		mod_delayed_work(system_long_wq, &raw->expiry,
				 time_after(writer->expires, now) ? writer->expires - now : 0);
	} else {
		vfd_writer_free(writer);
	}
	mutex_unlock(&raw->lock);

	put_device(&display->dev);
	return 0;
}

/* Takes raw.lock once the queue has room. On an error the lock is not held. */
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
 * Takes the bytes of a write() from offset @taken on. Moves @whole to the end of the last
 * command or packet among them that is queued.
 */
static int take_chunk(struct vfd_writer *writer, const u8 *chunk, size_t len, size_t taken,
		      size_t *whole)
{
	size_t unqueued, i;
	int ret = 0;

	if (writer->display->raw.passthrough) {
		ret = vfd_writer_pass(writer, chunk, len);
		*whole = ret ? taken : taken + len;
		return ret;
	}

	for (i = 0; i < len && !ret; i++) {
		ret = vfd_unwrap_take(writer, chunk[i], &unqueued);
		if (unqueued < ++taken)
			*whole = taken - unqueued;
	}

	/* Once the writer has had the error, not even a command that spans packets goes on. */
	if (ret && !*whole)
		vfd_unwrap_abandon(writer);
	return ret;
}

/*
 * Frames and queues the bytes of one write(). A refusal undoes its own command or packet
 * only. The count returned ends before that, so the caller's next write() begins with it
 * and gets the error.
 */
static ssize_t write_locked(struct vfd_writer *writer, const char __user *buf, size_t count,
			    bool wait)
{
	struct vfd_display *display = writer->display;
	size_t taken = 0, whole = 0, len;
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

		ret = take_chunk(writer, chunk, len, taken, &whole);
		writer->expires = 0;
		if (ret)
			writer->logged = whole && ret != -ENOMEM;
		mutex_unlock(&display->raw.lock);

		if (ret)
			return whole ?: ret;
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
	       (display->config.check != VFD_CHECK_ECHO || READ_ONCE(display->raw.passthrough));
}

static bool is_worth_waiting(const struct vfd_display *display, const struct vfd_read_rule *rule)
{
	return rule->may_be_mute || can_reply(display);
}

/* Waits for a reply, within @timeout. Returns 0 if that has run out, 1 if not, or an error. */
static int await_reply(struct file *file, const struct vfd_read_rule *rule, long *timeout)
{
	struct vfd_writer *writer = file->private_data;
	struct vfd_display *display = writer->display;
	struct vfd_requests *requests = &display->requests;

	if (!is_worth_waiting(display, rule))
		return -EOPNOTSUPP;
	if (!*timeout)
		return 0;
	if (file->f_flags & O_NONBLOCK)
		return -EAGAIN;

	*timeout = wait_event_interruptible_timeout(requests->progress,
						    !is_worth_waiting(display, rule) ||
						    vfd_requests_have_reply(requests), *timeout);
	return *timeout < 0 ? -ERESTARTSYS : 1;
}

static ssize_t raw_read(struct file *file, char __user *buf, size_t count, loff_t *pos)
{
	struct vfd_writer *writer = file->private_data;
	struct vfd_read_rule rule = vfd_termios_read_rule(writer);
	long timeout = rule.first_wait;
	u8 chunk[VFD_CHUNK];
	size_t got = 0;
	int ret = 1;

	while (ret > 0 && got < min(rule.enough, count)) {
		ret = vfd_requests_take_replies(&writer->display->requests, chunk,
						min(count - got, sizeof(chunk)));
		if (ret == -EAGAIN) {
			ret = await_reply(file, &rule, &timeout);
		} else if (ret > 0) {
			if (copy_to_user(buf + got, chunk, ret))
				return -EFAULT;
			got += ret;
			timeout = rule.next_wait;
		}
	}
	if (!got && ret < 0)
		return ret;
	return got;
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
	return vfd_termios_drain(file->private_data);
}

const struct file_operations vfd_raw_fops = {
	.owner = THIS_MODULE,
	.open = raw_open,
	.release = raw_release,
	.read = raw_read,
	.write = raw_write,
	.poll = raw_poll,
	.fsync = raw_fsync,
	.unlocked_ioctl = vfd_termios_ioctl,
	.compat_ioctl = compat_ptr_ioctl,
};

/**
 * vfd_raw_init() - set up what the raw writers of a new display share
 * @display: the display
 */
void vfd_raw_init(struct vfd_display *display)
{
	struct vfd_raw *raw = &display->raw;

	mutex_init(&raw->lock);
	INIT_DELAYED_WORK(&raw->expiry, orphan_expired);
	raw->modes = display->config.model.family->power_on;
	vfd_termios_init(&raw->termios, &display->config);
}

/* Requests a reset. From here on, raw writers see a freshly powered module. */
static void reset_locked(struct vfd_display *display)
{
	if (vfd_requests_closed(&display->requests))
		return;

	drop_orphan(display);
	display->raw.modes = display->config.model.family->power_on;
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

/**
 * vfd_raw_close() - close the display's requests
 * @display: the display
 *
 * From then on no raw writer touches another front end.
 */
void vfd_raw_close(struct vfd_display *display)
{
	mutex_lock(&display->raw.lock);
	vfd_requests_close(&display->requests);
	drop_orphan(display);
	mutex_unlock(&display->raw.lock);

	cancel_delayed_work_sync(&display->raw.expiry);
}

/**
 * vfd_raw_destroy() - undo vfd_raw_init(), when the last reference has gone
 * @display: the display
 */
void vfd_raw_destroy(struct vfd_display *display)
{
	mutex_destroy(&display->raw.lock);
}

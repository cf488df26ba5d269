// SPDX-License-Identifier: GPL-2.0
/* The requests that a module answers: raw readers' replies, and the I/O port. */

#include "link/requests.h"

/**
 * vfd_requests_reply() - keep a reply for raw readers
 * @requests: the display's requests
 * @bytes: the reply
 * @len: its length
 *
 * Without room for all of it, it is counted as lost.
 */
void vfd_requests_reply(struct vfd_requests *requests, const u8 *bytes, size_t len)
{
	spin_lock_irq(&requests->lock);
	if (kfifo_avail(&requests->unread) >= len)
		kfifo_in(&requests->unread, bytes, len);
	else
		vfd_count(requests, VFD_COUNT_LOST_REPLIES, 1);
	spin_unlock_irq(&requests->lock);

	wake_up_all(&requests->progress);
}

void vfd_requests_reply_failed(struct vfd_requests *requests)
{
	spin_lock_irq(&requests->lock);
	requests->reply_failed = true;
	spin_unlock_irq(&requests->lock);

	vfd_count(requests, VFD_COUNT_LOST_REPLIES, 1);
	wake_up_all(&requests->progress);
}

/* Returns whether a fault holds up raw commands, so that a reader would wait in vain. */
static bool is_stuck(struct vfd_requests *requests)
{
	return vfd_state_is_fault(requests->state) && requests->wanted.raw;
}

/**
 * vfd_requests_have_reply() - test whether a raw reader would have to wait
 * @requests: the display's requests
 *
 * Return: true if vfd_requests_take_replies() has bytes or an error to give.
 */
bool vfd_requests_have_reply(struct vfd_requests *requests)
{
	bool ready;

	spin_lock_irq(&requests->lock);
	ready = !kfifo_is_empty(&requests->unread) || requests->reply_failed ||
		requests->wanted.closed || is_stuck(requests);
	spin_unlock_irq(&requests->lock);
	return ready;
}

/**
 * vfd_requests_take_replies() - take the oldest unread bytes of replies
 * @requests: the display's requests
 * @bytes: where to put them
 * @len: the most to take
 *
 * Return: how many it took, or -EAGAIN, -EIO or -ENODEV.
 */
int vfd_requests_take_replies(struct vfd_requests *requests, u8 *bytes, size_t len)
{
	int ret;

	spin_lock_irq(&requests->lock);
	if (requests->wanted.closed) {
		ret = -ENODEV;
	} else if (!kfifo_is_empty(&requests->unread)) {
		ret = kfifo_out(&requests->unread, bytes, len);
	} else {
		ret = requests->reply_failed || is_stuck(requests) ? -EIO : -EAGAIN;
		requests->reply_failed = false;
	}
	spin_unlock_irq(&requests->lock);
	return ret;
}

/**
 * vfd_requests_unread() - count the bytes of replies that wait for a reader
 * @requests: the display's requests
 *
 * Return: how many there are.
 */
unsigned int vfd_requests_unread(struct vfd_requests *requests)
{
	unsigned int len;

	spin_lock_irq(&requests->lock);
	len = kfifo_len(&requests->unread);
	spin_unlock_irq(&requests->lock);
	return len;
}

/**
 * vfd_requests_drop_replies() - forget the unread replies, and any that did not come
 * @requests: the display's requests
 */
void vfd_requests_drop_replies(struct vfd_requests *requests)
{
	spin_lock_irq(&requests->lock);
	kfifo_reset(&requests->unread);
	requests->reply_failed = false;
	spin_unlock_irq(&requests->lock);
}

/* Passes on a reading of the I/O port, asked for or not. @value may be an error. */
void vfd_requests_port(struct vfd_requests *requests, int value, bool asked)
{
	if (asked)
		WRITE_ONCE(requests->port_value, value);
	if (value >= 0 && requests->port_listener)
		requests->port_listener->heard(requests->port_listener, value, asked);
}

static u64 ask_for_port(struct vfd_requests *requests)
{
	unsigned long flags;
	u64 ticket;

	spin_lock_irqsave(&requests->lock, flags);
	if (!requests->wanted.closed)
		requests->wanted.asked.port_read++;
	ticket = requests->wanted.asked.port_read;
	spin_unlock_irqrestore(&requests->lock, flags);

	vfd_requests_wake(requests);
	return ticket;
}

/**
 * vfd_request_port_read() - have the I/O port read, for the listener
 * @requests: the display's requests
 *
 * Any context may call this.
 */
void vfd_request_port_read(struct vfd_requests *requests)
{
	ask_for_port(requests);
}

/**
 * vfd_requests_get_port() - read the I/O port, and wait for the answer
 * @requests: the display's requests
 *
 * Return: its levels, or one of the errors of vfd_requests_sync().
 */
int vfd_requests_get_port(struct vfd_requests *requests)
{
	const struct vfd_tickets target = { .port_read = ask_for_port(requests) };

	return vfd_requests_wait(requests, &target) ?: READ_ONCE(requests->port_value);
}

/**
 * vfd_requests_set_port() - set pins of the I/O port, and wait until the module has
 * @requests: the display's requests
 * @mask: the pins to set
 * @levels: for an output its level, and for an input its pull-up
 *
 * Return: 0, or one of the errors of vfd_requests_sync().
 */
int vfd_requests_set_port(struct vfd_requests *requests, u8 mask, u8 levels)
{
	struct vfd_wanted *wanted = &requests->wanted;
	struct vfd_tickets target = { };

	spin_lock_irq(&requests->lock);
	wanted->port_levels = (wanted->port_levels & ~mask) | (levels & mask);
	target.port_write = ++wanted->asked.port_write;
	spin_unlock_irq(&requests->lock);

	vfd_requests_wake(requests);
	return vfd_requests_wait(requests, &target);
}

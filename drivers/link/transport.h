/* SPDX-License-Identifier: GPL-2.0 */
/* What a link needs of a bus: to move bytes, and work the busy and reset lines. */
#ifndef VFD_TRANSPORT_H
#define VFD_TRANSPORT_H

#include <linux/kfifo.h>
#include <linux/math.h>
#include <linux/sched.h>
#include <linux/time64.h>
#include <linux/types.h>
#include <linux/wait.h>

struct device;
struct vfd_bus;

/**
 * struct vfd_bus_ops - what a bus does; only the worker calls these, and all may sleep
 * @write: sends bytes, and returns how many or an error. -EAGAIN means that the
 *	module declined the first and has not taken it. A bus without @drain is
 *	given one byte at a time, and returns when the module has it.
 * @drain: for a bus whose @write only queues: waits, within a limit, and returns
 *	whether the queue is empty
 * @hand_over: for such a bus, optional: waits, within a limit, and returns whether the
 *	hardware has all that was written. Until then bytes may be late by any time.
 * @read: for a bus on which a module speaks only when asked: returns a byte
 * @in_reset: optional; called while the module is held in reset
 */
struct vfd_bus_ops {
	int (*write)(struct vfd_bus *bus, const u8 *bytes, size_t len);
	bool (*drain)(struct vfd_bus *bus);
	bool (*hand_over)(struct vfd_bus *bus);
	int (*read)(struct vfd_bus *bus);
	int (*in_reset)(struct vfd_bus *bus);
};

/* More than the echo of any batch. */
#define VFD_INBOX_SIZE	2048

/**
 * struct vfd_inbox - what a UART has received; the bus fills it and the worker empties it
 * @open: the wire is connected; otherwise it carries only noise
 * @bytes: oldest first
 * @wait: woken for each arrival
 */
struct vfd_inbox {
	bool open;
	DECLARE_KFIFO(bytes, u8, VFD_INBOX_SIZE);
	wait_queue_head_t wait;
};

/**
 * struct vfd_bus - the way to a module
 * @ops: how to move bytes
 * @dev: the parent of the display's devices, or NULL
 * @byte_ns: the time of one byte on the wire
 * @bit_ns: the step at which a queued byte can start, or 0
 * @fifo: this many bytes, once handed over, leave at once and back to back
 * @latency_us: how much later than that bytes may leave, or the busy line be reported
 * @blind: the drain operation may not see the bytes that the hardware holds
 * @spins: the processor makes each bit itself, or waits for the module without sleeping
 * @unbuffered: the module's receive buffer cannot be counted on over this bus
 * @get_busy: returns whether the module is busy; NULL if the busy line is not wired
 * @set_reset: holds the module in reset or lets it run; NULL if not wired
 * @busy_inverted: the link has found the busy line the other way round than it was
 *	declared; @get_busy allows for that
 * @busy_cure: tells the user how to declare it so
 * @busy_irq: fires when the module becomes ready, or 0
 * @busy_irq_flags: the edge on which it does
 * @inbox: bytes from the module
 */
struct vfd_bus {
	const struct vfd_bus_ops *ops;
	struct device *dev;
	u32 byte_ns;
	u32 bit_ns;
	u16 fifo;
	u32 latency_us;
	bool blind;
	bool spins;
	bool unbuffered;
	bool (*get_busy)(struct vfd_bus *bus);
	void (*set_reset)(struct vfd_bus *bus, bool asserted);
	bool busy_inverted;
	const char *busy_cure;
	int busy_irq;
	unsigned long busy_irq_flags;
	struct vfd_inbox inbox;
};

static inline void vfd_bus_init(struct vfd_bus *bus, const struct vfd_bus_ops *ops,
				struct device *dev)
{
	bus->ops = ops;
	bus->dev = dev;
	INIT_KFIFO(bus->inbox.bytes);
	init_waitqueue_head(&bus->inbox.wait);
}

/* Calls must not overlap. What does not fit is lost, and the checks notice. */
static inline void vfd_bus_receive(struct vfd_bus *bus, const u8 *bytes, size_t len)
{
	if (!READ_ONCE(bus->inbox.open))
		return;

	kfifo_in(&bus->inbox.bytes, bytes, len);
	wake_up(&bus->inbox.wait);
}

/* The smallest transmit FIFO on a Raspberry Pi, that of the mini-UART. */
#define VFD_UART_FIFO		8

/* No FIFO takes this long to empty, even at 1200 baud. */
#define VFD_UART_TIMEOUT_MS	5000

static inline void vfd_bus_set_uart(struct vfd_bus *bus, u32 baud, bool parity)
{
	unsigned int bits = 1 + 8 + parity + 1;

	bus->bit_ns = DIV_ROUND_UP((u32)NSEC_PER_SEC, baud);
	bus->byte_ns = bits * bus->bit_ns;
	bus->fifo = VFD_UART_FIFO;
}

/* A UART stays in step with its peer up to about 2% apart. */
static inline bool vfd_baud_is_close(u32 wanted, u32 got)
{
	return got >= wanted - wanted / 50 && got <= wanted + wanted / 50;
}

#endif

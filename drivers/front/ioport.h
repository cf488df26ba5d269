/* SPDX-License-Identifier: GPL-2.0 */
/* Reports changes on a module's I/O port, by whichever means the wiring offers. */
#ifndef VFD_IOPORT_H
#define VFD_IOPORT_H

#include <linux/workqueue.h>

#include "link/requests.h"

struct vfd_display;

/**
 * struct vfd_reading - what the port held
 * @value: the pins' levels, or a key's code
 * @changed: the bits that differ from the reading before; none in the first
 * @asked: it answers Read Port, whoever sent that
 * @announced: /IRQ has fallen for it
 */
struct vfd_reading {
	u8 value;
	u8 changed;
	bool asked;
	bool announced;
};

/**
 * struct vfd_ioport - a front end's view of the I/O port
 * @listener: what the worker calls
 * @display: its display
 * @heard: called by the worker while there are users; it must not wait for the link
 * @irq_gpio: /IRQ, or NULL
 * @irq: its interrupt
 * @work: asks for a reading
 * @users: nothing is asked without one
 * @announcements: falls of /IRQ that no reading has answered yet
 * @known: @last was read since the first user came
 * @last: the latest reading; only the worker uses it
 */
struct vfd_ioport {
	struct vfd_port_listener listener;
	struct vfd_display *display;
	void (*heard)(struct vfd_ioport *ioport, const struct vfd_reading *reading);
	struct gpio_desc *irq_gpio;
	int irq;
	struct delayed_work work;
	atomic_t users;
	atomic_t announcements;
	bool known;
	u8 last;
};

int vfd_ioport_init(struct vfd_ioport *ioport, struct vfd_display *display,
		    void (*heard)(struct vfd_ioport *ioport, const struct vfd_reading *reading));
void vfd_ioport_destroy(struct vfd_ioport *ioport);
void vfd_ioport_get(struct vfd_ioport *ioport);
void vfd_ioport_put(struct vfd_ioport *ioport);

#endif

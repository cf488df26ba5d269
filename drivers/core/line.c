// SPDX-License-Identifier: GPL-2.0
/* The displays on one bus, and their link: one module, or a chain of signs. */

#include <linux/overflow.h>
#include <linux/reboot.h>
#include <linux/slab.h>

#include "core/display.h"
#include "core/line.h"
#include "link/link.h"

/**
 * struct vfd_line - the displays on one bus
 * @link: their wire
 * @reboot: lets the worker finish before the machine goes down
 * @count: how many have been added
 * @displays: by address, with address 0 last
 */
struct vfd_line {
	struct vfd_link *link;
	struct notifier_block reboot;
	unsigned int count;
	struct vfd_display *displays[];
};

/* What was accepted still goes out, for as long as the link allows. */
static void line_close(struct vfd_line *line)
{
	unsigned int i;

	for (i = 0; i < line->count; i++)
		vfd_display_close(line->displays[i]);
	vfd_link_stop(line->link);
}

static int line_reboot(struct notifier_block *block, unsigned long action, void *data)
{
	line_close(container_of(block, struct vfd_line, reboot));
	return NOTIFY_DONE;
}

static void line_destroy(struct vfd_line *line)
{
	line_close(line);
	while (line->count)
		vfd_display_remove(line->displays[--line->count]);

	vfd_link_destroy(line->link);
	kfree(line);
}

static int add_displays(struct vfd_line *line, u32 addresses)
{
	struct vfd_display *display;
	unsigned int i;

	for (i = 1; i <= VFD_MAX_ADDRESS + 1; i++) {
		u8 address = i % (VFD_MAX_ADDRESS + 1);

		if (!(addresses & BIT(address)))
			continue;

		display = vfd_display_add(line->link, address);
		if (IS_ERR(display))
			return PTR_ERR(display);
		line->displays[line->count++] = display;
	}
	return 0;
}

/**
 * vfd_line_add() - make the displays on a bus appear
 * @bus: the way to the modules
 * @config: their settings
 *
 * Both must last until vfd_line_remove(). It does not wait for the modules: the
 * worker starts those.
 *
 * Return: the line, or an error pointer.
 */
struct vfd_line *vfd_line_add(struct vfd_bus *bus, const struct vfd_config *config)
{
	struct vfd_line *line;
	int ret;

	line = kzalloc(struct_size(line, displays, vfd_config_displays(config)), GFP_KERNEL);
	if (!line)
		return ERR_PTR(-ENOMEM);

	line->link = vfd_link_create(bus, config);
	if (!line->link) {
		kfree(line);
		return ERR_PTR(-ENOMEM);
	}

	ret = add_displays(line, config->settings.addresses ?: BIT(0)) ?:
	      vfd_link_start(line->link);
	if (ret) {
		line_destroy(line);
		return ERR_PTR(ret);
	}

	line->reboot.notifier_call = line_reboot;
	register_reboot_notifier(&line->reboot);
	return line;
}

void vfd_line_remove(struct vfd_line *line)
{
	unregister_reboot_notifier(&line->reboot);
	line_destroy(line);
}

int vfd_line_first_id(const struct vfd_line *line)
{
	return line->displays[0]->id;
}

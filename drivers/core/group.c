// SPDX-License-Identifier: GPL-2.0
/* The displays on one bus, and their link: one module, or a chain of them. */

#include <linux/overflow.h>
#include <linux/reboot.h>
#include <linux/slab.h>

#include "core/device.h"
#include "core/group.h"

/**
 * struct vfd_group - the displays on one bus
 * @link: their wire
 * @reboot: lets the worker finish before the machine goes down
 * @count: how many have been added
 * @displays: by address, with address 0 last
 */
struct vfd_group {
	struct vfd_link *link;
	struct notifier_block reboot;
	unsigned int count;
	struct vfd_display *displays[];
};

/* Closes the displays and stops the worker. What was accepted goes out first, within limits. */
static void group_close(struct vfd_group *group)
{
	unsigned int i;

	for (i = 0; i < group->count; i++)
		vfd_display_close(group->displays[i]);
	vfd_link_stop(group->link);
}

static int group_reboot(struct notifier_block *block, unsigned long action, void *data)
{
	group_close(container_of(block, struct vfd_group, reboot));
	return NOTIFY_DONE;
}

static void group_destroy(struct vfd_group *group)
{
	group_close(group);
	while (group->count)
		vfd_display_remove(group->displays[--group->count]);

	vfd_link_destroy(group->link);
	kfree(group);
}

static int add_displays(struct vfd_group *group, struct vfd_bus *bus,
			const struct vfd_config *config)
{
	u32 addresses = config->settings.addresses ?: BIT(0);
	struct vfd_display *display;
	unsigned int i;

	for (i = 1; i <= VFD_MAX_ADDRESS + 1; i++) {
		u8 address = i % (VFD_MAX_ADDRESS + 1);

		if (!(addresses & BIT(address)))
			continue;

		display = vfd_display_add(group->link, bus, config, address);
		if (IS_ERR(display))
			return PTR_ERR(display);
		group->displays[group->count++] = display;
	}
	return 0;
}

/**
 * vfd_group_add() - make the displays on a bus appear
 * @bus: the way to the modules
 * @config: their settings
 *
 * Both must last until vfd_group_remove(). It does not wait for the modules: the
 * worker starts those.
 *
 * Return: the group, or an error pointer.
 */
struct vfd_group *vfd_group_add(struct vfd_bus *bus, const struct vfd_config *config)
{
	struct vfd_group *group;
	int ret;

	group = kzalloc(struct_size(group, displays, vfd_config_displays(config)), GFP_KERNEL);
	if (!group)
		return ERR_PTR(-ENOMEM);

	group->link = vfd_link_create(bus, config);
	if (!group->link) {
		kfree(group);
		return ERR_PTR(-ENOMEM);
	}

	ret = add_displays(group, bus, config) ?: vfd_link_start(group->link);
	if (ret) {
		group_destroy(group);
		return ERR_PTR(ret);
	}

	group->reboot.notifier_call = group_reboot;
	register_reboot_notifier(&group->reboot);
	return group;
}

/**
 * vfd_group_remove() - send what was accepted, within limits, and remove the displays
 * @group: the group
 */
void vfd_group_remove(struct vfd_group *group)
{
	unregister_reboot_notifier(&group->reboot);
	group_destroy(group);
}

/**
 * vfd_group_first_id() - get the number of the first display
 * @group: the group
 *
 * Return: N of its /dev/vfdN.
 */
int vfd_group_first_id(const struct vfd_group *group)
{
	return group->displays[0]->id;
}

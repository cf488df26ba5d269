// SPDX-License-Identifier: GPL-2.0
/*
 * A module's key matrix as an input device.
 *
 * The datasheets give one code, 03h for key 1, and no release. So every code is
 * an MSC_SCAN for a keymap to name, and a key goes down and up at once.
 */

#include <linux/input.h>
#include <linux/property.h>
#include <linux/slab.h>

#include "front/keypad.h"
#include "front/ioport.h"
#include "proto/wiring.h"

#define VFD_NO_KEY	0x00

/**
 * struct vfd_keypad - a display's keys
 * @ioport: reports the key codes
 * @input: the input device
 * @keymap: a KEY_* for each code; the input core changes it
 */
struct vfd_keypad {
	struct vfd_ioport ioport;
	struct input_dev *input;
	u16 keymap[VFD_KEY_CODES];
};

static void keypad_report(struct vfd_keypad *keypad, u8 code)
{
	unsigned int key = READ_ONCE(keypad->keymap[code]);

	input_event(keypad->input, EV_MSC, MSC_SCAN, code);
	input_report_key(keypad->input, key, 1);
	input_sync(keypad->input);
	input_report_key(keypad->input, key, 0);
	input_sync(keypad->input);
}

/*
 * Reports a key if a reading of the port shows a new press. No source says whether Read
 * Port clears the code. So unless /IRQ announced it, only a changed code is a press. A
 * second reading follows at once: if that finds the code gone, the same key can be
 * recognised again.
 */
static void keypad_heard(struct vfd_ioport *ioport, const struct vfd_reading *reading)
{
	struct vfd_keypad *keypad = container_of(ioport, struct vfd_keypad, ioport);

	if (ioport->display->config.settings.flags & VFD_SET_AUTO_SEND) {
		if (!reading->asked)
			keypad_report(keypad, reading->value);
		return;
	}
	if (reading->value == VFD_NO_KEY)
		return;

	if (reading->announced || reading->changed)
		keypad_report(keypad, reading->value);
	if (!reading->announced && reading->changed)
		vfd_request_port_read(&ioport->display->requests);
}

static int keypad_open(struct input_dev *input)
{
	struct vfd_keypad *keypad = input_get_drvdata(input);

	vfd_ioport_get(&keypad->ioport);
	return 0;
}

static void keypad_close(struct input_dev *input)
{
	struct vfd_keypad *keypad = input_get_drvdata(input);

	vfd_ioport_put(&keypad->ioport);
}

static int keypad_read_keymap(struct vfd_keypad *keypad, struct vfd_display *display)
{
	static const char name[] = "noritake,keymap";
	struct device *dev = display->dev.parent;
	int code, count, ret;
	u32 *cells;

	if (!dev || !device_property_present(dev, name))
		return 0;

	count = max(device_property_count_u32(dev, name), 0);
	cells = kcalloc(count, sizeof(*cells), GFP_KERNEL);
	if (!cells)
		return -ENOMEM;

	if (count && device_property_read_u32_array(dev, name, cells, count))
		count = 0;
	ret = vfd_keymap_fill(&display->config, keypad->keymap, cells, count);
	kfree(cells);
	if (ret)
		return dev_err_probe(dev, ret, "%s\n", display->config.error);

	for (code = 0; code < VFD_KEY_CODES; code++)
		if (keypad->keymap[code])
			input_set_capability(keypad->input, EV_KEY, keypad->keymap[code]);
	return 0;
}

static void keypad_describe(struct vfd_keypad *keypad, struct vfd_display *display)
{
	struct input_dev *input = keypad->input;

	input->name = "Noritake VFD keypad";
	input->phys = dev_name(&display->dev);
	input->id.bustype = BUS_HOST;
	input->dev.parent = &display->dev;
	input->open = keypad_open;
	input->close = keypad_close;
	input->keycode = keypad->keymap;
	input->keycodesize = sizeof(*keypad->keymap);
	input->keycodemax = ARRAY_SIZE(keypad->keymap);
	input_set_drvdata(input, keypad);

	/* Even without a keymap, for the keys that EVIOCSKEYCODE adds. */
	__set_bit(EV_KEY, input->evbit);
	input_set_capability(input, EV_MSC, MSC_SCAN);
}

/**
 * vfd_keypad_add() - register the input device, if the settings ask for one
 * @display: the display
 *
 * The display's device must have been added, and its worker not yet started.
 *
 * Return: 0, or an error.
 */
int vfd_keypad_add(struct vfd_display *display)
{
	struct vfd_keypad *keypad;
	int ret;

	if (!(display->config.settings.flags & VFD_SET_KEYPAD))
		return 0;

	keypad = kzalloc(sizeof(*keypad), GFP_KERNEL);
	if (!keypad)
		return -ENOMEM;

	keypad->input = input_allocate_device();
	if (!keypad->input) {
		ret = -ENOMEM;
		goto free;
	}
	keypad_describe(keypad, display);

	ret = keypad_read_keymap(keypad, display) ?:
	      vfd_ioport_init(&keypad->ioport, display, keypad_heard);
	if (ret)
		goto free;

	ret = input_register_device(keypad->input);
	if (ret)
		goto destroy_ioport;

	display->keypad = keypad;
	return 0;

destroy_ioport:
	vfd_ioport_destroy(&keypad->ioport);
free:
	input_free_device(keypad->input);
	kfree(keypad);
	return ret;
}

/**
 * vfd_keypad_remove() - remove the input device, if there is one
 * @display: the display
 *
 * The worker must not be running.
 */
void vfd_keypad_remove(struct vfd_display *display)
{
	struct vfd_keypad *keypad = display->keypad;

	if (!keypad)
		return;

	input_unregister_device(keypad->input);
	vfd_ioport_destroy(&keypad->ioport);
	kfree(keypad);
	display->keypad = NULL;
}

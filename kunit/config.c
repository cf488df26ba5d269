// SPDX-License-Identifier: GPL-2.0
/* A model takes the settings that its datasheet offers, and no others. */

#include "common.h"

#define UART		BIT(VFD_BUS_UART)
#define SPI		BIT(VFD_BUS_SPI)
#define I2C		BIT(VFD_BUS_I2C)
#define PARALLEL	BIT(VFD_BUS_PARALLEL)

struct sheet {
	struct vfd_test_row row;
	u32 buses;
	bool parity;
	u32 max_level;
	u32 factory_baud;
	const char *bauds;
};

static const struct sheet sheets[] = {
	{ { K610A8, "as in its sheet" }, UART | SPI | I2C | PARALLEL, true, 7, 19200,
	  " 1200 2400 4800 9600 19200 38400 57600 76800" },
	{ { K610A7, "as in its sheet" }, UART | SPI | I2C, true, 7, 9600,
	  " 9600 19200 38400 76800" },
	{ { K612A4, "as in its sheet" }, UART | SPI, true, 7, 19200, " 4800 9600 19200 38400" },
	{ { GU7003C, "as in its sheet" }, UART | SPI, false, 8, 38400, " 9600 19200 38400 115200" },
	{ { SIGN, "as in its sheet" }, UART, true, 1, 9600, " 9600 19200" },
};

static void describe_sheet(const struct sheet *sheet, char *text)
{
	vfd_test_describe(&sheet->row, text);
}

KUNIT_ARRAY_PARAM(sheets, sheets, describe_sheet);

struct fixture {
	struct vfd_settings settings;
	struct vfd_config config;
};

/* The settings must be taken if @good, and otherwise refused in words that name @property. */
static void try_settings(struct kunit *test, enum vfd_bus_type bus, bool good, const char *property)
{
	struct fixture *f = test->priv;
	int ret = vfd_config_init(&f->config, vfd_test_model(test), bus, &f->settings);

	KUNIT_EXPECT_EQ_MSG(test, ret, good ? 0 : -EINVAL, "%s: %s", property, f->config.error);
	if (!good)
		KUNIT_EXPECT_NOT_NULL_MSG(test, strstr(f->config.error, property), "%s",
					  f->config.error);
}

static void defaults_are_as_shipped(struct kunit *test)
{
	const struct sheet *sheet = test->param_value;
	struct fixture *f = test->priv;

	try_settings(test, VFD_BUS_UART, true, "");
	KUNIT_EXPECT_EQ(test, f->config.settings.speed, sheet->factory_baud);
	KUNIT_EXPECT_EQ(test, f->config.settings.brightness, sheet->max_level);
	KUNIT_EXPECT_EQ(test, f->config.settings.rotation, 0);
}

static void only_its_buses_are_taken(struct kunit *test)
{
	const struct sheet *sheet = test->param_value;
	enum vfd_bus_type bus;

	for (bus = VFD_BUS_UART; bus <= VFD_BUS_PARALLEL; bus++)
		try_settings(test, bus, sheet->buses & BIT(bus), "compatible");
}

static void only_its_speeds_are_taken(struct kunit *test)
{
	static const u32 bauds[] = {
		0, 300, 1200, 2400, 4800, 9600, 19200, 19201, 38400, 57600, 76800, 115200, 230400
	};
	const struct sheet *sheet = test->param_value;
	struct fixture *f = test->priv;
	char word[16];
	int i;

	for (i = 0; i < ARRAY_SIZE(bauds); i++) {
		snprintf(word, sizeof(word), " %u", bauds[i]);
		f->settings.speed = bauds[i];
		try_settings(test, VFD_BUS_UART, strstr(sheet->bauds, word), "current-speed");
	}
	KUNIT_EXPECT_NOT_NULL(test, strstr(f->config.error, sheet->bauds));
}

static void parity_needs_the_feature(struct kunit *test)
{
	const struct sheet *sheet = test->param_value;
	struct fixture *f = test->priv;

	f->settings.flags = VFD_SET_EVEN_PARITY;
	try_settings(test, VFD_BUS_UART, sheet->parity, "noritake,parity");
}

static void numbers_keep_to_their_range(struct kunit *test)
{
	const struct sheet *sheet = test->param_value;
	struct fixture *f = test->priv;
	u32 value;

	for (value = 0; value < 10; value++) {
		f->settings.brightness = value;
		try_settings(test, VFD_BUS_UART, value <= sheet->max_level, "default-brightness");
	}

	f->settings.brightness = VFD_DEFAULT;
	for (value = 0; value <= 360; value += 45) {
		f->settings.rotation = value;
		try_settings(test, VFD_BUS_UART, value % 90 == 0 && value < 360, "rotation");
	}
}

static void unknown_settings_are_refused(struct kunit *test)
{
	struct fixture *f = test->priv;

	f->settings.flags = BIT(31);
	try_settings(test, VFD_BUS_UART, false, "flags");

	f->settings.flags = 0;
	f->settings.reserved[ARRAY_SIZE(f->settings.reserved) - 1] = 0;
	try_settings(test, VFD_BUS_UART, false, "newer");
}

static int config_init(struct kunit *test)
{
	struct fixture *f = vfd_test_alloc(test, sizeof(*f));

	f->settings = vfd_test_settings(0);
	test->priv = f;
	return 0;
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(defaults_are_as_shipped, sheets_gen_params),
	KUNIT_CASE_PARAM(only_its_buses_are_taken, sheets_gen_params),
	KUNIT_CASE_PARAM(only_its_speeds_are_taken, sheets_gen_params),
	KUNIT_CASE_PARAM(parity_needs_the_feature, sheets_gen_params),
	KUNIT_CASE_PARAM(numbers_keep_to_their_range, sheets_gen_params),
	KUNIT_CASE_PARAM(unknown_settings_are_refused, sheets_gen_params),
	{ }
};

static struct kunit_suite config_suite = {
	.name = "noritake-vfd-config",
	.init = config_init,
	.test_cases = cases,
};

kunit_test_suite(config_suite);

// SPDX-License-Identifier: GPL-2.0
/* Requests that no worker is there to carry out. */

#include "common.h"
#include "link/requests.h"

static int requests_init(struct kunit *test)
{
	struct vfd_config *config = vfd_test_alloc(test, sizeof(*config));
	struct vfd_requests *requests = vfd_test_alloc(test, sizeof(*requests));

	config->model = *vfd_model_find(K610A8);
	vfd_requests_init(requests, config);
	requests->wanted.suspended = true;
	test->priv = requests;
	return 0;
}

/* gpio-keys does so when it resumes, which may be before the display does. */
static void reading_a_pin_of_a_sleeping_display_fails_at_once(struct kunit *test)
{
	KUNIT_EXPECT_EQ(test, vfd_requests_get_port(test->priv), -EBUSY);
}

static void a_level_set_during_sleep_is_kept_for_later(struct kunit *test)
{
	struct vfd_requests *requests = test->priv;

	KUNIT_EXPECT_EQ(test, vfd_requests_set_port(requests, 0x06, 0x03), -EBUSY);
	KUNIT_EXPECT_EQ(test, requests->wanted.port_levels, 0x02);
	KUNIT_EXPECT_GT(test, requests->wanted.asked.port_write, requests->done.port_write);
}

static struct kunit_case cases[] = {
	KUNIT_CASE(reading_a_pin_of_a_sleeping_display_fails_at_once),
	KUNIT_CASE(a_level_set_during_sleep_is_kept_for_later),
	{ }
};

static struct kunit_suite requests_suite = {
	.name = "noritake-vfd-requests",
	.init = requests_init,
	.test_cases = cases,
};

kunit_test_suite(requests_suite);

// SPDX-License-Identifier: GPL-2.0
/* The events that change a station's state. Each case begins with a blank glass. */

#include "common.h"
#include "link/state.h"

#define STARTED_AT	1000

struct fixture {
	struct vfd_config config;
	struct vfd_requests requests;
	struct vfd_canvas canvas;
	struct vfd_station station;
};

static struct vfd_station *blank_station(struct kunit *test)
{
	struct fixture *f = test->priv;

	return &f->station;
}

/* The canvas has the glass, and has sent the first batch of frame 1. */
static struct vfd_station *painting_station(struct kunit *test)
{
	struct fixture *f = test->priv;

	f->station.frame_seq = 1;
	vfd_station_canvas_took(&f->station, &f->canvas);
	vfd_station_painted(&f->station, true);
	return &f->station;
}

static u64 draws_asked(const struct vfd_station *station)
{
	return station->requests->wanted.asked.draw;
}

static void add_raw(struct vfd_station *station, u16 flags, bool sets_light)
{
	const struct vfd_command command = { .flags = flags };
	const struct vfd_raw_command raw = { .command = &command, .sets_light = sets_light };

	vfd_station_raw_added(station, &raw);
}

static void a_frame_is_sending_from_its_first_byte_to_its_end(struct kunit *test)
{
	struct vfd_station *station = painting_station(test);

	vfd_station_painted(station, false);
	KUNIT_EXPECT_EQ(test, station->frame, VFD_FRAME_SENDING);
	KUNIT_EXPECT_EQ(test, station->done.draw, 0);

	vfd_station_frame_done(station);
	KUNIT_EXPECT_EQ(test, station->frame, VFD_FRAME_IDLE);
	KUNIT_EXPECT_EQ(test, station->done.draw, 1);
	KUNIT_EXPECT_EQ(test, station->content, VFD_CONTENT_CANVAS);

	vfd_station_painted(station, false);
	KUNIT_EXPECT_EQ(test, station->frame, VFD_FRAME_BEGUN);
}

static void raw_drawing_drops_the_frame_without_answering_it(struct kunit *test)
{
	struct vfd_station *station = painting_station(test);

	add_raw(station, VFD_CMD_DRAWS, false);
	KUNIT_EXPECT_EQ(test, station->content, VFD_CONTENT_UNKNOWN);
	KUNIT_EXPECT_NULL(test, station->owner);
	KUNIT_EXPECT_EQ(test, station->frame, VFD_FRAME_IDLE);
	KUNIT_EXPECT_EQ(test, station->done.draw, 0);
}

static void a_raw_writer_keeps_the_cursor_until_a_canvas_sends(struct kunit *test)
{
	struct vfd_station *station = painting_station(test);

	add_raw(station, 0, true);
	add_raw(station, VFD_CMD_ASKS_SUM, false);
	KUNIT_EXPECT_FALSE(test, station->raw_placed);

	add_raw(station, 0, false);
	vfd_station_painted(station, false);
	KUNIT_EXPECT_TRUE(test, station->raw_placed);
	KUNIT_EXPECT_EQ(test, station->content, VFD_CONTENT_CANVAS);

	vfd_station_painted(station, true);
	KUNIT_EXPECT_FALSE(test, station->raw_placed);
}

static void losing_the_owner_drops_a_due_frame_but_not_a_begun_one(struct kunit *test)
{
	struct vfd_station *station = painting_station(test);

	vfd_station_lost_owner(station);
	KUNIT_EXPECT_EQ(test, station->frame, VFD_FRAME_SENDING);

	vfd_station_repaint(painting_station(test));
	KUNIT_EXPECT_EQ(test, station->frame, VFD_FRAME_DUE);
	vfd_station_lost_owner(station);
	KUNIT_EXPECT_EQ(test, station->frame, VFD_FRAME_IDLE);
}

static void invalidating_has_everything_sent_again(struct kunit *test)
{
	struct vfd_station *station = painting_station(test);

	vfd_station_served(station, VFD_NEED_PORT);
	vfd_station_invalidate(station);
	KUNIT_EXPECT_EQ(test, station->needs, VFD_NEED_REPAIR | VFD_NEED_LIGHT | VFD_NEED_PORT);
	KUNIT_EXPECT_EQ(test, draws_asked(station), 1);
	KUNIT_EXPECT_FALSE(test, vfd_mode_is(&station->stream.modes, VFD_MODE_LIT, true));
}

static void a_reset_of_the_drivers_own_asks_for_the_repaint(struct kunit *test)
{
	struct vfd_station *station = painting_station(test);

	vfd_station_reset_began(station);
	KUNIT_EXPECT_EQ(test, draws_asked(station), 0);

	vfd_station_need(painting_station(test), VFD_NEED_RESET);
	vfd_station_reset_began(station);
	KUNIT_EXPECT_EQ(test, draws_asked(station), 1);
	KUNIT_EXPECT_EQ(test, station->content, VFD_CONTENT_UNKNOWN);
}

static void a_reset_settles_repairs_effects_and_refresh(struct kunit *test)
{
	struct vfd_station *station = blank_station(test);

	add_raw(station, VFD_CMD_ANIMATES, false);
	KUNIT_EXPECT_TRUE(test, station->animated);
	vfd_station_need(station, VFD_NEED_RESET | VFD_NEED_REPAIR);
	vfd_refresh_round_began(&station->refresh);

	vfd_station_reset_began(station);
	vfd_station_reset_done(station, true, 2 * STARTED_AT);
	KUNIT_EXPECT_EQ(test, station->needs, VFD_NEED_PORT);
	KUNIT_EXPECT_EQ(test, station->content, VFD_CONTENT_BLANK);
	KUNIT_EXPECT_FALSE(test, station->animated);
	KUNIT_EXPECT_EQ(test, station->refresh.phase, VFD_REFRESH_IDLE);

	/* It is no change by a user, so it does not put off idle dimming. */
	KUNIT_EXPECT_EQ(test, station->last_change, STARTED_AT);
}

static void a_reset_does_not_answer_one_asked_after_a_queued_command(struct kunit *test)
{
	struct vfd_station *station = blank_station(test);
	struct vfd_raw_command raw = { .asked.reset = 2 };

	station->wanted.asked.reset = 3;
	station->wanted.raw = &raw;
	vfd_station_reset_done(station, true, STARTED_AT);
	KUNIT_EXPECT_EQ(test, station->done.reset, 2);

	station->wanted.raw = NULL;
	vfd_station_reset_done(station, true, STARTED_AT);
	KUNIT_EXPECT_EQ(test, station->done.reset, 3);
}

static void unframed_bytes_hold_the_driver_back_until_a_reset(struct kunit *test)
{
	struct vfd_station *station = painting_station(test);
	const struct vfd_raw_command unframed = { };

	vfd_station_raw_added(station, &unframed);
	KUNIT_EXPECT_TRUE(test, vfd_station_is_held(station));
	KUNIT_EXPECT_EQ(test, station->content, VFD_CONTENT_UNKNOWN);

	vfd_station_reset_began(station);
	KUNIT_EXPECT_FALSE(test, vfd_station_is_held(station));
}

static void waking_resets_the_module_unless_it_shows_raw_output(struct kunit *test)
{
	struct vfd_station *station = blank_station(test);

	add_raw(station, VFD_CMD_DRAWS, false);
	vfd_station_woke(station);
	KUNIT_EXPECT_EQ(test, station->needs & (VFD_NEED_RESET | VFD_NEED_LIGHT), VFD_NEED_LIGHT);

	vfd_station_woke(painting_station(test));
	KUNIT_EXPECT_TRUE(test, station->needs & VFD_NEED_RESET);
}

static void a_round_of_refresh_sends_modes_before_glass(struct kunit *test)
{
	struct vfd_refresh refresh = { .part = 5 };

	vfd_refresh_round_began(&refresh);
	KUNIT_EXPECT_EQ(test, refresh.phase, VFD_REFRESH_MODES);
	vfd_refresh_modes_sent(&refresh);
	vfd_refresh_part_done(&refresh, false, false);
	KUNIT_EXPECT_EQ(test, refresh.phase, VFD_REFRESH_GLASS);
	vfd_refresh_part_done(&refresh, false, true);
	KUNIT_EXPECT_EQ(test, refresh.phase, VFD_REFRESH_MODES);
	KUNIT_EXPECT_EQ(test, refresh.part, 2);

	vfd_refresh_modes_sent(&refresh);
	vfd_refresh_part_done(&refresh, true, true);
	KUNIT_EXPECT_EQ(test, refresh.phase, VFD_REFRESH_IDLE);
}

static void contact_can_be_lost_only_after_an_answer(struct kunit *test)
{
	struct vfd_health health = { };

	KUNIT_EXPECT_FALSE(test, vfd_health_is_silent(&health));
	vfd_health_checked(&health, false);
	vfd_health_checked(&health, false);
	KUNIT_EXPECT_EQ(test, health.contact, VFD_CONTACT_NONE);

	vfd_health_checked(&health, true);
	KUNIT_EXPECT_EQ(test, health.contact, VFD_CONTACT_GOOD);

	vfd_health_checked(&health, false);
	vfd_health_checked(&health, false);
	KUNIT_EXPECT_EQ(test, health.contact, VFD_CONTACT_LOST);
	KUNIT_EXPECT_EQ(test, health.failures, 2);
}

static int state_init(struct kunit *test)
{
	struct fixture *f = vfd_test_alloc(test, sizeof(*f));

	f->config.model = *vfd_model_find(K610A8);
	vfd_requests_init(&f->requests, &f->config);
	vfd_stream_init(&f->station.stream, &f->config.model, 0, false);
	f->station.requests = &f->requests;
	vfd_station_reset_done(&f->station, true, STARTED_AT);
	test->priv = f;
	return 0;
}

static struct kunit_case cases[] = {
	KUNIT_CASE(a_frame_is_sending_from_its_first_byte_to_its_end),
	KUNIT_CASE(raw_drawing_drops_the_frame_without_answering_it),
	KUNIT_CASE(a_raw_writer_keeps_the_cursor_until_a_canvas_sends),
	KUNIT_CASE(losing_the_owner_drops_a_due_frame_but_not_a_begun_one),
	KUNIT_CASE(invalidating_has_everything_sent_again),
	KUNIT_CASE(a_reset_of_the_drivers_own_asks_for_the_repaint),
	KUNIT_CASE(a_reset_settles_repairs_effects_and_refresh),
	KUNIT_CASE(a_reset_does_not_answer_one_asked_after_a_queued_command),
	KUNIT_CASE(unframed_bytes_hold_the_driver_back_until_a_reset),
	KUNIT_CASE(waking_resets_the_module_unless_it_shows_raw_output),
	KUNIT_CASE(a_round_of_refresh_sends_modes_before_glass),
	KUNIT_CASE(contact_can_be_lost_only_after_an_answer),
	{ }
};

static struct kunit_suite state_suite = {
	.name = "noritake-vfd-state",
	.init = state_init,
	.test_cases = cases,
};

kunit_test_suite(state_suite);

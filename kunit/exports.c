// SPDX-License-Identifier: GPL-2.0
/* What the suites call. It is part of the driver only when they are built. */

#include <linux/export.h>

#include "front/pixels.h"
#include "link/receiver.h"
#include "link/state.h"
#include "proto/painter.h"
#include "proto/session.h"

/* Not beside each function, since most of those files build on the host too. */
#define VFD_TESTED(function)	EXPORT_SYMBOL_GPL(function)

VFD_TESTED(vfd_batch_clear);
VFD_TESTED(vfd_config_init);
VFD_TESTED(vfd_framer_apply);
VFD_TESTED(vfd_framer_feed);
VFD_TESTED(vfd_framer_init);
VFD_TESTED(vfd_health_checked);
VFD_TESTED(vfd_luminance);
VFD_TESTED(vfd_model_find);
VFD_TESTED(vfd_pacer_destroy);
VFD_TESTED(vfd_pacer_init);
VFD_TESTED(vfd_pacer_send);
VFD_TESTED(vfd_pacer_start_module);
VFD_TESTED(vfd_painter_init);
VFD_TESTED(vfd_painter_paint);
VFD_TESTED(vfd_painter_size);
VFD_TESTED(vfd_pixels_render);
VFD_TESTED(vfd_pixels_restore);
VFD_TESTED(vfd_planner_blank);
VFD_TESTED(vfd_receiver_echo);
VFD_TESTED(vfd_receiver_expect_sum);
VFD_TESTED(vfd_receiver_flush);
VFD_TESTED(vfd_receiver_get_port);
VFD_TESTED(vfd_receiver_init);
VFD_TESTED(vfd_receiver_pass);
VFD_TESTED(vfd_receiver_poll);
VFD_TESTED(vfd_receiver_sent);
VFD_TESTED(vfd_receiver_wait);
VFD_TESTED(vfd_receiver_wait_for_ack);
VFD_TESTED(vfd_refresh_modes_sent);
VFD_TESTED(vfd_refresh_part_done);
VFD_TESTED(vfd_refresh_round_began);
VFD_TESTED(vfd_requests_get_port);
VFD_TESTED(vfd_requests_init);
VFD_TESTED(vfd_requests_set_port);
VFD_TESTED(vfd_requests_take_replies);
VFD_TESTED(vfd_session_light);
VFD_TESTED(vfd_station_canvas_took);
VFD_TESTED(vfd_station_frame_done);
VFD_TESTED(vfd_station_invalidate);
VFD_TESTED(vfd_station_lost_owner);
VFD_TESTED(vfd_station_need);
VFD_TESTED(vfd_station_painted);
VFD_TESTED(vfd_station_raw_added);
VFD_TESTED(vfd_station_repaint);
VFD_TESTED(vfd_station_reset_began);
VFD_TESTED(vfd_station_reset_done);
VFD_TESTED(vfd_station_served);
VFD_TESTED(vfd_station_woke);
VFD_TESTED(vfd_stream_init);
VFD_TESTED(vfd_wait_abort);
VFD_TESTED(vfd_wait_until);

// SPDX-License-Identifier: GPL-2.0
/*
 * The reply parser, on what a simulated K610A8 answers, with noise in between.
 *
 *	link | step value | step value | ...
 */

#include <linux/string.h>

#include "fuzz.h"
#include "proto/replies.h"

enum link { UNBUFFERED, BUFFERED, PACKETS, NR_LINKS };
enum step { TEXT, SUM, PORT, NOISE, SPOILT_PACKET, NR_STEPS };

static const struct vfd_reply_ops * const ops = &vfd_k6_reply_ops;
static const char * const link_settings[] = { "", "buffer=1", "packet=1" };

/**
 * struct talk - a module and the driver's end of its line
 * @link: how the module is set
 * @model: as the driver knows it
 * @stream: the sending side
 * @next: the parser's state
 * @watch: the module
 */
struct talk {
	enum link link;
	struct vfd_model model;
	struct vfd_stream stream;
	enum vfd_reply next;
	struct watch watch;
};

/* A sum or levels must also be written for a raw reader just as the module sent them. */
static void expect(struct talk *talk, enum vfd_reply kind, u8 value)
{
	u8 came[VFD_REPLY_MAX], again[VFD_REPLY_MAX];
	enum vfd_reply got = VFD_REPLY_NONE;
	size_t len;

	for (len = 0; !got; len++) {
		require(len < VFD_REPLY_MAX && vsim_uart_reply(talk->watch.sim, 0, &came[len]),
			"no reply of kind %d is found", kind);
		got = ops->parse(&talk->model, &talk->next, came[len]);
	}
	require(got == (talk->link == UNBUFFERED ? VFD_REPLY_BARE : kind) && came[len - 1] == value,
		"%02x of kind %d is read as %02x of kind %d", value, kind, came[len - 1], got);

	if (kind == VFD_REPLY_SUM || kind == VFD_REPLY_PORT)
		require(ops->format(&talk->model, kind, value, again) == len &&
			!memcmp(again, came, len), "a reply of kind %d is written otherwise", kind);
}

static void send_packet(struct talk *talk, const u8 *bytes, u8 len, u8 error)
{
	u8 sum = error;

	for (int i = 0; i < len; i++)
		sum += bytes[i];

	vsim_excuse(talk->watch.sim, error);
	watch_feed(&talk->watch, (u8[]){ 0x02, len }, 2);
	watch_feed(&talk->watch, bytes, len);
	watch_feed(&talk->watch, (u8[]){ sum, 0x03 }, 2);
	vsim_excuse(talk->watch.sim, false);
	expect(talk, error ? VFD_REPLY_NAK : VFD_REPLY_ACK, error ? 'E' : 'P');
}

static void flush(struct talk *talk)
{
	struct vfd_batch *batch = &talk->stream.batch;

	if (talk->link == PACKETS)
		send_packet(talk, batch->bytes, batch->len, 0);
	else
		watch_feed(&talk->watch, batch->bytes, batch->len);
	vfd_batch_clear(batch);
}

/* However noise ends, it can swallow one byte and no more. */
static void hear_noise(struct talk *talk, struct input *input, u8 len)
{
	while (len--)
		ops->parse(&talk->model, &talk->next, next_byte(input));
	ops->parse(&talk->model, &talk->next, 0);
}

static void take_step(struct talk *talk, struct input *input)
{
	enum step step = next_byte(input) % NR_STEPS;
	struct vfd_stream *stream = &talk->stream;
	u8 value = next_byte(input), stray;

	if (step == TEXT) {
		vfd_send(stream, max_t(u8, value, ' '));
		flush(talk);
	} else if (step == SUM) {
		ops->ask(stream, VFD_REPLY_SUM);
		flush(talk);
		expect(talk, VFD_REPLY_SUM, stream->own_sum.wire);
		stream->own_sum = (struct vfd_sum){ };
	} else if (step == PORT) {
		vsim_port_drive(talk->watch.sim, 0, 0xff, value);
		ops->ask(stream, VFD_REPLY_PORT);
		flush(talk);
		expect(talk, VFD_REPLY_PORT, value);
	} else if (step == NOISE) {
		hear_noise(talk, input, value % 8);
	} else if (talk->link == PACKETS) {
		send_packet(talk, &value, 1, value | 1);
	}
	require(!vsim_uart_reply(talk->watch.sim, 0, &stray), "part of a reply is left over");
}

int fuzz_one(const u8 *bytes, size_t len)
{
	struct input input = { bytes, len };
	struct talk talk = {
		.link = next_byte(&input) % NR_LINKS,
		.model = *vfd_model_find("gu128x64d-k610a8"),
	};
	struct vfd_batch *batch = &talk.stream.batch;

	talk.model.buffer = talk.link == UNBUFFERED ? 0 : K6_BUFFER;
	watch_open(&talk.watch, vsim_model_find(talk.model.name), link_settings[talk.link]);
	vfd_stream_init(&talk.stream, &talk.model, 0, false);
	batch->bytes = malloc(batch->size);
	batch->busy_us = calloc(batch->size, sizeof(*batch->busy_us));

	while (input.left)
		take_step(&talk, &input);
	require_no_violation(talk.watch.sim);

	free(batch->bytes);
	free(batch->busy_us);
	watch_close(&talk.watch);
	return 0;
}

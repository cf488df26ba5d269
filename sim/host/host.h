/* SPDX-License-Identifier: GPL-2.0 */
/* vfd-sim: the simulator as a host program. Errors end it through err(3). */
#ifndef VFD_SIM_HOST_H
#define VFD_SIM_HOST_H

#include "../core/sim.h"

#define STATUS_VIOLATION	1
#define STATUS_ERROR		2

struct picture {
	int width, height;
	u8 *light;		/* row by row, 0 to 255 */
};

struct colour {
	u8 red, green, blue;
};

struct session {
	struct vsim *sim;
	const char *out;	/* may be NULL */
	FILE *wire;
};

/* picture.c */
void *allocate(size_t size);
void picture_read(struct picture *picture, FILE *file, const char *name);
struct colour tube_colour(u8 light);

/* png.c */
void png_write(const struct picture *picture, const char *path);

/* terminal.c */
void terminal_show(const struct picture *picture, int columns);

/* session.c */
void session_start(struct session *session, const struct vsim_settings *set, const char *out);
void session_feed(struct session *session, u64 now, const u8 *bytes, size_t len, int reply_fd);
int session_finish(struct session *session, u64 now);

/* serve.c: both return the time at which the peer left */
u64 serve_socket(struct session *session, const char *path);
u64 serve_pty(struct session *session, const char *link);

#endif

// SPDX-License-Identifier: GPL-2.0
/* One run of an untimed module on a UART or a parallel port, and the files that it leaves. */
#include <err.h>
#include <limits.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "host.h"

#define REPLY_CHUNK	256

static const char *out_path(const struct session *session, const char *name)
{
	static char path[PATH_MAX];

	if (snprintf(path, sizeof(path), "%s/%s", session->out, name) >= (int)sizeof(path))
		errx(STATUS_ERROR, "%s: name too long", session->out);
	return path;
}

static FILE *out_open(const struct session *session, const char *name, const char *mode)
{
	FILE *file = fopen(out_path(session, name), mode);

	if (!file)
		err(STATUS_ERROR, "%s", out_path(session, name));
	return file;
}

static void out_close(const struct session *session, const char *name, FILE *file)
{
	if (ferror(file) || fclose(file))
		err(STATUS_ERROR, "%s", out_path(session, name));
}

static void save(const struct session *session, const char *name, const void *data, size_t len)
{
	FILE *file = out_open(session, name, "wb");

	fwrite(data, 1, len, file);
	out_close(session, name, file);
}

static void save_image(const struct session *session, const char *name,
		       size_t (*render)(const struct vsim *sim, u8 *buf, size_t size))
{
	size_t size = render(session->sim, NULL, 0);
	u8 *data = allocate(size);

	save(session, name, data, render(session->sim, data, size));
	free(data);
}

static void save_results(struct session *session)
{
	char state[VSIM_DUMP_SIZE];
	struct picture view;
	FILE *file;

	out_close(session, "wire.bin", session->wire);
	save(session, "state.txt", state, vsim_dump(session->sim, state, sizeof(state)));
	save_image(session, "glass.pbm", vsim_glass_pbm);
	save_image(session, "unknown.pbm", vsim_unknown_pbm);
	save_image(session, "view.pgm", vsim_view_pgm);

	file = out_open(session, "view.pgm", "rb");
	picture_read(&view, file, "view.pgm");
	fclose(file);
	png_write(&view, out_path(session, "glass.png"));
	free(view.light);
}

void session_start(struct session *session, const struct vsim_settings *set, const char *out)
{
	*session = (struct session){ .out = out };
	if (out) {
		if (mkdir(out, 0777) && errno != EEXIST)
			err(STATUS_ERROR, "%s", out);
		session->wire = out_open(session, "wire.bin", "wb");
	}
	session->sim = vsim_init(allocate(vsim_size(set->model)), set, NULL);
	vsim_power(session->sim, 0, set->powered);
}

/* Replies go to @reply_fd, if not negative. As on a wire, what nobody reads is lost. */
void session_feed(struct session *session, u64 now, const u8 *bytes, size_t len, int reply_fd)
{
	u8 replies[REPLY_CHUNK];
	size_t count = 0;

	if (session->wire)
		fwrite(bytes, 1, len, session->wire);
	for (size_t i = 0; i < len; i++) {
		if (vsim_settings(session->sim)->bus == VSIM_PARALLEL)
			vsim_parallel_byte(session->sim, now, bytes[i]);
		else
			vsim_uart_byte(session->sim, now, bytes[i], 0, VSIM_PARITY_NONE);
		while (count < sizeof(replies) &&
		       vsim_uart_reply(session->sim, now, &replies[count]))
			count++;
		if (count < sizeof(replies) && i + 1 < len)
			continue;
		if (count && reply_fd >= 0 && write(reply_fd, replies, count) < 0 &&
		    errno != EAGAIN)
			reply_fd = -1;
		count = 0;
	}
}

int session_finish(struct session *session, u64 now)
{
	u64 total = vsim_finish(session->sim, now);
	const struct vsim_violation *v;
	unsigned int shown = 0;

	for (; (v = vsim_violation_at(session->sim, shown)); shown++)
		warnx("violation: %s: %s", vsim_violation_name(v->kind), v->message);
	if (total > shown)
		warnx("and %llu more violations", total - shown);

	if (session->out)
		save_results(session);
	free(session->sim);
	return total ? STATUS_VIOLATION : 0;
}

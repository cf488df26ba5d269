// SPDX-License-Identifier: GPL-2.0
/*
 * The thread that owns a link, and decides whose turn it is.
 *
 * Requests reach the glass in the order in which they were made, except that
 * drawing is never queued: a turn of painting shows the newest picture. A turn
 * comes after the raw commands written before it was asked for, and ends once
 * every dot has caught up with that moment. So neither side can starve the other.
 */

#include <linux/device.h>
#include <linux/kthread.h>
#include <linux/mutex.h>
#include <linux/sched/task.h>
#include <linux/slab.h>

#include "link/pacer.h"
#include "link/worker.h"
#include "proto/session.h"

/* On removal: the time to send what was accepted, and then to end the batch in hand. */
#define VFD_DRAIN_MS		5000
#define VFD_LAST_BATCH_MS	2000

#define VFD_RETRY_MS		500

/* A background refresh writes one part in so many of the glass. */
#define VFD_REFRESH_STEPS	32

/**
 * struct vfd_worker - the owner of a link
 * @dev: for messages
 * @requests: what is wanted
 * @task: the thread
 * @stop_lock: guards @task once it runs; all that follows is the thread's own
 * @hurry: stop after the batch in hand
 * @finished: the thread has sent its last byte
 * @pacer: the link's timing
 * @stream: the protocol's state
 * @owner: the canvas that the glass shows, or NULL
 * @blank: nothing has been drawn since the module was cleared
 * @done: the requests carried out
 * @turn: the draw request that the present or coming turn of painting is for
 * @painting: a turn has begun
 * @painted: it has sent something
 * @owns_glass: a canvas drew last, not a raw writer
 * @restart: the module has to be started again because of a fault
 * @fault: what is wrong with the link, or VFD_STATE_READY
 * @last_refresh: when the latest background refresh began
 * @refresh_step: the part of the glass that is next
 */
struct vfd_worker {
	struct device *dev;
	struct vfd_requests *requests;
	struct task_struct *task;
	struct mutex stop_lock;	/* see above */
	bool hurry;
	bool finished;
	struct vfd_pacer pacer;
	struct vfd_stream stream;
	struct vfd_canvas *owner;
	bool blank;
	struct vfd_tickets done;
	u64 turn;
	bool painting;
	bool painted;
	bool owns_glass;
	bool restart;
	enum vfd_state fault;
	ktime_t last_refresh;
	unsigned int refresh_step;
};

static void log_fault(struct vfd_worker *worker, enum vfd_state state, int error)
{
	if (state == VFD_STATE_BUSY_STUCK && !worker->done.reset)
		dev_err(worker->dev,
			"the busy line never goes idle: is its polarity inverted, or the module unpowered?\n");
	else if (state == VFD_STATE_BUSY_STUCK)
		dev_err_ratelimited(worker->dev,
				    "the busy line is stuck: check its wire and the module's power\n");
	else if (state == VFD_STATE_NO_ANSWER)
		dev_err_ratelimited(worker->dev,
				    "the module takes no bytes: check its wires, power and address\n");
	else
		dev_err_ratelimited(worker->dev, "the bus reports an error: %pe\n", ERR_PTR(error));
}

/*
 * Only a reset can end a half-sent command. Without that pin the pacer has to go
 * on from the very byte, whenever the fault clears. So it does too after a raw
 * command that may rightly take this long.
 */
static bool on_fault(struct vfd_pacer *pacer, enum vfd_state state, int error)
{
	struct vfd_worker *worker = container_of(pacer, struct vfd_worker, pacer);
	const struct vfd_batch *batch = &worker->stream.batch;
	struct vfd_wanted wanted;

	if (!vfd_state_is_fault(worker->fault)) {
		log_fault(worker, state, error);
		vfd_count(worker->requests, VFD_COUNT_FAULTS, 1);
	}
	if (worker->fault != state) {
		worker->fault = state;
		vfd_requests_set_state(worker->requests, state);
	}

	vfd_requests_read(worker->requests, &wanted);
	if (wanted.asked.reset > worker->done.reset)
		return pacer->bus->set_reset;
	return pacer->bus->set_reset && !(batch->open_ended && pacer->sent == batch->len);
}

static void set_ready(struct vfd_worker *worker)
{
	if (vfd_state_is_fault(worker->fault))
		dev_info_ratelimited(worker->dev, "the link works again\n");

	worker->fault = VFD_STATE_READY;
	vfd_requests_set_state(worker->requests, VFD_STATE_READY);
}

static int send_batch(struct vfd_worker *worker)
{
	struct vfd_batch *batch = &worker->stream.batch;
	int ret;

	worker->pacer.sent = 0;
	if (!batch->len)
		return 0;

	ret = vfd_pacer_send(&worker->pacer, batch, READ_ONCE(worker->requests->allowance_ms));
	vfd_count(worker->requests, VFD_COUNT_BYTES, worker->pacer.sent);
	vfd_batch_clear(batch);

	/* The module may have lost power meanwhile. Raw output cannot be drawn again. */
	if (ret || (vfd_state_is_fault(worker->fault) && worker->owns_glass))
		worker->restart = true;
	else if (vfd_state_is_fault(worker->fault) && !worker->restart)
		set_ready(worker);
	return ret;
}

static int set_light(struct vfd_worker *worker, const struct vfd_wanted *wanted)
{
	int ret;

	vfd_session_light(&worker->stream, wanted->light.level, vfd_light_is_lit(&wanted->light));
	ret = send_batch(worker);
	if (!ret)
		worker->done.light = wanted->asked.light;
	return ret;
}

static int start_module(struct vfd_worker *worker, const struct vfd_wanted *wanted)
{
	struct vfd_pacer *pacer = &worker->pacer;
	int ret;

	worker->owns_glass = false;
	worker->painting = false;

	ret = vfd_pacer_start_module(pacer);
	if (ret)
		return ret;

	vfd_session_start(&worker->stream, pacer->bus->set_reset);
	worker->owner = NULL;
	worker->blank = true;
	return send_batch(worker) ?: set_light(worker, wanted);
}

static bool reset_is_due(const struct vfd_worker *worker, const struct vfd_wanted *wanted)
{
	if (worker->restart)
		return true;
	if (wanted->raw)
		return wanted->raw->asked.reset > worker->done.reset;
	return wanted->asked.reset > worker->done.reset;
}

static void reset(struct vfd_worker *worker, const struct vfd_wanted *wanted)
{
	/* The repaint is asked for first, so that nobody sees the link ready without it. */
	if (worker->restart && worker->owns_glass)
		vfd_request_redraw(worker->requests, wanted->canvas);

	if (start_module(worker, wanted)) {
		worker->restart = true;
		vfd_pacer_sleep(&worker->pacer, ktime_add_ms(ktime_get(), VFD_RETRY_MS));
		return;
	}

	worker->restart = false;
	worker->done.reset = wanted->raw ? wanted->raw->asked.reset : wanted->asked.reset;
	vfd_count(worker->requests, VFD_COUNT_RESETS, 1);
	vfd_requests_report(worker->requests, &worker->done);
	set_ready(worker);
}

static bool raw_is_due(const struct vfd_worker *worker, const struct vfd_raw_command *raw)
{
	if (!raw || worker->painting || raw->asked.reset > worker->done.reset)
		return false;

	return raw->asked.draw <= worker->done.draw || raw->asked.draw < worker->turn;
}

static void send_raw(struct vfd_worker *worker, struct vfd_raw_command *raw)
{
	struct vfd_stream *stream = &worker->stream;
	struct vfd_tickets done = worker->done;
	size_t len;

	do {
		vfd_session_raw(stream, raw->command, &raw->modes, raw->sets_light);
		vfd_stream_put_verbatim(stream, raw->bytes, raw->len);

		if (raw->command->flags & VFD_CMD_DRAWS) {
			worker->owner = NULL;
			worker->blank = false;
			worker->owns_glass = false;
		}
		if (raw->sets_light)
			done.light = max(done.light, raw->asked.light);
		done.raw = raw->asked.raw;

		raw = vfd_requests_next_raw(worker->requests, raw);
	} while (raw_is_due(worker, raw) && !vfd_batch_full(&stream->batch) &&
		 !(raw->command->flags & VFD_CMD_DISCARDS));

	/* A batch that failed goes again after the reset, unless all of it arrived. */
	len = stream->batch.len;
	if (send_batch(worker) && worker->pacer.sent < len)
		return;

	vfd_count(worker->requests, VFD_COUNT_COMMANDS, done.raw - worker->done.raw);
	worker->done = done;
}

static void paint(struct vfd_worker *worker, struct vfd_canvas *canvas)
{
	struct vfd_stream *stream = &worker->stream;
	bool paid;

	if (canvas != worker->owner) {
		canvas->ops->take(canvas, worker->blank);
		worker->owner = canvas;
		worker->blank = false;
		worker->painting = false;
	}

	stream->plain = READ_ONCE(worker->requests->plain);
	paid = canvas->ops->paint(canvas, stream, !worker->painting);
	worker->painted = (worker->painting && worker->painted) || stream->batch.len;
	worker->painting = true;
	worker->owns_glass = true;

	if (send_batch(worker) || worker->restart || !paid)
		return;

	if (worker->painted && worker->turn > worker->done.draw)
		vfd_count(worker->requests, VFD_COUNT_FRAMES, 1);
	worker->painting = false;
	worker->done.draw = worker->turn;
}

/* A raw writer may have placed the cursor for its next write, so none happens after one. */
static ktime_t next_refresh(const struct vfd_worker *worker)
{
	u32 interval_ms = READ_ONCE(worker->requests->refresh_ms);

	if (!interval_ms || !worker->owns_glass || worker->stream.raw)
		return KTIME_MAX;
	return ktime_add_ms(worker->last_refresh, interval_ms);
}

static bool begin_refresh(struct vfd_worker *worker, const struct vfd_wanted *wanted)
{
	if (wanted->raw || wanted->closed || ktime_get() < next_refresh(worker))
		return false;

	worker->last_refresh = ktime_get();
	worker->owner->ops->refresh(worker->owner, worker->refresh_step, VFD_REFRESH_STEPS);
	worker->refresh_step = (worker->refresh_step + 1) % VFD_REFRESH_STEPS;
	return true;
}

/* Sends at most a batch for the light and one more. Returns false if nothing was to do. */
static bool step(struct vfd_worker *worker, const struct vfd_wanted *wanted)
{
	bool light = wanted->asked.light > worker->done.light && !wanted->light_commands;

	if (reset_is_due(worker, wanted)) {
		reset(worker, wanted);
		return true;
	}

	if (light && (set_light(worker, wanted) || worker->restart))
		return true;

	if (worker->turn == worker->done.draw && !worker->painting)
		worker->turn = wanted->asked.draw;

	if (raw_is_due(worker, wanted->raw))
		send_raw(worker, wanted->raw);
	else if (begin_refresh(worker, wanted) || worker->painting ||
		 worker->turn > worker->done.draw)
		paint(worker, wanted->canvas);
	else
		return light;
	return true;
}

static void wait_for_news(struct vfd_worker *worker, int seen)
{
	struct vfd_requests *requests = worker->requests;
	ktime_t until = next_refresh(worker);
	DEFINE_WAIT(entry);

	prepare_to_wait(&requests->work, &entry, TASK_IDLE);
	if (atomic_read(&requests->news) == seen)
		schedule_hrtimeout(until == KTIME_MAX ? NULL : &until, HRTIMER_MODE_ABS);
	finish_wait(&requests->work, &entry);
}

static int worker_thread(void *data)
{
	struct vfd_worker *worker = data;
	struct vfd_requests *requests = worker->requests;
	struct vfd_wanted wanted;

	while (!READ_ONCE(worker->hurry)) {
		int seen = atomic_read_acquire(&requests->news);

		vfd_requests_read(requests, &wanted);
		if (step(worker, &wanted))
			vfd_requests_report(requests, &worker->done);
		else if (wanted.closed)
			break;
		else
			wait_for_news(worker, seen);
	}

	if (worker->done.reset && !worker->restart) {
		vfd_session_end(&worker->stream);
		send_batch(worker);
	}

	WRITE_ONCE(worker->finished, true);
	wake_up_all(&requests->progress);
	return 0;
}

static int alloc_buffers(struct vfd_worker *worker, const struct vfd_model *model)
{
	struct vfd_batch *batch = &worker->stream.batch;

	batch->bytes = kvmalloc(batch->size, GFP_KERNEL);
	batch->busy_us = kvmalloc_array(batch->size, sizeof(*batch->busy_us), GFP_KERNEL);
	return batch->bytes && batch->busy_us ? 0 : -ENOMEM;
}

/* The arguments must outlast the worker, which touches no wire before vfd_worker_start(). */
struct vfd_worker *vfd_worker_create(struct device *dev, struct vfd_bus *bus,
				     const struct vfd_config *config,
				     struct vfd_requests *requests)
{
	struct vfd_worker *worker = kzalloc(sizeof(*worker), GFP_KERNEL);
	struct task_struct *task;
	int ret;

	if (!worker)
		return ERR_PTR(-ENOMEM);

	worker->dev = dev;
	worker->requests = requests;
	worker->fault = VFD_STATE_READY;
	worker->pacer.fault = on_fault;
	mutex_init(&worker->stop_lock);

	ret = vfd_pacer_init(&worker->pacer, bus, config, dev_name(dev));
	if (ret)
		goto destroy;

	vfd_stream_init(&worker->stream, &config->model, bus->byte_ns,
			vfd_pacer_overlaps(&worker->pacer));
	worker->stream.busy_line = worker->pacer.trust_line;
	ret = alloc_buffers(worker, &config->model);
	if (ret)
		goto destroy;

	task = kthread_create(worker_thread, worker, "%s", dev_name(dev));
	if (IS_ERR(task)) {
		ret = PTR_ERR(task);
		goto destroy;
	}

	/* It may have to wake for every byte; behind a busy program each would take a timeslice. */
	sched_set_fifo_low(task);
	worker->task = get_task_struct(task);
	return worker;

destroy:
	vfd_worker_destroy(worker);
	return ERR_PTR(ret);
}

void vfd_worker_start(struct vfd_worker *worker)
{
	wake_up_process(worker->task);
}

static void end_thread(struct vfd_worker *worker)
{
	vfd_pacer_abort(&worker->pacer);
	kthread_stop(worker->task);
	put_task_struct(worker->task);
	worker->task = NULL;
}

static void wait_for_end(struct vfd_worker *worker, unsigned int ms)
{
	struct vfd_requests *requests = worker->requests;

	wait_event_timeout(requests->progress,
			   READ_ONCE(worker->finished) ||
			   vfd_state_is_fault(vfd_requests_state(requests)),
			   msecs_to_jiffies(ms));
}

/* Lets the worker send what was accepted, within limits. The requests must be closed. */
void vfd_worker_stop(struct vfd_worker *worker)
{
	struct vfd_wanted wanted;

	mutex_lock(&worker->stop_lock);
	if (worker->task) {
		wait_for_end(worker, VFD_DRAIN_MS);
		WRITE_ONCE(worker->hurry, true);
		wait_for_end(worker, VFD_LAST_BATCH_MS);
		end_thread(worker);

		vfd_requests_read(worker->requests, &wanted);
		if (wanted.raw)
			dev_warn(worker->dev, "removed with %llu raw commands unsent\n",
				 wanted.asked.raw - worker->done.raw);
	}
	mutex_unlock(&worker->stop_lock);
}

/* The worker must have been stopped, or never started. */
void vfd_worker_destroy(struct vfd_worker *worker)
{
	if (worker->task)
		end_thread(worker);

	vfd_pacer_destroy(&worker->pacer);
	kvfree(worker->stream.batch.busy_us);
	kvfree(worker->stream.batch.bytes);
	mutex_destroy(&worker->stop_lock);
	kfree(worker);
}

const struct vfd_stream *vfd_worker_stream(struct vfd_worker *worker)
{
	return &worker->stream;
}

/* SPDX-License-Identifier: GPL-2.0 */
/* A bus that notes what it is given and when, with a pacer on it. */
#ifndef VFD_KUNIT_FAKE_BUS_H
#define VFD_KUNIT_FAKE_BUS_H

#include "common.h"
#include "link/pacer.h"

#define FAKE_BYTES	64

/**
 * struct fake_bus - the bus, and what a test has it do
 * @bus: what the pacer sees
 * @config: the module's settings
 * @pacer: the pacer
 * @bytes: what has been written
 * @at: when each byte was
 * @len: how many
 * @longest_write: the most bytes that came in one call
 * @fail_at: the byte at which writes fail
 * @failures: how many more times they do
 * @error: and with what
 * @busy_us: how long the busy line stays up after each write
 * @busy_until: when it falls
 * @overruns: writes that came while it was up
 * @in_reset: the reset line is asserted
 * @reset_changed: when it was last released, and last asserted
 * @calls_in_reset: of &vfd_bus_ops.in_reset while the line was asserted
 * @replies: what reads return; after those, 00h
 * @reads: how many there have been
 * @fault: the latest that the pacer reported
 * @give_up: the answer to such a report
 */
struct fake_bus {
	struct vfd_bus bus;
	struct vfd_config config;
	struct vfd_pacer pacer;
	u8 bytes[FAKE_BYTES];
	ktime_t at[FAKE_BYTES];
	size_t len;
	size_t longest_write;
	size_t fail_at;
	unsigned int failures;
	int error;
	u32 busy_us;
	ktime_t busy_until;
	unsigned int overruns;
	bool in_reset;
	ktime_t reset_changed[2];
	unsigned int calls_in_reset;
	struct vfd_test_bytes replies;
	size_t reads;
	enum vfd_state fault;
	bool give_up;
};

/* Which of the module's lines are wired. */
#define FAKE_BUSY	BIT(0)
#define FAKE_RESET	BIT(1)

struct fake_bus *vfd_fake_bus_create(struct kunit *test, const char *model,
				     enum vfd_bus_type type, u32 flags, unsigned int wired);
void vfd_fake_bus_destroy(struct fake_bus *fake);

#endif

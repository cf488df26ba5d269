// SPDX-License-Identifier: GPL-2.0
/* Signs on one line. */
#include <stdlib.h>

#include "test.h"

#define FRAME_NS	1041667ULL	/* at 9600 baud */

static struct vsim_chain chain;
static u8 echoes[MAX_SCRIPT];
static size_t echo_count;

static void hang_up(unsigned int count, enum vsim_wiring wiring, const char *more)
{
	char settings[64];

	chain = (struct vsim_chain){ .count = count, .wiring = wiring };
	echo_count = 0;
	for (unsigned int k = 0; k < count; k++) {
		snprintf(settings, sizeof(settings), "address=%u,%s", k + 1, more);
		chain.modules[k] = make_module(SIGN, settings);
		vsim_power(chain.modules[k], 0, true);
	}
	vsim_chain_notice(&chain);
	now = NSEC_PER_SEC;
	vsim_chain_advance(&chain, now);
}

/* Returns how many violations the signs saw. */
static u64 take_down(void)
{
	u64 violations = 0;

	for (unsigned int k = 0; k < chain.count; k++) {
		violations += vsim_finish(chain.modules[k], now);
		free(chain.modules[k]);
	}
	sim = NULL;
	return violations;
}

/* Checks on the way that no reply comes before it was promised. */
static void run_until(u64 when)
{
	u64 promised = vsim_chain_next_reply(&chain);

	now = when;
	while (vsim_chain_reply(&chain, now, &echoes[echo_count])) {
		expect(promised <= now);
		echo_count++;
	}
}

/* Frame upon frame; with @handshake each waits until the line shows ready. */
static void stream(const char *script, bool handshake)
{
	u8 bytes[MAX_SCRIPT];
	size_t len = parse_script(script, bytes);

	for (size_t i = 0; i < len; i++) {
		while (handshake && !vsim_chain_busy_line(&chain, now))
			run_until(vsim_chain_next_busy_change(&chain));
		run_until(now + FRAME_NS);
		vsim_chain_byte(&chain, now, bytes[i], 9600, VSIM_PARITY_NONE);
	}
}

static void drain(void)
{
	while (vsim_chain_next_event(&chain) != VSIM_NEVER) {
		expect(vsim_chain_next_event(&chain) > now);
		run_until(vsim_chain_next_event(&chain));
	}
	expect(vsim_chain_idle(&chain));
}

TEST(each_of_31_signs_shows_its_own_picture_in_every_wiring)
{
	char script[64];

	for (int wiring = VSIM_SIDE_BY_SIDE; wiring <= VSIM_DAISY_HANDSHAKE; wiring++) {
		hang_up(31, wiring, "web=1");
		stream("1e 1e 1e '`00' 17 '`01' ff", true);
		for (int k = 0; k < 31; k++) {
			snprintf(script, sizeof(script), "1e 1e 1e '`%02X' 17 '`01' %02x", k + 1,
				 0x80 + k);
			stream(script, true);
		}
		drain();
		for (int k = 0; k < 31; k++) {
			sim = chain.modules[k];
			snprintf(script, sizeof(script), "ff %02x 00", 0x80 + k);
			expect_columns(0, 0, script);
		}
		expect_equal(echo_count, 32 * 11);
		expect_equal(take_down(), 0);
	}
}

TEST(the_echo_of_a_daisy_chain_takes_a_frame_for_each_sign)
{
	u64 due;

	hang_up(31, VSIM_DAISY_HANDSHAKE, "");
	stream("'A'", true);
	expect(!vsim_chain_idle(&chain));
	due = now + 31 * (FRAME_NS - 1);
	expect_equal(vsim_chain_next_reply(&chain), due);
	run_until(due - 1);
	expect_equal(echo_count, 0);
	run_until(due);
	expect(echo_count == 1 && echoes[0] == 'A');
	take_down();
}

TEST(a_chain_with_handshake_keeps_the_full_rate)
{
	u64 began;

	hang_up(31, VSIM_DAISY_HANDSHAKE, "");
	began = now;
	stream("41*300", true);
	drain();
	expect_equal((now - began + FRAME_NS / 2) / FRAME_NS, 300 + 31);
	expect_equal(take_down(), 0);
}

TEST(a_slow_sign_holds_up_the_host_only_through_the_handshake)
{
	static const char script[] = "1e 1e 1e 03 1d ff 20*900 10 17 01 a5";

	hang_up(3, VSIM_DAISY_HANDSHAKE, "");
	stream(script, true);
	drain();
	sim = chain.modules[2];
	expect_columns(0, 0, "a5");
	expect_equal(echo_count, 910);
	expect_equal(take_down(), 0);

	hang_up(3, VSIM_SIDE_BY_SIDE, "");
	stream(script, true);
	expect_equal(take_down(), 0);

	hang_up(3, VSIM_DAISY, "");
	stream(script, true);
	drain();
	expect(vsim_counters(chain.modules[2])->by_kind[VSIM_LOST_FULL]);
	take_down();

	hang_up(3, VSIM_DAISY_HANDSHAKE, "");
	stream(script, false);
	expect(vsim_counters(chain.modules[0])->by_kind[VSIM_LOST_FULL]);
	take_down();
}

TEST(a_fault_or_a_dead_sign_reaches_all_that_come_after_it)
{
	const struct vsim_fault noise = { VSIM_INSERT, 0, 'A' };

	hang_up(3, VSIM_DAISY_HANDSHAKE, "");
	vsim_fault_arm(chain.modules[1], now, VSIM_IN, &noise);
	vsim_chain_notice(&chain);
	drain();
	expect_equal(vsim_counters(chain.modules[0])->bytes, 0);
	expect_equal(vsim_counters(chain.modules[2])->bytes, 1);

	vsim_power(chain.modules[1], now, false);
	vsim_chain_notice(&chain);
	stream("'B'", true);
	run_until(now + NSEC_PER_SEC);
	expect(!vsim_chain_busy_line(&chain, now));
	expect_equal(echo_count, 1);

	vsim_power(chain.modules[1], now, true);
	vsim_chain_notice(&chain);
	drain();
	expect(echo_count == 2 && echoes[1] == 'B');
	expect_equal(take_down(), 0);
}

/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The simulator's tests drive one module, @sim, at the time @now.
 *
 * A script is bytes in hex and 'text' in single quotes; *N repeats a byte.
 * A test fails if it ends with a violation that it did not expect.
 */
#ifndef VSIM_TEST_H
#define VSIM_TEST_H

#include "../core/sim.h"

#define K610A8	"gu128x64d-k610a8"
#define K610A7	"gu140x32f-k610a7"
#define K612A4	"gu126x32f-k612a4"
#define K610A4	"gu144x40d-k610a4"
#define GU7003C	"gu128x64d-7003c"
#define GU3900	"gu256x128c-3900"
#define GU3900B	"gu256x128e-3900b"
#define SIGN	"gu128x8t-k612c5"

/* A GU-3000's user setup mode. */
#define SET_UP		"1f 28 65 01 'IN' "
#define END_SET_UP	"1f 28 65 02 'OUT' "

#define MAX_SCRIPT	8192
#define MAX_IMAGE	(512 * 128 + 32)

struct test {
	const char *name;
	void (*run)(void);
	struct test *next;
};

void test_add(struct test *test);

/* The function's name, with spaces for its underscores, is the test's. */
#define TEST(behaviour)								\
	static void test_##behaviour(void);					\
	static void __attribute__((__constructor__)) add_##behaviour(void)	\
	{									\
		static struct test test = { #behaviour, test_##behaviour };	\
										\
		test_add(&test);						\
	}									\
	static void test_##behaviour(void)

extern struct vsim *sim;
extern u64 now;
extern struct vsim_command last_command;

/* main.c */
__printf(1, 2) void fail(const char *fmt, ...);
__printf(1, 2) void context(const char *fmt, ...);
void expect_equal_at(const char *file, int line, const char *what, u64 got, u64 wanted);

#define expect_equal(got, wanted)	expect_equal_at(__FILE__, __LINE__, #got, got, wanted)
#define expect(condition)		expect_equal_at(__FILE__, __LINE__, #condition, \
							!!(condition), 1)

/* bench.c */
const struct vsim_model *model_of(const char *label);
struct vsim *make_module(const char *model, const char *settings);
void switch_on(const char *model, const char *settings);
void start(const char *model, const char *settings);
void clear_bench(void);
size_t parse_script(const char *script, u8 *bytes);
void wait_us(u64 us);
u64 settle_us(void);
void put(u8 byte);
void burst(const char *script);
__printf(1, 2) u64 send(const char *fmt, ...);
void pulse_reset(u64 ns);
void cycle_power(void);
u32 random_below(u32 limit);

/* expect.c */
const char *state(const char *key);
void expect_state(const char *pairs);
void expect_replies(const char *script);
void expect_violations(enum vsim_violation_kind kind, u64 count);
void expect_no_more_violations(void);
void expect_columns(int x, int y, const char *script);
void expect_rows(int x, int y, const char *script);
void expect_lit_within(int left, int top, int right, int bottom);
void expect_refused(const char *model, const char *settings, const char *reason);
int count_dots(enum vsim_dot kind);
int light(int x, int y);
u64 glass_hash(void);

#endif

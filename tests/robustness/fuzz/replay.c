// SPDX-License-Identifier: GPL-2.0
/*
 * Runs a fuzz target without libFuzzer.
 *
 *	TARGET FILE			on that input
 *	TARGET FILE MUTANTS		and on so many seeded changes of it
 */

#include <err.h>
#include <linux/string.h>

#include "fuzz.h"
#include "tests/lib/host/sketch.h"

#define MAX_BYTES	8192
#define MAX_CHANGES	4

/* In memory of just its size, so that ASan sees a read past the end. */
static void run(const u8 *bytes, size_t len)
{
	u8 *copy = memcpy(malloc(len), bytes, len);

	fuzz_one(copy, len);
	free(copy);
}

static void run_mutant(const u8 *bytes, size_t len, u64 seed)
{
	u8 mutant[MAX_BYTES];

	memcpy(mutant, bytes, len);
	for (int changes = 1 + random_below(&seed, MAX_CHANGES); changes; changes--)
		mutant[random_below(&seed, len)] = random_below(&seed, 256);

	printf("# trying ");
	for (size_t i = 0; i < len; i++)
		printf("%02x", mutant[i]);
	printf("\n");
	fflush(stdout);
	run(mutant, len);
}

int main(int argc, char **argv)
{
	u8 bytes[MAX_BYTES];
	FILE *file;
	size_t len;

	if (argc < 2)
		errx(2, "give a file, and perhaps a number of mutants");
	file = fopen(argv[1], "rb");
	if (!file)
		err(2, "%s", argv[1]);
	len = fread(bytes, 1, sizeof(bytes), file);
	if (!len || !feof(file))
		errx(2, "%s is empty or too long", argv[1]);
	fclose(file);

	run(bytes, len);
	for (int i = argc > 2 ? atoi(argv[2]) : 0; i > 0; i--)
		run_mutant(bytes, len, i);
	return 0;
}

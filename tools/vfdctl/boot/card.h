/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VFDCTL_BOOT_CARD_H
#define VFDCTL_BOOT_CARD_H

#include "boot/board.h"

#define BYTE_ORDER_MARK	"\xef\xbb\xbf"

/**
 * struct boot_file - a text file of the boot partition
 * @next: in its card's list
 * @name: within the partition
 * @path: on this machine
 * @flaw: why it cannot be used and what to do, or NULL
 * @original: what the partition holds; NULL if it is missing or has a flaw
 * @text: the same, with the changes that are planned
 * @numbers: if there are any, the number in @original of each line of @text
 */
struct boot_file {
	struct boot_file *next;
	const char *name;
	const char *path;
	const char *flaw;
	const char *original;
	const char *text;
	const unsigned int *numbers;
};

/**
 * struct card - a boot partition
 * @dir: where it is mounted
 * @board: what it is for
 * @running: this machine boots from it
 * @files: those that have been read
 */
struct card {
	const char *dir;
	const struct board *board;
	bool running;
	struct boot_file *files;
};

/* Without @dir it is this machine's, and then so is a missing @board. */
void card_open(struct card *card, const char *dir, const struct board *board);
struct boot_file *card_file(struct card *card, const char *name);
char *card_read(const char *path, size_t *len);
char **card_glob(const struct card *card, const char *prefix, const char *pattern);

bool driver_is_installed(const char *release);

#endif

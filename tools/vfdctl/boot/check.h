/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VFDCTL_BOOT_CHECK_H
#define VFDCTL_BOOT_CHECK_H

#include "boot/boot.h"

/**
 * struct remark - something to tell about the boot files
 * @next: in the order in which they were found
 * @problem: it keeps a display from working; otherwise it is a note
 * @place: the file and line, or NULL
 * @text: the cause and the cure
 * @display: the dtoverlay line of the display that it concerns, or NULL
 * @rival: the line that wants the same pin or seat, or NULL
 */
struct remark {
	struct remark *next;
	bool problem;
	const char *place;
	const char *text;
	const struct line *display;
	const struct line *rival;
};

/**
 * struct check - the examination of one way to boot
 * @boot: that way
 * @remarks: what this and the earlier ones have found
 * @display: the display that is being examined, or NULL
 * @claims: who has which GPIO; see pins.c
 * @tenants: who has which seat; likewise
 */
struct check {
	const struct boot *boot;
	struct remark *remarks;
	const struct overlay *display;
	struct claim *claims;
	struct tenant *tenants;
};

/* check.c */
struct remark *check_card(struct card *card);
int check_and_print(struct card *card, bool next_step);

/* remarks.c */
void problem(struct check *check, const char *place, const char *format, ...) __printf(3, 4);
void note(struct check *check, const char *place, const char *format, ...) __printf(3, 4);
void clash(struct check *check, const struct line *rival, const char *format, ...) __printf(3, 4);
void check_spelling(struct check *check, const struct line *line);
void remark_print(const struct remark *remark);

/* display.c */
void check_display(struct check *check, const struct overlay *display);
void check_console(struct check *check, const char *port);

/* judge.c */
bool judge_settings(struct check *check, const struct seat *seat, bool *whole_port);

/* pins.c */
void claim_for_system(struct check *check);
void claim_for_display(struct check *check, const struct seat *seat, bool whole_port);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VFDCTL_DOCTOR_H
#define VFDCTL_DOCTOR_H

#include "display.h"

#define DEVICE_TREE	"/sys/firmware/devicetree/base"

/* How long a step of the bring-up leaves each picture. */
#define LOOK_S		2

enum verdict {
	GOOD,
	NOTE,
	FAULT,
};

/* One line of the report. @cure may be NULL. */
void finding(enum verdict verdict, const char *cure, const char *format, ...) __printf(3, 4);

void examine_system(void);
void examine_display(const struct display *display);
u64 steps_chosen(const struct display *display, const char *list);
void bring_up(const struct display *display, u64 chosen);
bool check_font(const struct display *display);

/* bring-up-gu3000.c */
bool gu3000_fill(const struct display *display);
bool gu3000_copy(const struct display *display);
bool gu3000_show_fonts(const struct display *display);
bool gu3000_brighten(const struct display *display);
bool gu3000_rewrite_pages(const struct display *display);
bool gu3000_move_bar(const struct display *display);
const char *gu3000_cure(const struct display *display, unsigned int step);

void report_begin(void);
void report_finding(const char *line);
void report_end(struct display **displays);

#endif

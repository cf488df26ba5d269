/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VFDCTL_DOCTOR_H
#define VFDCTL_DOCTOR_H

#include "display.h"

#define DEVICE_TREE	"/sys/firmware/devicetree/base"

enum verdict {
	GOOD,
	NOTE,
	FAULT,
};

/* One line of the report. @cure may be NULL. */
void finding(enum verdict verdict, const char *cure, const char *format, ...) __printf(3, 4);

void examine_system(void);
void examine_display(const struct display *display);
void bring_up(const struct display *display);
bool check_font(const struct display *display);

void report_begin(void);
void report_finding(const char *line);
void report_end(struct display **displays);

#endif

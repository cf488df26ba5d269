/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VFDCTL_ADVICE_H
#define VFDCTL_ADVICE_H

#include "display.h"

char *advice_add(const struct display *display, const char *parameter, const char *option);
char *advice_remove(const struct display *display, const char *parameter, const char *option);
char *advice_dip_switches(const struct display *display);
void refuse_dma_mode(const struct display *display, const char *lacks, const char *instead);

#endif

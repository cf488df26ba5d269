/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VFDCTL_BOOT_OVERLAY_H
#define VFDCTL_BOOT_OVERLAY_H

#include <libfdt.h>

#include "util.h"

#define ANY_OFFSET	(-1)

/* Reads a device tree or an overlay for libfdt. Returns NULL if it is missing or damaged. */
void *overlay_load(const char *path);

bool overlay_has(const void *fdt, const char *parameter);
bool overlay_set(void *fdt, const char *parameter, const char *value);
bool overlay_sets(const void *fdt, const char *parameter, const char *property, int offset);
const char *overlay_parameter_for(const void *fdt, const char *property, int offset);
bool overlay_parse_number(const char *text, u32 *value);

const char *overlay_label(const void *fdt, u32 phandle);
const char *overlay_target(const void *fdt, int fragment);
int overlay_contents(const void *fdt, int fragment);
const char *overlay_string(const void *fdt, int node, const char *property);
u32 overlay_cell(const void *fdt, int node, const char *property, u32 fallback);

#endif

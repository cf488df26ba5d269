# SPDX-License-Identifier: GPL-2.0
# The driver's pure layers, which do no I/O, for a program outside the kernel.
# tools/include stands in for the kernel's headers. Set TOP to the checkout first.

PURE_SOURCES := $(patsubst $(TOP)/%,%,$(wildcard \
	$(addprefix $(TOP)/drivers/,plan/*.c term/*.c proto/*.c proto/*/*.c)))
PURE_FLAGS := -I$(TOP)/tools/include -I$(TOP)/drivers -fno-strict-aliasing -Wno-sign-compare

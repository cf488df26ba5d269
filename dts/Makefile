# SPDX-License-Identifier: GPL-2.0
# make [O=DIR]: the Raspberry Pi overlays.

O ?= ../build/dts

# dtc takes a parameter for a property, and a fragment for the whole of a bus.
DTC_FLAGS := -Wno-unit_address_vs_reg -Wno-unique_unit_address -Wno-label_is_string

all: $(patsubst %-overlay.dts,$(O)/%.dtbo,$(wildcard *-overlay.dts))

$(O)/%.dtbo: %-overlay.dts $(wildcard *.dtsi) Makefile
	@command -v dtc >/dev/null || { \
		echo "No dtc: install the package device-tree-compiler." >&2; exit 1; }
	@mkdir -p $(@D)
	$(CC) -E -nostdinc -undef -x assembler-with-cpp -o $@.dts $<
	dtc $(DTC_FLAGS) -I dts -O dtb -o $@ $@.dts

.PHONY: all
.DELETE_ON_ERROR:

# SPDX-License-Identifier: GPL-2.0

KDIR ?= /lib/modules/$(shell uname -r)/build
KBUILD = $(MAKE) -C $(KDIR) M=$(CURDIR) CONFIG_FB_NORITAKE_VFD=m

.PHONY: modules demo test bench lint clean help

modules:
	@test -d $(KDIR) || { \
		echo "No kernel headers at $(KDIR): install them, or set KDIR." >&2; exit 1; }
	$(KBUILD) modules

demo:
	@scripts/demo

test:
	@tests/run

bench:
	@tests/bench/run

lint:
	@scripts/lint

clean:
	rm -rf build
	if [ -d $(KDIR) ]; then $(KBUILD) clean; fi

help:
	@echo 'make        build noritake-vfd.ko for this kernel, or the one at KDIR='
	@echo 'make demo   draw on a simulated display; MODEL= picks the module'
	@echo 'make test   run the linters and every test'
	@echo 'make bench  measure speed on the simulated clock'
	@echo 'make lint   run the linters alone'
	@echo 'make clean  remove what was built'

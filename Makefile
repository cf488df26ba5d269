# SPDX-License-Identifier: GPL-2.0

KDIR ?= /lib/modules/$(shell uname -r)/build
KBUILD = $(MAKE) -C $(KDIR) M=$(CURDIR) CONFIG_FB_NORITAKE_VFD=m

.PHONY: modules dtbs deb install uninstall demo live test bench soak fuzz matrix lint pictures clean help

modules:
	@test -e $(KDIR)/Makefile || { scripts/lib/no-headers $(KDIR); exit 1; }
	$(KBUILD) modules

dtbs:
	@$(MAKE) --no-print-directory -C dts

deb install uninstall demo live lint pictures:
	@scripts/$@

matrix:
	@scripts/matrix
	@tests/install/kernels.sh 16k

test:
	@tests/run

bench soak fuzz:
	@tests/run-$@

clean:
	rm -rf build
	if [ -d $(KDIR) ]; then $(KBUILD) clean; fi

help:
	@echo 'make            build noritake-vfd.ko for this kernel, or the one at KDIR='
	@echo 'make dtbs       build the Raspberry Pi overlays in build/dts'
	@echo 'make deb        build the DKMS package in build'
	@echo 'make install    as root: install the driver through DKMS, the overlays and the tools'
	@echo 'make uninstall  as root: remove all that again'
	@echo 'make demo       draw on a simulated display; MODEL= picks the module'
	@echo 'make live       give a shell beside a simulated display; MODEL=, BUS=, SHARE='
	@echo 'make test       run the linters and every test'
	@echo 'make bench      measure speed on the simulated clock; SCENES= plays your own scenes'
	@echo 'make soak       run the long test of faults and recovery'
	@echo 'make fuzz       run the fuzzers'
	@echo 'make matrix     build for three kernels on three processors, and boot 16 KiB pages'
	@echo 'make lint       run the linters alone'
	@echo 'make pictures   draw the diagrams and pictures of the manual again'
	@echo 'make clean      remove what was built'

# SPDX-License-Identifier: GPL-2.0
# The rig's user-space programs. Run from the top of the checkout, with OUT and
# CROSS_COMPILE set.

WARNINGS := -Wall -Wextra -Wno-unused-parameter -Wno-missing-field-initializers
GUEST_CC = $(CROSS_COMPILE)gcc -O2 $(WARNINGS) -I. -static -s -pthread
THIS := $(lastword $(MAKEFILE_LIST))

VFDCTL := $(OUT)/tools/vfdctl
GUEST := $(patsubst %.c,$(OUT)/%,$(wildcard tests/*/guest/*.c)) $(VFDCTL)

# Copies the programs that every guest has to DESTINATION.
.PHONY: install FORCE
install: $(GUEST)
	cp -t "$(DESTINATION)" $^

$(OUT)/%: %.c $(THIS)
	mkdir -p $(@D)
	$(GUEST_CC) -MMD -MP -MF $@.d -o $@ $< -lm

$(VFDCTL): FORCE
	libraries=$$(scripts/lib/guest-libraries) && \
	$(MAKE) -C tools/vfdctl O=$(abspath $(@D)) CC=$(CROSS_COMPILE)gcc CFLAGS=-O1 LDFLAGS=-s \
		STATIC_FROM="$$libraries"

# Runs on the host, perhaps while it is being rebuilt.
$(OUT)/describe: scripts/lib/describe.c build/sim/libvsim.a $(THIS)
	mkdir -p $(@D)
	gcc $(WARNINGS) -o $@.new $(filter %.c %.a,$^)
	mv $@.new $@

-include $(wildcard $(OUT)/tests/*/*.d $(OUT)/tests/*/guest/*.d)

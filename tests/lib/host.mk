# SPDX-License-Identifier: GPL-2.0
#
# Builds the driver's pure layers on the host.
# Include it from a makefile that is run at the top of the checkout:
#
#   include tests/lib/host.mk
#   $(eval $(call host_program,NAME,SOURCES))
#
# That gives three targets, each linked with those layers and the simulator:
#
#   build/host/plain/NAME     optimised
#   build/host/checked/NAME   under ASan and UBSan
#   build/host/fuzz/NAME      the same with libFuzzer, which brings main()

TOP := .
include tools/pure.mk

HOST := build/host
HOST_FLAGS := -std=gnu11 -D_GNU_SOURCE -g -MMD -MP -Wall -Wextra -Wmissing-prototypes $(PURE_FLAGS) -I. \
	      -Wno-unused-parameter -Wno-missing-field-initializers
HOST_SANITIZE := -O1 -fsanitize=address,undefined -fno-sanitize-recover=all

HOST_CC_plain := gcc -O2
HOST_CC_checked := gcc $(HOST_SANITIZE)
HOST_CC_fuzz := clang $(HOST_SANITIZE) -fsanitize=fuzzer

define host_flavour
$(HOST)/$1/%.o: %.c tests/lib/host.mk
	@mkdir -p $$(@D)
	@$(HOST_CC_$1) $$(HOST_FLAGS) -c -o $$@ $$<

$(HOST)/$1/libvfd.a: $(PURE_SOURCES:%.c=$(HOST)/$1/%.o)
	@$(RM) $$@
	@$(AR) rcs $$@ $$^

endef

define host_link
$(HOST)/$3/$1: $(2:%.c=$(HOST)/$3/%.o) $(HOST)/$3/libvfd.a build/sim/libvsim.a
	@$(HOST_CC_$3) -o $$@ $$^ -lm

endef

host_program = $(foreach flavour,plain checked fuzz,$(call host_link,$1,$2,$(flavour)))

$(eval $(foreach flavour,plain checked fuzz,$(call host_flavour,$(flavour))))

build/sim/libvsim.a: $(wildcard sim/core/*)
	@$(MAKE) -s -C sim ../$@

-include $(shell find $(HOST) -name '*.d' 2>/dev/null)

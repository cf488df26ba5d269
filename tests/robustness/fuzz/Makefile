# SPDX-License-Identifier: GPL-2.0
# The fuzz targets. Run from the top of the checkout, with -f.
#
#   build/host/fuzz/fuzz-NAME      with libFuzzer
#   build/host/checked/fuzz-NAME   with replay.c instead

include tests/lib/host.mk

FUZZ := tests/robustness/fuzz
COMMON := $(FUZZ)/fuzz.c $(addprefix tests/lib/host/,rig.c watch.c scene.c)
REPLAY := $(FUZZ)/replay.c tests/lib/host/sketch.c

define fuzz_target
$(call host_link,fuzz-$1,$(FUZZ)/$1.c $2 $(COMMON),fuzz)
$(call host_link,fuzz-$1,$(FUZZ)/$1.c $2 $(COMMON) $(REPLAY),checked)
endef

$(foreach family,k6 gu7000 gu3000 c5,$(eval $(call fuzz_target,$(family),$(FUZZ)/framer.c)))
$(eval $(call fuzz_target,replies))
$(eval $(call fuzz_target,terminal,tests/term/desk.c))
$(eval $(call fuzz_target,planner))

# The harness's own loops over dots would only slow the search.
$(HOST)/fuzz/tests/%.o: HOST_FLAGS += -fno-sanitize=fuzzer

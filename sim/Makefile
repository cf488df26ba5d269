# SPDX-License-Identifier: GPL-2.0
#
# The simulator on the host.
#
#   make        $(O)/vfd-sim, and $(O)/libvsim.a for other host programs
#   make check  its tests, under ASan and UBSan
#
# vfd-sim needs libpng-dev.

O ?= ../build/sim
CFLAGS ?= -O2 -g

FLAGS := -std=gnu11 -D_GNU_SOURCE -MMD -MP -Wall -Wextra -Wshadow -Wmissing-prototypes \
	 -Wdeclaration-after-statement -Wno-unused-parameter -Wno-missing-field-initializers
SANITIZE := -O1 -fsanitize=address,undefined -fno-sanitize-recover=all

core := $(patsubst %.c,%.o,$(wildcard core/*.c))
host := $(patsubst %.c,%.o,$(wildcard host/*.c))
tests := $(patsubst %.c,%.o,$(wildcard tests/*.c))

# Each file gets its name only when it is whole, so an interrupted build leaves no broken one.
# The shell's process number keeps two builds that run at once apart.
partial = $@.$$$$
finish = mv $(partial) $@
compile = $(CC) $(FLAGS) $(CFLAGS) $1 -MT $@ -MF $(partial).dep -c -o $(partial) $< && \
	  mv $(partial).dep $(@:.o=.d) && $(finish)

all: $(O)/vfd-sim $(O)/libvsim.a

$(O)/vfd-sim: $(addprefix $(O)/plain/,$(core) $(host))
	@$(CC) $(LDFLAGS) -o $(partial) $^ -lpng && $(finish)

$(O)/libvsim.a: $(addprefix $(O)/plain/,$(core))
	@$(RM) $(partial) && $(AR) rcs $(partial) $^ && $(finish)

$(O)/checked/vfd-sim: $(addprefix $(O)/checked/,$(core) $(host))
	@$(CC) $(SANITIZE) $(LDFLAGS) -o $(partial) $^ -lpng && $(finish)

$(O)/checked/sim-tests: $(addprefix $(O)/checked/,$(core) $(tests))
	@$(CC) $(SANITIZE) $(LDFLAGS) -o $(partial) $^ && $(finish)

$(O)/plain/%.o: %.c Makefile
	@mkdir -p $(@D)
	@$(call compile)

$(O)/checked/%.o: %.c Makefile
	@mkdir -p $(@D)
	@$(call compile,$(SANITIZE))

check: $(O)/checked/sim-tests $(O)/checked/vfd-sim
	@$(O)/checked/sim-tests
	@VFD_SIM=$(abspath $(O)/checked/vfd-sim) tests/vfd-sim.sh

clean:
	@$(RM) -r $(addprefix $(O)/,plain checked vfd-sim libvsim.a)

.PHONY: all check clean

-include $(wildcard $(O)/plain/*/*.d $(O)/checked/*/*.d)

# SPDX-License-Identifier: GPL-2.0
# The host programs of the healing tests. Run from the top of the checkout, with -f.

include tests/lib/host.mk

RIG := $(addprefix tests/lib/host/,rig.c scene.c sketch.c watch.c)

$(eval $(call host_program,power-cuts,tests/healing/power-cuts.c $(RIG)))

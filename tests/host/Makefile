# SPDX-License-Identifier: GPL-2.0
# The planner's host programs. Run from the top of the checkout, with -f.

include tests/host/host.mk

RIG := $(addprefix tests/host/,rig.c watch.c sketch.c)

$(eval $(call host_program,planner,tests/host/planner.c $(RIG)))

# SPDX-License-Identifier: GPL-2.0
# The GU-3000's host program. Run from the top of the checkout, with -f.

include tests/lib/host.mk

RIG := $(addprefix tests/lib/host/,rig.c scene.c sketch.c watch.c)

$(eval $(call host_program,flips,tests/gu3000/flips.c $(RIG)))

# SPDX-License-Identifier: GPL-2.0
# The host program of the models' tests. Run from the top of the checkout, with -f.

include tests/lib/host.mk

RIG := $(addprefix tests/lib/host/,rig.c scene.c sketch.c watch.c)

$(eval $(call host_program,labels,tests/models/labels.c $(RIG)))

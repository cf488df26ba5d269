# SPDX-License-Identifier: GPL-2.0
# The planner's host programs. Run from the top of the checkout, with -f.

include tests/host/host.mk

WATCH := tests/host/scene.c tests/host/watch.c
RIG := tests/host/rig.c tests/host/sketch.c $(WATCH)

$(eval $(call host_program,planner,tests/host/planner.c $(RIG)))
$(eval $(call host_program,play,tests/host/play.c $(RIG)))
$(eval $(call host_program,replay,tests/host/replay.c $(WATCH)))

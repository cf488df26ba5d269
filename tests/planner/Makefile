# SPDX-License-Identifier: GPL-2.0
# The planner's host programs. Run from the top of the checkout, with -f.

include tests/lib/host.mk

WATCH := tests/lib/host/scene.c tests/lib/host/watch.c
RIG := tests/lib/host/rig.c tests/lib/host/sketch.c $(WATCH)
VIEWER := tests/lib/host/film.c tests/lib/host/viewer.c $(RIG)

$(eval $(call host_program,planner,tests/planner/planner.c $(RIG)))
$(eval $(call host_program,play,tests/planner/play.c $(RIG)))
$(eval $(call host_program,steady,tests/planner/steady.c $(VIEWER)))
$(eval $(call host_program,view,tests/planner/view.c $(VIEWER)))
$(eval $(call host_program,lettering,tests/planner/lettering.c $(RIG)))
$(eval $(call host_program,replay,tests/planner/replay.c $(WATCH)))

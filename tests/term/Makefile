# SPDX-License-Identifier: GPL-2.0
# The terminal's host programs. Run from the top of the checkout, with -f.

include tests/lib/host.mk

DESK := tests/term/desk.c $(addprefix tests/lib/host/,rig.c scene.c watch.c)

$(eval $(call host_program,emulation,tests/term/emulation.c))
$(eval $(call host_program,typing,tests/term/typing.c $(DESK)))

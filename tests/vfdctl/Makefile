# SPDX-License-Identifier: GPL-2.0
# vfdctl's picture code on the host, under ASan and UBSan. Run from the top of the checkout,
# with -f.

include tests/lib/host.mk

PICTURES := tests/vfdctl/render.c $(wildcard tools/vfdctl/image*.c) \
	$(addprefix tools/vfdctl/,film.c message.c picture.c util.c)

$(HOST)/checked/render: $(PICTURES:%.c=$(HOST)/checked/%.o)
	@$(HOST_CC_checked) -o $@ $^ -lgif -ljpeg -lnetpbm -lpng -lstb -lX11 -lm

# SPDX-License-Identifier: GPL-2.0
# make [O=DIR] [CC=COMPILER] [STATIC_FROM=DIR] [install [DESTDIR=] [PREFIX=]]
# It needs libfdt-dev, libgif-dev, libjpeg-dev, libnetpbm-dev, libpng-dev, libstb-dev and libx11-dev.
# STATIC_FROM links statically, with those packages unpacked in DIR.

O ?= ../../build/vfdctl
PREFIX ?= /usr/local
CFLAGS ?= -O2 -g

TOP := ../..
include $(TOP)/tools/pure.mk

FLAGS := -std=gnu11 -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -I$(TOP)/drivers/uapi -MMD -MP \
	-Wall -Wextra -Wmissing-prototypes -Wno-unused-parameter -Wno-missing-field-initializers \
	-iquote . $(PURE_FLAGS)
SHARED := $(filter-out boot/main.c,$(wildcard boot/*.c)) drivers/bus/properties.c $(PURE_SOURCES)
OBJECTS := $(patsubst %.c,$(O)/%.o,$(wildcard *.c setup/*.c) $(SHARED))
CHECK_OBJECTS := $(patsubst %.c,$(O)/%.o,boot/main.c message.c util.c $(SHARED))
LIBRARIES := -lfdt -lgif -ljpeg -lnetpbm -lpng -lstb -lX11 -lz -lm

ifdef STATIC_FROM
MULTIARCH := $(shell $(CC) -print-multiarch)
FLAGS += -isystem '$(STATIC_FROM)/usr/include' -isystem '$(STATIC_FROM)/usr/include/$(MULTIARCH)'
LIBRARIES += -static -L'$(STATIC_FROM)/usr/lib/$(MULTIARCH)'
# An unused function in the object of Xlib's XBM reader calls this, and would bring in all of X.
LIBRARIES := -Wl,--defsym=XCreateBitmapFromData=0 $(LIBRARIES)
endif

FLAGS += -DVFD_VERSION='$(shell sed -n 's/^PACKAGE_VERSION=//p' $(TOP)/dkms.conf)'

PROGRAM := $(DESTDIR)$(PREFIX)/bin/vfdctl
CHECK := $(DESTDIR)$(PREFIX)/bin/noritake-vfd-check
MANUAL := $(DESTDIR)$(PREFIX)/share/man/man1/vfdctl.1
COMPLETION := $(DESTDIR)$(PREFIX)/share/bash-completion/completions/vfdctl

.PHONY: all install uninstall clean

all: $(O)/vfdctl

$(O)/vfdctl: $(OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(LIBRARIES)

$(O)/noritake-vfd-check: $(CHECK_OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ -lfdt

vpath drivers/%.c $(TOP)

$(O)/%.o: %.c Makefile
	@mkdir -p $(@D)
	$(CC) $(FLAGS) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

$(O)/main.o $(O)/doctor-report.o: $(TOP)/dkms.conf

install: all $(O)/noritake-vfd-check
	install -D -m 755 $(O)/vfdctl $(PROGRAM)
	install -D -m 755 $(O)/noritake-vfd-check $(CHECK)
	install -D -m 644 vfdctl.1 $(MANUAL)
	install -D -m 644 completion.bash $(COMPLETION)

uninstall:
	rm -f $(PROGRAM) $(CHECK) $(MANUAL) $(COMPLETION)

clean:
	rm -f $(O)/vfdctl $(O)/noritake-vfd-check $(O)/boot/main.[od] $(OBJECTS) $(OBJECTS:.o=.d)

-include $(OBJECTS:.o=.d) $(O)/boot/main.d

# SPDX-License-Identifier: GPL-2.0
# make [O=DIR] [install [DESTDIR=]]
# The fonts always go under /usr/share, since setfont does not look under /usr/local.

O ?= ../../build/fonts
CFLAGS ?= -Og

TOP := ../..
include $(TOP)/tools/pure.mk

FLAGS := -std=gnu11 -MMD -MP -Wall -Wextra -Wmissing-prototypes -Wno-unused-parameter \
	-Wno-missing-field-initializers $(PURE_FLAGS)
OBJECTS := $(patsubst %.c,$(O)/%.o,$(wildcard *.c) $(PURE_SOURCES))

STEMS := $(O)/noritake-gu7000 $(O)/noritake-k6
BDF := $(STEMS:=.bdf)
PSF := $(STEMS:=.psf)

.PHONY: all install clean
.DELETE_ON_ERROR:

all: $(BDF) $(PSF)

$(O)/make-font: $(OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^

vpath drivers/%.c $(TOP)

$(O)/%.o: %.c Makefile
	@mkdir -p $(@D)
	$(CC) $(FLAGS) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

$(O)/noritake-%.bdf: $(O)/make-font
	$< $* bdf >$@

$(O)/noritake-%.psf: $(O)/make-font
	$< $* psf >$@

install: all
	install -D -m 644 -t $(DESTDIR)/usr/share/fonts/noritake-vfd $(BDF)
	install -D -m 644 -t $(DESTDIR)/usr/share/consolefonts $(PSF)

clean:
	rm -f $(O)/make-font $(BDF) $(PSF) $(OBJECTS) $(OBJECTS:.o=.d)

-include $(OBJECTS:.o=.d)

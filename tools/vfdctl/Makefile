# SPDX-License-Identifier: GPL-2.0
# make [O=DIR] [CC=COMPILER] [install [DESTDIR=] [PREFIX=]]

O ?= ../../build/vfdctl
PREFIX ?= /usr/local
CFLAGS ?= -O2 -g

FLAGS := -std=gnu11 -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -I../../drivers/uapi -MMD -MP \
	-Wall -Wextra -Wmissing-prototypes -Wno-unused-parameter -Wno-missing-field-initializers
OBJECTS := $(patsubst %.c,$(O)/%.o,$(wildcard *.c))

.PHONY: all install uninstall clean

all: $(O)/vfdctl

$(O)/vfdctl: $(OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^

$(O)/%.o: %.c Makefile
	@mkdir -p $(@D)
	$(CC) $(FLAGS) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

install: all
	install -D -m 755 $(O)/vfdctl $(DESTDIR)$(PREFIX)/bin/vfdctl

uninstall:
	rm -f $(DESTDIR)$(PREFIX)/bin/vfdctl

clean:
	rm -f $(O)/vfdctl $(OBJECTS) $(OBJECTS:.o=.d)

-include $(OBJECTS:.o=.d)

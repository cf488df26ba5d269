# SPDX-License-Identifier: GPL-2.0

ccflags-y := -I$(abspath $(src))/drivers -include $(abspath $(src))/drivers/compat.h

# A module inside a kernel tree has no version of its own.
vfd-version := $(if $(KBUILD_EXTMOD),$(shell sed -n 's/^PACKAGE_VERSION=//p' $(src)/dkms.conf))
CFLAGS_drivers/module.o := $(if $(vfd-version),-DVFD_VERSION='$(vfd-version)')

obj-$(CONFIG_FB_NORITAKE_VFD) += noritake-vfd.o

vfd-y := module.o
vfd-y += $(addprefix bus/,common.o ldisc.o properties.o uart.o)
vfd-y += $(addprefix core/,device.o group.o)
vfd-y += $(addprefix front/,fb.o fb-canvas.o fb-console.o fb-mode.o fb-ops.o pixels.o)
vfd-y += $(addprefix front/,backlight.o ioport.o raw.o sysfs.o)
vfd-y += $(addprefix front/,terminal.o termios.o tty.o unwrap.o writer.o)
vfd-y += $(addprefix link/,answers.o chain.o health.o light.o pacer.o packets.o port.o raw.o)
vfd-y += $(addprefix link/,receiver.o refresh.o requests.o schedule.o send.o state.o wait.o)
vfd-y += $(addprefix link/,flow.o polarity.o worker.o)
vfd-y += $(addprefix proto/,ascii.o config.o font.o framer.o label.o model.o painter.o)
vfd-y += $(addprefix proto/,flipper.o recovery.o session.o stream.o text.o wiring.o)
vfd-y += $(addprefix plan/,choose.o compose.o copy.o cover.o draft.o fill.o glyphs.o pages.o)
vfd-y += $(addprefix plan/,layout.o pane.o planner.o price.o scroll.o sweep.o text.o unrest.o)
vfd-y += $(addprefix term/,decoder.o edit.o emulator.o grid.o parser.o unicode.o)

# Each family lists its own objects.
include $(wildcard $(src)/drivers/proto/*/Kbuild)

# A bus that is a module itself is out of reach of a built-in driver; Kconfig rules that out.
vfd-$(if $(CONFIG_SERIAL_DEV_BUS),y) += bus/serdev.o
vfd-$(if $(CONFIG_SPI_MASTER),y) += bus/spi.o
vfd-$(if $(CONFIG_I2C),y) += bus/i2c.o
vfd-$(if $(CONFIG_GPIOLIB),y) += bus/parallel.o

vfd-$(if $(CONFIG_INPUT),y) += front/keypad.o
vfd-$(CONFIG_GPIOLIB) += front/gpio.o
vfd-$(CONFIG_GPIOLIB_IRQCHIP) += front/gpio-irq.o

noritake-vfd-y := $(addprefix drivers/,$(vfd-y))

include $(src)/kunit/Kbuild

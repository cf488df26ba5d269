# SPDX-License-Identifier: GPL-2.0

ccflags-y := -I$(abspath $(src))/drivers -include $(abspath $(src))/drivers/compat.h

obj-$(CONFIG_FB_NORITAKE_VFD) += noritake-vfd.o

vfd-y := core/config.o core/display.o core/line.o core/module.o core/properties.o
vfd-y += front/backlight.o front/facts.o front/fb.o front/fb-ops.o front/pixels.o
vfd-y += front/raw.o front/sysfs.o front/watch.o front/writer.o
vfd-y += proto/framer.o proto/mend.o proto/model.o proto/painter.o
vfd-y += proto/replies.o proto/session.o proto/stream.o
vfd-y += proto/c5.o proto/c5-commands.o proto/c5-draw.o
vfd-y += proto/gu7000.o proto/gu7000-commands.o proto/gu7000-draw.o
vfd-y += proto/k6.o proto/k6-commands.o proto/k6-draw.o
vfd-y += link/answers.o link/chain.o link/health.o link/light.o link/link.o link/pacer.o
vfd-y += link/packets.o link/port.o link/receiver.o link/refresh.o link/requests.o
vfd-y += link/station.o link/wait.o link/writes.o
vfd-y += bus/firmware.o bus/ldisc.o

include $(src)/drivers/plan/Kbuild
include $(src)/drivers/term/Kbuild

# A bus that is a module itself is out of reach of a built-in driver; Kconfig rules that out.
vfd-$(if $(CONFIG_SERIAL_DEV_BUS),y) += bus/serdev.o
vfd-$(if $(CONFIG_SPI_MASTER),y) += bus/spi.o
vfd-$(if $(CONFIG_I2C),y) += bus/i2c.o
vfd-$(if $(CONFIG_GPIOLIB),y) += bus/parallel.o

vfd-$(if $(CONFIG_INPUT),y) += front/keypad.o
vfd-$(CONFIG_GPIOLIB) += front/pins.o
vfd-$(CONFIG_GPIOLIB_IRQCHIP) += front/edges.o

noritake-vfd-y := $(addprefix drivers/,$(vfd-y))

include $(src)/kunit/Kbuild

/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Every check of the kernel's version or configuration that building outside
 * its tree needs. Kbuild puts it in front of each file.
 */
#ifndef VFD_COMPAT_H
#define VFD_COMPAT_H

#include <linux/version.h>

#define VFD_KERNEL_BEFORE(major, minor)	(LINUX_VERSION_CODE < KERNEL_VERSION(major, minor, 0))

#if VFD_KERNEL_BEFORE(6, 1)
#error "noritake-vfd needs Linux 6.1 or later"
#endif
#if !IS_ENABLED(CONFIG_FB)
#error "noritake-vfd needs a kernel with CONFIG_FB"
#endif
#if !VFD_KERNEL_BEFORE(6, 6) && !IS_ENABLED(CONFIG_FB_DEVICE)
#error "noritake-vfd needs a kernel with CONFIG_FB_DEVICE"
#endif
#if !IS_ENABLED(CONFIG_FB_DEFERRED_IO)
#error "noritake-vfd needs a kernel with CONFIG_FB_DEFERRED_IO"
#endif
#if !IS_ENABLED(CONFIG_FB_SYS_FOPS) && !IS_ENABLED(CONFIG_FB_SYSMEM_FOPS)
#error "noritake-vfd needs a kernel with CONFIG_FB_SYSMEM_FOPS (CONFIG_FB_SYS_FOPS before 6.8)"
#endif
#if !IS_ENABLED(CONFIG_FB_SYS_COPYAREA)
#error "noritake-vfd needs a kernel with CONFIG_FB_SYS_COPYAREA"
#endif
#if !IS_ENABLED(CONFIG_BACKLIGHT_CLASS_DEVICE)
#error "noritake-vfd needs a kernel with CONFIG_BACKLIGHT_CLASS_DEVICE"
#endif
#if !IS_ENABLED(CONFIG_TTY)
#error "noritake-vfd needs a kernel with CONFIG_TTY"
#endif

/* The newest kernel.h no longer brings in the hex helpers. */
#if !VFD_KERNEL_BEFORE(6, 12)
#include <linux/hex.h>
#endif

#if VFD_KERNEL_BEFORE(6, 2)
#define console_list_lock		console_lock
#define console_list_unlock		console_unlock
#endif

#if VFD_KERNEL_BEFORE(6, 3)
#define VFD_I2C_PROBE			probe_new
#define vfd_spi_select_gpio(spi)	((spi)->cs_gpiod)
#else
#define VFD_I2C_PROBE			probe
#define vfd_spi_select_gpio(spi)	spi_get_csgpiod(spi, 0)
#endif

#if VFD_KERNEL_BEFORE(6, 5)
#define VFD_DMA_MINALIGN		ARCH_KMALLOC_MINALIGN
#else
#define VFD_DMA_MINALIGN		ARCH_DMA_MINALIGN
#endif

#if VFD_KERNEL_BEFORE(6, 6)
#define vfd_tty_size_t			int
#define vfd_tty_ssize_t			int
#define vfd_tty_flag_t			char
#else
#define vfd_tty_size_t			size_t
#define vfd_tty_ssize_t			ssize_t
#define vfd_tty_flag_t			u8
#endif

#if VFD_KERNEL_BEFORE(6, 8)
#define vfd_serdev_count_t		int
#elif VFD_KERNEL_BEFORE(6, 9)
#define vfd_serdev_count_t		ssize_t
#else
#define vfd_serdev_count_t		size_t
#endif

#if VFD_KERNEL_BEFORE(6, 10)
#define VFD_BACKLIGHT_CONTROLS		check_fb
#define vfd_backlight_peer_t		struct fb_info
#define vfd_backlight_answer_t		int
#else
#define VFD_BACKLIGHT_CONTROLS		controls_device
#define vfd_backlight_peer_t		struct device
#define vfd_backlight_answer_t		bool
#endif

/* Spelt as in backlight.h, in case a stable kernel has gained them. */
#if VFD_KERNEL_BEFORE(6, 11)
#define BACKLIGHT_POWER_ON		(0)
#define BACKLIGHT_POWER_OFF		(4)
#endif

#if VFD_KERNEL_BEFORE(6, 17)
#define vfd_gpio_set_t			void
#else
#define vfd_gpio_set_t			int
#endif

#endif

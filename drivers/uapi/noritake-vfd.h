/* SPDX-License-Identifier: GPL-2.0 WITH Linux-syscall-note */
/*
 * A display on a serial port that no device tree describes: give the port the
 * line discipline N_NORITAKE_VFD, then call VFD_IOC_ATTACH. The display lasts
 * until VFD_IOC_DETACH, or as long as the line discipline does. Each step needs
 * CAP_SYS_ADMIN.
 */
#ifndef _UAPI_NORITAKE_VFD_H
#define _UAPI_NORITAKE_VFD_H

#include <linux/const.h>
#include <linux/ioctl.h>
#include <linux/types.h>

/* N_DEVELOPMENT, the number kept for modules outside the kernel's tree. */
#define N_NORITAKE_VFD		29

/* Each stands for the device-tree property of the same name. */
#define VFD_SET_EVEN_PARITY	_BITUL(0)
#define VFD_SET_REPLIES		_BITUL(1)
#define VFD_SET_RECEIVE_BUFFER	_BITUL(2)
#define VFD_SET_GRAPHIC_WRITE	_BITUL(3)
#define VFD_SET_AREA_WRITE	_BITUL(4)
#define VFD_SET_CONSOLE		_BITUL(5)
#define VFD_SET_INVERT		_BITUL(6)
#define VFD_SET_DITHER		_BITUL(7)
#define VFD_SET_PLAIN_WRITES	_BITUL(8)
#define VFD_SET_PACKET_MODE	_BITUL(9)
#define VFD_SET_WEB_MODE	_BITUL(10)
#define VFD_SET_AUTO_SEND	_BITUL(11)
#define VFD_SET_KEYPAD		_BITUL(12)
#define VFD_SET_GPIO_CONTROLLER	_BITUL(13)
#define VFD_SET_BUILTIN_FONT	_BITUL(14)
#define VFD_SET_GRAPHIC_DMA	_BITUL(15)

/* A number left to the model. */
#define VFD_DEFAULT		0xffffffffU

/**
 * struct vfd_settings - how a module is set up; see the device-tree binding
 * @flags: VFD_SET_* bits
 * @addresses: a bit for each of noritake,addresses, or 0
 * @speed: current-speed
 * @rotation: rotation
 * @brightness: default-brightness
 * @startup_ms: noritake,startup-ms
 * @allowance_ms: noritake,allowance-ms
 * @byte_time_us: noritake,byte-time-us
 * @width: noritake,width
 * @height: noritake,height
 * @memory_width: noritake,memory-width
 * @input_mask: noritake,input-mask
 * @poll_interval_ms: poll-interval
 * @reserved: VFD_DEFAULT
 *
 * Every number from @speed on may be VFD_DEFAULT.
 */
struct vfd_settings {
	__u32 flags;
	__u32 addresses;
	__u32 speed;
	__u32 rotation;
	__u32 brightness;
	__u32 startup_ms;
	__u32 allowance_ms;
	__u32 byte_time_us;
	__u32 width;
	__u32 height;
	__u32 memory_width;
	__u32 input_mask;
	__u32 poll_interval_ms;
	__u32 reserved[11];
};

/* Bits of busy_line and reset_line beside the TIOCM_* one. */
#define VFD_LINE_INVERTED	_BITUL(31)

#define VFD_MODEL_NAME_MAX	32
#define VFD_ERROR_MAX		160

/**
 * struct vfd_attach - argument of VFD_IOC_ATTACH
 * @model: the part number on the label, such as "GU126x32F-K612A4", in any letter case
 * @settings: the rest of what a device tree would say
 * @busy_line: the TIOCM_* input that is asserted while the module is ready, or 0
 * @reset_line: the TIOCM_* output that is asserted to let the module run, or 0
 * @latency_us: how late the port may send a byte or report a line, as over USB
 * @id: returns N of /dev/vfdN, for the first of a chain
 * @error: returns what is wrong, with EINVAL; on success any warnings, a line each
 */
struct vfd_attach {
	char model[VFD_MODEL_NAME_MAX];
	struct vfd_settings settings;
	__u32 busy_line;
	__u32 reset_line;
	__u32 latency_us;
	__u32 id;
	char error[VFD_ERROR_MAX];
};

#define VFD_IOC_ATTACH		_IOWR('v', 0xe0, struct vfd_attach)

/*
 * Sends what was accepted, and removes the display. A port delivers no replies
 * while its line discipline ends, and packet mode cannot send without them.
 */
#define VFD_IOC_DETACH		_IO('v', 0xe1)

#endif

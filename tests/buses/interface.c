// SPDX-License-Identifier: GPL-2.0
/*
 * The numbers of the line discipline's interface, as they were released. The driver and
 * vfdctl share one header, so no other test would notice a change that breaks a program
 * that was built earlier.
 */
#include <stddef.h>

#include "drivers/uapi/noritake-vfd.h"
#include "tests/lib/check.h"

#define stays(name, value)	check((name) == (value), #name " stays " #value)
#define setting_at(member)	offsetof(struct vfd_settings, member)
#define attach_at(member)	offsetof(struct vfd_attach, member)

int main(void)
{
	stays(N_NORITAKE_VFD, 29);
	stays(VFD_IOC_ATTACH, 0xc13076e0);
	stays(VFD_IOC_DETACH, 0x76e1);
	stays(VFD_DEFAULT, 0xffffffff);
	stays(VFD_LINE_INVERTED, 0x80000000);

	stays(VFD_SET_EVEN_PARITY, 0x0001);
	stays(VFD_SET_REPLIES, 0x0002);
	stays(VFD_SET_RECEIVE_BUFFER, 0x0004);
	stays(VFD_SET_GRAPHIC_WRITE, 0x0008);
	stays(VFD_SET_AREA_WRITE, 0x0010);
	stays(VFD_SET_CONSOLE, 0x0020);
	stays(VFD_SET_INVERT, 0x0040);
	stays(VFD_SET_DITHER, 0x0080);
	stays(VFD_SET_PLAIN_WRITES, 0x0100);
	stays(VFD_SET_PACKET_MODE, 0x0200);
	stays(VFD_SET_WEB_MODE, 0x0400);
	stays(VFD_SET_AUTO_SEND, 0x0800);
	stays(VFD_SET_KEYPAD, 0x1000);
	stays(VFD_SET_GPIO_CONTROLLER, 0x2000);
	stays(VFD_SET_BUILTIN_FONT, 0x4000);

	stays(setting_at(flags), 0);
	stays(setting_at(addresses), 4);
	stays(setting_at(speed), 8);
	stays(setting_at(rotation), 12);
	stays(setting_at(brightness), 16);
	stays(setting_at(startup_ms), 20);
	stays(setting_at(allowance_ms), 24);
	stays(setting_at(byte_time_us), 28);
	stays(setting_at(width), 32);
	stays(setting_at(height), 36);
	stays(setting_at(memory_width), 40);
	stays(setting_at(input_mask), 44);
	stays(setting_at(poll_interval_ms), 48);

	stays(attach_at(model), 0);
	stays(attach_at(settings), 32);
	stays(attach_at(busy_line), 128);
	stays(attach_at(reset_line), 132);
	stays(attach_at(latency_us), 136);
	stays(attach_at(id), 140);
	stays(attach_at(error), 144);
	return end_checks();
}

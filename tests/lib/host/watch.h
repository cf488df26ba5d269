/* SPDX-License-Identifier: GPL-2.0 */
/* A simulated module whose glass is looked at after every command. */
#ifndef HOST_WATCH_H
#define HOST_WATCH_H

#include "plan/picture.h"
#include "sim/core/sim.h"

/**
 * struct watch - a module on its way from one frame to the next
 * @sim: the module, which keeps no time
 * @parallel: it is on its parallel port, and not on a UART
 * @size: bytes in the rows of a frame, which are laid out as in a P4 file
 * @file: room for a P4 file of the glass
 * @file_size: its bytes
 * @from: the glass when the frame was announced
 * @to: the frame
 * @changing: dots that differ between the two
 * @flickers: commands after which more than a quarter of that many others were wrong
 * @strays: the most such dots that were ever wrong at once
 * @opcodes: how many commands began with each byte
 * @arrived: the glass showed @to after the latest command
 * @look: if set, gets the glass after each command, and the bytes of that command
 * @look_ctx: its first argument
 */
struct watch {
	struct vsim *sim;
	bool parallel;
	size_t size;
	u8 *file;
	size_t file_size;
	u8 *from;
	u8 *to;
	unsigned int changing;
	unsigned int flickers;
	unsigned int strays;
	unsigned int opcodes[256];
	bool arrived;
	void (*look)(void *ctx, const u8 *glass, unsigned int length);
	void *look_ctx;
};

void watch_open(struct watch *watch, const struct vsim_model *model, const char *settings);
void watch_close(struct watch *watch);
void watch_expect(struct watch *watch, const struct vfd_picture *picture);
void watch_feed(struct watch *watch, const u8 *bytes, size_t len);
bool watch_is_clean(const struct watch *watch);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A row of a family's command table. On the wire a command is
 *
 *	opcode (1 to 4 bytes) | arguments | data
 *
 * and where hex mode is on, any byte may be written as 60h and two hex digits,
 * and 60h itself is written twice.
 */
#ifndef VFD_COMMAND_H
#define VFD_COMMAND_H

#include "proto/modes.h"

struct vfd_framer;

#define VFD_HEX_PREFIX		0x60
#define VFD_HEX_LEN		3
#define VFD_OPCODE_MAX		4

/* The most data that a length of one byte can count. */
#define VFD_COUNTED_MAX		256

#define VFD_CMD_DRAWS		BIT(0)	/* may change display memory */
#define VFD_CMD_EEPROM		BIT(1)	/* changes the EEPROM */
#define VFD_CMD_OPEN_ENDED	BIT(2)	/* its busy time cannot be known */
#define VFD_CMD_DROPPED		BIT(3)	/* accepted from a writer, never sent */
#define VFD_CMD_DISCARDS	BIT(4)	/* empties the module's receive buffer */
#define VFD_CMD_USES_PEN	BIT(5)	/* its length depends on VFD_MODE_PEN */
#define VFD_CMD_ANIMATES	BIT(6)	/* may start an effect that outlasts it */
#define VFD_CMD_CLEARS_SUM	BIT(7)	/* sets the module's checksum to 0 */
#define VFD_CMD_ASKS_SUM	BIT(8)	/* the module answers with its checksum */
#define VFD_CMD_ASKS_PORT	BIT(9)	/* the module answers with its I/O port */
#define VFD_CMD_RESETS		BIT(10)	/* gives the modes their values of power-on */
#define VFD_CMD_IN_SETUP	BIT(11)	/* valid only with VFD_MODE_SETUP */
#define VFD_CMD_NOT_IN_SETUP	BIT(12)	/* valid only without it */
#define VFD_CMD_USES_ENCODING	BIT(13)	/* it needs VFD_MODE_ENCODING to be known */
#define VFD_CMD_REPLIES		(VFD_CMD_ASKS_SUM | VFD_CMD_ASKS_PORT)

/* Where the value of a row's mode comes from, if it is not a constant. */
#define VFD_FROM_ARG		-1	/* the first argument */
#define VFD_FROM_OPCODE		-2	/* the opcode's place in the row's range */
#define VFD_TOGGLE		-3

enum vfd_unit {
	VFD_UNIT_NONE,
	VFD_UNIT_COLUMNS,
	VFD_UNIT_ROWS,
	VFD_UNIT_BANDS,
};

/**
 * struct vfd_limit - the range of one argument
 * @size: its bytes, least significant first; 0 ends a list
 * @unit: if set, the argument is a position (@min is 0) or an extent (@min is
 *	1) in display memory, whose size takes the place of @max
 * @min: the least value
 * @max: the greatest value
 */
struct vfd_limit {
	u8 size;
	u8 unit;
	u16 min;
	u16 max;
};

/**
 * struct vfd_command - a command, or a range of them that differ in one byte
 * @name: as in the datasheet
 * @opcode: its first bytes
 * @opcode_len: how many
 * @opcode_end: for a range, the greatest value of the opcode's last byte
 * @any_at: if not 0, the place in the opcode at which any byte matches
 * @args: bytes of arguments
 * @needs: the model features without which the row does not apply
 * @flags: VFD_CMD_* bits
 * @opcode_us: busy time of the opcode's last byte, if unusual
 * @data_us: busy time of a data byte, if unusual
 * @last_us: busy time of the command's last byte, if unusual
 * @mode: the mode that it sets, if any
 * @value: the value for @mode, or VFD_FROM_ARG, VFD_FROM_OPCODE or VFD_TOGGLE
 * @limits: ranges of the leading arguments
 * @when: called with each byte of the opcode, if the row applies only in some modes
 * @expect: called after the last argument, to say what follows it
 * @scan: called for each data byte, where the data says how long it is
 * @time: gives the busy time of the last byte, where @last_us cannot
 * @effect: changes modes, where @mode and @value cannot say how; returns a bit
 *	for each light mode that it set
 * @more: in the row that ends a table, which has no @name: a further table, or NULL
 *
 * @expect and @scan return NULL, or why the command cannot be framed.
 */
struct vfd_command {
	const char *name;
	u8 opcode[VFD_OPCODE_MAX];
	u8 opcode_len;
	u8 opcode_end;
	u8 any_at;
	u8 args;
	u32 needs;
	u16 flags;
	u16 opcode_us;
	u16 data_us;
	u32 last_us;
	u8 mode;
	s8 value;
	const struct vfd_limit *limits;
	bool (*when)(const struct vfd_framer *framer, u8 byte);
	const char *(*expect)(struct vfd_framer *framer);
	const char *(*scan)(struct vfd_framer *framer, u8 byte);
	u64 (*time)(struct vfd_framer *framer, const struct vfd_modes *modes);
	u32 (*effect)(const struct vfd_framer *framer, struct vfd_modes *modes);
	const struct vfd_command *more;
};

/* Returns the next row of a table, or NULL. */
static inline const struct vfd_command *vfd_command_after(const struct vfd_command *row)
{
	return row[1].name ? row + 1 : row[1].more;
}

/* Several bytes under one name, for VFD_OPCODE() and vfd_send(). */
#define VFD_BYTES(...)	__VA_ARGS__

#define VFD_OPCODE(...) \
	.opcode = { __VA_ARGS__ }, .opcode_len = sizeof((u8[]){ __VA_ARGS__ })

#define VFD_LIMITS(...)	.limits = (const struct vfd_limit[]){ __VA_ARGS__, { } }

#endif

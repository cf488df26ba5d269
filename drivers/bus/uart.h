/* SPDX-License-Identifier: GPL-2.0 */
/* What serdev and the line discipline both need to know of a serial port. */
#ifndef VFD_BUS_UART_H
#define VFD_BUS_UART_H

#include <linux/types.h>

struct tty_struct;

bool vfd_uart_is_native(struct tty_struct *tty);
u32 vfd_uart_baud(struct tty_struct *tty);
bool vfd_uart_hand_over(struct tty_struct *tty);

#endif

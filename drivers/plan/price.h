/* SPDX-License-Identifier: GPL-2.0 */
/* The link time of operations. */
#ifndef VFD_PRICE_H
#define VFD_PRICE_H

#include "plan/pane.h"

int vfd_switch_us(const struct vfd_costs *costs, u8 *modes, enum vfd_op_kind kind);
int vfd_op_us(const struct vfd_costs *costs, const struct vfd_pane *pane, const struct vfd_op *op);
int vfd_ops_us(const struct vfd_costs *costs, const struct vfd_pane *pane, u8 modes,
	       const struct vfd_op *ops, int count);
int vfd_guess_us(const struct vfd_costs *costs, const u64 *dots, int left, int right);

#endif

#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The sweeps of make test again, on the debug kernel. Arguments name some of them.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/scripts/lib/check.sh"

[ $# -gt 0 ] || set -- buses/{faults,stalls,removal} chains/chain framebuffer/{framebuffer,modes} \
	gu3000/links port/port raw/{replies,serial} term/tty
export KERNEL=debug
for name; do
	checks_of "$top/tests/$name.sh"
done
end_checks

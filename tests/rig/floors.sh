#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The lint of the driver's floors catches each kind of breach.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/scripts/lib/common.sh"
. "$top/scripts/lib/check.sh"

need python3
tmp=$(mktemp -d)
trap 'rm -rf "$tmp"' EXIT

# catches FILE TEXT MESSAGE: with TEXT added to FILE, the lint fails and says MESSAGE.
catches() {
	rm -rf "$tmp/drivers"
	cp -r "$top/drivers" "$tmp/"
	mkdir -p "$(dirname "$tmp/drivers/$1")"
	printf '%b\n' "$2" >>"$tmp/drivers/$1"
	refused "$3" /usr/bin/python3 "$top/scripts/lib/layers.py" "$tmp/drivers"
}

check "an include from a floor above" \
	catches link/send.c '#include "front/fb.h"' 'link/send.c: includes front/fb.h'
check "an include from the same floor" \
	catches plan/fill.c '#include "term/grid.h"' 'plan/fill.c: includes term/grid.h'
check "an include of a family's header" \
	catches proto/stream.c '#include "proto/c5/c5.h"' 'stream.c: includes proto/c5/c5.h'
check "an include of what other families have in common" \
	catches proto/k6/k6.c '#include "proto/gu/gu.h"' 'k6.c: includes proto/gu/gu.h'
check "a folder without a floor" catches attic/old.c '' 'attic/old.c: its folder has no floor'
check "a family's name outside its folder" \
	catches bus/spi.c '/* A GU-7000 differs. */' 'bus/spi.c: names the family gu7000'
check "a circle of calls in link/" \
	catches link/pacer.c 'static void *up = vfd_send_batch;' 'circle: .*link/pacer.c'
check "a function for another floor without kernel-doc" \
	catches front/fb.c 'static void *down = vfd_pacer_send, *too = vfd_pacer_push;' \
	'vfd_pacer_push\(\) serves another folder'
end_checks

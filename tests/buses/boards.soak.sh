#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Every link, setting and fault on the Pi 4 and the Pi 5. The scripts by themselves use a Pi 3.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/lib/host.sh"

# on_board BOARD SCRIPT [ARGUMENT]: its checks, with the board in their names.
on_board() {
	BOARD=$1 "$top/tests/buses/$2" "${@:3}" | sed -E "s/^(ok|not ok) /&$1, /"
}

for board in pi4 pi5; do
	checks_of on_board "$board" links.sh
	checks_of on_board "$board" rates.sh all
	checks_of on_board "$board" faults.sh
done
checks_of on_board pi4 ports.sh
end_checks

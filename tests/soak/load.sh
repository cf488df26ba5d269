#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# An hour of mixed load, by the simulated clock.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/system/lib/host.sh"

in_guest load-guest --timeout 7200 --model "$sign"
end_checks

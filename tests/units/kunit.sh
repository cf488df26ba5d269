#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The KUnit suites of kunit/.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/lib/host.sh"

in_guest kunit-guest --kernel debug --model "$sign"
end_checks

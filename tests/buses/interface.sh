#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The line discipline's binary interface stays as it was released.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/lib/host.sh"

need gcc libc6-dev
gcc -Wall -Wextra -I "$top" -o "$tmp/interface" "$top/tests/buses/interface.c"
checks_of "$tmp/interface"
end_checks

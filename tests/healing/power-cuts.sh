#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# A power cut between two frames never turns picture data into commands.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/scripts/lib/common.sh"
. "$top/scripts/lib/check.sh"
. "$top/tests/lib/build-host.sh"

cd "$top"
build_host healing plain/power-cuts
checks_of build/host/plain/power-cuts
end_checks

#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# A raw brightness command and idle dimming do not race.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/lib/host.sh"

share_programs tests/settings/raw-brightness
in_guest raw-brightness --kernel stock --model "$a8" --bus parallel
end_checks

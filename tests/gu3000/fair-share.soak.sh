#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# On a GU-3000's parallel port the driver spins, and yet leaves other programs their share.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/lib/host.sh"

share_programs tests/robustness/fair-share
in_guest fair-share --kernel stock --timeout 3600 --model gu256x128e-3900b --bus parallel \
	--model gu256x128e-3900b --bus parallel --set dma=1 --model gu256x128e-3900b --baud 115200
end_checks

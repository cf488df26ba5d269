#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# How vfdctl reads and fits pictures, on the host. Pillow and Netpbm write most of the files.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/scripts/lib/common.sh"
. "$top/scripts/lib/check.sh"
. "$top/tests/lib/build-host.sh"

cd "$top"
need netpbm python3-pil time "${picture_packages[@]}"
build_host vfdctl checked/render

checks_of /usr/bin/python3 -B tests/vfdctl/pictures.py build/host/checked/render
end_checks

#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# How vfdctl reads and fits pictures, on the host. Pillow and Netpbm write most of the files.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/scripts/lib/common.sh"
. "$top/scripts/lib/check.sh"

cd "$top"
need gcc libc6-dev make netpbm python3-pil time "${picture_packages[@]}"
work_in "$build/host" quietly make -f tests/vfdctl/Makefile build/host/checked/render

checks_of /usr/bin/python3 -B tests/vfdctl/pictures.py build/host/checked/render
end_checks

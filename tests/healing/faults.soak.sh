#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The fault runs at full size.
exec "$(dirname "$0")/many-faults"

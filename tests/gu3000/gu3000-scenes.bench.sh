#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The bytes and the steadiness of every scene on the GU-3000, in normal mode.
exec "$(dirname "$0")/scenes.sh" all

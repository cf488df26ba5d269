#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Every baud rate and parity of every model.
exec "$(dirname "$0")/rates.sh" all

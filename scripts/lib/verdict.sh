# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Reads a guest's kernel log.

splat_pattern='\] (BUG:|WARNING:|UBSAN:|Oops|Internal error|Unable to handle|Kernel panic|'
splat_pattern+='kernel BUG|(rcu: |watchdog: )?(INFO|BUG): |irq [0-9]+: nobody cared|'
splat_pattern+='-+\[ cut here|kmemleak: Kernel memory leak detector disabled|Out of memory)'

# show_splat LOG: print the start of the first splat, and succeed if there is one.
show_splat() {
	grep -aE -m 1 -A 45 "$splat_pattern" "$1" >&2
}

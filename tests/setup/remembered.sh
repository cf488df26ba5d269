#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# What the cache remembers of checks and builds saves work, and never hides a change.
# shellcheck disable=SC2016 # for the scripts and rules that this writes
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/setup/lib"
. "$top/scripts/lib/apt.sh"
. "$top/scripts/lib/kernel.sh"
. "$top/scripts/lib/build.sh"
. "$top/scripts/lib/remember.sh"
. "$top/scripts/lib/linters.sh"

# shellcheck disable=SC2034 # read by name
small_sources=(drivers)

# in_project COMMAND...: in a small checkout that passes every checker.
in_project() {
	mkdir -p "$world"/project/{drivers,tools/vfdctl}
	cd "$world/project"
	git init -q
	echo '// SPDX-License-Identifier: GPL-2.0' | tee drivers/a.c >tools/vfdctl/image-a.c
	echo '/* SPDX-License-Identifier: GPL-2.0 */' >drivers/compat.h
	printf '%s\n' '#!/bin/sh' '. ./near.sh' 'echo "$word"' >script
	printf '%s\n' '# shellcheck shell=sh' '# shellcheck source=far.sh' '. /elsewhere' >near.sh
	printf '%s\n' '# shellcheck shell=sh' 'export word=1' >far.sh
	mkdir -p scripts/lib
	cp "$top"/scripts/lib/{build.sh,sourced.py} scripts/lib/
	echo scripts >.gitignore
	top=$PWD
	"$@"
}

# finds PATTERN COMMAND...: as refused, but COMMAND stops at its first failure, as in a check.
finds() {
	(check inner "${@:2}") >"$world/said"
	grep -x 'not ok inner' "$world/said"
	grep -E -e "$1" "$world/said"
}

checkpatch_sees_a_change() {
	run_checkpatch
	echo 'int  a ;' >>drivers/a.c
	finds 'drivers/a.c:2: WARNING:SPACING' run_checkpatch
	finds 'drivers/a.c:2: WARNING:SPACING' run_checkpatch
}

shellcheck_sees_a_sourced_change() {
	run_shellcheck
	sed -i s/word/other/ far.sh
	finds 'script:3:.*SC2154' run_shellcheck
}

kernel_doc_reads_headers() {
	run_kernel_doc
	printf '%s\n' '/**' ' * struct a - a thing' ' */' 'struct a {' 'int b;' '};' >drivers/a.h
	finds "drivers/a.h.*'b' not described" run_kernel_doc
}

# checked VERSION OPTION FILE...: prints those that the checker is given.
checked() {
	printf '%s\n' "${@:3}" | check_changed "$1" 8 sh -c 'echo "$@"' "$2"
}

only_news_is_checked() {
	is "$(checked 1 -a script far.sh)" 'script far.sh'
	is "$(checked 1 -a script far.sh)" ''
	echo >>far.sh
	cp script copy
	is "$(checked 1 -a script far.sh copy)" 'far.sh copy'
	is "$(checked 2 -a script)" script
	is "$(checked 1 -b script)" script
}

# The checker passes the file once, and spoils it as it does so.
edit_during_a_check_counts() {
	local checker=(sh -c '! grep spoilt "$0" && echo spoilt >>"$0"')

	check_changed 1 1 "${checker[@]}" <<<script
	finds spoilt eval 'check_changed 1 1 "${checker[@]}" <<<script'
}

build_is_checked_once() {
	is "$(unless_passed 1 small_sources echo built)" built
	is "$(unless_passed 1 small_sources echo built)" ''
	is "$(unless_passed 2 small_sources echo built)" built
	echo >>drivers/compat.h
	refused 'No such file' unless_passed 1 small_sources cat missing
	is "$(unless_passed 1 small_sources echo built)" built
}

# module VARIABLE...: builds in a new folder. Prints "built" if it had to, and the module's symbol.
module() {
	local dir

	dir=$(mktemp -d -p "$world")
	modules_make "$dir/driver" '' small_sources "$dir" "$@" 2>&1 | sed 's/.*: building .*/built/'
	"${cross}nm" -j "$dir/a.ko"
}

module_is_built_once() {
	local kernel=stock kbuild=(make -s -f "$world/rules")

	echo "modules: ; ${cross}gcc"' $(FLAGS) -c -o $(M)/a.ko $(M)/drivers/a.c' >"$world/rules"
	echo 'int first;' >drivers/a.c
	is "$(module | xargs)" 'built first'
	is "$(module | xargs)" first
	is "$(module FLAGS=-Dfirst=other | xargs)" 'built other'
	echo 'int second;' >drivers/a.c
	is "$(module | xargs)" 'built second'
}

need git perl python3 shellcheck "${cross_packages[@]}"
use_source
check "only new and changed files are checked, until the checker changes" \
	isolated in_project only_news_is_checked
check "checkpatch catches a changed file, each time" isolated in_project checkpatch_sees_a_change
check "shellcheck catches a change in what a script sources" \
	isolated in_project shellcheck_sees_a_sourced_change
check "kernel-doc catches a header's missing member" isolated in_project kernel_doc_reads_headers
check "a file that is edited during its check is checked again" \
	isolated in_project edit_during_a_check_counts
check "a build that is a check is repeated after a change or a failure" \
	isolated in_project build_is_checked_once
check "a module is built once for the same sources and options" isolated in_project module_is_built_once
end_checks

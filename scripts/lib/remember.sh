# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Remembers in the cache what has passed a checker, so that only what has changed is checked
# again. A CHECKER is any text that holds the checker's version and options. A failure is
# never remembered, and neither is a file that was edited during its check.

# memory_of CHECKER: a file with a line for each pass.
memory_of() {
	local memory

	memory=${cache:?}/passed/$(digest <<<"$1")
	mkdir -p "${memory%/*}"
	touch "$memory"
	echo "$memory"
}

# remember MEMORY: adds the lines of standard input, and forgets the oldest.
remember() {
	local new=$1.$BASHPID

	cat "$1" - | tail -n 10000 >"$new"
	mv "$new" "$1"
}

# fingerprints LIST: each of its lines, followed by the digests of the files that the line names.
fingerprints() {
	local sums

	sums=$(tr '\t' '\n' <"$1" | sort -u | xargs -d '\n' sha256sum --zero | tr '\0' '\n')
	awk -F '\t' '
		NR == FNR { sums[substr($0, 67)] = substr($0, 1, 16); next }
		{ line = $0; for (i = 1; i <= NF; i++) line = line "\t" sums[$i]; print line }' \
		- "$1" <<<"$sums"
}

# check_changed CHECKER COUNT COMMAND...: gives COMMAND the files that have not passed it yet,
# COUNT at a time. Each line of standard input names a file and, after tabs, any others that
# COMMAND reads for it.
check_changed() (
	local command=("${@:3}") memory work status=0

	memory=$(memory_of "$1 ${command[*]}")
	work=$(mktemp -d)
	trap 'rm -rf "$work"' EXIT
	grep . >"$work/files" || die "there is no file to check"
	fingerprints "$work/files" >"$work/before"
	grep -vxFf "$memory" "$work/before" >"$work/due" || [ $? = 1 ]
	[ -s "$work/due" ] || return 0

	: >"$work/passed"
	# shellcheck disable=SC2016 # for the inner shell
	cut -f 1 "$work/due" | xargs -d '\n' -P "$(nproc)" -n "$2" \
		bash -c "${command[*]@Q}"' "$@" && printf "%s\n" "$@" >>"$0"' "$work/passed" || status=$?
	fingerprints "$work/files" | awk -F '\t' '
		FILENAME == ARGV[1] { passed[$0]; next }
		FILENAME == ARGV[2] { due[$0]; next }
		$1 in passed && $0 in due' "$work/passed" "$work/due" - | remember "$memory"
	return "$status"
)

# unless_passed CHECKER SOURCES COMMAND...: runs COMMAND, a build that is only a check, unless
# these sources have passed it. SOURCES names an array, as for sources_digest. The calling
# script is a part of the checker.
unless_passed() {
	local memory before status

	memory=$(memory_of "$1 $(digest <"${BASH_SOURCE[-1]}")")
	before=$(sources_digest "$2")
	! grep -qxF "$before" "$memory" || return 0
	"${@:3}"
	status=$?
	[[ $status != 0 || $(sources_digest "$2") != "$before" ]] || remember "$memory" <<<"$before"
	return "$status"
}

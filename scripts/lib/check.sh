# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2030,SC2031 # each subshell has its own jobs
# Prints one line for each check. It serves bash on the host and BusyBox in a
# guest, and the caller runs under "set -e". tests/lib/check.h is the same for C.

checks_failed=0
running_jobs=''
last_line='end of checks'

# check NAME COMMAND...: COMMAND stops at its first failure, and its output is
# shown only then. It passes by returning 0, so a function that calls exit fails.
check() {
	local check_name="$1" check_log check_status

	: "${2:?check needs a name and a command}"
	shift
	check_log=$(mktemp)
	set +e
	(
		set -e
		"$@"
		: >"$check_log.returned"
	) >"$check_log" 2>&1 </dev/null
	check_status=$?
	set -e
	if [ "$check_status" = 0 ] && [ -e "$check_log.returned" ]; then
		echo "ok $check_name"
	else
		[ "$check_status" != 0 ] || echo "it ended early, with status 0" >>"$check_log"
		not_ok "$check_name" "$(cat "$check_log")"
	fi
	rm -f "$check_log" "$check_log.returned"
}

# not_ok NAME [TEXT]: in one piece, since several checks may run at once.
not_ok() {
	printf '%s\n' "not ok $1$([ -z "${2-}" ] || printf '\n%s' "$2" | sed '2,$s/^/# /')"
	checks_failed=1
}

# skip NAME REASON: for a check that this machine cannot make. It is no failure.
skip() {
	echo "skip ${1:?skip needs the name of the check}: ${2:?skip needs a reason}"
}

# The last command of a script. It marks the end, and gives the script its status.
end_checks() {
	[ -z "$running_jobs" ] || not_ok "a job was started, but await_jobs was not called"
	echo "$last_line"
	return "$checks_failed"
}

# checks_of COMMAND...: runs a program or script that prints checks of its own, and
# passes them on. It adds a failure if COMMAND did not get to its end_checks.
checks_of() {
	checks_as "$*" "$@"
}

# checks_as NAME COMMAND...: the same, with a name for that failure.
checks_as() {
	local status_file

	status_file=$(mktemp)
	set +e
	{
		(
			set -e
			checks_failed=0 running_jobs=''
			shift
			"$@"
		) </dev/null
		echo $? >"$status_file"
	} | pass_checks_on "$1" "$status_file"
	# shellcheck disable=SC2181 # in a condition, COMMAND would run without "set -e"
	[ $? = 0 ] || checks_failed=1
	set -e
	rm -f "$status_file"
}

# pass_checks_on NAME STATUS_FILE: the file is complete once the input has ended.
pass_checks_on() {
	local line status=unknown ends=0 checks=0 checks_failed=0

	while IFS= read -r line || [ -n "$line" ]; do
		case $line in
		"$last_line") ends=$((ends + 1)) && continue ;;
		'ok '* | 'skip '*) checks=$((checks + 1)) ;;
		'not ok '*) checks_failed=1 ;;
		esac
		printf '%s\n' "$line"
	done
	read -r status <"$2"

	if [ "$ends" = 0 ]; then
		not_ok "$1 ended before its end_checks, with status $status"
	elif [ "$ends" != 1 ]; then
		not_ok "$1 ran a program with checks of its own, but not through checks_of"
	elif [ "$checks_failed" = 0 ] && [ "$status" != 0 ]; then
		not_ok "$1 ended with status $status"
	elif [ "$checks_failed" = 0 ] && [ "$checks" = 0 ]; then
		not_ok "$1 checked nothing"
	fi
	return "$checks_failed"
}

# alongside COMMAND...: runs a check, or a function with several, in the background.
alongside() {
	{
		checks_failed=0
		checks_as "$*" to_the_end "$@"
		exit "$checks_failed"
	} &
	running_jobs="$running_jobs $!"
}

to_the_end() {
	"$@"
	end_checks
}

# Waits for everything that alongside has started.
await_jobs() {
	local pid

	for pid in $running_jobs; do
		wait "$pid" || checks_failed=1
	done
	running_jobs=''
}

# fail MESSAGE: ends the running check.
fail() {
	printf '%s\n' "$*" >&2
	exit 1
}

# is ACTUAL EXPECTED
is() {
	[ "$1" = "$2" ] || fail "got '$1', not '$2'"
}

# refused PATTERN COMMAND...: it must fail, and say that. PATTERN is for grep -E.
refused() {
	local pattern="$1" output

	shift
	if output=$("$@" 2>&1); then
		fail "succeeded: $*: $output"
	fi
	printf '%s\n' "$output" | grep -E -e "$pattern" >/dev/null ||
		fail "$*: did not say '$pattern', but: $output"
}

# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Bash completion for vfdctl. Commands, options and choices come from its --help.

_vfdctl_words() {
	mapfile -t COMPREPLY < <(compgen -W "$*" -- "${COMP_WORDS[COMP_CWORD]}")
}

# _vfdctl_value OPTION ARGUMENT: ARGUMENT is its name in --help.
_vfdctl_value() {
	local words

	case $1:$2 in
	*:*'|'*) words=${2//|/ } ;;
	*:NAME) words=$(cd /sys/class/vfd 2>/dev/null && compgen -G 'vfd*') ;;
	*:MODEL)
		words=$(PATH=$PATH:/sbin modinfo -F alias noritake-vfd 2>/dev/null |
			sed -n 's/^of:.*Cnoritake,\([a-z0-9-]*\)$/\1/p')
		;;
	*:BAUD) words='1200 2400 4800 9600 19200 38400 57600 76800 115200' ;;
	*:DEGREES) words='0 90 180 270' ;;
	*:SPEED) words='slow normal fast' ;;
	*:BOARD) words='3 4 5 zero2 400 500 cm3 cm4 cm5' ;;
	*:DIR) compopt -o dirnames 2>/dev/null ;;
	--busy:*) words='cts dsr dcd ri' ;;
	--reset:*) words='dtr rts' ;;
	esac
	_vfdctl_words "${words-}"
}

_vfdctl_operand() {
	case $1 in
	attach) _vfdctl_words "$(compgen -G '/dev/tty[A-Z]*'; compgen -G '/dev/serial/by-id/*')" ;;
	setup) _vfdctl_value '' MODEL ;;
	pattern) _vfdctl_words "$(sed -n 's/^NAME is one of: //p' <<<"$2")" ;;
	eeprom) _vfdctl_words lock unlock ;;
	macro)
		case " ${COMP_WORDS[*]:2:COMP_CWORD-2} " in
		*' store '*) compopt -o default 2>/dev/null ;;
		*' run '* | *' erase '*) ;;
		*) _vfdctl_words store run erase ;;
		esac
		;;
	show | screenshot | splash) compopt -o default 2>/dev/null ;;
	esac
}

_vfdctl() {
	local command=${COMP_WORDS[1]} previous=${COMP_WORDS[COMP_CWORD - 1]} help
	local takes_value='^  (-.)?,? +(--[a-z-]+) ([^ ]+) ' line

	COMPREPLY=()
	if [ "$COMP_CWORD" = 1 ]; then
		_vfdctl_words --help "$("$1" --help | sed -n 's/^  \([a-z]*\) .*/\1/p')"
		return
	fi
	help=$("$1" "$command" --help 2>/dev/null) || return 0

	while IFS= read -r line; do
		if [[ $line =~ $takes_value && $previous &&
			($previous == "${BASH_REMATCH[1]}" || $previous == "${BASH_REMATCH[2]}") ]]; then
			_vfdctl_value "${BASH_REMATCH[2]}" "${BASH_REMATCH[3]}"
			return
		fi
	done <<<"$help"

	if [[ ${COMP_WORDS[COMP_CWORD]} == -* ]]; then
		_vfdctl_words "$(sed -n 's/^  ... \(--[a-z-]*\).*/\1/p' <<<"$help")"
	else
		_vfdctl_operand "$command" "$help"
	fi
	return 0
}

complete -F _vfdctl vfdctl

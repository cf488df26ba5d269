# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Wires scripts/vm's displays: their device-tree nodes and vfdctl's arguments.

# As in enum board_line of sim/guest/board.h.
line_busy=0 line_reset=1 line_enable=2 line_d0=3 line_select=12
active_high=0 active_low=1

# Option NAME of display N is ${display[N.NAME]}. A chain has them under its first N.
declare -A display
# What describe says of the selected one.
declare -A fact

check_controller() {
	case $controller:$bus in
	:* | mini:uart | mini:tty | 16550:uart | 16550:tty | usb:tty | acm:tty | gpio:i2c) ;;
	*) die "--controller takes mini or 16550 on uart or tty, usb or acm on tty, and gpio on i2c" ;;
	esac
	[ "$controller:${board:?}" != mini:pi5 ] || die "a Pi 5 has no mini UART"
	[[ -z $uart_clock || $controller:$bus =~ ^(|mini|16550):(uart|tty)$ ]] ||
		die "--uart-clock needs a UART"
	[ "${uart_clock:-19200}" -ge 19200 ] || die "--uart-clock takes at least 19200"
}

# select_display N: sets the variables that the functions below read.
select_display() {
	local facts line unwired=,${display[$1.unwired]-},

	n=$1
	model=${display[$n.model]}
	bus=${display[$n.bus]-uart}
	baud=${display[$n.baud]-}
	parity=${display[$n.parity]-}
	speed=${display[$n.speed]-}
	chain=${display[$n.chain]-}
	controller=${display[$n.controller]-}
	uart_clock=${display[$n.uart-clock]-}
	settings=bus=${bus/tty/uart}${baud:+,baud=$baud}${parity:+,parity=$parity}${display[$n.set]-}

	[[ -z $baud$parity || $bus == uart || $bus == tty ]] ||
		die "--baud and --parity need --bus uart or tty"
	[[ -z $speed || $bus == spi || $bus == i2c ]] || die "--speed needs --bus spi or i2c"
	[[ -z ${display[$n.prop]-} || $bus != tty ]] ||
		die "--prop needs a node, and --bus tty has none"
	check_controller

	facts=$("${programs:?}/describe" "$model" "$settings") || die "$facts"
	for line in $facts; do
		fact[${line%=*}]=${line#*=}
	done

	busy='' reset='' replies=''
	[[ $unwired == *,busy,* ]] || busy=yes
	[[ $unwired == *,reset,* || ${fact[has_reset]} == 0 ]] || reset=yes
	[[ $unwired == *,replies,* || ${fact[has_replies]} == 0 || $bus == parallel ]] || replies=yes

	addresses=''
	[ "${fact[is_sign]}" = 0 ] || addresses=${fact[address]#0}
	[ -n "$chain" ] || return 0
	[ "${fact[is_sign]}" = 1 ] || die "--chain needs a sign, and the $model is none"
	[ -z "$addresses" ] || die "--chain gives the addresses, so leave out --set address"
	addresses=$(seq -s ' ' "$chain")
}

# if_set FACT TEXT
if_set() {
	[ "${fact[$1]}" = 0 ] || echo "$2"
}

attach_arguments() {
	local ready_line=cts

	[ "$bus" = tty ] || return 0
	[ "$controller" != acm ] || ready_line=dsr
	echo "--model ${model// /-}${baud:+ --speed $baud}${parity:+ --parity $parity}" \
		"${busy:+--busy $ready_line} ${reset:+--reset dtr} ${replies:+--replies}" \
		"${addresses:+--address ${addresses// /,}}" \
		"$(if_set web --web) $(if_set packet --packet) $(if_set buffer --buffer)" \
		"${reset:+$(if_set reset_inverted --reset-inverted)}"
}

board_properties() {
	local also=''

	[ "$controller" != gpio ] || also=', "i2c-gpio"'
	echo "compatible = \"vfd-sim\"$also; gpio-controller; #gpio-cells = <2>;"
	echo "host = \"$board\"; ${controller:+controller = \"$controller\";}"
	echo "${uart_clock:+uart-clock = <$uart_clock>;}"
	[ "$board:$bus" != pi5:spi ] || echo "cs-gpios = <&sim$n $line_select $active_low>;"
	echo "index = <$n>; model = \"$model\"; settings = \"$settings\";"
	echo "${display[$n.allow-eeprom]:+allow-eeprom;}"
	[ -z "$chain" ] || echo "chain = <$chain>; ${replies:+daisy-chain;} ${busy:+handshake;}"
	case $bus in
	uart) echo "${replies:+rxd-wired;}" ;;
	tty) echo "${replies:+rxd-wired;} ${busy:+cts-is-busy;} ${reset:+dtr-is-reset;}" ;;
	spi) echo "#address-cells = <1>; #size-cells = <0>; ${replies:+miso-wired;}" ;;
	i2c) echo "#address-cells = <1>; #size-cells = <0>; clock-frequency = <${speed:-100000}>;" ;;
	esac
}

display_properties() {
	local bit data=''

	if grep -qxF "      - noritake,$model" "${top:?}/dts/noritake,vfd.yaml"; then
		echo "compatible = \"noritake,$model\";"
	else
		echo "compatible = \"noritake,vfd\"; noritake,part-number = \"$model\";"
	fi
	echo "${replies:+noritake,replies;}"
	[ -z "$busy" ] ||
		echo "busy-gpios = <&sim$n $line_busy $((fact[busy_is_low] ? active_low : active_high))>;"
	[ -z "$reset" ] ||
		echo "reset-gpios = <&sim$n $line_reset $((fact[reset_inverted] ? active_high : active_low))>;"
	[ -z "$addresses" ] || echo "noritake,addresses = <$addresses>;"
	if_set web 'noritake,web-mode;'
	if_set packet 'noritake,packet-mode;'
	if_set dma 'noritake,graphic-dma;'
	if_set buffer 'noritake,receive-buffer;'
	case $bus in
	uart)
		[ -z "$baud" ] || echo "current-speed = <$baud>;"
		[ -z "$parity" ] || echo "noritake,parity = \"$parity\";"
		;;
	spi)
		echo "reg = <0>; spi-max-frequency = <${speed:-$((fact[is_gu7000] ? 1000000 : 400000))}>;"
		;;
	i2c)
		echo "reg = <${fact[i2c_address]}>;"
		;;
	parallel)
		for bit in {0..7}; do
			data+=" &sim$n $((line_d0 + bit)) $active_high"
		done
		echo "data-gpios = <$data>;"
		echo "enable-gpios = <&sim$n $line_enable $((fact[strobe_is_low] ? active_low : active_high))>;"
		;;
	esac
}

# The user's properties go in a block of their own, where they may override.
board_source() {
	echo "/ { sim$n: vfd-sim-$n {"
	board_properties
	if [ "$bus" = tty ]; then
		echo '}; };'
		return
	fi
	echo "display$n: display {"
	display_properties
	echo '}; }; };'
	printf '%s' "${display[$n.prop]-}" | sed "s/;* *$/;/; s/.*/\&display$n { & };/"
}

#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# vfdctl setup, on cards in a folder. What it writes is applied to each board's device
# tree, and once boots an emulated Pi. setup.soak.sh takes every model and bus to the driver.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/install/lib"

uart=dtoverlay=noritake-uart,$gu7000

# card LINE...: of config.txt.
card() {
	stock_card
	printf '%s\n' "$@" >"$boot/config.txt"
}

# holds FILE LINE...
holds() {
	printf '%s\n' "${@:2}" | diff - "$boot/$1"
}

snapshot() {
	find "$boot" ! -path '*/overlays/*' -type f -printf '%p %i %s %T@\n' | sort
}

# untouched_by COMMAND...
untouched_by() {
	local before

	before=$(snapshot)
	"$@"
	is "$(snapshot)" "$before"
}

# writes BOARD ARGUMENT...: twice, and the second time changes nothing. It leaves $tmp/said.
writes() {
	setup "$@" --write >"$tmp/said"
	grep -q 'in order' "$tmp/said"
	untouched_by setup "$@" --write >/dev/null
}

# is_refused PATTERN BOARD ARGUMENT...
is_refused() {
	untouched_by refused "$1" setup "${@:2}" --write
}

# lands_on BOARD MODEL PORT: the written line puts that model on that port, which is on.
lands_on() {
	local node port=''

	apply "$1" "$(written_line)"
	node=$(display_nodes)
	is "$(fdtget "$tree" "$node" compatible)" "noritake,$2"
	if [ -n "$3" ]; then
		port=$(fdtget "$tree" /aliases "$3")
		is "$(fdtget "$tree" "$port" status)" okay
	fi
	is "${node%/*}" "$port"
}

# every_model BUS PORT: on the boards in turn.
every_model() {
	local model board=3 done=0

	for model in $(models_and_buses | sed -n "s/ $1\$//p"); do
		stock_card
		writes "$board" "${model^^}" --bus "$1" --busy-pin 17
		lands_on "$board" "$model" "$2"
		is "$(fdtget "$tree" "$(display_nodes)" busy-gpios | cut -d ' ' -f 2)" 17
		grep -q 'GPIO 17, header pin 11' "$tmp/said"
		board=$((board % 3 + 3)) done=$((done + 1))
	done
	[ "$done" -gt 4 ]
}

# every_port BOARD PORT...
every_port() {
	local port

	for port in "${@:2}"; do
		stock_card
		writes "$1" "$a8" --port "$port"
		lands_on "$1" "$a8" "$port"
	done
}

# wired 'BOARD ARGUMENT...' ROW...: exactly these wires, each as "CONNECTOR PIN END".
wired() {
	local arguments

	stock_card
	read -r -a arguments <<<"$1"
	untouched_by setup "${arguments[@]}" >"$tmp/said"
	sed -nE 's/^  ([A-Z]+[0-9]) pin ([0-9]+) .*(supply of|ground|header pin [0-9]+$|[0-9] pin [0-9]+$).*/\1 \2 \3/p' \
		"$tmp/said" | sed -E 's/header pin //; s/supply of/power/; s/[0-9] pin /link /' |
		diff <(printf '%s\n' "${@:2}") -
}

# tells PATTERN BOARD ARGUMENT...
tells() {
	stock_card
	setup "${@:2}" | grep -E -e "$1"
}

converts_rs232() {
	tells 'RXD +<- MAX3232 driver' 4 "$sign"
	tells 'PL4 pin 1 +12 V' 4 "$sign"
	tells '/RES +<- 74AHCT125' 4 "$a4" --reset-pin 18
	tells 'data in +<- MAX3232' 4 gu256x64d-7000
	tells 'serial pin 2 +SIN +<- MAX3232' 4 gu140x32f-7000
}

takes_any_part_number() {
	stock_card
	writes 4 GU140X32F-7703A --bus spi --reset-pin 18
	is "$(written_line)" noritake-spi,model=GU140x32F-7703A,no_chip_select,reset_pin=18
	lands_on 4 vfd spi0
	untouched_by setup 4 GU140X32F-7703A --bus spi --write

	tells 'model=GU140x16G-7003B,addr=0x50' 4 GU140X16G-7003B --bus i2c
	tells 'data in +<- MAX3232' 4 GU112X16G-7900B
	tells 'data in +<- 74AHCT125' 4 GU280X16G-7002
	tells '/WR +<- 74AHCT125' 4 GU256X64D-7000 --bus parallel
	tells 'busy +-> 74LVC125' 4 GU256X64D-7000 --bus parallel --busy-pin 17
	tells 'port pin 3 +PBUSY +-> 74LVC125' 4 GU140X32F-7000 --bus parallel --busy-pin 17
	tells 'port pin 14 +D7 +<- 74AHCT245 <- +GPIO 27' 4 GU140X32F-7000 --bus parallel
	! setup 4 GU140X32F-7000 --bus parallel | grep 'must be set' || fail "it has no such setting"
	tells 'runs on 3.3 V' 4 GU140X32F-7032
}

names_jumpers() {
	tells 'link no jumper' 4 "$gu7000"
	tells 'link J1 and no' 4 "$gu7000" --speed 9600
	tells 'synchronous serial: link J2 and no' 4 "$gu7000" --bus spi
	tells 'link J0, J1, J2, J3 and no' 4 "$a7" --bus uart --speed 76800 --parity even
	tells 'SPI, D0 first: link J3 and no' 4 "$a7" --with lsb_first
}

names_dip_switches() {
	tells '38400 baud, no parity: set DIP switches 5, 6, 7 and 8 off' 4 GU256X128C-3100
	tells '19200 baud, no parity: set DIP switch 5 on, and 6, 7 and 8 off' 4 GU256X128C-3100 --speed 19200
	tells 'parallel port: set DIP switches 6, 7 and 8 off' 4 GU256X128C-3100 --bus parallel
	tells 'DMA mode: set DIP switch 6 on, and 7 and 8 off' 4 GU256X128C-3100 --dma
	tells 'sudo vfdctl set --speed 115200 --parity none' 4 GU256X64D-3900B --speed 115200
	tells 'set DIP switch 5 on' 4 GU256X64D-3900B --parity even
}

# DTR is positive while ready, and the MAX3232 inverts it: the GPIO is high while busy.
wires_any_gu3000() {
	stock_card
	writes 4 GU256X128C-3100 --busy-pin 17
	grep -E '\? +DTR +-> MAX3232 receiver -> +GPIO 17' "$tmp/said"
	grep -E '\? +DSR +<- MAX3232 driver <- +ground' "$tmp/said"
	lands_on 4 vfd uart0
	is "$(fdtget "$tree" "$(display_nodes)" busy-gpios | cut -d ' ' -f 2-)" '17 0'

	tells 'Leave out busy_active_low' 4 GU256X128C-3100 --busy-pin 17 --with busy_active_low
	tells '\? +RDY +-> 74LVC125' 4 GU256X128C-3100 --dma
	! setup 4 GU256X128C-3100 --dma | grep -E 'CN[0-9]|HB|/RD|PBUSY' || fail "that is another module's"
}

offers_dma() {
	local line=noritake-parallel,model=GU256x128C-3100

	card dtoverlay=w1-gpio,gpiopin=17
	writes 4 GU256X128C-3100 --dma
	is "$(written_line)" "$line,dma,busy_pin=6"
	writes 4 GU256X128C-3100 --with invert
	is "$(written_line)" "$line,invert,dma,busy_pin=6"

	stock_card
	printf '%s\n' GU256X128C-3100 parallel y '' | setup 4 --write
	is "$(written_line)" "$line,dma,busy_pin=17"
	printf '%s\n' GU256X128C-3100 '' '' '' | untouched_by setup 4 --write
	printf '%s\n' GU256X128C-3100 '' n none | setup 4 --write
	is "$(written_line)" "$line"

	is_refused 'busy_pin: .*needs it' 4 GU256X128C-3100 --dma --busy-pin none
	is_refused 'only the parallel port' 4 GU256X128C-3100 --dma --bus uart
	is_refused 'has no Graphic DMA mode' 4 "$a8" --dma
	is_refused 'use vfdctl attach' 4 GU256X128E-3901
}

guesses_no_pin_of_a_sibling() {
	tells 'own datasheet' 4 gu160x32d-k610a8
	! setup 4 gu160x32d-k610a8 | grep CON || fail "it names a connector"
}

takes_labels() {
	local label

	for label in GU128x64D-7003C gu128x64d-7003c 'GU128×64D–7003C' ' Noritake itron GU128X64D 7003C'; do
		tells "\+ $uart\$" 4 "$label"
	done
}

first_run() {
	stock_card
	cp -r "$boot" "$tmp/stock"
	chmod 640 "$boot/config.txt"
	writes 4 "$gu7000"
	{ cat "$tmp/stock/config.txt"; echo "$uart"; } | cmp - "$boot/config.txt"
	holds cmdline.txt 'console=tty1 root=PARTUUID=0a1b2c3d-02 rootwait'
	cmp "$tmp/stock/config.txt" "$boot/config.txt.bak"
	cmp "$tmp/stock/cmdline.txt" "$boot/cmdline.txt.bak"
	is "$(stat -c %a "$boot/config.txt")" 640

	writes 4 "$gu7000" --speed 9600
	cmp "$tmp/stock/config.txt" "$boot/config.txt.bak"
	is "$(cd "$boot" && echo *.txt*)" 'cmdline.txt cmdline.txt.bak config.txt config.txt.bak config.txt.bak1'
}

# console_goes BOARD BEFORE AFTER [ARGUMENT]...: both for printf.
console_goes() {
	stock_card
	printf '%b' "$2" >"$boot/cmdline.txt"
	writes "$1" "$gu7000" "${@:4}"
	printf '%b' "$3" | cmp - "$boot/cmdline.txt"
}

consoles_go() {
	console_goes 4 'rootwait console=serial0,115200\n' 'rootwait\n'
	console_goes 4 'a console=serial0 b kgdboc=ttyAMA0,9600n8\r\n' 'a b\r\n'
	console_goes 4 'console=ttyAMA3\tconsole=serial0,115200' 'console=serial0,115200' --port uart3
	console_goes 5 'console=serial0,115200 a\n' 'console=serial0,115200 a\n'
	console_goes 4 'console=serial0,115200 a\n' 'console=serial0,115200 a\n' --bus spi
}

ends_filter_and_line() {
	stock_card
	printf '[cm4]\r\n#otg_mode=1' >"$boot/config.txt"
	writes 4 "$gu7000"
	holds config.txt {'[cm4]','#otg_mode=1','[all]',"$uart"}$'\r'
}

changes_in_place() {
	card 'include user.txt' cmdline=other.txt
	printf '%s\n' '[pi4]' "$uart,busy_pin=17 # front" dtparam=label=Shop,audio=on a=1 >"$boot/user.txt"
	echo 'console=ttyAMA0 quiet' >"$boot/other.txt"
	writes 4 "$gu7000" --speed 9600
	holds user.txt '[pi4]' "#$uart,busy_pin=17 # front" "$uart,speed=9600,busy_pin=17,label=Shop" \
		'#dtparam=label=Shop,audio=on' dtparam=audio=on a=1
	holds config.txt 'include user.txt' cmdline=other.txt
	holds other.txt quiet
}

stays_on_its_port() {
	card "dtoverlay=noritake-spi,$a8,cs=1,busy_pin=17"
	writes 4 "$a8" --busy-pin none --with rotation=180
	is "$(written_line)" "noritake-spi,$a8,rotation=180,cs=1"
}

# mends BOARD WANTED LINE...
mends() {
	card "${@:3}"
	writes "$1" "$gu7000"
	is "$(grep -v '^[#[]' "$boot/config.txt")" "$2"
}

mends_old_lines() {
	mends 5 "${uart/uart/uart-pi5},invert" "$uart,invert"
	mends 4 "$uart" $'\xef\xbb\xbf'"${uart^^}"
	mends 4 "$uart,invert" dtoverlay=noritake-uart,gu128x64,invert
	mends 4 "$uart" "dtoverlay=noritake-uart,$a8,replies"
	mends 4 "$uart" '[cm4]' "$uart"
}

adds_or_replaces() {
	card "$uart,busy_pin=17"
	echo quiet >"$boot/cmdline.txt"
	is_refused 'GPIO 17 is taken by busy_pin of config.txt:1' 4 "$a7" --busy-pin 17
	writes 4 "$a7"
	holds config.txt "$uart,busy_pin=17" "dtoverlay=noritake-spi,$a7"
	writes 4 "$a7" --bus i2c --busy-pin 17 --replace
	holds config.txt "#$uart,busy_pin=17" "#dtoverlay=noritake-spi,$a7" "dtoverlay=noritake-i2c,$a7,busy_pin=17"
}

spares_other_boards() {
	card '[pi5]' "${uart/uart/uart-pi5}" '[all]'
	writes 4 "$gu7000"
	holds config.txt '[pi5]' "${uart/uart/uart-pi5}" '[all]' '[pi4]' "$uart" '[all]'
}

prepares_ports() {
	card enable_uart=0
	writes 3 "$gu7000" --port uart1
	holds config.txt '#enable_uart=0' enable_uart=1 "$uart,uart1"
	card dtoverlay=gpio-ir
	writes 4 "$gu7000" --port spi3
	holds config.txt dtoverlay=gpio-ir dtoverlay=spi3-1cs "dtoverlay=noritake-spi,$gu7000,spi3,reset_pin=17"
}

continues_long_lines() {
	stock_card
	writes 4 "$sign" --with "$(for n in {1..31}; do printf 'sign%d=%d,' "$n" "$n"; done)"
	lands_on 4 "$sign" uart0
	is "$(fdtget "$tree" "$(display_nodes)" noritake,addresses)" "$(echo {1..31})"
}

asks() {
	stock_card
	printf '%s\n' 4 GU1 "${a8^^}" usb UART 300 38400 40 'GPIO 5' '' y |
		"$tools/vfdctl" setup --boot "$boot" --write
	is "$(written_line)" "noritake-uart,$a8,speed=38400,busy_pin=5,replies"
	printf '%s\n' "$a8" '' '' '' '' '' | untouched_by setup 4 --write
	echo "$a7" | is_refused 'no answer' 4
}

# The page shows each question with its answer, which is the line's last word.
asks_as_the_manual_shows() {
	local dialogue

	stock_card
	dialogue=$(grep '^Which ' "$top/docs/start.md")
	awk '{ print $NF }' <<<"$dialogue" | setup 4 --write | grep '^Which ' |
		diff <(awk '{ $NF = ""; print }' <<<"$dialogue") -
	is "$(written_line)" "noritake-uart,$gu7000,busy_pin=17,reset_pin=18"
}

refuses() {
	card dtoverlay=w1-gpio
	is_refused "unknown model 'gu1': .*no part number.*the nearest is gu" 4 GU1
	is_refused 'HD44780; the nearest is gu140x32f-7' 4 GU140X32F-7806A
	is_refused 'use vfdctl attach' 4 GU128X32D-7901
	is_refused 'has no I2C bus' 4 "$gu7000" --bus i2c
	is_refused 'cannot do 57600' 4 "$gu7000" --speed 57600
	is_refused 'rotation=45: .*allowed' 4 "$gu7000" --with rotation=45
	is_refused "no parameter 'baud'" 4 "$gu7000" --with baud=1
	is_refused 'one line' 4 "$gu7000" --with $'invert\narm_freq=1'
	is_refused 'GPIO 4 is taken by w1-gpio of config.txt:1' 4 "$gu7000" --busy-pin 4
	is_refused "'40' is no GPIO" 4 "$gu7000" --busy-pin 40
	is_refused 'reset_pin: .*needs it' 4 "$gu7000" --bus spi --reset-pin none
	is_refused 'no uart3 .*allowed: uart0 uart1$' 3 "$gu7000" --port uart3
	rm "$boot/overlays/noritake-uart.dtbo"
	is_refused 'noritake-uart.dtbo is missing' 4 "$gu7000"
	echo a=1 | iconv -t UTF-16 >"$boot/config.txt"
	is_refused UTF-16 4 "$a7"
}

# A limit on the size of files stands in for a full partition. Only config.txt is past it.
survives_a_full_card() (
	stock_card
	printf '# %01000d\n' 0 >>"$boot/config.txt"
	trap '' XFSZ
	untouched_by refused 'cannot write .*config.txt.*nothing was changed' \
		prlimit --fsize=1000 "$tools/vfdctl" setup --boot "$boot" --board 4 "$gu7000" --write
)

# The firmware's part is played here: it applies the overlay, and resolves serial0.
draws_on_a_pi() {
	local words

	stock_card
	writes 3 GU128X64D-7003C --speed 115200
	IFS=, read -r -a words < <(written_line)

	run=$tmp root=$tmp/root
	use_kernel stock
	root_create "$top/tests/install/setup-init"
	build_driver "$root/lib/modules"
	root_load_dependencies noritake-vfd
	pi_device_tree "$boot/overlays/${words[0]}.dtbo" "${words[@]:1}"
	pi_boot "$(sed s/serial0/ttyAMA0/ "$boot/cmdline.txt")" | tee "$tmp/console"
	grep -qx speed=115200 "$tmp/console"
	! grep -a 'kernel console' "$tmp/console" || fail "the console is on the display's port"

	"${vfd_sim:?}" play --model "$gu7000" --out "$tmp/out" "$run/wire"
	{
		printf 'P4\n128 64\n'
		head -c 128 /dev/zero | tr '\0' '\377'
		head -c 896 /dev/zero
	} | cmp - "$tmp/out/glass.pbm"
}

need "${guest_packages[@]}"
build_tools vfdctl
build_host_simulator

check "every model on a UART" every_model uart uart0
check "every model on SPI" every_model spi spi0
check "every model on I2C" every_model i2c i2c1
check "every model on the parallel bus" every_model parallel ''
check "the other ports of a Pi 3" every_port 3 uart1 spi1
check "the other ports of a Pi 4" every_port 4 uart{1..5} spi{1,3,4,5,6} i2c{3..6}
check "the other ports of a Pi 5" every_port 5 uart{1..4} spi{1..5} i2c{2,3}
check "the line that it writes puts a picture on an emulated Pi's display" draws_on_a_pi

check "the wires of a 7003C" wired "4 $gu7000 --busy-pin 17 --reset-pin 18" \
	'CN2 1 power' 'CN2 2 8' 'CN2 3 ground' 'CN2 4 11' 'CN2 6 12'
check "the wires of a 7003C on synchronous serial" wired "5 $gu7000 --bus spi" \
	'CN2 1 power' 'CN2 2 19' 'CN2 3 ground' 'CN2 5 23' 'CN2 6 12'
check "the wires of a K610A7 as it ships" wired "3 $a7 --replies --with cs=1" \
	'CON1 1 power' 'CON1 2 23' 'CON1 3 26' 'CON1 4 19' 'CON1 5 ground' 'CON1 6 21'
check "the wires of a K610A8 on I2C" wired "4 $a8 --bus i2c" \
	'CON1 1 power' 'CON1 3 5' 'CON1 5 ground' 'CON1 7 3' 'CON1 10 link 9'
check "the wires of a K610A8 on the parallel bus" wired "4 $a8 --bus parallel --with d7_pin=4" \
	'CON1 1 power' 'CON1 5 ground' 'CON1 10 link 9' 'CON2 1 ground' 'CON2 2 36' \
	'CON2 '{'3 38','4 40','5 15','6 16','7 18','8 22','9 37','10 7'}
check "the wires of a K612A4 on SPI" wired "4 $a4 --bus spi --replies --busy-pin 17" \
	'CON1 5 11' 'CON1 6 link 5' 'CON2 1 24' 'CON2 2 ground' 'CON2 3 power' 'CON2 5 19' 'CON2 6 21' 'CON2 7 23'
check "the wires of a sign on a Pi 5's uart2" wired "5 $sign --port uart2 --replies" \
	'PL4 1 power' 'PL4 2 7' 'PL4 3 ground' 'PL4 4 29' 'PL4 6 link 5'
check "the wires of a GU256x128E on RS-232" wired "4 GU256X128E-3900B --busy-pin 17 --replies" \
	'CN1 1 power' 'CN1 2 ground' 'CN1 3 power' 'CN5 '{'1 8','2 11','3 ground','4 10','7 ground'}
check "the wires of a GU256x128E on the parallel bus" wired "4 GU256X128E-3100 --dma" \
	'CN1 1 power' 'CN1 2 ground' 'CN1 3 power' \
	'CN6 '{'8 38','7 40','6 15','5 16','4 18','3 22','2 37','1 13','9 ground','10 36','12 11'}
check "another GU-3000 gets its signals, and DTR the right polarity" wires_any_gu3000
check "a GU-3000's DIP switches are named" names_dip_switches
check "Graphic DMA mode is offered, and gets a busy pin" offers_dma
check "RS-232 goes through a converter, and /RES does not" converts_rs232
check "the jumpers are named" names_jumpers
check "a sibling gets no pin numbers" guesses_no_pin_of_a_sibling

check "a label is taken as it is printed" takes_labels
check "a part number without a name of its own gets model= and its own wiring" takes_any_part_number
check "it asks, asks again, and offers what is there" asks
check "it asks the questions that getting started shows" asks_as_the_manual_shows
check "it adds one line, frees the port, and keeps every backup" first_run
check "only the consoles on the display's port go, wherever they stand" consoles_go
check "a last filter and a last line are ended, in the file's own way" ends_filter_and_line
check "a display is changed where it stands, and no line or setting is lost" changes_in_place
check "a display that is named again stays on its port" stays_on_its_port
check "a faulty line is mended" mends_old_lines
check "a second display is added, or with --replace takes over" adds_or_replaces
check "another board's display is spared" spares_other_boards
check "a port gets what it needs, and a reset line a free pin" prepares_ports
check "a long line is continued" continues_long_lines
check "what would not work is refused, and nothing is written" refuses
check "a full card is left as it was" survives_a_full_card
end_checks

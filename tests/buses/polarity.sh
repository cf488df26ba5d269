#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# A busy line that is declared the wrong way round is noticed, and used as it is.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/lib/host.sh"

# inverted N FLAGS: display N's busy line, with those GPIO flags.
inverted() {
	echo "busy-gpios = <&sim$1 0 $2>"
}

# In the order in which polarity-guest numbers them. Two wait for their power.
macro=macro1=$(printf '41%.0s' {1..40})
long_macro=macro1=$(printf '41%.0s' {1..250})
in_guest polarity-guest --kernel stock --no-bind \
	--model "$a8" --baud 76800 --prop "$(inverted 0 1)" \
	--model "$a8" --bus parallel --unwired reset --prop "$(inverted 1 1)" \
	--model "$a7" --bus i2c --set packet=1 --prop "$(inverted 2 1)" \
	--model "$a4" --bus spi --prop "$(inverted 3 0)" \
	--model "$gu7000" --bus spi --prop "$(inverted 4 1)" \
	--model "$sign" --prop "$(inverted 5 0)" \
	--model "$a8" --baud 76800 --prop 'busy-gpios = <&sim6 3 1>' \
	--model "$a8" --baud 76800 --set powered=0 --prop "$(inverted 7 1)" --set "$macro" \
	--model "$a8" --baud 76800 --set powered=0 --prop "$(inverted 8 1)" --set "$macro" \
	--model "$a8" --baud 76800 --unwired reset --prop "$(inverted 9 1)" --set "$long_macro"
end_checks

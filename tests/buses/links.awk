# SPDX-License-Identifier: GPL-2.0
# Turns the lines of links.sh into the table of docs/speed.md, and judges them.

function judge(holds, name) {
	printf "%s %s\n", holds ? "ok" : "not ok", name
	failed = failed || !holds
}

# Notes the present line as a miss of target WHAT, unless it holds.
function target(what, holds, figure) {
	if (!holds)
		misses[what] = misses[what] sprintf("# %s %s %s, busy line %s: %s\n",
						    $1, $2, $3, $4, figure)
}

function verdict(what, name) {
	judge(!(what in misses), name)
	printf "%s", misses[what]
}

$1 == "idle" {
	wakeups += $3
	next
}

{
	link = $1 " | " $2 " | " $3
	if (!(link in cells))
		order[links++] = link
	cells[link] = cells[link] sprintf(" %.2f | %.3f | %.1f |", $6, $7, $8)

	most = $4 == "wired" ? 1.05 : 1.15
	target("speed", $7 >= 1 && $5 <= most, $5)
	target("plain", $7 <= most, $7 " times the limit; in whole bits " $5)
	target("cpu", $8 < ($2 == "uart" || $2 == "tty" ? 5 : 15), $8 "%")
	target("latency", $9 <= 5 && $10 <= 5 && $11 <= 25, $9 ", " $10 ", " $11 " ms")
	for (i = 9; i <= 11; i++)
		if ($i > worst[i])
			worst[i] = $i
}

END {
	printf "| Model | Bus | Baud or Hz | With busy: frames/s | × limit | CPU %% "
	print "| Without: frames/s | × limit | CPU % |"
	print "|---|---|--:|--:|--:|--:|--:|--:|--:|"
	for (i = 0; i < links; i++)
		print "| " order[i] " |" cells[order[i]]
	printf "\nTo the first byte, at worst: write() %.1f ms, ", worst[9]
	printf "mmap() and FBIO_WAITFORVSYNC %.1f ms, mmap() alone %.1f ms\n", worst[10], worst[11]
	printf "Wake-ups of idle displays in a minute: %d\n\n", wakeups

	if ("plain" in misses)
		printf "# These miss the target, unless the limit is counted in whole bits:\n%s",
		       misses["plain"]
	verdict("speed", "a frame takes at most 1.05 times the limit in whole bits, or 1.15 unwired")
	verdict("cpu", "streaming takes under 5% of the CPU on a UART, and under 15% elsewhere")
	verdict("latency", "a small change leaves within 5 ms, or 25 ms after a bare store")
	judge(!wakeups, "an idle display causes no wake-ups")
	exit failed
}

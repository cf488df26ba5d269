/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VFD_SIM_USAGE_H
#define VFD_SIM_USAGE_H

static const char usage[] =
	"Usage: vfd-sim play --model MODEL [--set SETTINGS] [--out DIR] FILE\n"
	"       vfd-sim serve --model MODEL [--set SETTINGS] [--out DIR]\n"
	"                     (--socket PATH | --pty LINK)\n"
	"       vfd-sim png VIEW.pgm OUT.png\n"
	"       vfd-sim show [--columns N] VIEW.pgm\n"
	"       vfd-sim models\n"
	"\n"
	"play    Send FILE (- is standard input) to a freshly powered, untimed module.\n"
	"serve   Be that module on a unix socket or a pty until the peer closes it, or\n"
	"        until SIGINT or SIGTERM. PATH or LINK appears once it is ready.\n"
	"png     Enlarge a picture (binary PGM or PBM), in the tube's colour.\n"
	"show    Draw it in the terminal.\n"
	"models  List the models: name, size, buses.\n"
	"\n"
	"SETTINGS are key=value pairs separated by commas; --set may be repeated.\n"
	"play and serve leave wire.bin, glass.pbm, unknown.pbm, view.pgm, glass.png and\n"
	"state.txt in DIR, and print violations on standard error.\n"
	"\n"
	"Status: 0 success, 1 the module saw a violation, 2 any other error.\n";

#endif

// SPDX-License-Identifier: GPL-2.0
/* The command line of vfd-sim. */
#include <err.h>
#include <getopt.h>
#include <stdlib.h>

#include "host.h"

#define MAX_SETS	32
#define MAX_COLUMNS	10000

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
	"models  List a model of each kind: name, size, buses.\n"
	"\n"
	"MODEL is a part number as it is printed, in any letter case.\n"
	"SETTINGS are key=value pairs separated by commas; --set may be repeated.\n"
	"play and serve leave wire.bin, glass.pbm, unknown.pbm, view.pgm, glass.png and\n"
	"state.txt in DIR, and print violations on standard error.\n"
	"\n"
	"Status: 0 success, 1 the module saw a violation, 2 any other error.\n";

struct options {
	const char *model, *out, *socket, *pty;
	const char *sets[MAX_SETS];
	int set_count, columns;
	char **files;
	int file_count;
};

static void misuse(void)
{
	fputs(usage, stderr);
	exit(STATUS_ERROR);
}

static int parse_columns(const char *text)
{
	char *end;
	long columns = strtol(text, &end, 10);

	if (*end || columns < 3 || columns > MAX_COLUMNS)
		errx(STATUS_ERROR, "--columns %s: not a number from 3 to %d", text, MAX_COLUMNS);
	return columns;
}

static void parse_options(struct options *opt, int argc, char **argv)
{
	static const struct option known[] = {
		{ "model", required_argument, NULL, 'm' },
		{ "set", required_argument, NULL, 's' },
		{ "out", required_argument, NULL, 'o' },
		{ "socket", required_argument, NULL, 'S' },
		{ "pty", required_argument, NULL, 'p' },
		{ "columns", required_argument, NULL, 'c' },
		{ "help", no_argument, NULL, 'h' },
		{}
	};
	int c;

	while ((c = getopt_long(argc, argv, "h", known, NULL)) != -1) {
		switch (c) {
		case 'm':
			opt->model = optarg;
			break;
		case 's':
			if (opt->set_count == MAX_SETS)
				errx(STATUS_ERROR, "more than %d uses of --set", MAX_SETS);
			opt->sets[opt->set_count++] = optarg;
			break;
		case 'o':
			opt->out = optarg;
			break;
		case 'S':
			opt->socket = optarg;
			break;
		case 'p':
			opt->pty = optarg;
			break;
		case 'c':
			opt->columns = parse_columns(optarg);
			break;
		case 'h':
			fputs(usage, stdout);
			exit(0);
		default:
			misuse();
		}
	}
	if (optind == argc)
		misuse();
	opt->files = argv + optind + 1;
	opt->file_count = argc - optind - 1;
}

static void start(struct session *session, const struct options *opt)
{
	struct vsim_settings set;
	struct vsim_model model;
	char why[VSIM_MESSAGE_SIZE];
	const char *unknown;

	if (!opt->model)
		misuse();
	unknown = vsim_model_parse(&model, opt->model);
	if (unknown)
		errx(STATUS_ERROR, "%s: no such model: %s", opt->model, unknown);

	vsim_settings_init(&set, &model);
	set.bus = VSIM_UART;
	for (int i = 0; i < opt->set_count; i++)
		if (vsim_settings_parse(&set, opt->sets[i], why, sizeof(why)))
			errx(STATUS_ERROR, "%s", why);
	if (set.bus != VSIM_UART && set.bus != VSIM_PARALLEL)
		errx(STATUS_ERROR, "bus=%s: this program has only a UART and a parallel port",
		     vsim_bus_name(set.bus));
	set.untimed = true;
	session_start(session, &set, opt->out);
}

static FILE *open_input(const char *name)
{
	FILE *file = strcmp(name, "-") ? fopen(name, "rb") : stdin;

	if (!file)
		err(STATUS_ERROR, "%s", name);
	return file;
}

static int play(const struct options *opt)
{
	FILE *file = open_input(opt->files[0]);
	struct session session;
	u8 bytes[4096];
	size_t len;

	start(&session, opt);
	while ((len = fread(bytes, 1, sizeof(bytes), file)))
		session_feed(&session, 0, bytes, len, -1);
	if (ferror(file))
		err(STATUS_ERROR, "%s", opt->files[0]);
	fclose(file);
	return session_finish(&session, 0);
}

static int serve(const struct options *opt)
{
	struct session session;

	if (!opt->socket == !opt->pty)
		misuse();
	start(&session, opt);
	return session_finish(&session, opt->socket ? serve_socket(&session, opt->socket) :
						      serve_pty(&session, opt->pty));
}

/* To the PNG file that is named second, or else to the terminal. */
static int convert(const struct options *opt)
{
	FILE *file = open_input(opt->files[0]);
	struct picture picture;

	picture_read(&picture, file, opt->files[0]);
	fclose(file);
	if (opt->file_count > 1)
		png_write(&picture, opt->files[1]);
	else
		terminal_show(&picture, opt->columns);
	free(picture.light);
	return 0;
}

static int list_models(const struct options *opt)
{
	const struct vsim_model *model;

	for (int i = 0; (model = vsim_model_at(i)); i++) {
		printf("%s %ux%u", model->name, model->width, model->height);
		for (enum vsim_bus bus = VSIM_UART; bus <= VSIM_PARALLEL; bus++)
			if (model->buses & BIT(bus))
				printf(" %s", vsim_bus_name(bus));
		putchar('\n');
	}
	return 0;
}

int main(int argc, char **argv)
{
	static const struct {
		const char *name;
		int files;
		int (*run)(const struct options *opt);
	} commands[] = {
		{ "play", 1, play },
		{ "serve", 0, serve },
		{ "png", 2, convert },
		{ "show", 1, convert },
		{ "models", 0, list_models },
	};
	struct options opt = {};

	parse_options(&opt, argc, argv);
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		if (!strcmp(argv[optind], commands[i].name) && opt.file_count == commands[i].files)
			return commands[i].run(&opt);
	misuse();
	return STATUS_ERROR;
}

// SPDX-License-Identifier: GPL-2.0
/* What vfdctl setup asks. An answer that will not do is asked for again. */

#include <ctype.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "message.h"
#include "options.h"
#include "setup/setup.h"

/* An empty answer stands for @fallback, unless that is NULL. */
static const char *ask(const char *question, const char *fallback)
{
	char *answer = NULL;
	size_t size;
	ssize_t len;

	printf("%s%s ", question, fallback ? format_text(" [%s]", fallback) : "");
	fflush(stdout);
	len = getline(&answer, &size, stdin);
	if (len < 0 || !isatty(STDIN_FILENO))
		putchar('\n');
	if (len < 0)
		die_usage("no answer, so nothing was changed; see vfdctl setup --help");

	while (len && isspace((unsigned char)answer[len - 1]))
		answer[--len] = '\0';
	answer += strspn(answer, " \t");
	return *answer || !fallback ? answer : fallback;
}

static const char *choose(const char *question, const char *choices, const char *fallback)
{
	for (;;) {
		const char *answer = plain_name(ask(format_text("%s (%s)?", question, choices),
						    fallback));

		if (!strchr(answer, ' ') && has_word(choices, answer))
			return answer;
		printf("'%s' is none of those.\n", answer);
	}
}

bool ask_whether(const char *question, bool fallback)
{
	for (;;) {
		const char *answer = plain_name(ask(question, fallback ? "yes" : "no"));

		if (has_word("y yes n no", answer))
			return *answer == 'y';
		puts("Answer yes or no.");
	}
}

const struct board *ask_board(void)
{
	return board_named(choose("Which Raspberry Pi is it for", BOARD_NAMES, NULL));
}

const struct vfd_model *ask_model(void)
{
	for (;;) {
		const char *label = ask("Which module is it, such as GU128x64D-7003C?", NULL);
		const char *why_not;
		const struct vfd_model *model = model_from_label(label, &why_not);

		if (model)
			return model;
		puts(why_not);
	}
}

enum vfd_bus_type ask_bus(const struct vfd_model *model, enum vfd_bus_type fallback)
{
	char *names = "";

	for (enum vfd_bus_type bus = 0; bus <= VFD_BUS_PARALLEL; bus++)
		if (model->buses & BIT(bus))
			names = join(names, " ", bus_name(bus));
	if (!strchr(names, ' '))
		return fallback;
	return parse_choice("bus", choose("Which bus", names, bus_name(fallback)), BUS_NAMES);
}

static void ask_speed(struct wish *wish, const struct parameter *present)
{
	const struct vfd_model *model = wish->model;
	u32 baud = parameter_number(present, "speed", model->factory_baud);
	const char *usual = format_text("%u", baud), *answer;
	char *rates = "";

	for (int i = 0; i < VFD_MAX_BAUDS && model->bauds[i]; i++)
		rates = join(rates, " ", format_text("%u", model->bauds[i]));
	answer = choose("Which baud rate is the module set to", rates, usual);

	if (!parameter_find(present, "speed") && !strcmp(answer, usual))
		wish_drop(wish, "speed");
	else
		wish_set(wish, format_text("speed=%s", answer));
}

static void ask_pin(struct card *card, struct wish *wish, const struct parameter *present,
		    const char *line, unsigned int favourite, bool needed)
{
	const char *name = format_text("%s_pin", line), *example, *question, *fallback;

	if (wish_knows(wish, name))
		return;
	example = format_text("%u", free_gpio(card, wish, name, favourite));
	question = format_text("Which GPIO has its %s line (such as %s%s)?", line, example,
			       needed ? "" : ", or none");
	fallback = needed ? example : "none";
	if (parameter_find(present, name))
		fallback = parameter_find(present, name)->value;

	while (!wish_set_pin(wish, name, ask(question, fallback)))
		printf("Give a BCM number, 0 to %d, and not a position on the header.\n", GPIO_MAX);
}

/* Returns whether the display is to be in Graphic DMA mode. */
static bool ask_dma(struct wish *wish, const struct parameter *present)
{
	bool dma = parameter_number(present, "dma", 0);

	if (!is_gu3000(wish->model) || wish->bus != VFD_BUS_PARALLEL || wish_knows(wish, "dma"))
		return dma;

	puts("In Graphic DMA mode pictures do not tear, but there is no terminal and no text.");
	dma = ask_whether("Will DIP switch 6 be on, for that mode?", dma);
	if (dma)
		wish_set(wish, "dma");
	else
		wish_drop(wish, "dma");
	return dma;
}

/* Asks for what the options left open. What config.txt has now is the default. */
void ask_wiring(struct card *card, struct wish *wish)
{
	const struct parameter *present = plan_make(card, wish).parameters;
	const char *gain = is_gu3000(wish->model) ? "programs can read its replies" :
						    "faults are noticed";
	u32 features = wish->model->features;

	if (wish->bus == VFD_BUS_UART && !wish_knows(wish, "speed"))
		ask_speed(wish, present);
	ask_pin(card, wish, present, "busy", USUAL_BUSY_PIN, ask_dma(wish, present));
	if (features & VFD_RESET_PIN)
		ask_pin(card, wish, present, "reset", USUAL_RESET_PIN,
			lacks_chip_select(wish, present));

	if (!(features & VFD_REPLIES) || wish->bus == VFD_BUS_PARALLEL ||
	    wish_knows(wish, "replies"))
		return;
	if (ask_whether(format_text("Will the module's output be wired, so that %s?", gain),
			parameter_number(present, "replies", wish->bus == VFD_BUS_I2C)))
		wish_set(wish, "replies");
	else
		wish_drop(wish, "replies");
}

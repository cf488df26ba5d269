/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VFDCTL_SETUP_H
#define VFDCTL_SETUP_H

#include "boot/check.h"

/**
 * struct wish - the display that the user wants
 * @model: the module
 * @bus: its bus
 * @port: its controller; NULL on the parallel bus
 * @parameters: the overlay's parameters that were given
 * @dropped: the names of those that an earlier line must not pass on
 * @alone: it takes the place of all displays that config.txt has
 */
struct wish {
	const struct vfd_model *model;
	enum vfd_bus_type bus;
	const struct port *port;
	struct parameter *parameters;
	const char *dropped;
	bool alone;
};

/**
 * struct edit - a change to a boot file
 * @next: the next one, further down if it is in the same file
 * @file: that file
 * @start: the offset of a line in its original text, or that text's length
 * @length: the bytes of that line, without its end
 * @text: the lines that take its place, with a newline between two
 */
struct edit {
	struct edit *next;
	struct boot_file *file;
	size_t start;
	size_t length;
	const char *text;
};

/**
 * struct plan - how the boot files get that display
 * @parameters: all of its overlay's, but for the model and the port
 * @edits: the changes; NULL if none is needed
 * @boot: the boot that they lead to
 * @obstacles: the problems that the display would have there
 * @unjudged: the card lacks the overlay, so that is the only obstacle known
 * @inherits: some @parameters come from the line that it replaces
 * @others: the places of the other displays, which stay
 */
struct plan {
	struct parameter *parameters;
	struct edit *edits;
	const struct boot *boot;
	struct remark *obstacles;
	bool unjudged;
	bool inherits;
	const char *others;
};

/* In the order of enum vfd_bus_type. */
#define BUS_NAMES	"uart spi i2c parallel"

#define USUAL_BUSY_PIN	17
#define USUAL_RESET_PIN	18

/* wish.c */
const char *bus_name(enum vfd_bus_type bus);
const char *usual_port(enum vfd_bus_type bus);
enum vfd_bus_type factory_bus(const struct vfd_model *model);
const struct vfd_model *model_from_label(const char *label, const char **why_not);
char *model_label(const struct vfd_model *model);
char gu7000_digit(const struct vfd_model *model, unsigned int place);
bool is_gu3000(const struct vfd_model *model);
bool is_on_usb(const struct vfd_model *model);
const struct vfd_model *parameter_model(const struct parameter *parameter);
bool lacks_chip_select(const struct wish *wish, const struct parameter *parameters);
u32 parameter_number(const struct parameter *list, const char *name, u32 fallback);
void wish_set(struct wish *wish, const char *word);
void wish_drop(struct wish *wish, const char *name);
bool wish_set_pin(struct wish *wish, const char *name, const char *text);
bool wish_knows(const struct wish *wish, const char *name);

/* questions.c */
const struct board *ask_board(void);
const struct vfd_model *ask_model(void);
enum vfd_bus_type ask_bus(const struct vfd_model *model, enum vfd_bus_type fallback);
void ask_wiring(struct card *card, struct wish *wish);
bool ask_whether(const char *question, bool fallback);

/* plan.c */
struct plan plan_make(struct card *card, const struct wish *wish);
unsigned int free_gpio(struct card *card, const struct wish *wish, const char *name,
		       unsigned int favourite);

/* edits.c */
void edit_add(struct edit **edits, struct edit edit);
void edits_try(struct card *card, const struct edit *edits);
void edits_show(const struct edit *edits);

/* save.c */
void save_changes(const struct card *card, const struct boot_file *first);

/* wiring.c */
void show_wiring(const struct wish *wish, const struct plan *plan);

/* jumpers.c */
void show_module_settings(const struct wish *wish, const struct parameter *parameters);

#endif

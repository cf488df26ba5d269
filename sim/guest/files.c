// SPDX-License-Identifier: GPL-2.0
/* The files of /sim/N. Each shows the moment at which it was opened. */
#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/slab.h>
#include <linux/uaccess.h>

#include "board.h"

#define TEXT_SIZE	4096
#define COMMAND_SIZE	64

struct snapshot {
	size_t len;
	u8 data[];
};

static struct snapshot *snapshot_alloc(struct file *file, size_t len)
{
	struct snapshot *snap = kvmalloc(struct_size(snap, data, len), GFP_KERNEL);

	if (snap)
		snap->len = len;
	file->private_data = snap;
	return snap;
}

static ssize_t snapshot_read(struct file *file, char __user *buf, size_t count, loff_t *pos)
{
	struct snapshot *snap = file->private_data;

	return simple_read_from_buffer(buf, count, pos, snap->data, snap->len);
}

static int snapshot_release(struct inode *inode, struct file *file)
{
	kvfree(file->private_data);
	return 0;
}

static int image_open(struct board_module *module, struct file *file,
		      size_t (*render)(const struct vsim *sim, u8 *buf, size_t size))
{
	struct snapshot *snap = snapshot_alloc(file, render(module->sim, NULL, 0));
	unsigned long flags;

	if (!snap)
		return -ENOMEM;

	board_enter(module->board, &flags);
	render(module->sim, snap->data, snap->len);
	board_leave(module->board, &flags);
	return 0;
}

static int text_open(struct board_module *module, struct file *file,
		     size_t (*render)(struct board_module *module, char *buf, size_t size))
{
	struct snapshot *snap = snapshot_alloc(file, TEXT_SIZE);
	unsigned long flags;

	if (!snap)
		return -ENOMEM;

	board_enter(module->board, &flags);
	snap->len = render(module, snap->data, snap->len);
	board_leave(module->board, &flags);
	return 0;
}

static int glass_open(struct inode *inode, struct file *file)
{
	return image_open(inode->i_private, file, vsim_glass_pbm);
}

static int unknown_open(struct inode *inode, struct file *file)
{
	return image_open(inode->i_private, file, vsim_unknown_pbm);
}

static int seen_open(struct inode *inode, struct file *file)
{
	return image_open(inode->i_private, file, vsim_view_pgm);
}

static int wire_open(struct inode *inode, struct file *file)
{
	struct board_module *module = inode->i_private;
	struct snapshot *snap;
	unsigned long flags;
	bool whole;
	size_t len;

	board_enter(module->board, &flags);
	len = module->wire.len;
	whole = !module->wire.dropped;
	board_leave(module->board, &flags);

	snap = whole ? snapshot_alloc(file, len) : NULL;
	if (!snap)
		return -ENOMEM;

	wire_log_copy(&module->wire, snap->data, len);
	return 0;
}

static size_t state_render(struct board_module *module, char *buf, size_t size)
{
	size_t len = vsim_dump(module->sim, buf, size);
	char *line = strstr(buf, "\nviolations=");

	/* This count stands in for the core's: it knows "eeprom allow". */
	if (line) {
		char *rest = strchrnul(line + 1, '\n');

		memmove(line, rest, buf + len - rest);
		len -= rest - line;
	}

	return len + scnprintf(buf + len, size - len,
			       "violations=%llu\nnow_ns=%llu\nmarked_bytes=%llu\n"
			       "first_byte_ns=%llu\nlast_byte_ns=%llu\nfailed_transfers=%llu\n",
			       module->violations, module->board->now, module->mark.bytes,
			       module->mark.first_ns, module->mark.last_ns,
			       module->board->faults.failed);
}

static int state_open(struct inode *inode, struct file *file)
{
	return text_open(inode->i_private, file, state_render);
}

static size_t violations_render(struct board_module *module, char *buf, size_t size)
{
	size_t kept = min_t(u64, module->violations, ARRAY_SIZE(module->kept));
	size_t len = 0, i;

	for (i = 0; i < kept; i++) {
		const struct vsim_violation *violation = &module->kept[i];
		u32 ns;
		u64 seconds = div_u64_rem(violation->time, NSEC_PER_SEC, &ns);

		len += scnprintf(buf + len, size - len, "[%5llu.%06lu] %s: %s\n", seconds,
				 ns / NSEC_PER_USEC, vsim_violation_name(violation->kind),
				 violation->message);
	}
	if (module->violations > kept)
		len += scnprintf(buf + len, size - len, "and %llu more\n",
				 module->violations - kept);
	return len;
}

static int violations_open(struct inode *inode, struct file *file)
{
	return text_open(inode->i_private, file, violations_render);
}

#define SNAPSHOT_FILE(file_name, open_fn) {	\
	.name = file_name,			\
	.fops = {				\
		.owner = THIS_MODULE,		\
		.open = open_fn,		\
		.read = snapshot_read,		\
		.release = snapshot_release,	\
		.llseek = default_llseek,	\
	},					\
}

static const struct {
	const char *name;
	const struct file_operations fops;
} snapshot_files[] = {
	SNAPSHOT_FILE("glass.pbm", glass_open),
	SNAPSHOT_FILE("unknown.pbm", unknown_open),
	SNAPSHOT_FILE("seen.pgm", seen_open),
	SNAPSHOT_FILE("wire.bin", wire_open),
	SNAPSHOT_FILE("state", state_open),
	SNAPSHOT_FILE("violations", violations_open),
};

static ssize_t control_write(struct file *file, const char __user *buf, size_t count, loff_t *pos)
{
	char line[COMMAND_SIZE] = "";

	if (count >= sizeof(line))
		return -EINVAL;
	if (copy_from_user(line, buf, count))
		return -EFAULT;

	return board_command(file->private_data, strim(line)) ?: count;
}

static const struct file_operations control_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.write = control_write,
};

static void board_files_remove(void *dir)
{
	debugfs_remove(dir);
}

static struct dentry *module_files_add(struct board_module *module, u32 index, struct dentry *root)
{
	struct dentry *dir;
	char name[12];
	size_t i;

	snprintf(name, sizeof(name), "%u", index);
	dir = debugfs_create_dir(name, root);
	for (i = 0; i < ARRAY_SIZE(snapshot_files); i++)
		debugfs_create_file(snapshot_files[i].name, 0444, dir, module,
				    &snapshot_files[i].fops);
	debugfs_create_file("control", 0200, dir, module, &control_fops);
	return dir;
}

int board_files_add(struct board *board, struct dentry *root)
{
	struct dentry *dir;
	unsigned int i;
	int ret = 0;

	for (i = 0; i < board->chain.count && !ret; i++) {
		dir = module_files_add(board->modules[i], board->index + i, root);
		ret = devm_add_action_or_reset(board->dev, board_files_remove, dir);
	}
	return ret;
}

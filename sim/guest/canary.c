// SPDX-License-Identifier: GPL-2.0
/* Commits the bug that its parameter names, so tests/rig can see it caught. */
#include <linux/module.h>
#include <linux/slab.h>
#include <linux/string.h>

#define BLOCK_SIZE_BYTES	64
/* A stale pointer on a stack can hide one block from kmemleak, but not all. */
#define LEAKED_BLOCKS		8

static char *bug = "";
module_param(bug, charp, 0);
MODULE_PARM_DESC(bug, "warning, overrun or leak");

static int overrun(void)
{
	char *block = kzalloc(BLOCK_SIZE_BYTES, GFP_KERNEL);

	if (!block)
		return -ENOMEM;

	OPTIMIZER_HIDE_VAR(block);
	pr_info("read %d past the end\n", block[BLOCK_SIZE_BYTES]);
	kfree(block);
	return 0;
}

static int leak(void)
{
	int i;

	for (i = 0; i < LEAKED_BLOCKS; i++) {
		void *block = kmalloc(BLOCK_SIZE_BYTES, GFP_KERNEL);

		if (!block)
			return -ENOMEM;
		memset(block, 'L', BLOCK_SIZE_BYTES);
		barrier_data(block);
	}
	return 0;
}

static int __init canary_init(void)
{
	if (!strcmp(bug, "overrun"))
		return overrun();
	if (!strcmp(bug, "leak"))
		return leak();
	return WARN_ON(!strcmp(bug, "warning")) ? 0 : -EINVAL;
}
module_init(canary_init);

/* It can be loaded again, for another bug. */
static void __exit canary_exit(void)
{
}
module_exit(canary_exit);

MODULE_DESCRIPTION("Deliberate bugs, to test the test rig");
MODULE_LICENSE("GPL");

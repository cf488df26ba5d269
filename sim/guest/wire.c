// SPDX-License-Identifier: GPL-2.0
/*
 * The record of received bytes. It takes single pages, because bytes arrive in
 * atomic context, and because fault injection and kmemleak pass those by.
 */
#include <linux/gfp.h>
#include <linux/mm.h>

#include "board.h"

void wire_log_append(struct wire_log *log, u8 byte)
{
	size_t offset = offset_in_page(log->len);
	struct page *page;
	u8 *data;

	if (!offset) {
		page = alloc_page(GFP_ATOMIC | __GFP_NOWARN);
		if (!page) {
			log->dropped++;
			return;
		}
		list_add_tail(&page->lru, &log->pages);
	}
	data = page_address(list_last_entry(&log->pages, struct page, lru));
	data[offset] = byte;
	log->len++;
}

/* Needs no lock, given a @len that the log has already reached. */
void wire_log_copy(const struct wire_log *log, u8 *buf, size_t len)
{
	const struct list_head *node = &log->pages;
	size_t done;

	for (done = 0; done < len; done += PAGE_SIZE) {
		node = node->next;
		memcpy(buf + done, page_address(list_entry(node, struct page, lru)),
		       min_t(size_t, len - done, PAGE_SIZE));
	}
}

static void wire_log_free(void *data)
{
	struct wire_log *log = data;
	struct page *page, *next;

	list_for_each_entry_safe(page, next, &log->pages, lru)
		__free_page(page);
}

int wire_log_init(struct device *dev, struct wire_log *log)
{
	INIT_LIST_HEAD(&log->pages);
	return devm_add_action_or_reset(dev, wire_log_free, log);
}

#include "numeric/ranking.h"

#include <stdlib.h>

static int by_key(const void *left, const void *right)
{
    const lp_ranked *a = left, *b = right;
    if (a->key != b->key)
        return a->key > b->key ? 1 : -1;
    return (a->index > b->index) - (a->index < b->index);
}

void lp_rank(size_t count, lp_ranked *items)
{
    qsort(items, count, sizeof *items, by_key);
}

size_t lp_rank_of(size_t count, const lp_ranked *items, double key)
{
    size_t low = 0;
    for (size_t high = count; low < high;) {
        const size_t middle = (low + high) / 2;
        if (items[middle].key < key)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

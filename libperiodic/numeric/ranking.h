/* Indices put in the order of a key. */
#ifndef LP_NUMERIC_RANKING_H
#define LP_NUMERIC_RANKING_H

#include <stddef.h>

typedef struct {
    double key;
    size_t index;
} lp_ranked;

/* By rising key, and then by index, so that the order is the same on every system. */
void lp_rank(size_t count, lp_ranked *items);

/* How many of the ranked items have a key under this one. */
size_t lp_rank_of(size_t count, const lp_ranked *items, double key);

#endif

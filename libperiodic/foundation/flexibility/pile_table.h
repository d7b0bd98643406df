/* The couplings between upright piles of two kinds. */
#ifndef LP_FOUNDATION_PILE_TABLE_H
#define LP_FOUNDATION_PILE_TABLE_H

#include "foundation/flexibility/table.h"

/* For all such pairs within `reach`. If either kind is raked, it has only the distance 0. */
periodic_status lp_pile_table_create(lp_arena *arena, const lp_loading *loading, size_t receiver,
                                     size_t source, double reach, lp_table *table);

/* The weights of one pair, for the offset from source to receiver. `rows` is their storage. */
lp_weights lp_pile_weights(const lp_table *table, lp_point offset,
                           double rows[4][LP_HARMONIC_COUNT]);

#endif

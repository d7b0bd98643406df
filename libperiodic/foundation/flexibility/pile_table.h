/* The couplings between upright piles of two kinds. */
#ifndef LP_FOUNDATION_PILE_TABLE_H
#define LP_FOUNDATION_PILE_TABLE_H

#include "foundation/flexibility/table.h"

/* Chooses the distances for all such pairs within `reach`. Only the last four fields of the table
 * are set. If either kind is raked, there is only the distance 0. */
periodic_status lp_pile_table_plan(lp_arena *arena, const lp_model *model, size_t receiver,
                                   size_t source, double reach, lp_table *table);

periodic_status lp_pile_table_create(lp_arena *arena, const lp_loading *loading,
                                     const lp_coupler *coupler, size_t receiver, size_t source,
                                     double reach, lp_table *table);

/* The weights of one pair, for the offset from source to receiver. `rows` is their storage. */
lp_weights lp_pile_weights(const lp_table *table, lp_point offset,
                           double rows[4][LP_HARMONIC_COUNT]);

#endif

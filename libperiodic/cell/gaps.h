/* The exact band gaps of an undamped chain that repeats without end. */
#ifndef LP_CELL_GAPS_H
#define LP_CELL_GAPS_H

#include "chain/chain.h"
#include "core/bands.h"

/* Gap number `order`, from 1, in Hz. */
lp_band lp_band_gap(const lp_chain *cell, size_t order);

/* The body of the public calls for the first `count` gaps. */
periodic_status lp_list_band_gaps(const lp_chain *cell, size_t count, double *edges_hz);

#endif

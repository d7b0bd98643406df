/* The contents of the cell handle. */
#ifndef LP_CELL_CELL_H
#define LP_CELL_CELL_H

#include "chain/chain.h"
#include "core/bands.h"
#include "core/layer.h"

#include <periodic/cell.h>

struct periodic_cell {
    lp_layer *layers; /* from the bottom up */
    size_t count, capacity;
    lp_arena storage; /* empty in a view */
};

periodic_status lp_cell_check(const periodic_cell *cell, periodic_body_wave wave);

double lp_cell_height(const periodic_cell *cell);

/* One cell as a chain, with the moduli of unbounded layers. */
periodic_status lp_cell_chain(lp_arena *arena, const periodic_cell *cell, periodic_body_wave wave,
                              bool damped, lp_chain *chain);

/* A layer as a link of this undamped modulus. */
lp_link lp_layer_link(const lp_layer *layer, double modulus, bool damped);

#endif

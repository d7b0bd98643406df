/* The flexibility between level rings at the nodes of two kinds of pile, at any distance. */
#ifndef LP_FOUNDATION_RING_TABLE_H
#define LP_FOUNDATION_RING_TABLE_H

#include "foundation/loads/loading.h"

/* A level ring on a pile's axis. */
typedef struct {
    double drop;
    size_t node, node_count; /* of the soil, counted from the head's */
    double shapes[3];
} lp_ring;

typedef struct {
    lp_radial_grid grid;
    size_t receiver_nodes;
    /* Pairs of nodes x radii, by whether the receiver is a couple and whether the source is. Those
     * that do not occur have no columns. */
    lp_matrix values[2][2][LP_COUPLING_COUNT];
} lp_ring_table;

/* `kinds` has the receiver and the source. */
periodic_status lp_ring_table_create(lp_arena *arena, const lp_loading *loading,
                                     const lp_family *const kinds[2], lp_ring_table *table);

/* Adds the flexibility between two rings, over the first `dofs` motions of a level section. */
void lp_couple_rings(const lp_ring_table *table, const lp_ring *to, const lp_ring *from,
                     lp_point apart, size_t dofs,
                     double complex flexibility[LP_SECTION_DOFS][LP_SECTION_DOFS]);

#endif

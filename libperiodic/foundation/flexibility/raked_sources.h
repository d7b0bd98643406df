/* A raked pile acts on footprints as a row of sources, each at its own place in plan: the rings at
 * its nodes and its end faces, with forces and then with couples. */
#ifndef LP_FOUNDATION_RAKED_SOURCES_H
#define LP_FOUNDATION_RAKED_SOURCES_H

#include "foundation/flexibility/raft_table.h"

/* Footprints of one family, among the bodies of some weights. */
typedef struct {
    const lp_family *family;
    const lp_panel_weights *weights;
    lp_range bodies;
} lp_receivers;

/* For one kind of pile. It holds scratch space. */
typedef struct {
    const lp_loading *loading;
    lp_family family;                  /* with one load for each source */
    size_t place_count;                /* the sources from here on are couples */
    double *drops;                     /* of each place under the head */
    lp_matrix forces[LP_MOTION_COUNT]; /* of the pile's loads on the sources, by motion */
    lp_panel_integrator integrator;
    lp_weight_reader reader;
    lp_table table;
    size_t *receivers, receiver_count;
    lp_matrix motions[LP_COMPONENT_COUNT]; /* the receivers' loads x sources */
    double complex *means;
    lp_matrix blocks;
} lp_raked_sources;

periodic_status lp_raked_sources_create(lp_arena *arena, const lp_loading *loading, size_t kind,
                                        const lp_receivers *receivers, lp_raked_sources *sources);

/* The flexibility at all the receivers' loads, body by body, for the loads of one pile. Those stand
 * on an image of it, but keep their direction. The result lasts until the next call. */
lp_matrix lp_raked_blocks(lp_raked_sources *sources, size_t pile, unsigned image);

#endif

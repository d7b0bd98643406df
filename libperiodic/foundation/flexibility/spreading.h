/* The loads of the bodies spread over the nodes of the grid, and the motion gathered back. */
#ifndef LP_FOUNDATION_SPREADING_H
#define LP_FOUNDATION_SPREADING_H

#include "foundation/flexibility/far_loads.h"
#include "numeric/single.h"

/* A rectangle of nodes, and the mean of each one's spline over a body. */
typedef struct {
    size_t first[2], counts[2];
    float *weights; /* with x running fastest */
} lp_stencil;

/* Its nodes are those that the sector's bodies reach: all on the positive side of the centre, and
 * `before` on the other. A field has a row for each far load and a column for each node, with x
 * running fastest. */
typedef struct {
    const lp_unknowns *unknowns;
    const double *scales; /* of the unknowns */
    lp_body_layout layout;
    size_t before[2], counts[2];
    lp_stencil *stencils;                    /* of each body */
    lp_singles (*mixtures)[LP_MOTION_COUNT]; /* those of lp_far_loads */
} lp_spreading;

periodic_status lp_spreading_create(lp_arena *arena, const lp_far_loads *far, const double *scales,
                                    lp_spreading *spreading);

/* Adds the loads of the bodies before `end` to a field. `shares` is scratch, one for each far load.
 */
void lp_spread(const lp_spreading *spreading, size_t end, const float complex *loads,
               float complex *shares, lp_singles field);

/* The transpose: adds the field's motion to those bodies. */
void lp_gather(const lp_spreading *spreading, size_t end, lp_singles field, float complex *shares,
               float complex *motions);

#endif

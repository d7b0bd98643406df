/* The equivalent-linear iteration of Schnabel et al. 1972, on fixed slices. */
#ifndef LP_SITE_ITERATION_H
#define LP_SITE_ITERATION_H

#include "numeric/anderson.h"
#include "site/shaker.h"
#include "site/slices.h"
#include "site/softening.h"

typedef struct {
    const periodic_softening *settings;
    lp_sliced_soil sliced;
    lp_shaker shaker;
    lp_anderson anderson; /* of as many unknowns as there are slices, or else of none yet */
    size_t passes;        /* so far */
} lp_iteration;

/* Goes on from the slices' strains until they agree with those that they lead to. The peak strains
 * are then exactly those of the softened soil. What it learns for the next call is kept in
 * `storage`. */
periodic_status lp_iterate(lp_arena *storage, lp_iteration *iteration, double tolerance);

#endif

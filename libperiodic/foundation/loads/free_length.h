/* A pile's dynamic stiffness, with any length that stands free between cap and ground. */
#ifndef LP_FOUNDATION_FREE_LENGTH_H
#define LP_FOUNDATION_FREE_LENGTH_H

#include "chain/segment.h"
#include "foundation/mesh/pile_beam.h"

/* Over the beam's unknowns, of which the imposed ones are now those at the cap. One that a pinned
 * head releases has a row and a column of zeros. */
typedef struct {
    lp_matrix stiffness;
    lp_matrix expansion; /* gives the unknowns in the ground, and then the cap's, released or not */
} lp_beam_dynamics;

periodic_status lp_beam_dynamics_create(lp_arena *arena, const lp_pile_kind *kind, lp_motion motion,
                                        double omega, lp_beam_dynamics *dynamics);

/* A length of the bare pile, with its base towards the cap. A bar or a shaft has index 0 alone. */
lp_segment lp_free_segment(const periodic_pile *pile, lp_motion motion, double length,
                           double omega);

#endif

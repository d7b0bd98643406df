/* The free field at the unknowns of a pile's beams. It moves the surface and the raft by 1, and the
 * soil's nodes by `excess` more. */
#ifndef LP_FOUNDATION_PILE_FREE_FIELD_H
#define LP_FOUNDATION_PILE_FREE_FIELD_H

#include "foundation/mesh/pile_beam.h"

/* For a free field along the beam's motion. It leaves a level section level. */
double complex lp_free_field_at(const lp_pile_kind *kind, lp_motion motion, size_t unknown,
                                const double complex *excess);

/* Its upward gradient at one of the slopes, counted from the first, which tilts a raked section. */
double complex lp_free_field_gradient(const lp_pile_kind *kind, size_t slope,
                                      const double complex *excess);

#endif

/* The shapes in depth that a seam's motion takes over its upper bound, and under its lower one.
 *
 * The grounds differ only over a short depth. So only the fields that loads there send out can feel
 * the difference, and a few profiles hold them all: the near field, and the waves that travel. They
 * are the leading singular vectors of such fields at several distances.
 */
#ifndef LP_FOUNDATION_SEAM_ZONES_H
#define LP_FOUNDATION_SEAM_ZONES_H

#include "foundation/seam/ground.h"

/* The profiles of one zone. Each array has a row for each of its points. */
typedef struct {
    lp_range elements;
    lp_matrix motions; /* with a column for each profile */
    double *stiffness; /* about the force that a point's motion takes */
} lp_seam_zone;

/* `grounds` has the one outside the seam and the one inside. `zones` is out: the upper and the
 * lower one. */
periodic_status lp_seam_zones_create(lp_arena *arena, const lp_loading *loading,
                                     const lp_seam_ground grounds[2], const lp_seam_mesh *seam,
                                     lp_seam_zone zones[2]);

#endif

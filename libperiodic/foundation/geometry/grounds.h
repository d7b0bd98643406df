/* The layered grounds that a foundation is solved in.
 *
 * A cushion with an edge, or an open pit, makes the ground inside an upright cylinder differ from
 * that outside. The foundation is solved as if the inner ground were unbounded, and a *seam* on the
 * cylinder then exchanges all that is outside it: foundation/seam/update.h.
 */
#ifndef LP_FOUNDATION_GROUNDS_H
#define LP_FOUNDATION_GROUNDS_H

#include "foundation/geometry/foundation.h"

typedef struct {
    periodic_soil site;   /* that of the free field */
    periodic_soil filled; /* the same, with a cushion that has an edge as a whole layer */
    periodic_soil inner;  /* what is under the floor of that */
    bool has_edge;        /* whether the first two differ */
    double floor_depth;   /* down to which the pit is open; 0 if there is none */
    /* What stands in the inner ground. Its embedment is under the floor, and it has no raft unless
     * the underside bears. It shares the user's arrays. */
    periodic_foundation foundation;
} lp_grounds;

periodic_status lp_grounds_create(lp_arena *arena, const periodic_foundation *foundation,
                                  lp_grounds *grounds);

static inline bool lp_has_seam(const lp_grounds *grounds)
{
    return grounds->has_edge || grounds->floor_depth > 0.0;
}

/* About how much stiffer a raft of this mean width is on an unbounded cushion than on one with an
 * edge, as a ratio less 1. A cushion that is softer than the soil counts the same way. */
double lp_plate_effect(const periodic_foundation *foundation, double mean_width);

#endif

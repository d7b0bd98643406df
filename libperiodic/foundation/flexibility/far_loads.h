/* The few loads in depth that stand for those of all families, when seen from beyond the cutoff,
 * and their field continued smoothly inside it. */
#ifndef LP_FOUNDATION_FAR_LOADS_H
#define LP_FOUNDATION_FAR_LOADS_H

#include "foundation/flexibility/blocks.h"

enum {
    LP_FITTED_RADII = 4
};

typedef struct {
    const lp_loading *loading;
    lp_family family; /* the far loads themselves */
    /* For each family and motion, its loads as sums of the first far loads: those x its own. */
    lp_matrix (*mixtures)[LP_MOTION_COUNT];
    double fitted_radii[LP_FITTED_RADII]; /* through which the continuation passes */
    lp_table fitted;                      /* the couplings there */
} lp_far_loads;

periodic_status lp_far_loads_create(lp_arena *arena, const lp_loading *loading, lp_far_loads *far);

/* `weights` is out: what each fitted radius counts for in a coupling of this order, at a distance
 * under the cutoff. */
void lp_continuation_weights(const lp_far_loads *far, int order, double distance,
                             double weights[LP_FITTED_RADII]);

/* Takes the far field out of the tables, which leaves them zero from the cutoff on. */
periodic_status lp_keep_near_field(const lp_far_loads *far, const lp_tables *tables);

#endif

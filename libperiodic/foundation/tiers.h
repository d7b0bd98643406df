/* A list of frequencies in runs that each share a mesh, so that a low frequency does not pay for
 * the mesh of the highest. */
#ifndef LP_FOUNDATION_TIERS_H
#define LP_FOUNDATION_TIERS_H

#include "core/options.h"
#include "foundation/geometry/plan.h"
#include "foundation/results/sample.h"

typedef struct {
    size_t first, count;   /* among the samples */
    double share;          /* about its part in the work of all */
    double accuracy;       /* that it was solved for; 0 until it is */
    double panel_accuracy; /* that its raft was meshed for, which may be finer */
} lp_tier;

/* In rising order. */
typedef struct {
    lp_tier *items;
    size_t count;
} lp_tiers;

/* The plan is that of the whole series. */
periodic_status lp_tiers_create(lp_arena *arena, const lp_plan *plan, const lp_series *series,
                                lp_tiers *tiers);

/* That a tier of an earthquake may have, where the job asks for this one. */
static inline double lp_coarsest_tier_accuracy(double asked)
{
    return fmin(5.0 * asked, LP_COARSEST_ACCURACY);
}

/* A view of a tier's samples. */
lp_series lp_tier_series(const lp_series *series, const lp_tier *tier);

#endif

/* A foundation solved over a list of frequencies. */
#ifndef LP_FOUNDATION_DYNAMICS_H
#define LP_FOUNDATION_DYNAMICS_H

#include "core/job.h"
#include "foundation/tiers.h"

typedef struct {
    lp_dynamics_request request; /* with the series' frequencies */
    lp_series series;
    lp_tiers tiers;
    lp_layout layout;
    lp_resonances resonances;
    double crossing_hz; /* at which the slowest wave is as long as the foundation's extent */
    double
        coarsest_accuracy; /* at which a tier must fit in memory, if not at the request's; or 0 */
} lp_dynamics;

/* Solves every tier for the request's accuracy, advances the job by `share`, and gives the
 * warnings.
 */
periodic_status lp_dynamics_create(lp_job *job, lp_arena *arena, const lp_dynamics_request *request,
                                   double share, lp_dynamics *dynamics);

/* The same in steps, for a caller that chooses each tier's accuracy. The first refuses a foundation
 * that would not fit at the request's. A tier may be solved more than once. */
periodic_status lp_dynamics_start(lp_job *job, lp_arena *arena, const lp_dynamics_request *request,
                                  lp_dynamics *dynamics);
periodic_status lp_check_tier_fits(lp_job *job, const lp_dynamics *dynamics, const lp_tier *tier,
                                   double accuracy);
periodic_status lp_solve_tier(lp_job *job, const lp_dynamics *dynamics, lp_tier *tier,
                              double accuracy, double share);
void lp_warn_of_dynamics(const lp_dynamics *dynamics);

#endif

/* Which waves the meshes in plan must carry.
 *
 * A short wave that damping wipes out well before it has crossed the foundation cannot ring under
 * it. It disturbs the tractions only near their edges and steps, so panels may be wider than it is
 * long. The rules for far pairs would then misjudge it, so within its reach pairs count as near.
 * What error is left goes with the steps in traction, so the result stands only if those are small.
 */
#ifndef LP_FOUNDATION_DAMPED_WAVES_H
#define LP_FOUNDATION_DAMPED_WAVES_H

#include "foundation/geometry/plan.h"

bool lp_can_drop_short_waves(const lp_plan *plan);

static inline bool lp_drops_short_waves(const lp_plan *plan)
{
    return plan->carried_wavenumber < plan->wavenumber;
}

/* The speed of the slowest wave that is carried at a frequency. */
double lp_carried_speed(const lp_plan *plan, double frequency_hz);

/* How far, in m, the waves matter that are not carried. */
double lp_reach_of_short_waves(const lp_plan *plan);

#endif

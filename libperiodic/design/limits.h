/* The part of the feasible set that also meets the limits.
 *
 * A limit's ratio is over 1 where it fails, and a design's excess is its largest ratio less 1. A
 * thicker stiff layer only adds weight and height, so the limits on those cut a slice from above.
 * An earthquake's follow the spectrum, and may cut it from either side. */
#ifndef LP_DESIGN_LIMITS_H
#define LP_DESIGN_LIMITS_H

#include "design/feasible.h"

bool lp_has_limits(const periodic_design *design);

/* That the limits have what they need. */
periodic_status lp_check_limits(const periodic_design *design);

/* Evaluates the limits, on one thread. It starts as {design}, and `status` keeps the first failure.
 */
typedef struct {
    const periodic_design *design;
    periodic_status status;
} lp_judge;

double lp_excess(lp_judge *judge, lp_geometry geometry);

/* The stiff thicknesses of a region that go with a soft one and meet the limits. The start is above
 * the end if there are none. */
lp_band lp_allowed_slice(lp_judge *judge, const lp_region *region, double soft);

/* Replaces the regions by their parts that have such slices. If none is left,
 * PERIODIC_INVALID_MODEL names the limit at fault. */
periodic_status lp_apply_limits(lp_job *job, lp_arena *arena, const periodic_design *design,
                                lp_regions *regions);

#endif

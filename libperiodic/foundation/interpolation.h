/* Filling the gap between two solved frequencies, if that can be trusted. */
#ifndef LP_FOUNDATION_INTERPOLATION_H
#define LP_FOUNDATION_INTERPOLATION_H

#include "foundation/geometry/plan.h"
#include "foundation/results/sample.h"

/* Fits a rational function to the solved samples round the gap from `left` to `right`, and fills
 * the gap with it. `trusted` says whether fits that each leave out one side of the gap agree with
 * it, to the plan's error of sqrt(K_ii K_jj). For an earthquake the free field's moments are judged
 * against their own size: they are small, but the rocking that they cause passes through isolation.
 */
periodic_status lp_interpolate_gap(const lp_plan *plan, const lp_series *series, size_t left,
                                   size_t right, bool *trusted);

#endif

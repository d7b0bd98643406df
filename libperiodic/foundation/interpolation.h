/* Filling the gap between two solved frequencies, if that can be trusted. */
#ifndef LP_FOUNDATION_INTERPOLATION_H
#define LP_FOUNDATION_INTERPOLATION_H

#include "foundation/results/sample.h"

/* Fits a rational function to the solved samples round the gap from `left` to `right`, and fills
 * the gap with it. `trusted` says whether fits that each leave out one side of the gap agree with
 * it, to `tolerance` of sqrt(K_ii K_jj). */
periodic_status lp_interpolate_gap(const lp_series *series, size_t left, size_t right,
                                   double tolerance, bool *trusted);

#endif

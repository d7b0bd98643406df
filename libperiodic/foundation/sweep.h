/* Choosing which frequencies to solve. The choice does not depend on the number of threads. */
#ifndef LP_FOUNDATION_SWEEP_H
#define LP_FOUNDATION_SWEEP_H

#include "foundation/refinement.h"

/* A long sweep starts by solving at least this many. */
enum {
    LP_FIRST_SAMPLES = 8
};

/* The most Hz between solved frequencies: half a beat between waves that cross the foundation,
 * and more where they die on the way. */
double lp_widest_gap(const lp_plan *plan, double frequency_hz);

/* Fills every sample of the series, and advances the job by about `share`. */
periodic_status lp_sweep(lp_job *job, const lp_plan *plan, const lp_series *series, double share);

#endif

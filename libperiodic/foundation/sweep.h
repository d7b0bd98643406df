/* Choosing which frequencies to solve. The choice does not depend on the number of threads. */
#ifndef LP_FOUNDATION_SWEEP_H
#define LP_FOUNDATION_SWEEP_H

#include "foundation/solver.h"

/* Fills every sample of the spectrum, and advances the job by about `share`. */
periodic_status lp_sweep(lp_job *job, const lp_plan *plan, const lp_spectrum *spectrum,
                         double share);

#endif

/* Solving the foundation as accurately as the outputs of an earthquake need, and no more. */
#ifndef LP_SYSTEM_GROUND_ACCURACY_H
#define LP_SYSTEM_GROUND_ACCURACY_H

#include "system/solution.h"

/* Solves each tier of the started foundation, so that the peaks and the floor spectra under this
 * shaking hold the job's accuracy, and warns if they may not. Of the evenly spaced `states` only
 * the frequency and the ground are read. Advances the job by `share`. */
periodic_status lp_solve_ground_for(lp_job *job, lp_solution *solution, size_t count,
                                    const lp_system_state *states, double share);

#endif

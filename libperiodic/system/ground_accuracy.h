/* Solving the foundation as accurately as the outputs of an earthquake need, and no more. */
#ifndef LP_SYSTEM_GROUND_ACCURACY_H
#define LP_SYSTEM_GROUND_ACCURACY_H

#include "system/solution.h"

/* A system and its shaking. Of the evenly spaced `states` only the frequency and the ground are
 * read. */
typedef struct {
    const lp_solution *solution;
    size_t count;
    const lp_system_state *states;
} lp_ground_use;

/* Solves each tier of the started foundation that `count` uses share, so that the peaks and the
 * floor spectra of each hold the job's accuracy, and warns if they may not. Advances the job by
 * `share`. */
periodic_status lp_solve_ground_for(lp_job *job, size_t count, const lp_ground_use *uses,
                                    double share);

#endif

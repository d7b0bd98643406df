/* How much an error in the foundation's forces moves the outputs of an earthquake. */
#ifndef LP_SYSTEM_SENSITIVITY_H
#define LP_SYSTEM_SENSITIVITY_H

#include "system/solution.h"

/* The ground's motion in a few hundred lines, each with the energy of the bins that it stands for.
 */
typedef struct {
    lp_system_state *lines;
    size_t count;
} lp_ground_lines;

periodic_status lp_ground_lines_create(lp_arena *arena, size_t count, const lp_system_state *bins,
                                       lp_ground_lines *shaking);

/* The arrays have an entry for each of the foundation's tiers. The outputs are the peaks, and the
 * floor spectra at 5% damping. */
typedef struct {
    double *errors; /* in: the relative error of the tier's forces */
    /* Out. If every tier's error is e over its sensitivity, no output is off by over about e. */
    double *sensitivities;
    double output_error; /* out: the largest that `errors` would cause */
} lp_error_budget;

periodic_status lp_find_sensitivities(lp_job *job, const lp_solution *solution,
                                      const lp_ground_lines *shaking, lp_error_budget *budget);

#endif

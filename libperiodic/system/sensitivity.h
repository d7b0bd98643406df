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

/* `sensitivities` is out, one for each of the foundation's tiers. If every tier's relative error is
 * e over its sensitivity, no peak and no floor spectrum at 5% damping is off by more than about e.
 */
periodic_status lp_find_sensitivities(lp_job *job, const lp_solution *solution,
                                      const lp_ground_lines *shaking, double *sensitivities);

#endif

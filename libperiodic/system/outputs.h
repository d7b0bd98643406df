/* What can be read from the state of a system. */
#ifndef LP_SYSTEM_OUTPUTS_H
#define LP_SYSTEM_OUTPUTS_H

#include "system/solution.h"

/* A run of indices of one output. */
typedef struct {
    periodic_output output;
    periodic_dof dof;
    size_t first, count;
} lp_channels;

periodic_status lp_check_channels(const periodic_system *system, lp_channels channels);

static inline bool lp_is_of_piles(periodic_output output)
{
    return output == PERIODIC_PILE_FORCE || output == PERIODIC_PILE_SHARE;
}

/* How many dofs, from ux on, the output has. */
size_t lp_output_dofs(periodic_output output);

/* `values` is out, count x channels.count. */
periodic_status lp_observe(const lp_solution *solution, lp_channels channels, size_t count,
                           const lp_system_state *states, double complex *values);

#endif

/* The equations solved by iteration, on the split flexibility of foundation/model/split.h. */
#ifndef LP_FOUNDATION_ITERATIVE_H
#define LP_FOUNDATION_ITERATIVE_H

#include "foundation/seam/update.h"

/* The steps of GMRES between restarts. */
enum {
    LP_RESTART_STEPS = 60
};

/* Advances the job by about `share`. `residual` is out: 0 if the iteration converged. Otherwise it
 * is the relative residual at which it stalled, and the equations are as they were. */
periodic_status lp_solve_iteratively(const lp_loading *loading, const lp_seam_update *update,
                                     size_t threads, double share, const lp_equations *equations,
                                     double *residual);

#endif

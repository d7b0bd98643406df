/* The equations solved by factoring the matrix of each class. */
#ifndef LP_FOUNDATION_DIRECT_H
#define LP_FOUNDATION_DIRECT_H

#include "foundation/seam/update.h"

/* Advances the job by `share`. `skipped` has a bit for one class to leave out, or is 0. */
periodic_status lp_solve_directly(const lp_loading *loading, const lp_seam_update *update,
                                  unsigned skipped, size_t threads, double share,
                                  const lp_equations *equations);

#endif

/* The equations solved by factoring the matrix of each class. */
#ifndef LP_FOUNDATION_DIRECT_H
#define LP_FOUNDATION_DIRECT_H

#include "foundation/loads/equations.h"
#include "foundation/loads/loading.h"

/* Advances the job by `share`. */
periodic_status lp_solve_directly(const lp_loading *loading, size_t threads, double share,
                                  const lp_equations *equations);

#endif

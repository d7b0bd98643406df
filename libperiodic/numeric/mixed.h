/* Complex symmetric systems, factored in single precision and refined in double. */
#ifndef LP_NUMERIC_MIXED_H
#define LP_NUMERIC_MIXED_H

#include "core/job.h"
#include "numeric/matrix.h"

/* Overwrites `loads` with matrix^-1 loads, for a matrix that is given by its lower triangle.
 * `scales` on its rows and columns would give its diagonal a size of 1. If the refinement does not
 * converge, it leaves `loads` alone and `solved` false. The answer does not depend on the number of
 * threads. */
periodic_status lp_solve_mixed(lp_job *job, size_t threads, double share, lp_matrix matrix,
                               const double *scales, lp_matrix loads, bool *solved);

#endif

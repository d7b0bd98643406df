/* L L^T without pivoting, for complex symmetric matrices in single precision.
 *
 * A leading block of a flexibility is that of some of its loads, which damping or radiation keeps
 * regular. Where they do not, the factor is poor or not finite, so what is solved with it must be
 * checked against the matrix itself.
 */
#ifndef LP_NUMERIC_CHOLESKY_H
#define LP_NUMERIC_CHOLESKY_H

#include "core/job.h"
#include "numeric/single.h"

/* Replaces the lower triangle by L, and advances the job by `share`. The result does not depend on
 * the number of threads. */
periodic_status lp_cholesky(lp_job *job, size_t threads, double share, lp_singles matrix);

/* `rows` is out: the last rows of L^-1. */
void lp_last_inverse_rows(lp_singles factor, lp_singles rows);

#endif

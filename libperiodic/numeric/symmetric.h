/* Factorisations of complex symmetric (not Hermitian) matrices. */
#ifndef LP_NUMERIC_SYMMETRIC_H
#define LP_NUMERIC_SYMMETRIC_H

#include "core/job.h"
#include "numeric/matrix.h"

/* Overwrites `loads` with matrix^-1 loads. Reads the lower triangle of the matrix and spoils it.
 * The job is polled as the work goes, and advanced by `share` in all. */
periodic_status lp_solve_symmetric(lp_job *job, size_t threads, double share, lp_matrix matrix,
                                   lp_matrix loads);

/* A square `root` with root root^T = matrix, for a small matrix of any rank. Spoils the matrix. */
void lp_symmetric_root(lp_matrix matrix, lp_matrix root);

#endif

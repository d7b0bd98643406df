/* Large products and solves, shared among threads, and in single precision where that will do. */
#ifndef LP_NUMERIC_DENSE_H
#define LP_NUMERIC_DENSE_H

#include "core/job.h"
#include "numeric/matrix.h"

/* The result does not depend on the number of threads. */
typedef struct {
    lp_job *job;
    size_t threads;
    bool is_single; /* which is twice as fast, and good to about 1e-6 of the largest entry */
} lp_dense;

/* sum += left right */
periodic_status lp_dense_add_product(const lp_dense *how, lp_matrix left, lp_matrix right,
                                     lp_matrix sum);

/* As lp_multiply_real, on one thread. */
periodic_status lp_dense_multiply_real(const lp_dense *how, lp_matrix left, const double *right,
                                       lp_matrix product);

/* Takes left^T right off the lower triangle of `sum`, and off a little more. */
periodic_status lp_dense_subtract_lower(const lp_dense *how, lp_matrix left, lp_matrix right,
                                        lp_matrix sum);

/* Overwrites `loads` with matrix^-1 loads. */
periodic_status lp_dense_solve(const lp_dense *how, lp_matrix matrix, lp_matrix loads);

#endif

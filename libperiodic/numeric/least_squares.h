/* Small linear least-squares problems. Matrices are stored by columns. */
#ifndef LP_NUMERIC_LEAST_SQUARES_H
#define LP_NUMERIC_LEAST_SQUARES_H

#include "core/arena.h"

enum {
    LP_MAX_FITTED = 64
};

typedef struct {
    size_t rows;
    const double *values;
} lp_design_matrix;

/* Minimises |A x - target|^2 + ridge sum |A_j|^2 x_j^2 over the `count` listed columns. `variances`
 * gets the diagonal of the inverse of the normal matrix, unless it is NULL. */
periodic_status lp_least_squares(lp_design_matrix matrix, size_t count, const size_t *columns,
                                 const double *target, double ridge, double *x, double *variances);

/* residual = target - A x over the listed columns. Returns its square. */
double lp_residual(lp_design_matrix matrix, size_t count, const size_t *columns, const double *x,
                   const double *target, double *residual);

/* Lawson and Hanson's method for x >= 0, with up to LP_MAX_FITTED rows. */
periodic_status lp_nonnegative_least_squares(lp_design_matrix matrix, size_t column_count,
                                             const double *target, double *x);

#endif

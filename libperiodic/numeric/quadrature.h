/* Gauss-Legendre rules, and adaptive integration. */
#ifndef LP_NUMERIC_QUADRATURE_H
#define LP_NUMERIC_QUADRATURE_H

#include "numeric/search.h"

#include <stdbool.h>

enum {
    LP_MAX_GAUSS_POINTS = 16
};

/* On [0, 1]; the weights sum to 1. */
typedef struct {
    int count;
    double position[LP_MAX_GAUSS_POINTS];
    double weight[LP_MAX_GAUSS_POINTS];
} lp_gauss_rule;

lp_gauss_rule lp_gauss_legendre(int count);

/* Adds an integral to `sum`, to `tolerance` of its own size plus `scale`. False if it cannot. */
bool lp_integrate(lp_function function, const void *context, double start, double end,
                  double tolerance, double scale, double *sum);

#endif

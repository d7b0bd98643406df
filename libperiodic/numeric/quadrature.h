/* Gauss-Legendre rules. */
#ifndef LP_NUMERIC_QUADRATURE_H
#define LP_NUMERIC_QUADRATURE_H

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

#endif

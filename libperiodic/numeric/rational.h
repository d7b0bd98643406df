/* Rational interpolation of several functions with common poles: the AAA algorithm of
 * Nakatsukasa, Sete and Trefethen (2018), in barycentric form.
 */
#ifndef LP_NUMERIC_RATIONAL_H
#define LP_NUMERIC_RATIONAL_H

#include "numeric/matrix.h"

enum {
    LP_MAX_RATIONAL_SAMPLES = 16
};

typedef struct {
    size_t count; /* of samples */
    size_t width; /* the number of functions */
    double position[LP_MAX_RATIONAL_SAMPLES];
    const double complex *values[LP_MAX_RATIONAL_SAMPLES];
    double complex weight[LP_MAX_RATIONAL_SAMPLES]; /* zero where a sample is not a support point */
} lp_rational;

/* Finds the weights for 3 or more samples. The error in function j counts `importance[j]` times.
 * The order rises until every error is within the tolerance, or too few samples are left to fit. */
periodic_status lp_rational_fit(lp_rational *fit, const double *importance, double tolerance);

/* All the functions at a position that is not a support point. */
void lp_rational_evaluate(const lp_rational *fit, double position, double complex *values);

/* What each sample counts for there. */
void lp_rational_shares(const lp_rational *fit, double position, double complex *shares);

#endif

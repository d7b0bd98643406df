/* An impedance as a sum that can give out no energy, with s = i omega:
 *     K(s) = stiffness + s damping + s^2 inertance + sum R loss s^2 / (s^2 + loss s + omega^2)
 * Each branch of the sum is a dashpot R that acts only in a band round its own frequency. All the
 * matrices are symmetric, and none is negative. */
#ifndef LP_NUMERIC_PASSIVE_FIT_H
#define LP_NUMERIC_PASSIVE_FIT_H

#include "numeric/multistep.h"
#include "numeric/rigid.h"

enum {
    LP_MOST_BRANCHES = 18,
    LP_FIT_SAMPLES = 120
};

typedef struct {
    double at[LP_DOFS][LP_DOFS];
} lp_real_matrix6;

typedef struct {
    lp_oscillator band;
    lp_real_matrix6 dashpot;
} lp_branch;

typedef struct {
    lp_real_matrix6 stiffness, damping, inertance;
    lp_branch branches[LP_MOST_BRANCHES];
    size_t count;
    double error; /* the largest of any term, relative to the diagonal */
} lp_passive_fit;

/* Those at which the impedance must be given. The first is 0. */
void lp_fit_frequencies(double highest_hz, double frequency_hz[LP_FIT_SAMPLES]);

/* The static diagonal must be positive. Call it within a hold on BLAS. */
periodic_status lp_fit_passive(double highest_hz, const lp_matrix6 impedances[LP_FIT_SAMPLES],
                               lp_passive_fit *fit);

lp_matrix6 lp_fit_at(const lp_passive_fit *fit, double omega);

#endif

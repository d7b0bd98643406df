/* What curves give at one strain. */
#ifndef LP_CURVES_SOFTENED_H
#define LP_CURVES_SOFTENED_H

typedef struct {
    double modulus_ratio; /* G / Gmax */
    double damping;
} lp_softened;

#endif

/* The curves of Darendeli 2001 and Menq 2003. */
#ifndef LP_CURVES_FORMULAS_H
#define LP_CURVES_FORMULAS_H

#include "curves/softened.h"

#include <periodic/curves.h>

enum {
    LP_CURVES_PARAMETERS = PERIODIC_LOADING_FREQUENCY + 1
};

/* G / Gmax = 1 / (1 + (strain / reference_strain)^curvature), with damping from Masing's rule. */
typedef struct {
    double reference_strain, curvature;
    double least_damping;
    double cycles;
} lp_hyperbola;

/* `parameters` are indexed by periodic_curves_parameter. The mean stress is in Pa. */
lp_hyperbola lp_darendeli(const double *parameters, double mean_stress);
lp_hyperbola lp_menq(const double *parameters, double mean_stress);

lp_softened lp_hyperbola_at(const lp_hyperbola *hyperbola, double strain);

#endif

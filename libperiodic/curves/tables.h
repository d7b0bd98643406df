/* Curves that are given at points: the published ones, and the checks on a user's own. */
#ifndef LP_CURVES_TABLES_H
#define LP_CURVES_TABLES_H

#include "core/status.h"

enum {
    LP_MAX_CURVE_POINTS = 10000
};

typedef struct {
    size_t count;
    const double *strains, *values;
} lp_curve;

typedef struct {
    const char *name;
    lp_curve modulus_ratio, damping;
} lp_curve_tables;

/* Linear in the logarithm of strain, and constant beyond the ends. */
double lp_curve_at(lp_curve curve, double strain);

/* PERIODIC_INVALID_ARGUMENT for values that no soil has, or that are in percent. */
periodic_status lp_check_curve_tables(const lp_curve_tables *tables);

#endif

/* The contents of the curves handle, and their values at a strain. */
#ifndef LP_CURVES_CURVES_H
#define LP_CURVES_CURVES_H

#include "core/arena.h"
#include "curves/formulas.h"
#include "curves/tables.h"

#define LP_LEAST_MEAN_STRESS 1e3 /* Pa; the formulas have no bound as the stress goes to 0 */

typedef enum {
    LP_NO_CURVES,
    LP_DARENDELI,
    LP_MENQ,
    LP_PUBLISHED_TABLE,
    LP_OWN_TABLE
} lp_curves_kind;

struct periodic_curves {
    lp_curves_kind kind;
    double parameters[LP_CURVES_PARAMETERS]; /* NaN where there is none */
    lp_curve_tables tables;
    lp_arena storage; /* of an own table; empty in a copy */
};

/* A copy that lives in `arena`. */
periodic_status lp_curves_copy(lp_arena *arena, const periodic_curves *curves,
                               periodic_curves *copy);

/* A new handle. */
periodic_status lp_curves_clone(const periodic_curves *curves, periodic_curves **clone);

static inline bool lp_is_formula(const periodic_curves *curves)
{
    return curves->kind == LP_DARENDELI || curves->kind == LP_MENQ;
}

/* Whether they take their mean stress from the soil. */
bool lp_needs_stress(const periodic_curves *curves);

/* `soil_stress` is the mean effective stress in Pa, which counts unless the curves have their own.
 */
lp_softened lp_curves_at(const periodic_curves *curves, double soil_stress, double strain);

#endif

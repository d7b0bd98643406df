#include "curves/tables.h"

#include "core/material.h"
#include "core/validate.h"

#include <math.h>
#include <stdbool.h>

static const double scatter = 0.05; /* by which a measured G / Gmax may rise, or pass 1 */

double lp_curve_at(lp_curve curve, double strain)
{
    size_t low = 0, high = curve.count - 1;
    if (strain <= curve.strains[low])
        return curve.values[low];
    if (strain >= curve.strains[high])
        return curve.values[high];
    while (high - low > 1) {
        const size_t middle = (low + high) / 2;
        if (curve.strains[middle] <= strain)
            low = middle;
        else
            high = middle;
    }
    const double part =
        log(strain / curve.strains[low]) / log(curve.strains[high] / curve.strains[low]);
    return curve.values[low] + part * (curve.values[high] - curve.values[low]);
}

static periodic_status check_strains(lp_curve curve)
{
    LP_TRY(lp_check_count("count", curve.count, 2, LP_MAX_CURVE_POINTS));
    LP_TRY(lp_check_array("strains", curve.count, curve.strains, 1e-12, 1.0,
                          "(a ratio, not in percent: 0.001 for 0.1%)"));
    for (size_t i = 1; i < curve.count; i++)
        if (curve.strains[i] <= curve.strains[i - 1] * (1.0 + 1e-9))
            return LP_FAIL(PERIODIC_INVALID_ARGUMENT,
                           "strains[%zu] is %g, after %g; the strains must be in rising order", i,
                           curve.strains[i], curve.strains[i - 1]);
    return PERIODIC_OK;
}

static periodic_status check_modulus_falls(lp_curve curve)
{
    double least = curve.values[0];
    for (size_t i = 1; i < curve.count; i++) {
        if (curve.values[i] > least + scatter)
            return LP_FAIL(PERIODIC_INVALID_ARGUMENT,
                           "modulus_ratios[%zu] is %g, after %g, but G/Gmax must fall as the "
                           "strain rises; check their order",
                           i, curve.values[i], least);
        least = fmin(least, curve.values[i]);
    }
    return PERIODIC_OK;
}

/* A table in percent starts at 1e-5 or later. It runs on past any test, or it is still stiff at
 * 0.01, where even a clay with a plasticity index of 200 is down to 0.53, and falls only then. */
static bool has_strains_in_percent(lp_curve modulus)
{
    const size_t last = modulus.count - 1;
    const double at_one_percent = lp_curve_at(modulus, 0.01);
    const bool falls_late = at_one_percent > 0.6 && modulus.values[last] < at_one_percent - 0.2;
    return modulus.strains[0] > 0.99e-5 && (modulus.strains[last] > 0.3 || falls_late);
}

periodic_status lp_check_curve_tables(const lp_curve_tables *tables)
{
    const lp_curve modulus = tables->modulus_ratio, damping = tables->damping;
    LP_TRY(check_strains(modulus));
    LP_TRY(check_strains(damping));
    LP_TRY(lp_check_array("modulus_ratios", modulus.count, modulus.values, 1e-5, 1.0 + scatter,
                          "(a ratio, not in percent)"));
    LP_TRY(lp_check_array("dampings", damping.count, damping.values, 0.0, LP_MAX_DAMPING,
                          "(a ratio, not in percent: 0.05 for 5%)"));
    LP_TRY(check_modulus_falls(modulus));
    if (has_strains_in_percent(modulus))
        return LP_FAIL(PERIODIC_INVALID_ARGUMENT,
                       "the strains, from %g to %g, seem to be in percent, but must be ratios: "
                       "0.001 for 0.1%%",
                       modulus.strains[0], modulus.strains[modulus.count - 1]);
    return PERIODIC_OK;
}

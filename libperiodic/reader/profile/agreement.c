#include "reader/profile/agreement.h"

#include "numeric/scalar.h"

/* Levels fall where depths rise. */
static double direction_of(const lp_profile *profile)
{
    const double *top = profile->rows[0].value, *next = profile->rows[profile->count > 1].value;
    const bool falls = top[LP_BOTTOM_DEPTH] < top[LP_TOP_DEPTH] ||
                       next[LP_TOP_DEPTH] < top[LP_TOP_DEPTH] ||
                       next[LP_BOTTOM_DEPTH] < top[LP_BOTTOM_DEPTH];
    return falls ? -1.0 : 1.0;
}

/* Each depth may be rounded to a decimetre. */
static periodic_status check_span(const lp_profile *profile, const lp_profile_row *layer,
                                  size_t line, double from, double to)
{
    const double thickness = layer->value[LP_THICKNESS];
    if (thickness > 0.0 &&
        fabs(direction_of(profile) * (to - from) - thickness) > 0.101 + 0.005 * thickness)
        return LP_BAD_FILE(profile->format, line,
                           "the depths go from %g to %g m, but the thickness on line %zu is %g m; "
                           "mend one of them, and keep one borehole in a table",
                           from, to, layer->line, thickness);
    return PERIODIC_OK;
}

periodic_status lp_check_depths(const lp_profile *profile)
{
    for (size_t i = 0; i < profile->count; i++) {
        const lp_profile_row *row = &profile->rows[i];
        const double top = row->value[LP_TOP_DEPTH], bottom = row->value[LP_BOTTOM_DEPTH];
        LP_TRY(check_span(profile, row, row->line, top, bottom));
        if (i == 0)
            continue;
        LP_TRY(check_span(profile, row - 1, row->line, row[-1].value[LP_TOP_DEPTH], top));
        LP_TRY(check_span(profile, row, row->line, row[-1].value[LP_BOTTOM_DEPTH], bottom));
    }
    return PERIODIC_OK;
}

/* False if either is not there. */
static bool differ(double a, double b, double tolerance)
{
    return fabs(a - b) > tolerance * fmax(a, b);
}

/* What contradicts what in the row, and which of them counts; or NULL. */
static const char *contradiction_in(const double *value)
{
    if (differ(value[LP_DENSITY], value[LP_UNIT_WEIGHT], 0.05))
        return "the density and the unit weight disagree; the density was used";
    if (differ(value[LP_DENSITY] * lp_square(value[LP_VS]), value[LP_SHEAR_MODULUS], 0.1))
        return "the shear modulus disagrees with Vs and the density, which were used";
    if (value[LP_QUALITY] > 0.0 && differ(value[LP_DAMPING], 0.5 / value[LP_QUALITY], 0.15))
        return "the damping and Qs disagree; the damping was used";
    return NULL;
}

void lp_warn_of_contradictions(const lp_profile *profile)
{
    for (size_t i = 0; i < profile->count; i++) {
        const char *contradiction = contradiction_in(profile->rows[i].value);
        if (contradiction) {
            lp_warn("%s, line %zu: %s", profile->format, profile->rows[i].line, contradiction);
            return;
        }
    }
}

void lp_warn_of_average(const lp_profile *profile)
{
    const size_t layers = profile->count - 1;
    const lp_profile_row *last = &profile->rows[layers];
    if (profile->has_rigid_base || layers < 2 || last->value[LP_THICKNESS] == 0.0 ||
        last->value[LP_VS] > 0.95 * last[-1].value[LP_VS])
        return;
    double depth = 0.0, travel_time = 0.0, weighted = 0.0, plain = 0.0;
    for (const lp_profile_row *row = profile->rows; row < last; row++) {
        const double thickness = row->value[LP_THICKNESS], vs = row->value[LP_VS];
        depth += thickness;
        travel_time += thickness / vs;
        weighted += thickness * vs;
        plain += vs;
    }
    const double means[] = {depth / travel_time, weighted / depth, plain / (double)layers};
    for (size_t i = 0; i < sizeof means / sizeof *means; i++)
        if (!differ(means[i], last->value[LP_VS], 0.01))
            lp_warn("%s, line %zu: the last row was read as the half-space, but its Vs is an "
                    "average of the layers'; if it is a summary, start it with #",
                    profile->format, last->line);
}

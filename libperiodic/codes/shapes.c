/* The codes' formulas. Each rises straight from the ground's own peak to a plateau, and then falls.
 */
#include "codes/design_spectrum.h"
#include "numeric/scalar.h"

/* `at_rest` and `level` are over the plateau at 5% damping. */
static double rise(const periodic_design_spectrum *spectrum, double at_rest, double level,
                   double period)
{
    return at_rest + (level - at_rest) * fmin(period / spectrum->flat.start, 1.0);
}

/* GB 50011-2010 5.1.5, with its gamma, eta1 and eta2. GB/T 51408-2021 has no straight tail. */
static double chinese_shape(const periodic_design_spectrum *spectrum, double damping, double period)
{
    const double lack = 0.05 - damping, exponent = 0.9 + lack / (0.3 + 6.0 * damping),
                 slope = fmax(0.02 + lack / (4.0 + 32.0 * damping), 0.0),
                 level = fmax(1.0 + lack / (0.08 + 1.6 * damping), 0.55);
    if (period <= spectrum->flat.end)
        return rise(spectrum, 0.45, level, period);
    if (period <= spectrum->long_period || spectrum->source == LP_GBT_51408)
        return level * pow(spectrum->flat.end / period, exponent);
    return level * pow(0.2, exponent) - slope * (period - spectrum->long_period);
}

/* Constant acceleration, then velocity, then displacement. */
static double newmark_shape(const periodic_design_spectrum *spectrum, double level, double period)
{
    if (period <= spectrum->flat.end)
        return rise(spectrum, 0.4, level, period);
    return level * spectrum->flat.end / period * fmin(spectrum->long_period / period, 1.0);
}

/* ASCE 7-16, table 17.5-1, with straight lines between its values. */
static double asce_damping_divisor(double damping)
{
    static const double rows[][2] = {{0.02, 0.8}, {0.05, 1.0}, {0.1, 1.2}, {0.2, 1.5},
                                     {0.3, 1.7},  {0.4, 1.9},  {0.5, 2.0}};
    size_t i = 1;
    while (i + 1 < sizeof rows / sizeof *rows && damping > rows[i][0])
        i++;
    const double *low = rows[i - 1], *high = rows[i];
    return low[1] +
           (high[1] - low[1]) * lp_clamp((damping - low[0]) / (high[0] - low[0]), 0.0, 1.0);
}

/* The eta of EN 1998-1:2004, eq. 3.6. */
static double eurocode_damping_factor(double damping)
{
    return fmax(sqrt(0.1 / (0.05 + damping)), 0.55);
}

/* Damping does nothing for a rigid body, so its factor fades out under the table's peak. */
static double from_table(const periodic_design_spectrum *spectrum, double damping, double period)
{
    size_t first = 0;
    for (size_t last = spectrum->count - 1; last > first + 1;) {
        const size_t middle = (first + last) / 2;
        if (spectrum->points[middle].period <= period)
            first = middle;
        else
            last = middle;
    }
    const lp_spectrum_point low = spectrum->points[first], high = spectrum->points[first + 1];
    const double given =
        low.period < 1e-9
            ? low.acceleration + (high.acceleration - low.acceleration) * period / high.period
            : low.acceleration * pow(high.acceleration / low.acceleration,
                                     log(period / low.period) / log(high.period / low.period));
    const double factor = eurocode_damping_factor(damping) /
                          eurocode_damping_factor(spectrum->own_damping),
                 share = period < spectrum->flat.start ? period / spectrum->flat.start : 1.0;
    return given * (1.0 + share * (factor - 1.0));
}

double lp_design_acceleration(const periodic_design_spectrum *spectrum, double damping,
                              double period)
{
    switch (spectrum->source) {
    case LP_ASCE_7:
        return spectrum->plateau *
               newmark_shape(spectrum, 1.0 / asce_damping_divisor(damping), period);
    case LP_EN_1998:
        return spectrum->plateau *
               newmark_shape(spectrum, eurocode_damping_factor(damping), period);
    case LP_SPECTRUM_TABLE:
        return from_table(spectrum, damping, period);
    default:
        return spectrum->plateau * chinese_shape(spectrum, damping, period);
    }
}

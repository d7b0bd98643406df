/* The published formulas give strain and damping in percent, and take stress in atmospheres. */
#include "curves/formulas.h"

#include "numeric/scalar.h"
#include "numeric/search.h"

static const double atmosphere = 101325.0; /* Pa */
static const double percent = 0.01;

lp_hyperbola lp_darendeli(const double *parameters, double mean_stress)
{
    const double plasticity = parameters[PERIODIC_PLASTICITY_INDEX], ocr = parameters[PERIODIC_OCR],
                 stress = mean_stress / atmosphere;
    const double for_rate = 1.0 + 0.2919 * log(parameters[PERIODIC_LOADING_FREQUENCY]);
    return (lp_hyperbola){
        .reference_strain =
            percent * (0.0352 + 0.0010 * plasticity * pow(ocr, 0.3246)) * pow(stress, 0.3483),
        .curvature = 0.9190,
        .least_damping = percent * (0.8005 + 0.0129 * plasticity * pow(ocr, -0.1069)) *
                         pow(stress, -0.2889) * for_rate,
        .cycles = parameters[PERIODIC_CYCLES]};
}

/* The exponent -0.08 is Menq's best fit. It is also printed as -0.05. */
lp_hyperbola lp_menq(const double *parameters, double mean_stress)
{
    const double uniformity = parameters[PERIODIC_UNIFORMITY],
                 grain_mm = 1e3 * parameters[PERIODIC_GRAIN_SIZE],
                 stress = mean_stress / atmosphere;
    return (lp_hyperbola){.reference_strain = percent * 0.12 * pow(uniformity, -0.6) *
                                              pow(stress, 0.5 * pow(uniformity, -0.15)),
                          .curvature = 0.86 + 0.1 * log10(stress),
                          .least_damping = percent * 0.55 * pow(uniformity, 0.1) *
                                           pow(grain_mm, -0.3) * pow(stress, -0.08),
                          .cycles = parameters[PERIODIC_CYCLES]};
}

/* Here and below, x is the strain over the reference strain. */
static double modulus_ratio(const lp_hyperbola *hyperbola, double x)
{
    return 1.0 / (1.0 + pow(x, hyperbola->curvature));
}

/* Of Masing's loops on a hyperbola of curvature 1, in percent. The closed form cancels for small x.
 */
static double masing_damping(double x)
{
    const double loop = x < 1e-3 ? x * (2.0 / 3.0 - x * (1.0 / 3.0 - x / 5.0))
                                 : 4.0 * (1.0 + x) * (x - log1p(x)) / (x * x) - 2.0;
    return 100.0 / LP_PI * loop;
}

/* Darendeli's fit for another curvature, and his reduction of it to what was measured. */
static double loop_damping(const void *context, double x)
{
    const lp_hyperbola *hyperbola = context;
    const double a = hyperbola->curvature, masing = masing_damping(x);
    const double c1 = -1.1143 * a * a + 1.8618 * a + 0.2523,
                 c2 = 0.0805 * a * a - 0.0710 * a - 0.0095,
                 c3 = -0.0005 * a * a + 0.0002 * a + 0.0003;
    return percent * (0.6329 - 0.00566 * log(hyperbola->cycles)) *
           pow(modulus_ratio(hyperbola, x), 0.1) * masing * (c1 + masing * (c2 + masing * c3));
}

/* The damping peaks near x = 56 and would then fall, so it is held at the peak. */
lp_softened lp_hyperbola_at(const lp_hyperbola *hyperbola, double strain)
{
    const double before_peak = 10.0, x = strain / hyperbola->reference_strain;
    double damping = loop_damping(hyperbola, x);
    if (x > before_peak && loop_damping(hyperbola, 1.001 * x) < damping)
        damping = loop_damping(hyperbola, lp_find_peak(loop_damping, hyperbola, before_peak, x));
    return (lp_softened){modulus_ratio(hyperbola, x), hyperbola->least_damping + damping};
}

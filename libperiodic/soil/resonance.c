#include "soil/resonance.h"

#include "numeric/scalar.h"

typedef struct {
    double low, high;
} range;

static void include_impedance(range *impedances, const periodic_material *material)
{
    const double impedance = material->density * periodic_material_vs(material);
    impedances->low = fmin(impedances->low, impedance);
    impedances->high = fmax(impedances->high, impedance);
}

/* A wave that crosses the layers in time T and is reflected with coefficient R rings with a
 * half-width of -ln R / (4 pi T). The strongest contrast and the whole depth give the narrowest. */
lp_resonances lp_resonances_of(const periodic_soil *soil)
{
    lp_resonances resonances = {.damping = 0.5, .leakage_hz = INFINITY, .lowest_hz = INFINITY};
    if (soil->layer_count == 0)
        return resonances;

    range impedances = {INFINITY, 0.0};
    double travel_time = 0.0, mass_above = 0.0, dunkerley_sum = 0.0;
    for (size_t i = 0; i < soil->layer_count; i++) {
        const lp_layer *layer = &soil->layers[i];
        const double mass = layer->material.density * layer->thickness;
        resonances.damping = fmin(resonances.damping, layer->material.damping);
        include_impedance(&impedances, &layer->material);
        travel_time += layer->thickness / periodic_material_vs(&layer->material);
        dunkerley_sum += (mass_above + 0.5 * mass) * layer->thickness / layer->material.shear;
        mass_above += mass;
    }
    resonances.lowest_hz = 1.0 / (2.0 * LP_PI * sqrt(dunkerley_sum));
    resonances.leakage_hz = 0.0;
    if (soil->base == LP_BASE_HALFSPACE) {
        include_impedance(&impedances, &soil->halfspace);
        const double reflection =
            (impedances.high - impedances.low) / (impedances.high + impedances.low);
        resonances.leakage_hz = -log(fmax(reflection, 0.01)) / (4.0 * LP_PI * travel_time);
    }
    return resonances;
}

double lp_resonance_width(const lp_resonances *resonances, double frequency_hz)
{
    return resonances->damping * frequency_hz + resonances->leakage_hz +
           fmax(0.0, resonances->lowest_hz - frequency_hz);
}

static double relative_width(const lp_resonances *resonances, double frequency_hz)
{
    return frequency_hz > 0.0 ? lp_resonance_width(resonances, frequency_hz) / frequency_hz
                              : INFINITY;
}

/* A resonance shifted by a fraction x of its half-width changes the response by about x. */
double lp_allowed_speed_error(const lp_resonances *resonances, double frequency_hz, double accuracy)
{
    return 0.3 * accuracy *
           lp_clamp(relative_width(resonances, frequency_hz), LP_SHARPEST_RESOLVED, 0.3);
}

/* Within a fraction x of a resonance the sensitivity is about 1/(2x). */
bool lp_warn_of_resonance(const lp_resonances *resonances, double frequency_hz, double sensitivity)
{
    if (relative_width(resonances, frequency_hz) >= LP_SHARPEST_RESOLVED ||
        sensitivity * 2.0 * LP_SHARPEST_RESOLVED < 1.0)
        return false;
    lp_warn("%.6g Hz is at a resonance of a soil with almost no damping, where the result is "
            "singular and the accuracy cannot be held; add damping or move the frequency",
            frequency_hz);
    return true;
}

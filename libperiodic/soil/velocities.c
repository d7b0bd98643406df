/* The mean velocities by which codes class a site. */
#include "soil/soil.h"

#include <math.h>

static bool is_whole(const periodic_soil *soil)
{
    return soil && (soil->base == LP_BASE_HALFSPACE ||
                    (soil->base == LP_BASE_RIGID && soil->layer_count > 0));
}

/* The layer after the last is the base. */
static double velocity_of(const periodic_soil *soil, size_t layer)
{
    if (layer < soil->layer_count)
        return periodic_material_vs(&soil->layers[layer].material);
    return soil->base == LP_BASE_RIGID ? INFINITY : periodic_material_vs(&soil->halfspace);
}

double lp_travel_time(const periodic_soil *soil, double depth)
{
    double time = 0.0;
    for (size_t i = 0; i <= soil->layer_count && depth > 0.0; i++) {
        const double path = i < soil->layer_count ? fmin(depth, soil->layers[i].thickness) : depth;
        time += path / velocity_of(soil, i);
        depth -= path;
    }
    return time;
}

double periodic_soil_vs30(const periodic_soil *soil)
{
    return is_whole(soil) ? 30.0 / lp_travel_time(soil, 30.0) : NAN;
}

/* The first layer from which all are at least so fast; past the base if there is none. */
static size_t first_of_fast(const periodic_soil *soil, double velocity)
{
    size_t layer = soil->layer_count + 1;
    while (layer > 0 && velocity_of(soil, layer - 1) >= velocity * (1.0 - 1e-12))
        layer--;
    return layer;
}

/* GB 50011-2010, 4.1.4. It ends at a layer over 500 m/s with none under that below it. Deeper than
 * 5 m, it also ends at one over 2.5 times as fast as all above, with none under 400 m/s from there.
 */
double periodic_soil_overburden(const periodic_soil *soil)
{
    if (!is_whole(soil))
        return NAN;
    const size_t over_500 = first_of_fast(soil, 500.0), over_400 = first_of_fast(soil, 400.0);
    const double rounding = 1.0 + 1e-12;
    double top = 0.0, fastest = 0.0;
    for (size_t i = 0; i <= soil->layer_count; i++) {
        const double velocity = velocity_of(soil, i);
        const bool is_rock = i >= over_500 && velocity > 500.0 * rounding,
                   is_jump = i >= over_400 && top * rounding >= 5.0 &&
                             velocity > 2.5 * fastest * rounding;
        if (is_rock || is_jump)
            return top;
        fastest = fmax(fastest, velocity);
        top += i < soil->layer_count ? soil->layers[i].thickness : 0.0;
    }
    return INFINITY;
}

/* GB 50011-2010, 4.1.5. */
double periodic_soil_equivalent_velocity(const periodic_soil *soil)
{
    if (!is_whole(soil))
        return NAN;
    const double depth = fmin(periodic_soil_overburden(soil), 20.0);
    return depth > 0.0 ? depth / lp_travel_time(soil, depth) : velocity_of(soil, 0);
}

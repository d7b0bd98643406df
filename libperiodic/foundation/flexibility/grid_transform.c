#include "foundation/flexibility/grid_transform.h"

#include "numeric/scalar.h"

static double fifth_power(double x)
{
    return x > 0.0 ? x * lp_square(x * x) : 0.0;
}

double lp_spline(double distance)
{
    const double x = fabs(distance);
    return (fifth_power(3.0 - x) - 6.0 * fifth_power(2.0 - x) + 15.0 * fifth_power(1.0 - x)) /
           120.0;
}

/* The transform of the spline's values at the nodes. */
static double spline_response(double phase)
{
    return lp_spline(0.0) + 2.0 * (lp_spline(1.0) * cos(phase) + lp_spline(2.0) * cos(2.0 * phase));
}

/* The first and the last of a half period have no twin in the other half. */
static double copies(size_t index, size_t count)
{
    return index == 0 || index + 1 == count ? 1.0 : 2.0;
}

static double wave(size_t is_odd, double phase)
{
    return is_odd ? sin(phase) : cos(phase);
}

periodic_status lp_grid_transform_create(lp_arena *arena, size_t nodes,
                                         lp_grid_transform *transform)
{
    const size_t count = 2 * nodes + 1;
    const double period = 4.0 * (double)nodes;
    *transform = (lp_grid_transform){.nodes = nodes, .wavenumbers = count};
    for (size_t is_odd = 0; is_odd < 2; is_odd++) {
        float *forward = transform->forward[is_odd] = LP_NEW(arena, float, nodes *count);
        float *back = transform->back[is_odd] = LP_NEW(arena, float, nodes *count);
        float *of_kernel = transform->of_kernel[is_odd] = LP_NEW(arena, float, count *count);
        LP_CHECK_ARENA(arena);
        for (size_t m = 0; m < count; m++) {
            const double phase = 2.0 * LP_PI * (double)m / period;
            for (size_t i = 0; i < nodes; i++)
                forward[i + m * nodes] = back[m + i * count] =
                    (float)wave(is_odd, phase * ((double)i + 0.5));
            /* The 2 is for the nodes on the other side of the centre. */
            const double scale =
                2.0 * copies(m, count) / (period * lp_square(spline_response(phase)));
            for (size_t offset = 0; offset < count; offset++)
                of_kernel[offset + m * count] =
                    (float)(scale * copies(offset, count) * wave(is_odd, phase * (double)offset));
        }
    }
    return PERIODIC_OK;
}

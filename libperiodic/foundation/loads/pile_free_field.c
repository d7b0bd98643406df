#include "foundation/loads/pile_free_field.h"

double complex lp_free_field_at(const lp_pile_kind *kind, lp_motion motion, size_t unknown,
                                const double complex *excess)
{
    const lp_hats *shaft = &kind->mesh.shaft;
    const lp_pile_beam *beam = &kind->beams[motion];
    excess += 2 * shaft->knots[0];
    if (unknown >= lp_first_slope(beam))
        return unknown == lp_first_imposed(beam) ? 1.0 : 0.0;
    if (unknown >= shaft->count)
        return 1.0 + excess[lp_end_node(shaft, unknown - shaft->count)];
    double complex mean = 0.0;
    for (size_t node = 0; node < shaft->loads.rows; node++)
        mean += *lp_at(shaft->loads, node, unknown) * excess[node];
    return 1.0 + mean;
}

/* An end takes that of the hat beside it. */
double complex lp_free_field_gradient(const lp_pile_kind *kind, size_t slope,
                                      const double complex *excess)
{
    const lp_hats *shaft = &kind->mesh.shaft;
    const size_t hat = slope < shaft->count ? slope : slope == shaft->count ? slope - 1 : 0;
    excess += 2 * shaft->knots[0];
    double complex mean = 0.0;
    for (size_t p = 0; p < lp_hat_point_count(shaft); p++) {
        const lp_hat_point point = lp_hat_point_at(shaft, p, 0.0);
        for (size_t n = 0; n < 3 && (hat == point.span || hat == point.span + 1); n++)
            mean -= lp_hat_share(shaft, &point, hat - point.span) * point.gradients[n] *
                    excess[point.node + n];
    }
    return mean;
}

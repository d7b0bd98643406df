#include "soil/kernel.h"

#include "numeric/scalar.h"

/* A mode that has decayed by more than exp(-this) is left out. */
static const double negligible_decay = 32.0;

/* K2 = K0 + 2 K1 / z */
static lp_kernel outward_from(lp_bessel_pair k, double complex inverse_z)
{
    return (lp_kernel){{k.order0, k.order1, k.order0 + 2.0 * inverse_z * k.order1}};
}

/* K0, K1, K2 at z, times exp(shift). */
static lp_kernel outward(double complex z, double complex inverse_z, double complex shift)
{
    if (creal(z - shift) > negligible_decay)
        return (lp_kernel){{0.0, 0.0, 0.0}};
    return outward_from(lp_bessel_k_shifted(z, shift), inverse_z);
}

/* `values` is out: K0 and K1 of decay x distance, times exp(decay radius). */
static void spread_outward(double complex decay, double radius, size_t count,
                           const double *distances, lp_bessel_pair *values)
{
    for (; count > 0 && creal(decay) * (distances[count - 1] - radius) > negligible_decay; count--)
        values[count - 1] = (lp_bessel_pair){0.0, 0.0};
    lp_bessel_k_along(decay, decay * radius, count, distances, values);
}

void lp_spread_inward(double complex decay, double radius, size_t count, const double *distances,
                      lp_bessel_pair *values)
{
    size_t first = 0;
    for (; first < count && creal(decay) * (radius - distances[first]) > negligible_decay; first++)
        values[first] = (lp_bessel_pair){0.0, 0.0};
    lp_bessel_i_along(decay, decay * radius, count - first, distances + first, values + first);
}

lp_kernel lp_point_kernel(double complex decay, double distance)
{
    const double complex z = decay * distance, inverse_z = lp_reciprocal(z);
    lp_kernel kernel = outward(z, inverse_z, 0.0);
    kernel.order[2] -= 2.0 * inverse_z * inverse_z;
    return kernel;
}

void lp_point_kernels(double complex decay, size_t count, const double *distances,
                      lp_kernel *kernels)
{
    lp_bessel_pair values[LP_RAY_POINTS];
    spread_outward(decay, 0.0, count, distances, values);
    const double complex length = lp_reciprocal(decay);
    for (size_t m = 0; m < count; m++) {
        const double complex inverse_z = length * (1.0 / distances[m]);
        kernels[m] = outward_from(values[m], inverse_z);
        kernels[m].order[2] -= 2.0 * inverse_z * inverse_z;
    }
}

lp_kernel lp_gap_kernel(double complex decay, double distance, double radii)
{
    return outward(decay * distance, lp_reciprocal(decay * distance), decay * radii);
}

void lp_gap_kernels(double complex decay, double radii, size_t count, const double *distances,
                    lp_kernel *kernels)
{
    lp_bessel_pair values[LP_RAY_POINTS];
    spread_outward(decay, radii, count, distances, values);
    const double complex length = lp_reciprocal(decay);
    for (size_t m = 0; m < count; m++)
        kernels[m] = outward_from(values[m], length * (1.0 / distances[m]));
}

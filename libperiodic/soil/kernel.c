#include "soil/kernel.h"

#include "numeric/scalar.h"

/* A mode that has decayed by more than exp(-this) is left out. */
static const double negligible_decay = 32.0;

/* K0, K1, K2 at z, times exp(shift). */
static lp_kernel outward(double complex z, double complex inverse_z, double complex shift)
{
    if (creal(z - shift) > negligible_decay)
        return (lp_kernel){{0.0, 0.0, 0.0}};
    const lp_bessel_pair k = lp_bessel_k_shifted(z, shift);
    return (lp_kernel){{k.order0, k.order1, k.order0 + 2.0 * inverse_z * k.order1}};
}

/* I0, -I1, I2 at z, times exp(-shift). */
static lp_kernel inward(double complex z, double complex inverse_z, double complex shift)
{
    if (creal(shift - z) > negligible_decay)
        return (lp_kernel){{0.0, 0.0, 0.0}};
    const lp_bessel_pair i = lp_bessel_i_scaled(z);
    const double complex scale = cexp(z - shift);
    return (lp_kernel){
        {scale * i.order0, -scale * i.order1, scale * (i.order0 - 2.0 * inverse_z * i.order1)}};
}

static lp_kernel scaled(lp_kernel kernel, double complex factor, double complex pole)
{
    return (lp_kernel){
        {factor * kernel.order[0], factor * kernel.order[1], factor * kernel.order[2] - pole}};
}

lp_kernel lp_point_kernel(double complex decay, double distance)
{
    const double complex z = decay * distance, inverse_z = lp_reciprocal(z);
    return scaled(outward(z, inverse_z, 0.0), 1.0, 2.0 * inverse_z * inverse_z);
}

lp_kernel lp_gap_kernel(double complex decay, double distance, double radii)
{
    return outward(decay * distance, lp_reciprocal(decay * distance), decay * radii);
}

lp_rim lp_rim_create(double complex decay, double radius)
{
    return (lp_rim){radius, decay, lp_bessel_i_scaled(decay * radius),
                    lp_bessel_k_scaled(decay * radius)};
}

double complex lp_ring_factor(const lp_rim *rim)
{
    return rim->i.order0;
}

double complex lp_disk_factor(const lp_rim *rim)
{
    return 2.0 * rim->i.order1 * lp_reciprocal(rim->decay * rim->radius);
}

double complex lp_twist_factor(const lp_rim *rim)
{
    return rim->i.order1 / rim->radius;
}

/* By Graf's addition theorem: I at the smaller radius times K at the larger. */
lp_circle_kernels lp_circle_kernels_at(const lp_rim *rim, double distance)
{
    const double complex z = rim->decay * distance, inverse_z = lp_reciprocal(z);
    const double complex rim_z = rim->decay * rim->radius;
    if (distance >= rim->radius) {
        const lp_kernel kernel = outward(z, inverse_z, rim_z);
        const double complex pole = 2.0 * inverse_z * inverse_z;
        return (lp_circle_kernels){scaled(kernel, lp_ring_factor(rim), pole),
                                   scaled(kernel, lp_disk_factor(rim), pole),
                                   kernel.order[1] * lp_twist_factor(rim)};
    }
    const lp_kernel kernel = inward(z, inverse_z, rim_z);
    const double complex inverse_rim_z = lp_reciprocal(rim_z);
    lp_circle_kernels inside = {scaled(kernel, rim->k.order0, 0.0),
                                scaled(kernel, -2.0 * rim->k.order1 * inverse_rim_z, 0.0),
                                -kernel.order[1] * rim->k.order1 / rim->radius};
    inside.disk.order[0] += 2.0 * inverse_rim_z * inverse_rim_z;
    return inside;
}

double complex lp_disk_on_disk(const lp_rim *inner, const lp_rim *outer)
{
    const double complex inverse_z = lp_reciprocal(outer->decay * outer->radius);
    const double complex fade = cexp(outer->decay * (inner->radius - outer->radius));
    return 2.0 * inverse_z * (inverse_z - outer->k.order1 * lp_disk_factor(inner) * fade);
}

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

/* `values` is out: I0 and I1 of decay x distance, over exp(decay radius). */
static void spread_inward(double complex decay, double radius, size_t count,
                          const double *distances, lp_bessel_pair *values)
{
    size_t first = 0;
    for (; first < count && creal(decay) * (radius - distances[first]) > negligible_decay; first++)
        values[first] = (lp_bessel_pair){0.0, 0.0};
    lp_bessel_i_along(decay, decay * radius, count - first, distances + first, values + first);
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
void lp_circle_kernels_at(const lp_rim *rim, size_t count, const double *distances,
                          lp_circle_kernels *kernels)
{
    size_t inside = 0;
    while (inside < count && distances[inside] < rim->radius)
        inside++;
    lp_bessel_pair values[LP_RAY_POINTS];
    spread_inward(rim->decay, rim->radius, inside, distances, values);
    spread_outward(rim->decay, rim->radius, count - inside, distances + inside, values + inside);

    const double complex length = lp_reciprocal(rim->decay), inverse_rim_z = length / rim->radius;
    const double complex of_disk = -2.0 * rim->k.order1 * inverse_rim_z,
                         of_torque = rim->k.order1 / rim->radius;
    for (size_t m = 0; m < inside; m++) {
        const lp_bessel_pair i = values[m];
        const lp_kernel kernel = {
            {i.order0, -i.order1, i.order0 - (2.0 / distances[m]) * length * i.order1}};
        kernels[m] = (lp_circle_kernels){scaled(kernel, rim->k.order0, 0.0),
                                         scaled(kernel, of_disk, 0.0), i.order1 * of_torque};
        kernels[m].disk.order[0] += 2.0 * inverse_rim_z * inverse_rim_z;
    }
    const double complex disk = lp_disk_factor(rim), twist = lp_twist_factor(rim);
    for (size_t m = inside; m < count; m++) {
        const double complex inverse_z = length * (1.0 / distances[m]),
                             pole = 2.0 * inverse_z * inverse_z;
        const lp_kernel kernel = outward_from(values[m], inverse_z);
        kernels[m] = (lp_circle_kernels){scaled(kernel, lp_ring_factor(rim), pole),
                                         scaled(kernel, disk, pole), kernel.order[1] * twist};
    }
}

double complex lp_disk_on_disk(const lp_rim *inner, const lp_rim *outer)
{
    const double complex inverse_z = lp_reciprocal(outer->decay * outer->radius);
    const double complex fade = cexp(outer->decay * (inner->radius - outer->radius));
    return 2.0 * inverse_z * (inverse_z - outer->k.order1 * lp_disk_factor(inner) * fade);
}

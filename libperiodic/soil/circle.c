/* By Graf's addition theorem, each kernel is I at the smaller radius times K at the larger. Under a
 * disk the traction itself adds a polynomial. Here a is the radius, and z = decay a. */
#include "soil/circle.h"

#include "numeric/scalar.h"

/* Under this |z| the two parts of a disk's couple cancel to rounding, and their limit is used. */
static const double least_phase = 2e-3;

static bool is_small(const lp_rim *rim)
{
    return lp_abs(rim->decay) * rim->radius < least_phase;
}

lp_rim lp_rim_create(double complex decay, double radius)
{
    return (lp_rim){radius, decay, lp_bessel_i_scaled(decay * radius),
                    lp_bessel_k_scaled(decay * radius)};
}

/* exp(-z) I2(z). The recurrence loses its digits near 0. */
static double complex second_i(const lp_rim *rim)
{
    const double complex z = rim->decay * rim->radius, z2 = z * z;
    if (lp_norm(z) < 0.01)
        return cexp(-z) * z2 / 8.0 * (1.0 + z2 / 12.0 * (1.0 + z2 / 32.0));
    return rim->i.order0 - 2.0 * rim->i.order1 * lp_reciprocal(z);
}

double complex lp_outside_factor(const lp_rim *rim, lp_circle_load load)
{
    const double a = rim->radius;
    switch (load) {
    case LP_RING_FORCE:
        return rim->i.order0;
    case LP_RING_COUPLE:
        return -2.0 * rim->i.order1 / a;
    case LP_DISK_FORCE:
        return 2.0 * rim->i.order1 * lp_reciprocal(rim->decay * a);
    default:
        return -8.0 * second_i(rim) * lp_reciprocal(rim->decay * a * a);
    }
}

/* Inside the rim the kernels are I0, -I1 and I2, over exp(z) and times this. */
static double complex inside_factor(const lp_rim *rim, lp_circle_load load)
{
    const double a = rim->radius;
    const double complex inverse_z = lp_reciprocal(rim->decay * a);
    switch (load) {
    case LP_RING_FORCE:
        return rim->k.order0;
    case LP_RING_COUPLE:
        return 2.0 * rim->k.order1 / a;
    case LP_DISK_FORCE:
        return -2.0 * rim->k.order1 * inverse_z;
    default:
        return -8.0 * (rim->k.order0 + 2.0 * inverse_z * rim->k.order1) * inverse_z / a;
    }
}

static lp_kernel scaled(lp_kernel kernel, double complex factor)
{
    return (lp_kernel){
        {factor * kernel.order[0], factor * kernel.order[1], factor * kernel.order[2]}};
}

static void fill_inside(const lp_rim *rim, size_t count, const double *distances,
                        lp_circle_kernels *kernels)
{
    lp_bessel_pair values[LP_RAY_POINTS];
    lp_spread_inward(rim->decay, rim->radius, count, distances, values);
    const double a = rim->radius;
    const double complex length = lp_reciprocal(rim->decay), inverse_z = length / a,
                         inverse_z2 = inverse_z * inverse_z;
    double complex factors[LP_CIRCLE_LOAD_COUNT];
    for (lp_circle_load load = 0; load < LP_CIRCLE_LOAD_COUNT; load++)
        factors[load] = inside_factor(rim, load);
    const bool has_limit = is_small(rim);
    for (size_t m = 0; m < count; m++) {
        const lp_bessel_pair i = values[m];
        const lp_kernel regular = {
            {i.order0, -i.order1, i.order0 - (2.0 / distances[m]) * length * i.order1}};
        for (lp_circle_load load = 0; load < LP_CIRCLE_LOAD_COUNT; load++)
            kernels[m].of[load] = scaled(regular, factors[load]);
        kernels[m].of[LP_DISK_FORCE].order[0] += 2.0 * inverse_z2;

        const double part = distances[m] / a, part2 = part * part;
        lp_kernel *couple = &kernels[m].of[LP_DISK_COUPLE];
        couple->order[0] += (16.0 / a) * inverse_z2 * inverse_z;
        couple->order[1] -= (8.0 * part / a) * inverse_z2;
        if (has_limit)
            *couple = (lp_kernel){{4.0 * (1.0 - part2) / a * inverse_z, part * (part2 - 2.0) / a,
                                   -2.0 * part2 / a * inverse_z}};
    }
}

static void fill_outside(const lp_rim *rim, size_t count, const double *distances,
                         lp_circle_kernels *kernels)
{
    lp_kernel points[LP_RAY_POINTS];
    lp_gap_kernels(rim->decay, rim->radius, count, distances, points);
    const double complex length = lp_reciprocal(rim->decay), pole = 2.0 * length * length;
    for (lp_circle_load load = 0; load < LP_CIRCLE_LOAD_COUNT; load++) {
        const double complex factor = lp_outside_factor(rim, load);
        for (size_t m = 0; m < count; m++) {
            kernels[m].of[load] = scaled(points[m], factor);
            if (load == LP_RING_FORCE || load == LP_DISK_FORCE)
                kernels[m].of[load].order[2] -= pole / lp_square(distances[m]);
        }
    }
}

void lp_circle_kernels_at(const lp_rim *rim, size_t count, const double *distances,
                          lp_circle_kernels *kernels)
{
    size_t inside = 0;
    while (inside < count && distances[inside] < rim->radius)
        inside++;
    fill_inside(rim, inside, distances, kernels);
    if (inside < count)
        fill_outside(rim, count - inside, distances + inside, kernels + inside);
}

double complex lp_coaxial_kernel(const lp_rim *inner, lp_circle_load on_inner, const lp_rim *outer,
                                 lp_circle_load on_outer)
{
    const double a = outer->radius, part2 = lp_square(inner->radius / a);
    const double complex inverse_z = lp_reciprocal(outer->decay * a),
                         inverse_z2 = inverse_z * inverse_z;
    if (on_outer == LP_DISK_COUPLE && is_small(outer))
        return lp_is_couple(on_inner) ? 4.0 * (part2 / 3.0 - 1.0) / (a * a)
                                      : (4.0 - 2.0 * part2) / a * inverse_z;
    double complex kernel = inside_factor(outer, on_outer) * lp_outside_factor(inner, on_inner);
    if (inner->radius < a)
        kernel *= cexp(outer->decay * (inner->radius - a));
    if (on_outer == LP_DISK_FORCE && !lp_is_couple(on_inner))
        return kernel + 2.0 * inverse_z2;
    if (on_outer == LP_DISK_COUPLE)
        return kernel + (16.0 / a) * inverse_z2 * (lp_is_couple(on_inner) ? -1.0 / a : inverse_z);
    return kernel;
}

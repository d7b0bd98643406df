/* The step from a point of one ring to a point of the other is the distance between their centres,
 * plus a vector of any bearing and of length s, with s^2 = a^2 + b^2 - 2 a b cos(angle). So the
 * pair is a mean of single rings of radius s. By Graf's theorem those within the distance r give
 * I0(decay s) K_n(decay r), and the others K0(decay s) I_n(decay r): two running sums. */
#include "soil/ring_pair.h"

#include "numeric/scalar.h"

typedef struct {
    double complex decay;
    double first, second; /* radii */
} ring_pair;

/* The fraction of the rings whose radius is under `distance`. */
static double share_within(const ring_pair *pair, double distance)
{
    const double least = fabs(pair->first - pair->second);
    const double half_sine2 =
        (distance * distance - least * least) / (4.0 * pair->first * pair->second);
    return 2.0 / LP_PI * asin(sqrt(lp_clamp(half_sine2, 0.0, 1.0)));
}

/* The sum of I0 or K0 over the rings between two radii, scaled at the outer or the inner of them.
 */
static double complex sum_between(const ring_pair *pair, double inner, double outer, bool of_k)
{
    static const double positions[3] = {0.1127016653792583, 0.5, 0.8872983346207417},
                        weights[3] = {5.0 / 18.0, 8.0 / 18.0, 5.0 / 18.0};
    const double start = share_within(pair, inner), width = share_within(pair, outer) - start;
    double complex sum = 0.0;
    for (int i = 0; width > 0.0 && i < 3; i++) {
        const double half_sine = sin(0.5 * LP_PI * (start + positions[i] * width));
        const double radius = sqrt(lp_square(pair->first - pair->second) +
                                   4.0 * pair->first * pair->second * half_sine * half_sine);
        const double complex z = pair->decay * radius;
        sum += width * weights[i] *
               (of_k ? lp_bessel_k_scaled(z).order0 * cexp(pair->decay * (inner - radius))
                     : lp_bessel_i_scaled(z).order0 * cexp(pair->decay * (radius - outer)));
    }
    return sum;
}

void lp_ring_pair_kernels(double complex decay, double first_radius, double second_radius,
                          size_t count, const double *distances, lp_kernel *kernels)
{
    const ring_pair pair = {decay, first_radius, second_radius};
    const double reach = first_radius + second_radius;
    double complex within = 0.0, beyond = 0.0;
    for (size_t m = 0; m < count; m++) {
        const double distance = distances[m], last = m > 0 ? distances[m - 1] : 0.0;
        within =
            within * cexp(decay * (last - distance)) + sum_between(&pair, last, distance, false);
        within = lp_norm(within) > 1e-60 ? within : 0.0;
        const double complex inverse_z = lp_reciprocal(decay * distance);
        const lp_bessel_pair k =
            within != 0.0 ? lp_bessel_k_scaled(decay * distance) : (lp_bessel_pair){0.0, 0.0};
        kernels[m] = (lp_kernel){{within * k.order0, within * k.order1,
                                  within * (k.order0 + 2.0 * inverse_z * k.order1) -
                                      2.0 * share_within(&pair, distance) * inverse_z * inverse_z}};
    }
    for (size_t m = count; m-- > 0;) {
        const double distance = distances[m], next = m + 1 < count ? distances[m + 1] : reach;
        if (distance >= reach)
            continue;
        beyond =
            beyond * cexp(decay * (distance - next)) + sum_between(&pair, distance, next, true);
        const lp_bessel_pair i = lp_bessel_i_scaled(decay * distance);
        kernels[m].order[0] += beyond * i.order0;
        kernels[m].order[1] -= beyond * i.order1;
        kernels[m].order[2] +=
            beyond * (i.order0 - 2.0 * i.order1 * lp_reciprocal(decay * distance));
    }
}

double lp_ring_pair_pole(double first_radius, double second_radius, double distance)
{
    const ring_pair pair = {0.0, first_radius, second_radius};
    return 2.0 * share_within(&pair, distance) / lp_square(distance);
}

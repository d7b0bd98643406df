/* The sides bulge as parabolas, so the loss of pressure obeys the Helmholtz equation with
 * alpha^2 = 12 G / (M t^2), where M = lambda + 2G. If a fraction m of the edge's loss reaches the
 * pad as a whole, the modulus is M - lambda^2 / (M / m - G). That form is exact for a disk under
 * this assumption, and runs from Young's modulus for a thick pad to M for a thin one. */
#include "cell/pad.h"

#include "chain/chain.h"
#include "numeric/bessel.h"

/* The part of the pressure that a strip of half-width x / alpha keeps: uniform, or linear across
 * it. */
static double kept_by_strip(double x, bool bending)
{
    if (x < 1e-2)
        return x * x / (bending ? 15.0 : 3.0);
    return 1.0 - (bending ? 3.0 * (x / tanh(x) - 1.0) / (x * x) : tanh(x) / x);
}

static double alpha_squared(const lp_layer *pad)
{
    return 12.0 * pad->material.shear /
           (lp_wave_modulus(&pad->material, PERIODIC_P_WAVE) * lp_square(pad->thickness));
}

static double modulus_for(const lp_layer *pad, double loss)
{
    const double shear = pad->material.shear,
                 plane = lp_wave_modulus(&pad->material, PERIODIC_P_WAVE);
    return plane - lp_square(plane - 2.0 * shear) / (plane / loss - shear);
}

static double pad_modulus(const lp_layer *pad, double length, double width, bool bending)
{
    const double alpha2 = alpha_squared(pad);
    /* A sine series across the width, whose terms fall as j^-4 once past alpha. */
    const int last = (int)fmin(40.0 + 10.0 * sqrt(alpha2) * width, 2e5);
    double kept = 0.0;
    for (int j = 1; j <= last; j += 2) {
        const double beta2 = alpha2 + lp_square(j * LP_PI / width);
        kept += 8.0 / lp_square(j * LP_PI) * alpha2 / beta2 *
                kept_by_strip(0.5 * length * sqrt(beta2), bending);
    }
    return modulus_for(pad, 1.0 - kept);
}

double lp_pad_compression_modulus(const lp_layer *pad, double length, double width)
{
    return pad_modulus(pad, fmax(length, width), fmin(length, width), false);
}

double lp_pad_bending_modulus(const lp_layer *pad, double length, double width)
{
    return pad_modulus(pad, length, width, true);
}

/* The scaled I and K of order n at z, and the derivatives of I and K over the same scales. */
typedef struct {
    double i, k, i_slope, k_slope;
} bessels;

static bessels bessels_at(double z, int n)
{
    const lp_bessel_pair i = lp_bessel_i_scaled(z), k = lp_bessel_k_scaled(z);
    const double i0 = creal(i.order0), i1 = creal(i.order1), k0 = creal(k.order0),
                 k1 = creal(k.order1);
    return n == 0 ? (bessels){i0, k0, i1, -k1} : (bessels){i1, k1, i0 - i1 / z, -k0 - k1 / z};
}

/* The loss is A I_n + B K_n, equal to z^n on each edge, with z = alpha r and n = 1 in bending. Its
 * mean follows from the flux through the edges. */
double lp_round_pad_modulus(const lp_layer *pad, double radius, double inner_radius, bool bending)
{
    const int n = bending;
    const double alpha = sqrt(alpha_squared(pad)), a = alpha * radius, b = alpha * inner_radius;
    const bessels outer = bessels_at(a, n);
    double outer_slope = pow(a, n) * outer.i_slope / outer.i, inner_slope = 0.0;
    if (b > 1e-50) {
        const bessels inner = bessels_at(b, n);
        const double fade = exp(b - a),
                     determinant = outer.i * inner.k - fade * fade * outer.k * inner.i;
        const double of_i = (pow(a, n) * inner.k - pow(b, n) * fade * outer.k) / determinant;
        const double of_k = (pow(b, n) * outer.i - pow(a, n) * fade * inner.i) / determinant;
        outer_slope = of_i * outer.i_slope + of_k * fade * outer.k_slope;
        inner_slope = of_i * fade * inner.i_slope + of_k * inner.k_slope;
    }
    const double loss = bending
                            ? 4.0 * (a * a * (outer_slope - 1.0) - b * b * (inner_slope - 1.0)) /
                                  (pow(a, 4) - pow(b, 4))
                            : 2.0 * (a * outer_slope - b * inner_slope) / (a * a - b * b);
    return modulus_for(pad, a < 1e-4 ? 1.0 : loss);
}

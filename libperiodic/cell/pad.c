/* The sides bulge as parabolas, so the loss of pressure obeys the Helmholtz equation with
 * alpha^2 = 12 G / (M t^2), where M = lambda + 2G. If a fraction m of the edge's loss reaches the
 * pad as a whole, the modulus is M - lambda^2 / (M / m - G). That form is exact for a disk under
 * this assumption, and runs from Young's modulus for a thick pad to M for a thin one. */
#include "cell/pad.h"

#include "chain/chain.h"

/* The part of the pressure that a strip of half-width x / alpha keeps: uniform, or linear across
 * it. */
static double kept_by_strip(double x, bool bending)
{
    if (x < 1e-2)
        return x * x / (bending ? 15.0 : 3.0);
    return 1.0 - (bending ? 3.0 * (x / tanh(x) - 1.0) / (x * x) : tanh(x) / x);
}

static double pad_modulus(const lp_layer *pad, double length, double width, bool bending)
{
    const double shear = pad->material.shear,
                 plane = lp_wave_modulus(&pad->material, PERIODIC_P_WAVE);
    const double alpha2 = 12.0 * shear / (plane * lp_square(pad->thickness));
    /* A sine series across the width, whose terms fall as j^-4 once past alpha. */
    const int last = (int)fmin(40.0 + 10.0 * sqrt(alpha2) * width, 2e5);
    double kept = 0.0;
    for (int j = 1; j <= last; j += 2) {
        const double beta2 = alpha2 + lp_square(j * LP_PI / width);
        kept += 8.0 / lp_square(j * LP_PI) * alpha2 / beta2 *
                kept_by_strip(0.5 * length * sqrt(beta2), bending);
    }
    return plane - lp_square(plane - 2.0 * shear) / (plane / (1.0 - kept) - shear);
}

double lp_pad_compression_modulus(const lp_layer *pad, double length, double width)
{
    return pad_modulus(pad, fmax(length, width), fmin(length, width), false);
}

double lp_pad_bending_modulus(const lp_layer *pad, double length, double width)
{
    return pad_modulus(pad, length, width, true);
}

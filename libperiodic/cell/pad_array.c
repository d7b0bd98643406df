/* The stiff layers are taken to stay plane, so each pad is a short column that cannot tilt at its
 * ends. Its own bending and buckling count only by what they exceed those of one pad over the whole
 * plan, which are the stack's. So a single pad that fills the plan is the solid layer. */
#include "cell/pad_array.h"

#include "cell/pad.h"
#include "core/validate.h"
#include "numeric/scalar.h"

periodic_status lp_check_pad_array(lp_pad_array pads, const double lengths[2])
{
    LP_TRY(lp_check_count("count_x", pads.counts[0], 1, 10000));
    LP_TRY(lp_check_count("count_y", pads.counts[1], 1, 10000));
    LP_TRY(lp_check_length("side", pads.side));
    for (size_t axis = 0; axis < 2; axis++)
        if ((double)pads.counts[axis] * pads.side > lengths[axis] * (1.0 + 1e-12))
            return LP_FAIL(PERIODIC_INVALID_MODEL,
                           "%zu pads of %g m do not fit in the %g m along %c", pads.counts[axis],
                           pads.side, lengths[axis], (int)('x' + axis));
    return PERIODIC_OK;
}

double lp_pad_cover(lp_pad_array pads, const double lengths[2])
{
    return (double)(pads.counts[0] * pads.counts[1]) * lp_square(pads.side) /
           (lengths[0] * lengths[1]);
}

/* A square column's flexibility in bending, t^3 / (12 E I), over that in shear, t / (G A). */
static double bending_share(const lp_layer *pad, double side)
{
    return pad->material.shear * lp_square(pad->thickness / side) /
           lp_pad_bending_modulus(pad, side, side);
}

lp_layer lp_smeared_pads(const lp_layer *pad, lp_pad_array pads, const double lengths[2])
{
    const double cover = lp_pad_cover(pads, lengths),
                 bending = bending_share(pad, pads.side) -
                           bending_share(pad, sqrt(lengths[0] * lengths[1]));
    lp_layer smeared = *pad;
    smeared.material.density *= cover;
    smeared.material.shear *= cover / (1.0 + fmax(bending, 0.0));
    return smeared;
}

double lp_smeared_compression(const lp_layer *pad, lp_pad_array pads, const double lengths[2])
{
    return lp_pad_cover(pads, lengths) * lp_pad_compression_modulus(pad, pads.side, pads.side);
}

/* The second moment of the pads' centres along an axis, over that of the plan. */
static double spread_share(lp_pad_array pads, size_t axis)
{
    return 1.0 - 1.0 / lp_square((double)pads.counts[axis]);
}

double lp_smeared_bending(const lp_layer *pad, lp_pad_array pads, const double lengths[2],
                          size_t axis)
{
    const double own =
        lp_pad_bending_modulus(pad, pads.side, pads.side) * lp_square(pads.side / lengths[axis]);
    return spread_share(pads, axis) * lp_smeared_compression(pad, pads, lengths) +
           lp_pad_cover(pads, lengths) * own;
}

double lp_smeared_twisting(const lp_layer *pad, lp_pad_array pads, const double lengths[2])
{
    double spread = 0.0, plan = 0.0;
    for (size_t axis = 0; axis < 2; axis++) {
        spread += spread_share(pads, axis) * lp_square(lengths[axis]);
        plan += lp_square(lengths[axis]);
    }
    const double own =
        2.0 * lp_square(pads.side) * lp_pad_cover(pads, lengths) * pad->material.shear;
    return (spread * lp_smeared_pads(pad, pads, lengths).material.shear + own) / plan;
}

/* Haringx's stress s has s (1 + s / G) = pi^2 E r^2 / t^2, with r^2 = side^2 / 12. */
static double critical_stress(const lp_layer *pad, double side)
{
    return 0.5 * pad->material.shear *
           (sqrt(1.0 + lp_square(LP_PI) / (3.0 * bending_share(pad, side))) - 1.0);
}

/* Kelly 1997: the stiffness falls by the square of the load over the critical one. */
double lp_pad_frailty(const lp_layer *pad, lp_pad_array pads, const double lengths[2])
{
    const double own = lp_pad_cover(pads, lengths) * critical_stress(pad, pads.side),
                 solid = critical_stress(pad, sqrt(lengths[0] * lengths[1]));
    return fmax(1.0 / lp_square(own) - 1.0 / lp_square(solid), 0.0);
}

#include "chain/segment.h"

static const lp_block identity = {{{1.0, 0.0}, {0.0, 1.0}}};

lp_block lp_block_product(lp_block left, lp_block right)
{
    lp_block product;
    for (int i = 0; i < 2; i++)
        for (int j = 0; j < 2; j++)
            product.at[i][j] = left.at[i][0] * right.at[0][j] + left.at[i][1] * right.at[1][j];
    return product;
}

lp_block lp_block_sum(lp_block left, double factor, lp_block right)
{
    for (int i = 0; i < 2; i++)
        for (int j = 0; j < 2; j++)
            left.at[i][j] += factor * right.at[i][j];
    return left;
}

lp_pair lp_pair_sum(lp_pair left, double factor, lp_pair right)
{
    return (lp_pair){{left.at[0] + factor * right.at[0], left.at[1] + factor * right.at[1]}};
}

lp_block lp_block_transposed(lp_block block)
{
    return (lp_block){{{block.at[0][0], block.at[1][0]}, {block.at[0][1], block.at[1][1]}}};
}

lp_block lp_block_inverse(lp_block block)
{
    const double complex scale =
        lp_reciprocal(block.at[0][0] * block.at[1][1] - block.at[0][1] * block.at[1][0]);
    return (lp_block){{{scale * block.at[1][1], -scale * block.at[0][1]},
                       {-scale * block.at[1][0], scale * block.at[0][0]}}};
}

lp_pair lp_block_apply(lp_block block, lp_pair pair)
{
    return (lp_pair){{block.at[0][0] * pair.at[0] + block.at[0][1] * pair.at[1],
                      block.at[1][0] * pair.at[0] + block.at[1][1] * pair.at[1]}};
}

static lp_block rigid_motion(double lever)
{
    return (lp_block){{{1.0, lever}, {0.0, 1.0}}};
}

lp_block lp_segment_transmission(const lp_segment *segment, double omega)
{
    return lp_block_sum(rigid_motion(segment->lever), omega * omega, segment->lag);
}

lp_pair lp_segment_base_force(const lp_segment *segment, double omega, lp_pair motion,
                              lp_pair force)
{
    const lp_pair carried =
        lp_block_apply(lp_block_transposed(lp_segment_transmission(segment, omega)), force);
    return lp_pair_sum((lp_pair){{-carried.at[0], -carried.at[1]}}, -omega * omega,
                       lp_block_apply(segment->mass, motion));
}

lp_segment lp_segment_join(const lp_segment *lower, const lp_segment *upper, double omega,
                           lp_segment *joint)
{
    const lp_block below = lp_segment_transmission(lower, omega),
                   above = lp_segment_transmission(upper, omega);
    const lp_block feedback = lp_block_inverse(
        lp_block_sum(identity, -omega * omega, lp_block_product(upper->mass, lower->flexibility)));
    /* The force in the joint is passed f - carried a. */
    const lp_block carried = lp_block_product(feedback, lp_block_product(upper->mass, below));
    const lp_block passed = lp_block_product(feedback, lp_block_transposed(above));
    const lp_segment inner = {
        .lever = lower->lever,
        .flexibility = lp_block_product(lower->flexibility, passed),
        .lag = lp_block_sum(lower->lag, 1.0, lp_block_product(lower->flexibility, carried))};
    if (joint)
        *joint = inner;
    return (lp_segment){
        lower->lever + upper->lever,
        lp_block_sum(upper->flexibility, 1.0, lp_block_product(above, inner.flexibility)),
        lp_block_sum(lp_block_product(upper->lag, rigid_motion(lower->lever)), 1.0,
                     lp_block_product(above, inner.lag)),
        lp_block_sum(lower->mass, 1.0, lp_block_product(lp_block_transposed(below), carried))};
}

lp_segment lp_segment_rigid(double lever, const double inertia[2])
{
    const double moment = 0.5 * lever * inertia[0];
    return (lp_segment){
        .lever = lever,
        .mass = {{{inertia[0], moment}, {moment, inertia[1] + 0.5 * lever * moment}}}};
}

static lp_segment massless(const lp_section *section, double length)
{
    const double lever = section->tilts ? length : 0.0;
    const double complex shear = length * lp_reciprocal(section->rigidity[0]),
                         tilt = length * lp_reciprocal(section->rigidity[1]);
    return (lp_segment){.lever = lever,
                        .flexibility = {{{shear + tilt * (lever * lever / 3.0), 0.5 * lever * tilt},
                                         {0.5 * lever * tilt, tilt}}}};
}

/* A slice with its mass at its middle is doubled until it is the whole. Of n slices, the phase is
 * out by phase^3 / (24 n^2), which is kept under 1e-8. */
lp_segment lp_segment_uniform(const lp_section *section, double length, double omega)
{
    const double bending = lp_abs(section->rigidity[1]);
    const double wavenumber =
        omega * (sqrt(section->inertia[0] / lp_abs(section->rigidity[0])) +
                 sqrt(section->inertia[1] / bending)) +
        (section->tilts ? sqrt(omega * sqrt(section->inertia[0] / bending)) : 0.0);
    const int doublings = (int)lp_clamp(12.0 + 1.5 * log2(wavenumber * length + 1e-9), 10.0, 60.0);
    const double slice = ldexp(length, -doublings);
    const lp_segment half = massless(section, 0.5 * slice);
    lp_segment whole =
        lp_segment_rigid(0.0, (double[]){slice * section->inertia[0], slice * section->inertia[1]});
    whole = lp_segment_join(&whole, &half, omega, NULL);
    whole = lp_segment_join(&half, &whole, omega, NULL);
    for (int i = 0; i < doublings; i++)
        whole = lp_segment_join(&whole, &whole, omega, NULL);
    return whole;
}

#include "foundation/loads/ring_joint.h"

#include "foundation/mesh/soft_ring.h"

void lp_ring_gains(const lp_pile_kind *kind, lp_motion motion, double omega, double complex *gains)
{
    const periodic_pile *pile = kind->mesh.pile;
    const lp_hats *shaft = &kind->mesh.shaft;
    for (size_t i = 0; i < lp_beam_order(&kind->beams[motion]); i++)
        gains[i] = 1.0;
    for (size_t p = 0; pile->ring.thickness > 0.0 && p < lp_hat_point_count(shaft); p++) {
        const lp_hat_point point = lp_hat_point_at(shaft, p, 0.0);
        const double complex gain = lp_ring_joint_for(pile, point.soil, motion, false, omega).gain;
        for (size_t end = 0; end < 2; end++)
            gains[point.span + end] += (gain - 1.0) * lp_hat_share(shaft, &point, end);
    }
}

/* `first` is the unknown of the top hat. */
static void add_point(const lp_hats *shaft, const lp_hat_point *point, double complex of_ring,
                      size_t first, const double complex *gains, lp_matrix flexibility)
{
    first += point->span;
    for (size_t i = 0; i < 2; i++)
        for (size_t j = 0; j < 2; j++)
            *lp_at(flexibility, first + i, first + j) +=
                of_ring * lp_hat_share(shaft, point, i) * lp_hat_share(shaft, point, j) /
                (point->length * gains[first + i] * gains[first + j]);
}

void lp_add_ring_flexibility(const lp_pile_kind *kind, lp_motion motion, double omega,
                             const double complex *gains, lp_matrix flexibility)
{
    const periodic_pile *pile = kind->mesh.pile;
    const lp_hats *shaft = &kind->mesh.shaft;
    const lp_pile_beam *beam = &kind->beams[motion];
    for (size_t p = 0; pile->ring.thickness > 0.0 && p < lp_hat_point_count(shaft); p++) {
        const lp_hat_point point = lp_hat_point_at(shaft, p, 0.0);
        add_point(shaft, &point,
                  lp_ring_joint_for(pile, point.soil, motion, false, omega).flexibility, 0, gains,
                  flexibility);
        if (beam->slope_count > 0)
            add_point(shaft, &point,
                      lp_ring_joint_for(pile, point.soil, motion, true, omega).flexibility,
                      lp_first_slope(beam), gains, flexibility);
    }
}

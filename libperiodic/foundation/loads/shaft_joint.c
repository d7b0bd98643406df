#include "foundation/loads/shaft_joint.h"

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

/* Soil that is welded both to a raft and to the shaft would clamp a pin, since a turn of the head
 * is a jump in its displacement. So it slips there. The flexibility for a couple is at the head
 * that of unbounded soil in plane strain, and falls to nothing over a diameter. */
static double complex slip_beside_pin(const lp_pile_mesh *mesh, const lp_hat_point *point,
                                      lp_motion motion)
{
    const periodic_pile *pile = mesh->pile;
    if (!mesh->touches_raft || pile->head == PERIODIC_HEAD_FIXED ||
        pile->beam == PERIODIC_BEAM_EULER)
        return 0.0;
    const double share = fmax(1.0 - point->drop * mesh->shaft.stretch / (2.0 * pile->radius), 0.0);
    const double complex rocking = LP_PI * lp_square(pile->radius) * lp_complex_shear(point->soil);
    return share / (motion == LP_TWISTING ? 4.0 * rocking : rocking);
}

void lp_add_joint_flexibility(const lp_pile_kind *kind, lp_motion motion, double omega,
                              const double complex *gains, lp_matrix flexibility)
{
    const periodic_pile *pile = kind->mesh.pile;
    const lp_hats *shaft = &kind->mesh.shaft;
    const lp_pile_beam *beam = &kind->beams[motion];
    if (pile->ring.thickness == 0.0 && pile->head == PERIODIC_HEAD_FIXED)
        return;
    for (size_t p = 0; p < lp_hat_point_count(shaft); p++) {
        const lp_hat_point point = lp_hat_point_at(shaft, p, 0.0);
        const double complex slip = slip_beside_pin(&kind->mesh, &point, motion);
        add_point(shaft, &point,
                  lp_ring_joint_for(pile, point.soil, motion, false, omega).flexibility +
                      (motion == LP_TWISTING ? slip : 0.0),
                  0, gains, flexibility);
        if (beam->slope_count > 0)
            add_point(shaft, &point,
                      lp_ring_joint_for(pile, point.soil, motion, true, omega).flexibility + slip,
                      lp_first_slope(beam), gains, flexibility);
    }
}

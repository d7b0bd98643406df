/* Each slice of the ring is in plane strain between a rigid section of radius a and unbounded soil
 * from radius b on, as in the boundary zone of Novak and Sheta 1980. Here q = (a / b)^2. */
#include "foundation/mesh/soft_ring.h"

static double radius_ratio2(const periodic_pile *pile)
{
    return lp_square(pile->radius / (pile->radius + pile->ring.thickness));
}

static double ring_area(const periodic_pile *pile)
{
    return LP_PI * pile->ring.thickness * (2.0 * pile->radius + pile->ring.thickness);
}

double lp_ring_excess_mass(const periodic_pile *pile, const periodic_material *soil)
{
    return lp_is_softened(pile, soil)
               ? ring_area(pile) * (pile->ring.material.density - soil->density)
               : 0.0;
}

double lp_ring_phase(const periodic_pile *pile, double omega)
{
    if (pile->ring.thickness == 0.0)
        return 0.0;
    return omega * pile->ring.thickness / periodic_material_vs(&pile->ring.material);
}

/* How far a unit force on the section moves it beyond the mean of the circle b. It follows from the
 * potentials A ln z + C z^2 and -k A ln z + E / z^2, with k = 3 - 4 nu. */
static double complex sway_across(const periodic_material *ring, const periodic_material *soil,
                                  double q)
{
    const double k = 3.0 - 4.0 * ring->poisson;
    const double complex ratio = lp_complex_shear(ring) / lp_complex_shear(soil),
                         ovalling = lp_square(1.0 - q) * (1.0 - ratio) /
                                    (k * (1.0 - q * q) + ratio * (1.0 + k * q * q));
    return (-0.5 * k * log(q) - ovalling) / (2.0 * LP_PI * (1.0 + k) * lp_complex_shear(ring));
}

/* That of a couple includes the soil beyond the ring. */
static double complex static_flexibility(const periodic_pile *pile, const periodic_material *ring,
                                         const periodic_material *soil, lp_motion motion,
                                         bool is_couple)
{
    const double a = pile->radius, q = radius_ratio2(pile);
    const double complex shear = lp_complex_shear(ring), echo = q *
                                                                (shear - lp_complex_shear(soil)) /
                                                                (shear + lp_complex_shear(soil));
    if (is_couple)
        return (1.0 + echo) / ((1.0 - echo) * LP_PI * a * a * shear);
    if (motion == LP_HORIZONTAL)
        return sway_across(ring, soil, q);
    return (motion == LP_VERTICAL ? -log(q) : (1.0 - q) / (a * a)) / (4.0 * LP_PI * shear);
}

/* The motion and the force at a, for those at b. */
typedef struct {
    double complex at[2][2];
} transfer;

/* To the first order in omega^2, with the static shape N = ln(b / r) / ln(b / a). `inertia` is
 * omega^2 times the density. */
static transfer across_ring(const periodic_pile *pile, double complex flexibility, double inertia)
{
    const double area = ring_area(pile), core = LP_PI * lp_square(pile->radius),
                 span = -0.5 * log(radius_ratio2(pile));
    const double of_shape = 0.5 * area / span - core, of_square = of_shape / span - core;
    const double complex softness = inertia * flexibility;
    return (transfer){{{1.0 - softness * (area - of_shape),
                        flexibility * (1.0 - softness * (of_shape - of_square))},
                       {-inertia * area, 1.0 - softness * of_shape}}};
}

/* Go out through the ring and back in through undisturbed soil, then take off the inertia of the
 * soil that the pile displaces. The first row of that transfer is (gain, flexibility / gain). */
lp_ring_joint lp_ring_joint_for(const periodic_pile *pile, const periodic_material *soil,
                                lp_motion motion, bool is_couple, double omega)
{
    if (!lp_is_softened(pile, soil))
        return (lp_ring_joint){1.0, 0.0};
    const periodic_material *ring = &pile->ring.material;
    const double complex of_ring = static_flexibility(pile, ring, soil, motion, is_couple),
                         of_soil = static_flexibility(pile, soil, soil, motion, is_couple);
    if (is_couple || motion == LP_TWISTING) /* they move little mass */
        return (lp_ring_joint){1.0, of_ring - of_soil};

    /* Past its range the expansion would resonate, so the frequency in it levels off smoothly. */
    const double excess = lp_ring_phase(pile, omega) / (1.5 * LP_MOST_RING_PHASE),
                 omega2 = omega * omega / sqrt(1.0 + pow(excess, 4.0));
    const transfer out = across_ring(pile, of_ring, omega2 * ring->density),
                   back = across_ring(pile, of_soil, omega2 * soil->density);
    const double complex under_force = out.at[0][1] * back.at[0][0] - out.at[0][0] * back.at[0][1],
                         gain = out.at[0][0] * back.at[1][1] - out.at[0][1] * back.at[1][0] +
                                under_force * omega2 * soil->density * lp_pile_area(pile);
    return (lp_ring_joint){gain, gain * under_force};
}

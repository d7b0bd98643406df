/* The stiffness of one quadratic thin layer for a horizontal wavenumber k.
 *
 * Across the element, with s from 0 at its top to 1 at its bottom,
 *     u(s) = mean + change (s - 1/2) + bulge 4 s (1 - s).
 * These unknowns, unlike nodal ones, lose no digits when thicknesses differ by many decades. With
 * u_x = x cos kx and the downward u_z = z sin kx, the stiffness is symmetric, and it splits into
 * two halves: the mean and bulge of x with the change of z, and the reverse.
 *
 * The functions are inline because they are the inner loop of the mode solver.
 */
#ifndef LP_SOIL_ELEMENT_H
#define LP_SOIL_ELEMENT_H

#include "core/material.h"
#include "numeric/scalar.h"
#include "numeric/vector.h"

#include <periodic/soil.h>

enum {
    LP_X,
    LP_Z
};

typedef struct {
    double complex thickness;   /* complex in the half-space */
    double complex shear, lame; /* Pa */
    double complex inertia;     /* rho omega^2 h */
    double complex inverse_thickness;
    /* The part of the bulge's mean square that two Gauss points miss: 4/45, or 0 to leave it out.
     * Without it, the element passes waves on with no reflection (doc/soil.md). */
    double exact_part;
} lp_element;

static inline lp_element lp_element_create(double complex thickness, double complex shear,
                                           double complex lame, double density, double omega,
                                           bool exact)
{
    return (lp_element){thickness,
                        shear,
                        lame,
                        density * omega * omega * thickness,
                        lp_reciprocal(thickness),
                        exact ? 4.0 / 45.0 : 0.0};
}

/* The radians of a shear wave across it. */
static inline double lp_element_phase(const lp_element *element)
{
    return sqrt(lp_abs(element->inertia * element->thickness) / lp_abs(element->shear));
}

/* The energy of one half is a quadratic form in its mean and its change, once the bulge is gone. */
typedef struct {
    double complex mean, coupling, change;
} lp_half;

/* An element with its bulges condensed out. Its halves are indexed by the direction of the mean. */
typedef struct {
    lp_half halves[2];
} lp_condensed;

/* bulge = from_mean mean + from_change change; the average across the element is
 * kept mean + 2/3 from_change change. */
typedef struct {
    double complex stiffness, from_mean, from_change, kept;
} lp_bulge;

typedef struct {
    double complex spread;  /* (modulus k^2 - rho omega^2) h: resists the average */
    double complex bending; /* modulus / h: resists the gradient in depth */
    double complex exact;   /* what full integration adds to the bulge */
} lp_direction;

static LP_INLINE lp_half lp_condense_half(lp_direction own, lp_direction other,
                                          double complex coupling, double complex bulge_coupling,
                                          lp_bulge *bulge)
{
    const double complex restraint = (16.0 / 3.0) * own.bending + own.exact;
    bulge->stiffness = (4.0 / 9.0) * own.spread + restraint;
    const double complex flexibility = lp_reciprocal(bulge->stiffness);
    bulge->from_mean = (-2.0 / 3.0) * own.spread * flexibility;
    bulge->from_change = -bulge_coupling * flexibility;
    bulge->kept = restraint * flexibility;
    return (lp_half){own.spread * bulge->kept, coupling + bulge_coupling * bulge->from_mean,
                     other.bending + (1.0 / 12.0) * other.spread +
                         bulge_coupling * bulge->from_change};
}

/* A Love wave takes the place of x. Its z is then an idle spring, coupled to nothing. The Lame term
 * never has full integration, which would lock nearly incompressible soil. */
static LP_INLINE lp_condensed lp_condense(const lp_element *element, periodic_surface_wave wave,
                                          double complex k, lp_bulge bulges[2])
{
    const double complex k2h = k * k * element->thickness;
    const double complex shear_spread = element->shear * k2h - element->inertia;
    const lp_direction transverse = {shear_spread, element->shear * element->inverse_thickness,
                                     element->exact_part * shear_spread};
    if (wave == PERIODIC_LOVE) {
        const lp_direction idle = {transverse.bending, transverse.bending, 0.0};
        lp_condensed condensed = {
            {lp_condense_half(transverse, idle, 0.0, 0.0, &bulges[LP_X]),
             {idle.spread, 0.0, transverse.bending + (1.0 / 12.0) * shear_spread}}};
        bulges[LP_Z] = (lp_bulge){1.0, 0.0, 0.0, 1.0};
        return condensed;
    }
    const double complex plane = element->lame + 2.0 * element->shear;
    const lp_direction x = {plane * k2h - element->inertia, transverse.bending,
                            element->exact_part * (2.0 * shear_spread + element->inertia)};
    const lp_direction z = {shear_spread, plane * element->inverse_thickness, transverse.exact};
    const double complex lame_k = element->lame * k, shear_k = element->shear * k;
    const double complex bulge_coupling = (2.0 / 3.0) * (lame_k + shear_k);
    return (lp_condensed){{lp_condense_half(x, z, -lame_k, -bulge_coupling, &bulges[LP_X]),
                           lp_condense_half(z, x, shear_k, bulge_coupling, &bulges[LP_Z])}};
}

/* The symmetric stiffness of everything on one side of a node. */
typedef struct {
    double complex xx, xz, zz;
} lp_stiffness;

static inline double complex lp_determinant(lp_stiffness stiffness)
{
    return stiffness.xx * stiffness.zz - stiffness.xz * stiffness.xz;
}

/* The same element seen from below. */
static inline lp_condensed lp_upside_down(lp_condensed condensed)
{
    condensed.halves[LP_X].coupling = -condensed.halves[LP_X].coupling;
    condensed.halves[LP_Z].coupling = -condensed.halves[LP_Z].coupling;
    return condensed;
}

/* The stiffness at the top of an element whose bottom is fixed. */
static inline lp_stiffness lp_on_fixed_base(lp_condensed condensed)
{
    const lp_half x = condensed.halves[LP_X], z = condensed.halves[LP_Z];
    return (lp_stiffness){0.25 * x.mean + z.change, -0.5 * (x.coupling + z.coupling),
                          0.25 * z.mean + x.change};
}

/* What is left of eliminating the node under an element. */
typedef struct {
    lp_stiffness pivot;
    double complex change[2][2]; /* bottom - top displacement, for each unit top displacement */
} lp_node_step;

/* The usual elimination of the bottom displacement, which keeps its digits on a much stiffer base.
 */
static LP_INLINE lp_stiffness lp_on_stiff_base(lp_condensed condensed, lp_stiffness pivot,
                                               double complex inverse_determinant)
{
    const lp_half x = condensed.halves[LP_X], z = condensed.halves[LP_Z];
    const double complex xx = 0.25 * x.mean - z.change, zz = 0.25 * z.mean - x.change;
    const double complex xz = 0.5 * (x.coupling - z.coupling); /* and zx = -xz */
    const double complex first[2] = {pivot.zz * xx - pivot.xz * xz, pivot.xx * xz - pivot.xz * xx};
    const double complex second[2] = {-pivot.zz * xz - pivot.xz * zz,
                                      pivot.xx * zz + pivot.xz * xz};
    const lp_stiffness fixed = lp_on_fixed_base(condensed);
    return (lp_stiffness){fixed.xx - (xx * first[0] + xz * first[1]) * inverse_determinant,
                          fixed.xz - (xx * second[0] + xz * second[1]) * inverse_determinant,
                          fixed.zz - (zz * second[1] - xz * second[0]) * inverse_determinant};
}

static inline bool lp_is_much_stiffer(const lp_element *element, const lp_element *than)
{
    return creal(element->shear) > 1e3 * creal(than->shear);
}

/* The stiffness at the top of an element that rests on `below`. `much_stiffer` is about its
 * material.
 */
static LP_INLINE lp_stiffness lp_rest_on(lp_condensed condensed, lp_stiffness below,
                                         bool much_stiffer, lp_node_step *step)
{
    const lp_half x = condensed.halves[LP_X], z = condensed.halves[LP_Z];
    const lp_stiffness pivot = {0.25 * x.mean + z.change + below.xx,
                                0.5 * (x.coupling + z.coupling) + below.xz,
                                0.25 * z.mean + x.change + below.zz};
    const double complex link[2][2] = {{0.5 * x.mean + below.xx, x.coupling + below.xz},
                                       {z.coupling + below.xz, 0.5 * z.mean + below.zz}};
    const double complex scale = lp_reciprocal(lp_determinant(pivot));
    double complex(*change)[2] = step->change;
    step->pivot = pivot;
    for (int j = 0; j < 2; j++) {
        change[LP_X][j] = (pivot.xz * link[j][LP_Z] - pivot.zz * link[j][LP_X]) * scale;
        change[LP_Z][j] = (pivot.xz * link[j][LP_X] - pivot.xx * link[j][LP_Z]) * scale;
    }
    if (much_stiffer)
        return lp_on_stiff_base(condensed, pivot, scale);
    return (lp_stiffness){x.mean + below.xx + link[0][0] * change[0][0] + link[0][1] * change[1][0],
                          below.xz + link[0][0] * change[0][1] + link[0][1] * change[1][1],
                          z.mean + below.zz + link[1][0] * change[0][1] +
                              link[1][1] * change[1][1]};
}

/* The same for a Love wave, at a quarter of the cost. Its idle z is given a stiffness of 1. */
static LP_INLINE lp_stiffness lp_rest_love_on(lp_condensed condensed, lp_stiffness below,
                                              bool much_stiffer, lp_node_step *step)
{
    const double complex mean = condensed.halves[LP_X].mean, change = condensed.halves[LP_Z].change;
    const double complex fixed = 0.25 * mean + change, pivot = fixed + below.xx,
                         inverse = lp_reciprocal(pivot), link = 0.5 * mean + below.xx;
    *step = (lp_node_step){{pivot, 0.0, 1.0}, {{-link * inverse, 0.0}, {0.0, 0.0}}};
    if (much_stiffer) {
        const double complex across = 0.25 * mean - change;
        return (lp_stiffness){fixed - across * across * inverse, 0.0, 1.0};
    }
    return (lp_stiffness){mean + below.xx + link * step->change[LP_X][LP_X], 0.0, 1.0};
}

static LP_INLINE lp_stiffness lp_rest_wave_on(periodic_surface_wave wave, lp_condensed condensed,
                                              lp_stiffness below, bool much_stiffer,
                                              lp_node_step *step)
{
    if (wave == PERIODIC_LOVE)
        return lp_rest_love_on(condensed, below, much_stiffer, step);
    return lp_rest_on(condensed, below, much_stiffer, step);
}

#endif

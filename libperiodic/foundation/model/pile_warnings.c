#include "foundation/model/pile_warnings.h"

#include "foundation/mesh/soft_ring.h"

#include <float.h>

/* Under this many diameters the soil's couples carry much of a pile's rocking. */
static const double stout_length = 5.0;

/* Of E I / (k G A l^2), where l is the length over which the pile bends. From here on the sway of
 * an Euler beam is some 5% too stiff, by the finite elements of tests/reference/continuum. */
static const double most_shear_share = 0.04;

/* The largest Young's modulus of the ground down to `reach` under the head, over the pile's. */
static double stiffest_ground(const lp_pile_mesh *mesh, double reach)
{
    const lp_hats *shaft = &mesh->shaft;
    const lp_sublayer *first = shaft->soil->sublayers + shaft->knots[0],
                      *end = shaft->soil->sublayers + shaft->knots[shaft->count - 1];
    double most = 0.0;
    for (const lp_sublayer *sublayer = first; sublayer < end && sublayer->top < first->top + reach;
         sublayer++)
        most = fmax(most, periodic_material_young(sublayer->material));
    return most / periodic_material_young(&mesh->pile->material);
}

static void warn_of_stiff_ground(const lp_plan *plan, const lp_pile_mesh *mesh)
{
    const lp_hats *shaft = &mesh->shaft;
    const double share = stiffest_ground(mesh, INFINITY),
                 shear = lp_soil_stiffest(
                     &plan->soil, plan->head_depth,
                     lp_boundary_depth(shaft->soil, shaft->knots[shaft->count - 1]));
    if (share > 1.005 || shear > 1.01 * mesh->pile->material.shear)
        lp_warn(
            "a pile passes through ground that is stiffer than itself; it is given the ground's "
            "stiffness there, which overstates its own");
    else if (share > 0.4)
        lp_warn("a pile is less than 2.5 times as stiff as ground that it passes through, where "
                "its mesh may miss the accuracy");
    /* The soil that a pile displaces carries its own share of the section's forces. */
    if (plan->station_count > 0 && share > 0.05)
        lp_warn("a pile passes through ground with %.0f%% of its modulus, and its forces there are "
                "low by about that much",
                100.0 * share);
}

/* On springs of about the soil's Young's modulus, l^4 = 4 E I / (1.2 Es). */
static void warn_of_euler_beam(const lp_plan *plan, const lp_pile_mesh *mesh)
{
    const periodic_pile *pile = mesh->pile;
    const double second_moment = lp_pile_second_moment(pile),
                 length2 = sqrt(second_moment / (0.3 * stiffest_ground(mesh, 4.0 * pile->radius))),
                 shear_share = periodic_material_young(&pile->material) * second_moment /
                               (pile->material.shear * lp_pile_shear_area(pile) * length2);
    if (shear_share > most_shear_share || pile->length < stout_length * 2.0 * pile->radius)
        lp_warn("an Euler beam lacks shear deformation and the soil's couples, which matter for a "
                "pile that is a tube, short, or in stiff ground, as one is here; use the default "
                "Timoshenko beam");
    else if (mesh->cushioned && plan->station_count > 0)
        lp_warn("an Euler beam takes no couple on its head, so under a cushion its bending moments "
                "can be far too low; use the default Timoshenko beam");
}

/* The mean along the shaft of ln(b / a) (G / G_ring - 1), which is the flexibility that the ring
 * adds to a vertical load, times 2 pi G. */
static double ring_softness(const lp_pile_mesh *mesh)
{
    const periodic_pile *pile = mesh->pile;
    const lp_hats *shaft = &mesh->shaft;
    double sum = 0.0;
    for (size_t e = shaft->knots[0]; e < shaft->knots[shaft->count - 1]; e++) {
        const lp_sublayer *sublayer = &shaft->soil->sublayers[e];
        if (lp_is_softened(pile, sublayer->material))
            sum +=
                sublayer->thickness * (sublayer->material->shear / pile->ring.material.shear - 1.0);
    }
    return log1p(pile->ring.thickness / pile->radius) * sum / lp_pile_depth(pile);
}

/* The ring softens the shaft but not the soil over the tip, so a pile that leans on its tip is too
 * stiff vertically. By softness x (1.2 + 8 phase^2) percent at a length of 15 diameters, as fitted
 * to tests/reference/continuum/wide_rings.csv. */
static void warn_of_ring(const lp_plan *plan, const lp_pile_mesh *mesh)
{
    const periodic_pile *pile = mesh->pile;
    const lp_hats *shaft = &mesh->shaft;
    for (size_t e = shaft->knots[0]; e < shaft->knots[shaft->count - 1]; e++)
        if (!lp_is_softened(pile, shaft->soil->sublayers[e].material))
            lp_warn("a pile's soft ring is stiffer than some of the soil round it, and is left out "
                    "there");
    const double stoutness = fmax(0.7, 30.0 * pile->radius / pile->length),
                 spare = 5.0 / fmax(stoutness * ring_softness(mesh), 1e-3) - 1.2;
    if (spare <= 0.0) {
        lp_warn(
            "a pile's soft ring is so wide and soft that the pile may be more than 5%% too stiff");
        return;
    }
    const double most_phase = fmin(sqrt(spare / 8.0), LP_MOST_RING_PHASE),
                 limit_hz = most_phase / lp_ring_phase(pile, 2.0 * LP_PI);
    const double earthquake_hz = 10.0; /* it has little energy above this */
    if (plan->highest_hz > limit_hz && !(plan->is_for_earthquake && limit_hz > earthquake_hz))
        lp_warn("above %.3g Hz a pile's soft ring is too wide for its wavelength, and the pile may "
                "be more than 5%% too stiff",
                limit_hz);
}

/* Rounding in the stiffest term acts as a spring between the pile and nowhere. */
static void warn_if_too_stiff(const lp_pile_mesh *mesh, const lp_pile_beam *beam)
{
    double stiffest = 0.0, soil = 0.0;
    for (size_t i = 0; i < lp_first_slope(beam); i++)
        stiffest = fmax(stiffest, lp_abs(*lp_at(beam->stiffness, i, i)));
    for (size_t i = 0; i < mesh->shaft.count; i++)
        soil += mesh->shaft.totals[i];
    if (DBL_EPSILON * stiffest > 0.01 * mesh->shaft.soil->accuracy * soil)
        lp_warn("a pile is so much stiffer than the soil that rounding may spoil the result; a "
                "smaller modulus would be as good as rigid");
}

void lp_warn_of_pile(const lp_plan *plan, const lp_pile_kind *kind)
{
    const lp_pile_mesh *mesh = &kind->mesh;
    warn_of_stiff_ground(plan, mesh);
    if (mesh->pile->rake > 0.0 && mesh->cushioned &&
        plan->foundation->cushion.thickness < mesh->pile->radius)
        lp_warn("the cushion is thinner than the radius of a raked pile, where the mesh converges "
                "slowly and may miss the accuracy");
    if (mesh->pile->beam == PERIODIC_BEAM_EULER)
        warn_of_euler_beam(plan, mesh);
    else if (mesh->pile->length < 4.0 * mesh->pile->radius)
        lp_warn("a pile is shorter than 2 diameters, where a beam can be over 4%% too soft; an "
                "embedded raft is the better model of it");
    if (mesh->pile->ring.thickness > 0.0)
        warn_of_ring(plan, mesh);
    warn_if_too_stiff(mesh, &kind->beams[LP_HORIZONTAL]);
}

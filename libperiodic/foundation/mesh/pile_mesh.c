#include "foundation/mesh/pile_mesh.h"

/* Enough that a cubic on each span can meet every constraint of foundation/mesh/pile_beam.c. */
static const double least_spans = 4.0;

static const double bending_diameters = 10.0; /* the depth to which a pile bends */

/* The length over which a twist dies out in the stiffest ground along the pile. It is the shortest
 * scale of the pile's motion, and is under a diameter in rock. */
static double decay_length(const periodic_pile *pile, const periodic_soil *soil, double head_depth)
{
    const double stiffest = lp_soil_stiffest(soil, head_depth, head_depth + lp_pile_depth(pile));
    return sqrt(pile->material.shear * lp_pile_second_moment(pile) / (2.0 * LP_PI * stiffest)) /
           pile->radius;
}

size_t lp_pile_foci(const lp_plan *plan, const periodic_pile *pile, lp_focus *foci)
{
    const double diameter = 2.0 * pile->radius, head = plan->head_depth,
                 cushion = plan->foundation->cushion.thickness;
    const double scale =
        lp_clamp(0.5 * decay_length(pile, &plan->soil, head), 0.03 * diameter, diameter);
    const double end_size = fmin(plan->resolution.pile_end * scale, 0.1 * lp_pile_depth(pile));
    foci[0] = (lp_focus){head, end_size};
    foci[1] = (lp_focus){head + lp_pile_depth(pile), end_size};
    /* Through a thin cushion the raft feels how the head of a raked pile slants. */
    if (pile->rake > 0.0 && cushion > 0.0)
        foci[0].size =
            lp_clamp(0.5 * plan->resolution.pile_end * cushion, 0.05 * end_size, end_size);
    return lp_add_interface_foci(&plan->soil, head + bending_diameters * diameter, end_size, foci);
}

periodic_status lp_pile_mesh_create(lp_arena *arena, const lp_depth_mesh *soil,
                                    const lp_mesh_request *request, lp_pile_mesh *mesh)
{
    mesh->shaft = (lp_hats){
        .soil = soil, .weighting = LP_BY_STIFFNESS, .stretch = 1.0 / cos(mesh->pile->rake)};
    return lp_hats_create(arena, request, least_spans, &mesh->shaft);
}

#include "foundation/geometry/warnings.h"

/* Twice the area over the perimeter, which is a circle's radius. */
static double mean_width_of(const lp_raft *raft)
{
    if (raft->radius > 0.0)
        return raft->radius;
    return 2.0 * lp_polygon_moments(raft->outline).area / lp_polygon_perimeter(raft->outline);
}

/* The change in sway or torsion is up to about five times lp_plate_effect, and welded walls dilute
 * it. This is fitted to solves with an edge, so that few changes of over 5% are missed. */
static void warn_if_unbounded(const lp_plan *plan)
{
    const periodic_foundation *given = plan->given;
    const double width = mean_width_of(&given->raft),
                 welded = given->embedment - given->free_wall_depth,
                 effect = 5.0 * lp_plate_effect(given, width) / (1.0 + 3.0 * welded / width);
    if (effect > 0.05)
        lp_warn("the cushion has no overhang, so it is a layer over the whole site; that is likely "
                "to change the stiffness in sway and torsion by more than 5%%, so give the "
                "distance by which it reaches past the raft");
}

/* The seam takes away the stiffness of the unbounded cushion, and an error of about 0.15% of that
 * stays. A rigid cushion shows it: tests/foundation/test_edges.c. */
static void warn_if_too_stiff(const lp_plan *plan)
{
    const periodic_foundation *given = plan->given;
    const double error =
        0.0015 * lp_plate_effect(given, mean_width_of(&given->raft) + given->overhang);
    if (error > plan->resolution.accuracy)
        lp_warn("the cushion is so much stiffer than the soil that its torsion may miss the "
                "accuracy, and be %.2g%% off; a slab of concrete is better given as part of an "
                "embedded raft",
                100.0 * error);
}

/* What is outside a seam is right for the bodies inside it, but not for a load out there. That
 * fades with the load's depth, and with how little the seam changes. */
static bool leaves_seam(const lp_plan *plan, const lp_placed_pile *pile)
{
    const periodic_foundation *given = plan->given;
    const periodic_pile *kind = &given->kinds[pile->kind];
    const double bending_diameters = 10.0,
                 drop = fmin(lp_pile_depth(kind), bending_diameters * 2.0 * kind->radius),
                 margin =
                     plan->grounds->floor_depth > 0.0 ? 0.0 : given->overhang + 2.0 * kind->radius;
    return kind->rake > 0.0 &&
           !lp_raft_covers(&given->raft, lp_moved(pile->position, drop, pile->lean), margin);
}

void lp_warn_of_edges(const lp_plan *plan)
{
    const periodic_foundation *given = plan->given;
    if (given->cushion.thickness > 0.0 && !lp_has_overhang(given))
        warn_if_unbounded(plan);
    if (plan->grounds->has_edge)
        warn_if_too_stiff(plan);
    if (plan->edge_contrast > 4.0 && given->overhang < 0.005 * plan->layout.width)
        lp_warn(
            "the raft's edge touches soil that is much stiffer than its cushion, where the mesh "
            "converges slowly and may miss the accuracy");
    for (size_t i = 0; lp_has_seam(plan->grounds) && i < given->pile_count; i++)
        if (leaves_seam(plan, &given->piles[i]))
            lp_warn("a pile is raked out from under the %s within ten diameters of its head; it is "
                    "taken to stay in the ground that is under it, which can be a few percent off",
                    plan->grounds->floor_depth > 0.0 ? "pit" : "cushion");
}

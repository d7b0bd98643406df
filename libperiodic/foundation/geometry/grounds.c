#include "foundation/geometry/grounds.h"

static bool same_soil(const periodic_soil *a, const periodic_soil *b)
{
    if (a->layer_count != b->layer_count)
        return false;
    for (size_t i = 0; i < a->layer_count; i++)
        if (fabs(a->layers[i].thickness - b->layers[i].thickness) > 1e-9 * a->layers[i].thickness ||
            !lp_same_material(&a->layers[i].material, &b->layers[i].material))
            return false;
    return true;
}

periodic_status lp_grounds_create(lp_arena *arena, const periodic_foundation *foundation,
                                  lp_grounds *grounds)
{
    *grounds = (lp_grounds){.foundation = *foundation};
    LP_TRY(lp_foundation_ground(arena, foundation, &grounds->site));
    grounds->filled = grounds->site;
    if (lp_has_overhang(foundation)) {
        LP_TRY(lp_soil_replace(arena, &grounds->site, &foundation->cushion, foundation->embedment,
                               &grounds->filled));
        grounds->has_edge = !same_soil(&grounds->filled, &grounds->site);
    }

    /* A sliver of wall, free or welded, would cost the modes their digits and change nothing. */
    const double sliver = 1e-4 * foundation->embedment, free_depth = foundation->free_wall_depth;
    if (foundation->underside_is_free || free_depth > foundation->embedment - sliver)
        grounds->floor_depth = foundation->embedment;
    else if (free_depth > sliver)
        grounds->floor_depth = free_depth;
    grounds->foundation.embedment -= grounds->floor_depth;
    if (foundation->underside_is_free)
        grounds->foundation.raft = (lp_raft){0};
    grounds->inner = grounds->filled;
    if (grounds->floor_depth == 0.0)
        return PERIODIC_OK;
    return lp_soil_below(arena, &grounds->filled, grounds->floor_depth, &grounds->inner);
}

/* The layer beyond the edge is a membrane, which adds 4 pi (Gc - Gs) h R^2 to the 16 Gs R^3 / 3 of
 * a disk in torsion. The soil under it takes less for it, which leaves about a quarter of that. */
double lp_plate_effect(const periodic_foundation *foundation, double mean_width)
{
    const double top = foundation->embedment, thickness = foundation->cushion.thickness,
                 beside = lp_soil_material_at(&foundation->soil, top + 0.5 * thickness)->shear;
    return 0.55 * fabs(foundation->cushion.material.shear / beside - 1.0) * thickness / mean_width;
}

#include "foundation/plan.h"

/* Soft soil over a stiffer layer is stiffened by a wide raft, as a bonded pad is: with the square
 * of width over depth, until either its own compression or the layer below gives way. */
static double confinement(const periodic_soil *soil, double width)
{
    double depth = 0.0, in_shear = 0.0, in_compression = 0.0, most = 1.0;
    for (size_t i = 0; i < soil->layer_count; i++) {
        const lp_layer *layer = &soil->layers[i];
        depth += layer->thickness;
        in_shear += layer->thickness / layer->material.shear;
        in_compression += layer->thickness / (layer->material.density *
                                              lp_square(periodic_material_vp(&layer->material)));
        const bool is_last = i + 1 == soil->layer_count;
        const double below = !is_last                      ? layer[1].material.shear
                             : soil->base == LP_BASE_RIGID ? INFINITY
                                                           : soil->halfspace.shear;
        const double contrast = below * in_shear / depth;
        most = fmax(
            most, fmin(fmin(in_shear / in_compression, 0.1 * lp_square(width / depth)), contrast));
    }
    return most;
}

periodic_status lp_plan_create(lp_arena *arena, const periodic_foundation *foundation,
                               double accuracy, double highest_hz, lp_plan *plan)
{
    *plan = (lp_plan){.foundation = foundation, .highest_hz = highest_hz};
    const lp_layer *cushion = &foundation->cushion;
    LP_TRY(lp_foundation_ground(arena, foundation, &plan->soil));
    plan->resonances = lp_resonances_of(&plan->soil);
    plan->wavenumber = 2.0 * LP_PI * highest_hz / lp_soil_slowest(&plan->soil);
    for (size_t i = 0; i < foundation->kind_count; i++)
        plan->longest_pile = fmax(plan->longest_pile, foundation->kinds[i].length);
    LP_TRY(lp_layout_create(arena, foundation, &plan->layout));
    plan->resolution = lp_resolution_for(accuracy, confinement(&plan->soil, plan->layout.width));
    /* Through a thin cushion, the rim of a pile is felt sharply, and the tables must follow it. */
    for (size_t i = 0; cushion->thickness > 0.0 && i < foundation->kind_count; i++)
        plan->resolution.table_step = fmin(
            plan->resolution.table_step,
            sqrt(sqrt(accuracy)) * fmax(cushion->thickness / foundation->kinds[i].radius, 0.1));
    return PERIODIC_OK;
}

#include "foundation/geometry/plan.h"

#include "foundation/geometry/damped_waves.h"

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

/* A cushion that is stiffer than the soil under it acts as a plate on it. */
static double cushion_spreading(const lp_plan *plan)
{
    const periodic_foundation *foundation = plan->foundation;
    const double stiffest = lp_soil_stiffest(
        &plan->soil, plan->head_depth, plan->head_depth + 4.0 * foundation->cushion.thickness);
    return lp_clamp(cbrt(foundation->cushion.material.shear / stiffest), 1.0, 1.5);
}

/* Round a pile's head the raft's tractions turn sharply, which shows once it is a large part of it.
 */
static double head_strictness(const lp_plan *plan)
{
    const periodic_foundation *foundation = plan->foundation;
    double strictness = 1.0;
    for (size_t i = 0; lp_has_raft(&foundation->raft) && foundation->cushion.thickness == 0.0 &&
                       i < foundation->kind_count;
         i++)
        strictness = fmin(strictness, 0.04 * plan->layout.width / foundation->kinds[i].radius);
    return fmax(strictness, 0.4);
}

/* Whether the raft's edge is in the corner of a pit, or near soil that is stiffer than its cushion.
 * The traction then grows faster towards it than on level ground. */
static bool has_notch(const lp_plan *plan)
{
    const double width = plan->layout.width;
    return plan->foundation->embedment < 0.005 * width &&
           (plan->grounds->floor_depth > 0.0 ||
            (plan->edge_contrast > 1.5 && plan->given->overhang < 0.03 * width));
}

/* The errors of such seams have the same sign as the others, so they need a share of the accuracy.
 */
static double seam_strictness(const lp_plan *plan)
{
    return plan->grounds->floor_depth > 0.0 || plan->edge_contrast > 1.5 ? 0.7 : 1.0;
}

static periodic_status list_cases(lp_arena *arena, bool kinematic, lp_load_cases *cases)
{
    *cases = (lp_load_cases){LP_NEW(arena, lp_load_case, LP_MOST_CASES), 0};
    LP_CHECK_ARENA(arena);
    for (size_t dof = 0; dof < LP_DOFS; dof++)
        cases->items[cases->count++] = (lp_load_case){LP_RIGID_MOTION, dof};
    for (size_t axis = 0; kinematic && axis < 3; axis++)
        cases->items[cases->count++] = (lp_load_case){LP_FREE_FIELD, axis};
    return PERIODIC_OK;
}

periodic_status lp_plan_create(lp_arena *arena, const lp_dynamics_request *request, lp_plan *plan)
{
    const periodic_foundation *given = request->foundation;
    lp_grounds *grounds = LP_NEW(arena, lp_grounds, 1);
    LP_CHECK_ARENA(arena);
    LP_TRY(lp_grounds_create(arena, given, grounds));
    const periodic_foundation *foundation = &grounds->foundation;
    const lp_layer *cushion = &foundation->cushion;
    const double accuracy = request->accuracy;
    *plan = (lp_plan){.given = given,
                      .grounds = grounds,
                      .foundation = foundation,
                      .soil = grounds->inner,
                      .slowest =
                          fmin(lp_soil_slowest(&grounds->site), lp_soil_slowest(&grounds->inner)),
                      .head_depth = foundation->embedment + cushion->thickness,
                      .is_for_earthquake = request->is_for_earthquake,
                      .station_count = request->station_count};
    for (size_t i = 0; i < request->count; i++)
        plan->highest_hz = fmax(plan->highest_hz, request->frequency_hz[i]);
    LP_TRY(list_cases(arena, request->kinematic, &plan->cases));
    LP_TRY(lp_soil_below(arena, &plan->soil, foundation->embedment, &plan->below));
    plan->resonances = lp_resonances_of(&grounds->site);
    plan->wavenumber = 2.0 * LP_PI * plan->highest_hz / plan->slowest;
    for (size_t i = 0; i < foundation->kind_count; i++) {
        plan->longest_pile = fmax(plan->longest_pile, lp_pile_depth(&foundation->kinds[i]));
        plan->has_raked_piles = plan->has_raked_piles || foundation->kinds[i].rake > 0.0;
    }
    LP_TRY(lp_layout_create(arena, given, &plan->layout));
    plan->cushion_spreading = cushion->thickness > 0.0 ? cushion_spreading(plan) : 1.0;
    plan->interpolation_error =
        (request->is_for_earthquake ? 0.75 : 0.25) * accuracy * head_strictness(plan);
    plan->extent = plan->layout.width + given->embedment + plan->longest_pile +
                   (grounds->has_edge ? 2.0 * given->overhang : 0.0);
    if (grounds->has_edge)
        plan->edge_contrast = lp_soil_stiffest(&grounds->site, given->embedment,
                                               given->embedment + cushion->thickness) /
                              cushion->material.shear;
    plan->resolution = lp_resolution_for(accuracy * head_strictness(plan) * seam_strictness(plan),
                                         confinement(&plan->below, plan->layout.width));
    plan->carries_all_waves = request->carries_all_waves || !lp_can_drop_short_waves(plan);
    plan->carried_wavenumber =
        2.0 * LP_PI * plan->highest_hz / lp_carried_speed(plan, plan->highest_hz);
    if (has_notch(plan))
        plan->resolution.band_count = plan->resolution.notch_band_count;
    /* The impedance is stationary, but the forces in a pile err by the first power of its mesh. */
    if (plan->station_count > 0) {
        const lp_resolution finer =
            lp_resolution_for(fmin(accuracy, fmax(0.2 * accuracy, 0.002)), 1.0);
        plan->resolution.pile_end = finer.pile_end;
        plan->resolution.pile_slope = finer.pile_slope;
        plan->resolution.coupling_floor *= 0.1;
        plan->resolution.residual = fmax(0.05 * accuracy, 3e-5);
    }
    /* Through a thin cushion, the rim of a pile is felt sharply, and the tables must follow it. */
    for (size_t i = 0; cushion->thickness > 0.0 && i < foundation->kind_count; i++)
        plan->resolution.table_step = fmin(
            plan->resolution.table_step,
            sqrt(sqrt(accuracy)) * fmax(cushion->thickness / foundation->kinds[i].radius, 0.1));
    return PERIODIC_OK;
}

#include "foundation/model/model.h"

#include "foundation/geometry/damped_waves.h"
#include "foundation/model/bodies.h"
#include "foundation/model/method.h"
#include "foundation/model/pile_warnings.h"
#include "foundation/model/raft_parts.h"
#include "foundation/model/seam_depths.h"

#include <stdlib.h>

/* With fewer piles, dropping loads costs more than it saves. */
enum {
    FEWEST_TO_REDUCE = 5
};

/* A thin layer must not carry a raked pile much farther sideways than the pile is wide. */
static double raked_size(const lp_plan *plan, const periodic_pile *pile)
{
    return pile->rake > 0.0 ? plan->resolution.pile_run * pile->radius / tan(pile->rake) : INFINITY;
}

/* The depth mesh is fine under the raft's edge bands and wherever a wall or any pile needs it. */
static periodic_status mesh_soil(lp_model *model, lp_mesh_request *request)
{
    const lp_plan *plan = model->plan;
    const periodic_foundation *foundation = plan->foundation;
    lp_focus *foci = LP_NEW(&model->storage, lp_focus,
                            1 + (foundation->kind_count + 1) * lp_focus_limit(&plan->soil) +
                                lp_seam_focus_limit(model));
    LP_CHECK_ARENA(&model->storage);
    const bool is_embedded = foundation->embedment > 0.0;
    size_t count = is_embedded ? lp_wall_foci(plan, model->excavation, foci) : 0;
    if (lp_has_raft(&foundation->raft))
        foci[count++] = (lp_focus){foundation->embedment, 0.5 * lp_finest_scale(model)};
    count += lp_seam_foci(model, foci + count);
    double buried_size = INFINITY;
    for (const periodic_pile *pile = foundation->kinds;
         pile < foundation->kinds + foundation->kind_count; pile++) {
        lp_focus *ends = foci + count;
        count += lp_pile_foci(plan, pile, ends);
        /* An end that bears on the ground does so through its wall. */
        for (size_t end = foundation->cushion.thickness > 0.0 ? 0 : 1; end < 2; end++)
            ends[end].size = fmin(ends[end].size,
                                  plan->resolution.tube_end * (pile->radius - pile->inner_radius));
        buried_size = fmin(buried_size, raked_size(plan, pile));
    }

    /* Errors in wave speed add up across the foundation. */
    const double accuracy = plan->resolution.accuracy, width = plan->layout.width;
    const double strictness = accuracy / (1.0 + 0.1 * plan->carried_wavenumber * width);
    const double deepest =
        foundation->kind_count > 0 ? plan->head_depth + plan->longest_pile : foundation->embedment;
    *request = (lp_mesh_request){
        .foci = foci,
        .focus_count = count,
        .snap = 1e-6, /* a sliver would cost the modes their digits */
        .buried_top = is_embedded ? 0.0 : plan->head_depth,
        .buried_bottom = deepest,
        .buried_size = buried_size,
        .buried_slope = plan->resolution.pile_slope,
        .frequency_hz = plan->highest_hz,
        .speed_error = lp_allowed_speed_error(&plan->resonances, plan->highest_hz, strictness),
        .dying_speed = lp_carried_speed(plan, plan->highest_hz),
        .dying_speed_error = 0.4 * accuracy,
        .width = plan->extent,
        .accuracy = strictness,
        .mismatch = 0.1 * accuracy};
    LP_TRY(lp_depth_mesh_create(&model->storage, &plan->soil, request, &model->mesh));
    model->deepest = lp_nearest_boundary(
        &model->mesh, plan->grounds->has_edge ? fmax(deepest, plan->head_depth) : deepest);
    return lp_mesh_outer_grounds(model, *request);
}

static periodic_status mesh_piles(lp_model *model, lp_mesh_request request)
{
    const lp_plan *plan = model->plan;
    const periodic_foundation *foundation = plan->foundation;
    lp_focus *foci = LP_NEW(&model->storage, lp_focus, lp_focus_limit(&plan->soil));
    model->kinds = LP_NEW(&model->storage, lp_pile_kind, model->kind_count);
    LP_CHECK_ARENA(&model->storage);
    request.foci = foci;
    request.buried_size = INFINITY;
    for (size_t i = 0; i < model->kind_count; i++) {
        const periodic_pile *pile = &foundation->kinds[i];
        lp_pile_kind *kind = &model->kinds[i];
        kind->mesh = (lp_pile_mesh){.pile = pile,
                                    .cushioned = foundation->cushion.thickness > 0.0,
                                    .touches_raft = lp_is_piled_raft(foundation),
                                    .free_length = foundation->free_height / cos(pile->rake)};
        request.focus_count = lp_pile_foci(plan, pile, foci);
        LP_TRY(lp_pile_mesh_create(&model->storage, &model->mesh, &request, &kind->mesh));
        for (lp_motion motion = 0; motion < LP_MOTION_COUNT; motion++)
            kind->beams[motion] = lp_pile_beam_plan(&kind->mesh, motion);
    }
    return PERIODIC_OK;
}

/* Their bodies are the model's, and then the seam's segments. */
static periodic_status plan_seam_weights(lp_model *model)
{
    const lp_plan *plan = model->plan;
    const lp_panels *segments = &lp_innermost(model->seams)->mesh.segments;
    const size_t first = model->body_count, end = first + segments->count;
    lp_body *bodies = LP_NEW(&model->storage, lp_body, end);
    LP_CHECK_ARENA(&model->storage);
    for (size_t i = 0; i < end; i++)
        bodies[i] = i < first ? model->bodies[i]
                              : lp_footprint_body(&segments->items[i - first], model->family_count);
    model->seam_weights = (lp_panel_weights){
        .bodies = bodies,
        .footprints = {first, end},
        .first_coarse = end,
        .grid = model->seams->grid,
        .near_range = plan->resolution.near_range,
        .widest_variance = lp_square(plan->resolution.four_point_phase / plan->wavenumber)};
    return PERIODIC_OK;
}

static periodic_status plan_weights(lp_model *model)
{
    const lp_plan *plan = model->plan;
    const double embedment = plan->foundation->embedment;
    model->weights = (lp_panel_weights){
        .bodies = model->bodies,
        .footprints = {model->pile_count, model->body_count},
        .first_coarse = model->families[lp_part_family(model, LP_CORE)].first,
        .near_range = plan->resolution.near_range,
        .widest_variance = lp_square(plan->resolution.four_point_phase / model->table_wavenumber)};
    /* The iteration's grid carries every wave, and it has cut the panels to suit. */
    if (lp_drops_short_waves(plan) && !model->is_large) {
        model->weights.least_near_distance = lp_reach_of_short_waves(plan);
        model->weights.short_wavenumber = plan->wavenumber;
    }
    /* The first radius acts as the thickness of the walls. */
    double shortest = 0.02 * lp_finest_scale(model);
    if (embedment > 0.0)
        shortest = fmin(shortest, 0.01 * fmin(embedment, model->excavation->bottom_size));
    return lp_radial_grid_create(&model->storage, shortest, 1.01 * plan->layout.width,
                                 model->table_wavenumber, plan->resolution.table_step,
                                 &model->weights.grid);
}

static periodic_status build_model(lp_job *job, lp_model *model, const lp_panels *panels)
{
    const lp_plan *plan = model->plan;
    model->kind_count = plan->foundation->kind_count;
    model->family_count = model->kind_count + LP_PART_COUNT;
    /* Tables need follow a wave that soon dies far less closely. The factor is fitted. */
    model->table_wavenumber = fmax(plan->carried_wavenumber, 0.3 * plan->wavenumber);
    if (panels->count > 0)
        LP_TRY(lp_place_raft_parts(model, panels, INFINITY));
    lp_mesh_request request;
    LP_TRY(mesh_soil(model, &request));
    LP_TRY(mesh_piles(model, request));
    if (panels->count > 0)
        LP_TRY(lp_profile_raft_parts(model));
    LP_TRY(lp_list_bodies(model));
    LP_TRY(lp_choose_method(job, model, panels));
    /* The iteration needs the scaling that comes with it. */
    model->reduces_piles = model->pile_count > 0 && !plan->has_raked_piles &&
                           (plan->layout.pile_count >= FEWEST_TO_REDUCE || model->is_large);
    if (model->seams->count > 0)
        LP_TRY(plan_seam_weights(model));
    return panels->count > 0 ? plan_weights(model) : PERIODIC_OK;
}

periodic_status lp_model_create(lp_job *job, const lp_plan *plan, const lp_panels *panels,
                                const lp_excavation *excavation, const lp_seams *seams,
                                lp_model **model)
{
    lp_model *created = calloc(1, sizeof *created);
    if (!created)
        return LP_OUT_OF_MEMORY();
    created->plan = plan;
    created->excavation = excavation;
    created->mirrors = lp_mirrors_in_use(job, plan);
    created->seams = seams;
    const periodic_status status = build_model(job, created, panels);
    if (status == PERIODIC_OK)
        *model = created;
    else
        lp_model_free(created);
    return status;
}

void lp_model_free(lp_model *model)
{
    if (model)
        lp_arena_release(&model->storage);
    free(model);
}

periodic_status lp_model_prepare_piles(lp_job *job, lp_model *model)
{
    if (model->has_beams)
        return PERIODIC_OK;
    model->has_beams = true;
    for (lp_pile_kind *kind = model->kinds; kind < model->kinds + model->kind_count; kind++) {
        LP_TRY(lp_job_poll(job));
        for (lp_motion motion = 0; motion < LP_MOTION_COUNT; motion++)
            LP_TRY(lp_pile_beam_build(&model->storage, &kind->mesh, motion, &kind->beams[motion]));
        lp_warn_of_pile(model->plan, kind);
    }
    return PERIODIC_OK;
}

periodic_status lp_model_prepare(lp_job *job, lp_model *model)
{
    LP_TRY(lp_model_prepare_piles(job, model));
    if (model->seams->count > 0)
        LP_TRY(lp_panel_weights_store(job, &model->storage, &model->plan->resolution,
                                      model->mirrors, &model->seam_weights));
    if (!lp_model_has_raft(model))
        return PERIODIC_OK;
    LP_TRY(lp_sides_create(job, &model->storage, &model->parts[LP_UNDERSIDE].footprints,
                           model->mirrors, &model->sides));
    return lp_panel_weights_store(job, &model->storage, &model->plan->resolution, model->mirrors,
                                  &model->weights);
}

lp_load_counts lp_most_loads(const lp_model *model, size_t family)
{
    lp_load_counts counts = {{0}};
    if (family < model->kind_count) {
        for (lp_motion motion = 0; motion < LP_MOTION_COUNT; motion++)
            counts.of[motion] = lp_beam_order(&model->kinds[family].beams[motion]);
        return counts;
    }
    const lp_raft_part *part = &model->parts[family - model->kind_count];
    if (part->footprints.count > 0)
        counts.of[LP_HORIZONTAL] = counts.of[LP_VERTICAL] = part->profiles.columns;
    return counts;
}

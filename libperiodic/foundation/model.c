#include "foundation/model.h"

#include <stdlib.h>

/* Under this many diameters, a beam is a poor model of a pile. */
static const double stout_length = 5.0;

typedef struct {
    lp_job *job;
    lp_arena *arena;
    const lp_plan *plan;
    lp_model *model;
} builder;

static periodic_status select_piles(const builder *build)
{
    lp_model *model = build->model;
    model->piles = LP_NEW(build->arena, lp_placed_pile, build->plan->layout.pile_count);
    LP_CHECK_ARENA(build->arena);
    for (size_t i = 0; i < build->plan->layout.pile_count; i++)
        if (lp_in_sector(build->plan->layout.piles[i].position, model->mirrors, 0.0))
            model->piles[model->pile_count++] = build->plan->layout.piles[i];
    return PERIODIC_OK;
}

/* The shortest length on which the ground under the raft must be resolved. */
static double finest_scale(const lp_model *model)
{
    const periodic_soil *soil = &model->plan->soil;
    return fmin(model->sector_panels.finest,
                soil->layer_count > 0 ? 0.2 * soil->layers[0].thickness : INFINITY);
}

/* The depth mesh is fine under the raft's edge bands and wherever any pile needs it. */
static periodic_status mesh_soil(const builder *build, lp_mesh_request *request)
{
    const periodic_foundation *foundation = build->plan->foundation;
    lp_model *model = build->model;
    const double head = foundation->cushion.thickness;
    lp_focus *foci = LP_NEW(build->arena, lp_focus,
                            1 + foundation->kind_count * lp_pile_focus_limit(&build->plan->soil));
    LP_CHECK_ARENA(build->arena);
    size_t count = 0;
    const double longest = build->plan->longest_pile;
    if (lp_has_raft(&foundation->raft))
        foci[count++] = (lp_focus){0.0, 0.5 * finest_scale(model)};
    for (size_t i = 0; i < foundation->kind_count; i++) {
        const periodic_pile *pile = &foundation->kinds[i];
        lp_focus *ends = foci + count;
        count += lp_pile_foci(pile, &build->plan->soil, head, &build->plan->resolution, ends);
        /* An end that bears on the ground does so through its wall. */
        for (size_t end = head > 0.0 ? 0 : 1; end < 2; end++)
            ends[end].size = fmin(ends[end].size, build->plan->resolution.wall_end *
                                                      (pile->radius - pile->inner_radius));
    }

    /* Errors in wave speed add up across the foundation. */
    const double accuracy = build->plan->resolution.accuracy, width = build->plan->layout.width;
    const double strictness = accuracy / (1.0 + 0.1 * build->plan->wavenumber * width);
    *request = (lp_mesh_request){.foci = foci,
                                 .focus_count = count,
                                 .buried_top = head,
                                 .buried_bottom = head + longest,
                                 .buried_size = INFINITY,
                                 .buried_slope = build->plan->resolution.pile_slope,
                                 .frequency_hz = build->plan->highest_hz,
                                 .speed_error = lp_allowed_speed_error(
                                     &build->plan->resonances, build->plan->highest_hz, strictness),
                                 .width = width + longest,
                                 .accuracy = strictness,
                                 .mismatch = 0.1 * accuracy};
    LP_TRY(lp_depth_mesh_create(build->arena, &build->plan->soil, request, &model->mesh));
    model->deepest = longest > 0.0 ? lp_nearest_boundary(&model->mesh, head + longest) : 0;
    return PERIODIC_OK;
}

static periodic_status mesh_piles(const builder *build, lp_mesh_request request)
{
    lp_model *model = build->model;
    lp_focus *foci = LP_NEW(build->arena, lp_focus, lp_pile_focus_limit(&build->plan->soil));
    model->kind_count = build->plan->foundation->kind_count;
    model->kinds = LP_NEW(build->arena, lp_pile_kind, model->kind_count);
    LP_CHECK_ARENA(build->arena);
    request.foci = foci;
    for (size_t i = 0; i < model->kind_count; i++) {
        const periodic_pile *pile = &build->plan->foundation->kinds[i];
        lp_pile_kind *kind = &model->kinds[i];
        request.focus_count = lp_pile_foci(pile, &build->plan->soil, request.buried_top,
                                           &build->plan->resolution, foci);
        LP_TRY(lp_pile_mesh_create(build->arena, pile, &model->mesh, &request, &kind->mesh));
        for (lp_motion motion = 0; motion < LP_MOTION_COUNT; motion++)
            kind->beams[motion] = lp_pile_beam_plan(&kind->mesh, motion);
        if (pile->length < stout_length * 2.0 * pile->radius)
            lp_warn(
                "a pile is shorter than %g diameters; piles are slender beams here, without shear "
                "deformation or the soil's grip on their rotation, so check it by other means",
                stout_length);
    }
    return PERIODIC_OK;
}

static periodic_status mesh_raft(const builder *build, const lp_panels *panels)
{
    lp_model *model = build->model;
    lp_panel_weights *raft = &model->raft;
    LP_TRY(lp_panels_unfold(build->arena, panels, build->plan->layout.mirrors & ~model->mirrors,
                            &raft->panels));
    model->sector_panels = (lp_panels){raft->panels.items, panels->count, panels->finest};
    LP_TRY(lp_radial_grid_create(build->arena, 0.02 * finest_scale(model),
                                 1.01 * build->plan->layout.width, build->plan->wavenumber,
                                 build->plan->resolution.table_step, &raft->grid));

    raft->near_range = build->plan->resolution.near_range;
    raft->emitters = LP_NEW(build->arena, lp_emitter, model->pile_count + raft->panels.count);
    LP_CHECK_ARENA(build->arena);
    for (const lp_placed_pile *pile = model->piles; pile < model->piles + model->pile_count; pile++)
        raft->emitters[raft->emitter_count++] = (lp_emitter){
            NULL, pile->position, build->plan->foundation->kinds[pile->kind].radius, 0};
    for (size_t i = 0; i < raft->panels.count; i++) {
        const lp_panel *panel = &raft->panels.items[i];
        raft->emitters[raft->emitter_count++] =
            (lp_emitter){panel, panel->moments.centroid, 0.0, i};
    }
    return PERIODIC_OK;
}

static periodic_status number_unknowns(const builder *build)
{
    lp_model *model = build->model;
    lp_site *sites = LP_NEW(build->arena, lp_site, model->pile_count + 1);
    LP_CHECK_ARENA(build->arena);
    for (size_t i = 0; i < model->pile_count; i++) {
        sites[i].on_mirrors = lp_mirrors_through(model->piles[i].position, model->mirrors, 0.0);
        for (lp_component component = 0; component < LP_COMPONENT_COUNT; component++)
            sites[i].counts[component] =
                lp_beam_order(&model->kinds[model->piles[i].kind].beams[lp_motion_of(component)]);
    }
    for (lp_component component = 0; component < LP_ABOUT_Z; component++)
        sites[model->pile_count].counts[component] = model->raft.panels.count;
    model->unknowns = (lp_unknowns){.mirrors = model->mirrors,
                                    .sites = sites,
                                    .site_count = model->pile_count + 1,
                                    .case_count = build->plan->kinematic ? LP_CASE_COUNT : LP_DOFS};
    lp_number_unknowns(&model->unknowns);
    return PERIODIC_OK;
}

static size_t pair_limit(const lp_model *model)
{
    return lp_image_count(model->mirrors) * model->pile_count * (model->pile_count + 1) / 2;
}

/* Refuses a model that does not fit before any costly work, and sets how many solves fit at once.
 */
static periodic_status plan_memory(const builder *build)
{
    lp_model *model = build->model;
    const double modes = (double)lp_mode_count_bound(&model->mesh, build->plan->highest_hz);
    const double radii = (double)model->raft.grid.count;
    double shared_values = 0.0, own_values = 8.0 * modes * radii, widest = 1.0;
    for (size_t i = 0; i < model->kind_count; i++) {
        const double order = (double)lp_beam_order(&model->kinds[i].beams[LP_HORIZONTAL]);
        shared_values += 10.0 * order * order;
        own_values += order * (10.0 * modes + 6.0 * order);
        widest = fmax(widest, order);
    }
    own_values += widest * (12.0 * radii + 14.0 * (double)model->raft.panels.count + 10.0 * widest);
    for (unsigned parity = 0; parity < LP_IMAGE_COUNT; parity++)
        own_values += (double)model->unknowns.orders[parity] *
                      ((double)model->unknowns.orders[parity] + 80.0);

    const double shared = shared_values * sizeof(double complex) +
                          lp_panel_weights_bytes(&model->raft, model->mirrors) +
                          2.0 * (double)pair_limit(model) * sizeof(lp_pile_pair);
    const double own = own_values * sizeof(double complex) +
                       lp_mode_set_bytes(&model->mesh, build->plan->highest_hz, model->deepest);
    LP_TRY(lp_job_check_memory(build->job, shared + own, "the model"));
    model->concurrent = (size_t)fmin(((double)build->job->options.memory_limit - shared) / own,
                                     build->job->options.threads);
    return PERIODIC_OK;
}

static int by_flexibility(const void *left, const void *right)
{
    const lp_pile_pair *a = left, *b = right;
    if (a->receiver_kind != b->receiver_kind)
        return a->receiver_kind - b->receiver_kind;
    if (a->source_kind != b->source_kind)
        return a->source_kind - b->source_kind;
    return (a->distance > b->distance) - (a->distance < b->distance);
}

static periodic_status pair_piles(const builder *build)
{
    lp_model *model = build->model;
    model->pairs = LP_NEW(build->arena, lp_pile_pair, pair_limit(model));
    LP_CHECK_ARENA(build->arena);
    for (unsigned receiver = 0; receiver < model->pile_count; receiver++)
        for (unsigned source = 0; source <= receiver; source++)
            for (unsigned image = 0; image < LP_IMAGE_COUNT; image++) {
                const lp_placed_pile *to = &model->piles[receiver], *from = &model->piles[source];
                if (lp_is_within(image, model->mirrors))
                    model->pairs[model->pair_count++] = (lp_pile_pair){
                        lp_distance(to->position, lp_reflected(from->position, image)),
                        receiver,
                        source,
                        (unsigned short)to->kind,
                        (unsigned short)from->kind,
                        (unsigned short)image};
            }
    qsort(model->pairs, model->pair_count, sizeof *model->pairs, by_flexibility);
    return PERIODIC_OK;
}

static periodic_status integrate(const builder *build)
{
    lp_model *model = build->model;
    for (lp_pile_kind *kind = model->kinds; kind < model->kinds + model->kind_count; kind++) {
        LP_TRY(lp_job_poll(build->job));
        for (lp_motion motion = 0; motion < LP_MOTION_COUNT; motion++)
            LP_TRY(lp_pile_beam_build(build->arena, &kind->mesh, motion, &kind->beams[motion]));
    }
    LP_TRY(pair_piles(build));
    if (model->raft.panels.count == 0)
        return PERIODIC_OK;
    LP_TRY(lp_sides_create(build->job, build->arena, &model->raft.panels, model->mirrors,
                           &model->sides));
    return lp_panel_weights_store(build->job, build->arena, &build->plan->resolution,
                                  model->mirrors, &model->raft);
}

static periodic_status build_model(const builder *build, const lp_panels *panels)
{
    lp_model *model = build->model;
    model->plan = build->plan;
    model->mirrors = build->job->options.symmetry ? build->plan->layout.mirrors : 0;
    LP_TRY(select_piles(build));
    if (panels->count > 0)
        LP_TRY(mesh_raft(build, panels));
    lp_mesh_request request;
    LP_TRY(mesh_soil(build, &request));
    LP_TRY(mesh_piles(build, request));
    LP_TRY(number_unknowns(build));
    LP_TRY(plan_memory(build));
    return integrate(build);
}

periodic_status lp_model_create(lp_job *job, const lp_plan *plan, const lp_panels *panels,
                                lp_model **model)
{
    lp_model *created = calloc(1, sizeof *created);
    if (!created)
        return LP_OUT_OF_MEMORY();
    const periodic_status status =
        build_model(&(builder){job, &created->storage, plan, created}, panels);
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

#include "foundation/model/model.h"

#include <stdlib.h>
#include <string.h>

/* Under this many diameters, a beam is a poor model of a pile. */
static const double stout_length = 5.0;

static periodic_status select_piles(lp_model *model)
{
    const lp_layout *layout = &model->plan->layout;
    model->piles = LP_NEW(&model->storage, lp_placed_pile, layout->pile_count);
    LP_CHECK_ARENA(&model->storage);
    for (size_t i = 0; i < layout->pile_count; i++)
        if (lp_in_sector(layout->piles[i].position, model->mirrors, 0.0))
            model->piles[model->pile_count++] = layout->piles[i];
    return PERIODIC_OK;
}

/* The shortest length on which the ground under the raft must be resolved. */
static double finest_scale(const lp_model *model)
{
    const periodic_soil *below = &model->plan->below;
    return fmin(model->sector_panels.finest,
                below->layer_count > 0 ? 0.2 * below->layers[0].thickness : INFINITY);
}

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
                            1 + (foundation->kind_count + 1) * lp_focus_limit(&plan->soil));
    LP_CHECK_ARENA(&model->storage);
    const bool is_embedded = foundation->embedment > 0.0;
    size_t count = is_embedded ? lp_wall_foci(plan, model->excavation, foci) : 0;
    if (lp_has_raft(&foundation->raft))
        foci[count++] = (lp_focus){foundation->embedment, 0.5 * finest_scale(model)};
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
    const double strictness = accuracy / (1.0 + 0.1 * plan->wavenumber * width);
    const double deepest =
        foundation->kind_count > 0 ? plan->head_depth + plan->longest_pile : foundation->embedment;
    *request = (lp_mesh_request){
        .foci = foci,
        .focus_count = count,
        .buried_top = is_embedded ? 0.0 : plan->head_depth,
        .buried_bottom = deepest,
        .buried_size = buried_size,
        .buried_slope = plan->resolution.pile_slope,
        .frequency_hz = plan->highest_hz,
        .speed_error = lp_allowed_speed_error(&plan->resonances, plan->highest_hz, strictness),
        .width = plan->extent,
        .accuracy = strictness,
        .mismatch = 0.1 * accuracy};
    LP_TRY(lp_depth_mesh_create(&model->storage, &plan->soil, request, &model->mesh));
    model->deepest = lp_nearest_boundary(&model->mesh, deepest);
    return PERIODIC_OK;
}

/* The soil that a pile displaces carries its own share of the section's forces. */
static void warn_of_stiff_ground(const lp_pile_mesh *mesh)
{
    const lp_hats *shaft = &mesh->shaft;
    double share = 0.0;
    for (size_t e = shaft->knots[0]; e < shaft->knots[shaft->count - 1]; e++)
        share = fmax(share, periodic_material_young(shaft->soil->sublayers[e].material) /
                                periodic_material_young(&mesh->pile->material));
    if (share > 0.05)
        lp_warn("a pile passes through ground with %.0f%% of its modulus, and its forces there are "
                "low by about that much",
                100.0 * share);
}

static periodic_status mesh_piles(lp_model *model, lp_mesh_request request)
{
    const lp_plan *plan = model->plan;
    const periodic_foundation *foundation = plan->foundation;
    lp_focus *foci = LP_NEW(&model->storage, lp_focus, lp_focus_limit(&plan->soil));
    model->kind_count = foundation->kind_count;
    model->kinds = LP_NEW(&model->storage, lp_pile_kind, model->kind_count);
    LP_CHECK_ARENA(&model->storage);
    request.foci = foci;
    request.buried_size = INFINITY;
    for (size_t i = 0; i < model->kind_count; i++) {
        const periodic_pile *pile = &foundation->kinds[i];
        lp_pile_kind *kind = &model->kinds[i];
        kind->mesh = (lp_pile_mesh){.pile = pile,
                                    .cushioned = foundation->cushion.thickness > 0.0,
                                    .free_length = foundation->free_height / cos(pile->rake)};
        request.focus_count = lp_pile_foci(plan, pile, foci);
        LP_TRY(lp_pile_mesh_create(&model->storage, &model->mesh, &request, &kind->mesh));
        for (lp_motion motion = 0; motion < LP_MOTION_COUNT; motion++)
            kind->beams[motion] = lp_pile_beam_plan(&kind->mesh, motion);
        if (plan->station_count > 0)
            warn_of_stiff_ground(&kind->mesh);
        if (pile->rake > 0.0 && kind->mesh.cushioned &&
            foundation->cushion.thickness < pile->radius)
            lp_warn("the cushion is thinner than the radius of a raked pile, where the mesh "
                    "converges slowly and may miss the accuracy");
        if (pile->length < stout_length * 2.0 * pile->radius)
            lp_warn(
                "a pile is shorter than %g diameters; piles are slender beams here, without shear "
                "deformation or the soil's grip on their rotation, so check it by other means",
                stout_length);
    }
    return PERIODIC_OK;
}

static periodic_status list_footprints(lp_model *model, const lp_panels *panels)
{
    const lp_panels *sectors[LP_PART_COUNT] = {panels, &model->excavation->walls,
                                               &model->excavation->core};
    lp_panels *all = &model->raft.panels;
    size_t capacity = 0;
    for (size_t part = 0; part < LP_PART_COUNT; part++) {
        lp_panels unfolded;
        LP_TRY(lp_panels_unfold(&model->storage, sectors[part],
                                model->plan->layout.mirrors & ~model->mirrors, &unfolded));
        all->items = lp_arena_grow(&model->storage, all->items, &capacity,
                                   all->count + unfolded.count, sizeof *all->items);
        LP_CHECK_ARENA(&model->storage);
        memcpy(all->items + all->count, unfolded.items, unfolded.count * sizeof *all->items);
        model->parts[part] = (lp_raft_part){.first = all->count, .count = unfolded.count};
        all->count += unfolded.count;
    }
    all->finest = panels->finest;
    model->sector_panels = (lp_panels){all->items, panels->count, panels->finest};
    return PERIODIC_OK;
}

static periodic_status mesh_raft(lp_model *model, const lp_panels *panels)
{
    const lp_plan *plan = model->plan;
    const double embedment = plan->foundation->embedment;
    lp_panel_weights *raft = &model->raft;
    LP_TRY(list_footprints(model, panels));
    /* The first radius acts as the thickness of the walls. */
    const double shortest =
        fmin(0.02 * finest_scale(model),
             embedment > 0.0 ? 0.01 * fmin(embedment, model->excavation->bottom_size) : INFINITY);
    LP_TRY(lp_radial_grid_create(&model->storage, shortest, 1.01 * plan->layout.width,
                                 plan->wavenumber, plan->resolution.table_step, &raft->grid));

    raft->near_range = plan->resolution.near_range;
    raft->emitters = LP_NEW(&model->storage, lp_emitter, model->pile_count + raft->panels.count);
    LP_CHECK_ARENA(&model->storage);
    for (const lp_placed_pile *pile = model->piles; pile < model->piles + model->pile_count;
         pile++) {
        const periodic_pile *kind = &plan->foundation->kinds[pile->kind];
        /* A raked pile is no one point in plan, and has no weights stored. */
        raft->emitters[raft->emitter_count++] = (lp_emitter){
            NULL, pile->position, kind->radius, kind->rake > 0.0 ? raft->panels.count : 0};
    }
    for (size_t i = 0; i < raft->panels.count; i++) {
        const lp_panel *panel = &raft->panels.items[i];
        raft->emitters[raft->emitter_count++] =
            (lp_emitter){panel, panel->moments.centroid, 0.0, i};
    }
    return PERIODIC_OK;
}

static periodic_status profile_parts(lp_model *model)
{
    const double embedment = model->plan->foundation->embedment;
    lp_raft_part *underside = &model->parts[LP_UNDERSIDE];
    underside->first_node = 2 * lp_nearest_boundary(&model->mesh, embedment);
    underside->profiles = lp_matrix_create(&model->storage, 1, 1);
    underside->heights = LP_NEW(&model->storage, double, 1);
    LP_CHECK_ARENA(&model->storage);
    *underside->profiles.values = 1.0;
    if (embedment == 0.0)
        return PERIODIC_OK;

    lp_hats hats[2];
    LP_TRY(lp_excavation_hats(&model->storage, model->plan, model->excavation, &model->mesh, hats));
    for (size_t i = 0; i < 2; i++) {
        lp_raft_part *part = &model->parts[LP_WALLS + i];
        part->profiles = hats[i].loads;
        part->heights = LP_NEW(&model->storage, double, hats[i].count);
        LP_CHECK_ARENA(&model->storage);
        for (size_t hat = 0; hat < hats[i].count; hat++)
            for (size_t node = 0; node < part->profiles.rows; node++)
                part->heights[hat] += creal(*lp_at(part->profiles, node, hat)) *
                                      (embedment - lp_hat_node_drop(&hats[i], node));
    }
    return PERIODIC_OK;
}

static periodic_status build_model(lp_model *model, const lp_panels *panels)
{
    LP_TRY(select_piles(model));
    if (panels->count > 0)
        LP_TRY(mesh_raft(model, panels));
    lp_mesh_request request;
    LP_TRY(mesh_soil(model, &request));
    LP_TRY(mesh_piles(model, request));
    return panels->count > 0 ? profile_parts(model) : PERIODIC_OK;
}

periodic_status lp_model_create(const lp_job *job, const lp_plan *plan, const lp_panels *panels,
                                const lp_excavation *excavation, lp_model **model)
{
    lp_model *created = calloc(1, sizeof *created);
    if (!created)
        return LP_OUT_OF_MEMORY();
    created->plan = plan;
    created->excavation = excavation;
    created->mirrors = job->options.symmetry ? plan->layout.mirrors : 0;
    const periodic_status status = build_model(created, panels);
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

size_t lp_pair_limit(const lp_model *model)
{
    return lp_image_count(model->mirrors) * model->pile_count * (model->pile_count + 1) / 2;
}

size_t lp_pairs_of_these_kinds(const lp_model *model, size_t first)
{
    const lp_pile_pair *pairs = model->pairs + first;
    size_t count = 1;
    while (first + count < model->pair_count &&
           pairs[count].receiver_kind == pairs->receiver_kind &&
           pairs[count].source_kind == pairs->source_kind)
        count++;
    return count;
}

size_t lp_most_part_loads(const lp_model *model)
{
    size_t most = 0;
    for (const lp_raft_part *part = model->parts; part < model->parts + LP_PART_COUNT; part++)
        most = lp_max_size(most, part->count * part->profiles.columns);
    return most;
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

static periodic_status pair_piles(lp_model *model)
{
    model->pairs = LP_NEW(&model->storage, lp_pile_pair, lp_pair_limit(model));
    LP_CHECK_ARENA(&model->storage);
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

periodic_status lp_model_prepare_piles(lp_job *job, lp_model *model)
{
    for (lp_pile_kind *kind = model->kinds; kind < model->kinds + model->kind_count; kind++) {
        LP_TRY(lp_job_poll(job));
        for (lp_motion motion = 0; motion < LP_MOTION_COUNT; motion++)
            LP_TRY(lp_pile_beam_build(&model->storage, &kind->mesh, motion, &kind->beams[motion]));
    }
    return pair_piles(model);
}

periodic_status lp_model_prepare_raft(lp_job *job, lp_model *model)
{
    if (model->raft.panels.count == 0)
        return PERIODIC_OK;
    const lp_panels underside = {model->raft.panels.items, model->parts[LP_UNDERSIDE].count, 0.0};
    LP_TRY(lp_sides_create(job, &model->storage, &underside, model->mirrors, &model->sides));
    return lp_panel_weights_store(job, &model->storage, &model->plan->resolution, model->mirrors,
                                  &model->raft);
}

periodic_status lp_model_unknowns(lp_arena *arena, const lp_model *model,
                                  const lp_load_counts *counts, lp_unknowns *unknowns)
{
    const size_t site_count = model->pile_count + LP_PART_COUNT;
    lp_site *sites = LP_NEW(arena, lp_site, site_count);
    LP_CHECK_ARENA(arena);
    for (size_t i = 0; i < model->pile_count; i++) {
        sites[i].on_mirrors = lp_mirrors_through(model->piles[i].position, model->mirrors, 0.0);
        for (lp_component component = 0; component < LP_COMPONENT_COUNT; component++)
            sites[i].counts[component] = counts[model->piles[i].kind].of[lp_motion_of(component)];
    }
    for (size_t part = 0; part < LP_PART_COUNT; part++)
        for (lp_component component = 0; component < LP_ABOUT_Z; component++)
            sites[model->pile_count + part].counts[component] =
                model->parts[part].count * model->parts[part].profiles.columns;
    *unknowns = (lp_unknowns){.mirrors = model->mirrors,
                              .sites = sites,
                              .site_count = site_count,
                              .case_count = model->plan->kinematic ? LP_CASE_COUNT : LP_DOFS};
    lp_number_unknowns(unknowns);
    return PERIODIC_OK;
}

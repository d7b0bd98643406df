/* The raft's loads on the soil: their footprints in plan, and their profiles in depth. */
#include "foundation/model/model.h"

#include <string.h>

double lp_finest_scale(const lp_model *model)
{
    const periodic_soil *below = &model->plan->below;
    return fmin(model->sector_panels.finest,
                below->layer_count > 0 ? 0.2 * below->layers[0].thickness : INFINITY);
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

periodic_status lp_place_raft_parts(lp_model *model, const lp_panels *panels)
{
    const lp_plan *plan = model->plan;
    const double embedment = plan->foundation->embedment;
    lp_panel_weights *raft = &model->raft;
    LP_TRY(list_footprints(model, panels));
    /* The first radius acts as the thickness of the walls. */
    const double shortest =
        fmin(0.02 * lp_finest_scale(model),
             embedment > 0.0 ? 0.01 * fmin(embedment, model->excavation->bottom_size) : INFINITY);
    LP_TRY(lp_radial_grid_create(&model->storage, shortest, 1.01 * plan->layout.width,
                                 plan->wavenumber, plan->resolution.table_step, &raft->grid));

    raft->first_coarse = model->parts[LP_CORE].first;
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

periodic_status lp_profile_raft_parts(lp_model *model)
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

size_t lp_most_part_loads(const lp_model *model)
{
    size_t most = 0;
    for (const lp_raft_part *part = model->parts; part < model->parts + LP_PART_COUNT; part++)
        most = lp_max_size(most, part->count * part->profiles.columns);
    return most;
}

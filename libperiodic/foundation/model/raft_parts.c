#include "foundation/model/raft_parts.h"

#include "foundation/mesh/refine.h"

double lp_finest_scale(const lp_model *model)
{
    const periodic_soil *below = &model->plan->below;
    return fmin(model->sector_panels.finest,
                below->layer_count > 0 ? 0.2 * below->layers[0].thickness : INFINITY);
}

periodic_status lp_place_raft_parts(lp_model *model, const lp_panels *panels, double longest)
{
    lp_panels sectors[LP_PART_COUNT] = {*panels, model->excavation->walls, model->excavation->core};
    const unsigned unused_mirrors = model->plan->layout.mirrors & ~model->mirrors;
    for (size_t part = 0; part < LP_PART_COUNT; part++) {
        if (isfinite(longest))
            LP_TRY(lp_panels_shorten(&model->storage, longest, &sectors[part]));
        LP_TRY(lp_panels_unfold(&model->storage, &sectors[part], unused_mirrors,
                                &model->parts[part].footprints));
    }
    model->sector_panels = (lp_panels){model->parts[LP_UNDERSIDE].footprints.items,
                                       sectors[LP_UNDERSIDE].count, panels->finest};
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
        part->hats = hats[i];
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

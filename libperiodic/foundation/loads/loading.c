#include "foundation/loads/loading.h"

#include "foundation/loads/pile_basis.h"
#include "foundation/loads/pile_loads.h"
#include "foundation/model/seam_depths.h"

static periodic_status create_part_family(lp_arena *arena, const lp_raft_part *part,
                                          const lp_mode_set *modes, lp_family *family)
{
    for (lp_motion motion = 0; motion < LP_MOTION_COUNT; motion++) {
        const bool has_loads = motion != LP_TWISTING && part->footprints.count > 0;
        const lp_matrix work =
            lp_matrix_create(arena, modes->count, has_loads ? part->profiles.columns : 0);
        LP_CHECK_ARENA(arena);
        if (has_loads)
            lp_add_product(
                lp_columns(lp_shapes_for(modes, motion), part->first_node, part->profiles.rows),
                part->profiles, work);
        family->motions[motion] = (lp_modal_loads){.resultant = work, .outside = work};
    }
    return PERIODIC_OK;
}

periodic_status lp_loading_create(lp_job *job, lp_arena *arena, const lp_model *model,
                                  double frequency_hz, lp_loading *loading)
{
    lp_family *families = LP_NEW(arena, lp_family, model->family_count);
    lp_load_counts *counts = LP_NEW(arena, lp_load_counts, model->family_count);
    LP_CHECK_ARENA(arena);
    const double omega = 2.0 * LP_PI * frequency_hz;
    *loading = (lp_loading){.job = job,
                            .model = model,
                            .frequency_hz = frequency_hz,
                            .omega = omega,
                            .families = families};
    const lp_mode_set *modes = &loading->modes;
    size_t deepest = model->deepest;
    if (model->seams->count > 0) {
        LP_TRY(lp_seam_bottom(model, frequency_hz, &loading->seam_bottom));
        deepest = loading->seam_bottom - model->floor;
    }
    LP_TRY(lp_mode_set_create(job, arena, &model->mesh, frequency_hz, deepest, &loading->modes));
    for (size_t kind = 0; kind < model->kind_count; kind++) {
        LP_TRY(lp_job_poll(job));
        LP_TRY(lp_pile_family_create(arena, &model->kinds[kind], modes, omega, &families[kind]));
    }
    if (model->reduces_piles)
        LP_TRY(lp_reduce_pile_loads(job, arena, model, modes, omega, families));
    for (size_t part = 0; part < LP_PART_COUNT; part++)
        LP_TRY(create_part_family(arena, &model->parts[part], modes,
                                  &families[lp_part_family(model, part)]));

    for (size_t family = 0; family < model->family_count; family++)
        counts[family] = lp_count_loads(&families[family]);
    return lp_unknowns_create(arena, model, counts, &loading->unknowns);
}

double lp_widest_pile(const lp_loading *loading)
{
    double widest = 0.0;
    for (size_t kind = 0; kind < loading->model->kind_count; kind++)
        widest = fmax(widest, loading->families[kind].radius);
    return widest;
}

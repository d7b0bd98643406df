#include "foundation/flexibility/raked.h"
#include "foundation/flexibility/raked_sources.h"

static void add_image(const lp_class_matrices *matrices, lp_raked_sources *sources, size_t pile,
                      unsigned image)
{
    const lp_loading *loading = matrices->loading;
    const size_t *starts = loading->unknowns.layouts[loading->model->piles[pile].kind].starts,
                 profiles = sources->table.receiver.of[LP_HORIZONTAL];
    const lp_matrix blocks = lp_raked_blocks(sources, pile, image);
    for (lp_component own = 0; own < LP_COMPONENT_COUNT; own++) {
        const lp_matrix columns = lp_columns(blocks, starts[own], starts[own + 1] - starts[own]);
        for (size_t i = 0, row = 0; i < sources->receiver_count; i++)
            for (lp_component along = 0; along < LP_ABOUT_Z; along++, row += profiles)
                lp_class_matrices_add(matrices, (lp_place){sources->receivers[i], along},
                                      (lp_place){pile, own}, image, 1.0,
                                      lp_rows(columns, row, profiles));
    }
}

static periodic_status add_kind(lp_arena *arena, const lp_class_matrices *matrices, size_t kind,
                                size_t family)
{
    const lp_loading *loading = matrices->loading;
    const lp_model *model = loading->model;
    const lp_receivers receivers = {&loading->families[family], &model->weights,
                                    model->families[family]};
    lp_raked_sources sources;
    LP_TRY(lp_raked_sources_create(arena, loading, kind, &receivers, &sources));
    for (size_t pile = model->families[kind].first; pile < model->families[kind].end; pile++) {
        LP_TRY(lp_job_poll(loading->job));
        for (unsigned image = 0; image < LP_IMAGE_COUNT; image++)
            if (lp_is_within(image, model->mirrors))
                add_image(matrices, &sources, pile, image);
    }
    return PERIODIC_OK;
}

periodic_status lp_add_raked_on_raft(const lp_class_matrices *matrices)
{
    const lp_model *model = matrices->loading->model;
    for (size_t kind = 0; kind < model->kind_count; kind++)
        for (size_t part = 0; part < LP_PART_COUNT; part++) {
            if (model->kinds[kind].mesh.pile->rake == 0.0 ||
                model->parts[part].footprints.count == 0)
                continue;
            lp_arena arena = {0};
            LP_TRY(lp_arena_finish(&arena,
                                   add_kind(&arena, matrices, kind, lp_part_family(model, part))));
        }
    return PERIODIC_OK;
}

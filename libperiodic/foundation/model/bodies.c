#include "foundation/model/bodies.h"

static void add_piles(lp_model *model, size_t kind)
{
    const lp_layout *layout = &model->plan->layout;
    for (const lp_placed_pile *pile = layout->piles; pile < layout->piles + layout->pile_count;
         pile++) {
        if (pile->kind != kind || !lp_in_sector(pile->position, model->mirrors, 0.0))
            continue;
        model->piles[model->pile_count++] = *pile;
        model->bodies[model->body_count++] =
            (lp_body){.family = kind,
                      .centre = pile->position,
                      .pile = &model->plan->foundation->kinds[kind],
                      .on_mirrors = lp_mirrors_through(pile->position, model->mirrors, 0.0)};
    }
}

static void add_footprints(lp_model *model, size_t family)
{
    const lp_panels *footprints = &model->parts[family - model->kind_count].footprints;
    for (const lp_panel *panel = footprints->items; panel < footprints->items + footprints->count;
         panel++)
        model->bodies[model->body_count++] = lp_footprint_body(panel, family);
}

periodic_status lp_list_bodies(lp_model *model)
{
    size_t most = model->plan->layout.pile_count;
    for (size_t part = 0; part < LP_PART_COUNT; part++)
        most += model->parts[part].footprints.count;
    model->pile_count = model->body_count = 0;
    model->piles = LP_NEW(&model->storage, lp_placed_pile, model->plan->layout.pile_count);
    model->bodies = LP_NEW(&model->storage, lp_body, most);
    model->families = LP_NEW(&model->storage, lp_range, model->family_count);
    LP_CHECK_ARENA(&model->storage);
    for (size_t family = 0; family < model->family_count; family++) {
        model->families[family].first = model->body_count;
        if (family < model->kind_count)
            add_piles(model, family);
        else
            add_footprints(model, family);
        model->families[family].end = model->body_count;
    }
    const lp_range core = model->families[lp_part_family(model, LP_CORE)];
    model->first_known = model->excavation->core_is_known ? core.first : core.end;
    return PERIODIC_OK;
}

#include "foundation/loads/unknowns.h"

#include <string.h>

lp_body_layout lp_body_layout_for(lp_load_counts counts)
{
    lp_body_layout layout = {{0}};
    for (lp_component component = 0; component < LP_COMPONENT_COUNT; component++)
        layout.starts[component + 1] =
            layout.starts[component] + counts.of[lp_motion_of(component)];
    return layout;
}

static unsigned classes_with(lp_component component, unsigned on_mirrors, unsigned mirrors)
{
    unsigned classes = 0;
    for (unsigned parity = 0; parity < LP_IMAGE_COUNT; parity++) {
        const bool is_reversed = (parity ^ lp_component_parity(component)) & on_mirrors;
        if (lp_is_within(parity, mirrors) && !is_reversed)
            classes |= 1U << parity;
    }
    return classes;
}

periodic_status lp_unknowns_create(lp_arena *arena, const lp_model *model,
                                   const lp_load_counts *counts, lp_unknowns *unknowns)
{
    lp_body_layout *layouts = LP_NEW(arena, lp_body_layout, model->family_count);
    size_t *firsts = LP_NEW(arena, size_t, model->body_count + 1);
    LP_CHECK_ARENA(arena);
    for (size_t family = 0; family < model->family_count; family++)
        layouts[family] = lp_body_layout_for(counts[family]);
    for (size_t i = 0; i < model->body_count; i++)
        firsts[i + 1] = firsts[i] + layouts[model->bodies[i].family].starts[LP_COMPONENT_COUNT];
    *unknowns = (lp_unknowns){.model = model,
                              .layouts = layouts,
                              .firsts = firsts,
                              .count = firsts[model->body_count],
                              .first_known = firsts[model->first_known],
                              .classes = LP_NEW(arena, unsigned char, firsts[model->body_count])};
    LP_CHECK_ARENA(arena);
    for (size_t i = 0; i < model->body_count; i++) {
        const lp_body *body = &model->bodies[i];
        unknowns->widest = lp_max_size(unknowns->widest, lp_body_size(unknowns, i));
        for (lp_component component = 0; component < LP_COMPONENT_COUNT; component++)
            memset(unknowns->classes + lp_unknown_of(unknowns, i, component),
                   (int)classes_with(component, body->on_mirrors, model->mirrors),
                   counts[body->family].of[lp_motion_of(component)]);
    }
    return PERIODIC_OK;
}

#include "cell/cell.h"

#include "core/validate.h"

#include <stdlib.h>

periodic_status periodic_cell_create(periodic_cell **cell)
{
    LP_REQUIRE(cell);
    periodic_cell *created = calloc(1, sizeof *created);
    if (!created)
        return LP_OUT_OF_MEMORY();
    *cell = created;
    return PERIODIC_OK;
}

void periodic_cell_free(periodic_cell *cell)
{
    if (cell)
        lp_arena_release(&cell->storage);
    free(cell);
}

periodic_status periodic_cell_add_layer(periodic_cell *cell, double thickness,
                                        const periodic_material *material)
{
    LP_REQUIRE(cell);
    return lp_append_layer(&cell->storage, &cell->layers, &cell->count, &cell->capacity, thickness,
                           material);
}

periodic_status lp_cell_check(const periodic_cell *cell, periodic_body_wave wave)
{
    LP_REQUIRE(cell);
    if (cell->count == 0)
        return LP_FAIL(PERIODIC_INVALID_MODEL, "the cell is empty: add its layers first");
    return lp_check_body_wave(wave);
}

double lp_cell_height(const periodic_cell *cell)
{
    return lp_total_thickness(cell->layers, cell->count);
}

lp_link lp_layer_link(const lp_layer *layer, double modulus, bool damped)
{
    const periodic_material *material = &layer->material;
    return lp_link_create(layer->thickness,
                          damped ? modulus / material->shear * lp_complex_shear(material) : modulus,
                          material->density);
}

periodic_status lp_cell_chain(lp_arena *arena, const periodic_cell *cell, periodic_body_wave wave,
                              bool damped, lp_chain *chain)
{
    *chain = (lp_chain){LP_NEW(arena, lp_link, cell->count), cell->count, 1};
    LP_CHECK_ARENA(arena);
    for (size_t i = 0; i < cell->count; i++)
        chain->links[i] = lp_layer_link(&cell->layers[i],
                                        lp_wave_modulus(&cell->layers[i].material, wave), damped);
    return PERIODIC_OK;
}

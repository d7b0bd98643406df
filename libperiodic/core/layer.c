#include "core/layer.h"

#include "core/validate.h"

periodic_status lp_append_layer(lp_arena *storage, lp_layer **layers, size_t *count,
                                size_t *capacity, double thickness,
                                const periodic_material *material)
{
    LP_REQUIRE(material);
    LP_TRY(lp_check_length("thickness", thickness));
    lp_layer *grown = lp_arena_grow(storage, *layers, capacity, *count + 1, sizeof *grown);
    if (!grown)
        return LP_OUT_OF_MEMORY();
    grown[(*count)++] = (lp_layer){thickness, *material};
    *layers = grown;
    return PERIODIC_OK;
}

double lp_total_thickness(const lp_layer *layers, size_t count)
{
    double total = 0.0;
    for (size_t i = 0; i < count; i++)
        total += layers[i].thickness;
    return total;
}

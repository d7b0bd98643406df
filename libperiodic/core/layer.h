/* A layer of a soil or a cell. */
#ifndef LP_CORE_LAYER_H
#define LP_CORE_LAYER_H

#include "core/arena.h"
#include "core/material.h"

typedef struct {
    double thickness; /* m */
    periodic_material material;
} lp_layer;

/* Checks the user's arguments and adds the layer to a growing array, which a failure leaves alone.
 */
periodic_status lp_append_layer(lp_arena *storage, lp_layer **layers, size_t *count,
                                size_t *capacity, double thickness,
                                const periodic_material *material);

double lp_total_thickness(const lp_layer *layers, size_t count);

#endif

/* The contents of the soil handle. */
#ifndef LP_SOIL_SOIL_H
#define LP_SOIL_SOIL_H

#include "core/layer.h"

#include <periodic/soil.h>

typedef enum {
    LP_BASE_NOT_SET,
    LP_BASE_RIGID,
    LP_BASE_HALFSPACE
} lp_base;

struct periodic_soil {
    lp_layer *layers; /* from the top down */
    size_t layer_count;
    lp_base base;
    periodic_material halfspace;
    size_t capacity;
    lp_arena storage; /* empty in a copy */
};

/* PERIODIC_INVALID_MODEL unless there is a base, and some soil above a rigid one. */
periodic_status lp_soil_check(const periodic_soil *soil);

periodic_status lp_check_wave(periodic_surface_wave wave);

/* A copy that lives in `arena`, with `inserted` (or NULL) let in at a depth. Neighbours of one
 * material are joined, so that how the user divided the soil cannot change a result. */
periodic_status lp_soil_copy(lp_arena *arena, const periodic_soil *soil, const lp_layer *inserted,
                             double depth, periodic_soil *copy);

/* A copy in which a layer takes the place of the soil from a depth down. */
periodic_status lp_soil_replace(lp_arena *arena, const periodic_soil *soil, const lp_layer *layer,
                                double depth, periodic_soil *copy);

/* A copy of what lies over a depth, on a rigid base. */
periodic_status lp_soil_above(lp_arena *arena, const periodic_soil *soil, double depth,
                              periodic_soil *above);

/* A copy of what lies under a depth. */
periodic_status lp_soil_below(lp_arena *arena, const periodic_soil *soil, double depth,
                              periodic_soil *below);

/* That of the half-space under the layers. */
const periodic_material *lp_soil_material_at(const periodic_soil *soil, double depth);

/* Whether `depth` is under a rigid base by more than rounding. */
bool lp_soil_is_under_base(const periodic_soil *soil, double depth);

/* The highest shear modulus strictly between two depths; 0 if they are under a rigid base. */
double lp_soil_stiffest(const periodic_soil *soil, double start, double end);

/* The lowest shear-wave velocity, the half-space included. */
double lp_soil_slowest(const periodic_soil *soil);

/* The mean damping that a wave meets on its way through the layers, or else the half-space's. */
double lp_wave_damping(const periodic_soil *soil);

#endif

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

/* A copy of what lies under a depth. */
periodic_status lp_soil_below(lp_arena *arena, const periodic_soil *soil, double depth,
                              periodic_soil *below);

/* Whether `depth` is under a rigid base by more than rounding. */
bool lp_soil_is_under_base(const periodic_soil *soil, double depth);

/* The highest shear modulus strictly between two depths; 0 if they are under a rigid base. */
double lp_soil_stiffest(const periodic_soil *soil, double start, double end);

/* The lowest shear-wave velocity, the half-space included. */
double lp_soil_slowest(const periodic_soil *soil);

#endif

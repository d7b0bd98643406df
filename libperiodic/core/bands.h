/* The contents of the bands handle, and checks of waves and directions. */
#ifndef LP_CORE_BANDS_H
#define LP_CORE_BANDS_H

#include "core/arena.h"

#include <periodic/wave.h>

typedef struct {
    double start, end;
} lp_band;

/* Starts as {0}. */
struct periodic_bands {
    lp_band *items;
    size_t count, capacity;
    lp_arena storage;
};

periodic_status lp_bands_add(periodic_bands *bands, lp_band band);

/* If `status` is PERIODIC_OK, moves the bands to a new handle; else releases them. */
periodic_status lp_bands_deliver(periodic_status status, periodic_bands *bands,
                                 periodic_bands **handle);

periodic_status lp_check_body_wave(periodic_body_wave wave);
periodic_status lp_check_direction(periodic_direction direction, periodic_direction last);

static inline periodic_body_wave lp_wave_of(periodic_direction direction)
{
    return direction == PERIODIC_Z ? PERIODIC_P_WAVE : PERIODIC_S_WAVE;
}

#endif

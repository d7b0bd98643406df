/* The contents of the bearing handle. */
#ifndef LP_BEARING_BEARING_H
#define LP_BEARING_BEARING_H

#include "bearing/top.h"
#include "cell/pad.h"
#include "chain/chain.h"

#include <periodic/bearing.h>

enum {
    LP_MAX_BEARING_LAYERS = 500,
    LP_MAX_BEARING_MODES = 10000
};

typedef struct {
    lp_layer rubber; /* before its change */
    double change;
    double plate_thickness, plate_mass; /* of the plate on its top */
} lp_lamina;

struct periodic_bearing {
    double lengths[2]; /* of a rectangle; else the outer and the inner radius */
    bool is_round;
    lp_top top;
    lp_lamina *laminas;
    size_t count, capacity;
    lp_arena storage;
};

periodic_status lp_bearing_check(const periodic_bearing *bearing);
double lp_bearing_area(const periodic_bearing *bearing);

/* The rubber of one layer with its change. */
lp_layer lp_changed_layer(const periodic_bearing *bearing, size_t layer);

/* Of a layer of this bearing. Those that take an axis are for a tilt towards x (0) or y (1). */
double lp_bearing_compression_modulus(const periodic_bearing *bearing, const lp_layer *layer);
double lp_bearing_bending_modulus(const periodic_bearing *bearing, const lp_layer *layer,
                                  size_t axis);
double lp_bearing_second_moment(const periodic_bearing *bearing, size_t axis);

periodic_status lp_bearing_chain(lp_arena *arena, const periodic_bearing *bearing, bool damped,
                                 lp_chain *chain);

#endif

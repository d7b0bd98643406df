/* The contents of the design handle. */
#ifndef LP_DESIGN_DESIGN_H
#define LP_DESIGN_DESIGN_H

#include "cell/stack.h"

#include <periodic/design.h>

enum {
    LP_MAX_ZONES = 32,
    LP_MAX_DESIGN_CELLS = 1000,
    LP_LIMIT_COUNT = PERIODIC_MOST_STRAIN + 1
};

struct periodic_design {
    periodic_material soft, stiff;
    double lengths[2];
    lp_band depth, soft_limits, stiff_limits;
    lp_band zones[2][LP_MAX_ZONES]; /* by wave, in Hz */
    size_t zone_counts[2];
    periodic_building *building; /* may be NULL */
    periodic_direction direction;
    lp_band range; /* of the objective, in Hz */
    double vertical_weight, margin, increment;
    bool bulging;
    lp_pad_array pads;
    double limits[LP_LIMIT_COUNT];        /* 0 for none */
    periodic_design_spectrum *earthquake; /* may be NULL */
    periodic_goal goal;
};

typedef struct {
    double soft, stiff; /* thicknesses */
    size_t cell_count;
} lp_geometry;

/* The stack of a geometry, which uses `layers`. */
periodic_stack lp_design_stack(const periodic_design *design, lp_geometry geometry,
                               lp_layer layers[2]);

/* Higher is better, for a goal other than the response. */
double lp_thrift(const periodic_design *design, lp_geometry geometry);

/* The zones of both waves in one list, S first. */
typedef struct {
    periodic_body_wave wave;
    size_t index;
    lp_band hz;
} lp_zone;

size_t lp_zone_count(const periodic_design *design);
lp_zone lp_zone_at(const periodic_design *design, size_t index);

periodic_status lp_check_geometry(lp_geometry geometry);

/* The most cells that fit, or PERIODIC_TOO_LARGE. */
periodic_status lp_most_cells(const periodic_design *design, size_t *count);

#endif

/* A soft layer as square pads at the centres of equal tiles of the plan, smeared over that plan. */
#ifndef LP_CELL_PAD_ARRAY_H
#define LP_CELL_PAD_ARRAY_H

#include "core/layer.h"

typedef struct {
    size_t counts[2];
    double side; /* 0 for a solid layer */
} lp_pad_array;

periodic_status lp_check_pad_array(lp_pad_array pads, const double lengths[2]);

/* The part of the plan that the pads cover. */
double lp_pad_cover(lp_pad_array pads, const double lengths[2]);

/* The layer that has the pads' mass and their stiffness in sway. */
lp_layer lp_smeared_pads(const lp_layer *pad, lp_pad_array pads, const double lengths[2]);

/* Its moduli, undamped: in compression, for a tilt towards x (0) or y (1), and in twist. */
double lp_smeared_compression(const lp_layer *pad, lp_pad_array pads, const double lengths[2]);
double lp_smeared_bending(const lp_layer *pad, lp_pad_array pads, const double lengths[2],
                          size_t axis);
double lp_smeared_twisting(const lp_layer *pad, lp_pad_array pads, const double lengths[2]);

/* Under a stress s over the plan, the pads keep 1 - s^2 times this of their stiffness in sway. */
double lp_pad_frailty(const lp_layer *pad, lp_pad_array pads, const double lengths[2]);

#endif

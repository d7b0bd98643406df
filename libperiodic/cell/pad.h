/* The moduli of a layer that is bonded to rigid faces and free at its sides. */
#ifndef LP_CELL_PAD_H
#define LP_CELL_PAD_H

#include "core/layer.h"

/* Mean stress over mean strain, in Pa. */
double lp_pad_compression_modulus(const lp_layer *pad, double length, double width);

/* The modulus that goes with the plan's second moment, for a tilt along `length`. */
double lp_pad_bending_modulus(const lp_layer *pad, double length, double width);

/* Either of those for a disk or a ring. */
double lp_round_pad_modulus(const lp_layer *pad, double radius, double inner_radius, bool bending);

#endif

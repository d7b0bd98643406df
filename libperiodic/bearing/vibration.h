/* Free vibration of a bearing whose moduli may be varied. */
#ifndef LP_BEARING_VIBRATION_H
#define LP_BEARING_VIBRATION_H

#include "bearing/bearing.h"
#include "chain/standing.h"

typedef struct {
    const periodic_bearing *bearing;
    lp_chain chain;
    lp_link *original;
    lp_link_motion *motions;
    double area;
} lp_vibration;

periodic_status lp_vibration_create(lp_arena *arena, const periodic_bearing *bearing,
                                    lp_vibration *vibration);

/* Sets a layer's modulus to `factor` times that of the bearing. */
void lp_vibration_scale(const lp_vibration *vibration, size_t layer, double factor);

/* By counting, so it cannot be the wrong mode. */
double lp_natural_omega(const lp_vibration *vibration, size_t mode);

/* The same, with an error if the building's modes do not reach that high. */
periodic_status lp_checked_omega(const lp_vibration *vibration, size_t mode, double *omega);

/* The natural frequency near a good guess, several times faster. NaN if it does not settle. */
double lp_nearby_omega(const lp_vibration *vibration, double guess);

/* Whether a natural frequency is that of this mode. */
bool lp_is_mode(const lp_vibration *vibration, size_t mode, double omega);

/* Fills `motions`, and returns the factor that makes their strains d ln omega / d ln G. */
double lp_analyse_mode(const lp_vibration *vibration, double omega);

#endif

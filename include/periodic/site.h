/* Linear site response: waves that travel vertically through a layered soil. */
#ifndef PERIODIC_SITE_H
#define PERIODIC_SITE_H

#include <periodic/motion.h>
#include <periodic/soil.h>
#include <periodic/wave.h>

#ifdef __cplusplus
extern "C" {
#endif

/* What is meant by the motion at a depth. A depth on an interface belongs to the layer below it. At
 * the surface, and on a rigid base, the two are the same. */
typedef enum periodic_wave_field {
    PERIODIC_WITHIN = 0, /* as a borehole instrument records it */
    PERIODIC_OUTCROP = 1 /* twice the rising wave: as if the soil above were taken away */
} periodic_wave_field;

/* The motion at one depth (m) over that at another. `ratios` is out, count complex, for `count`
 * frequencies from 0 up. The usual amplification is from periodic_soil_depth, outcrop, to 0.
 * PERIODIC_INVALID_MODEL if a ratio is infinite. */
PERIODIC_API periodic_status periodic_soil_transfer(const periodic_soil *soil,
                                                    periodic_body_wave wave, double from_depth,
                                                    periodic_wave_field from_field, double to_depth,
                                                    periodic_wave_field to_field, size_t count,
                                                    const double *frequency_hz, double *ratios);

/* The same for a history. The result has the motion's time step, and runs on past its end until the
 * soil is at rest; release it with periodic_motion_free. A soil that never comes to rest, as an
 * undamped one over a motion within, gives PERIODIC_NOT_CONVERGED. */
PERIODIC_API periodic_status periodic_soil_response(
    const periodic_soil *soil, const periodic_options *options, periodic_body_wave wave,
    double from_depth, periodic_wave_field from_field, double to_depth,
    periodic_wave_field to_field, const periodic_motion *motion, periodic_motion **result);

#ifdef __cplusplus
}
#endif

#endif

/* A history of acceleration in equal time steps, and its response spectra. */
#ifndef PERIODIC_MOTION_H
#define PERIODIC_MOTION_H

#include <periodic/options.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The first sample is at t = 0. Release a motion with periodic_motion_free. */
typedef struct periodic_motion periodic_motion;

/* Velocity and displacement are the exact integrals, from rest, of an acceleration that is linear
 * between samples. No baseline is removed, so those of an uncorrected record drift. */
typedef enum periodic_derivative {
    PERIODIC_DISPLACEMENT = 0, /* m */
    PERIODIC_VELOCITY = 1,     /* m/s */
    PERIODIC_ACCELERATION = 2  /* m/s^2 */
} periodic_derivative;

/* Peaks of an oscillator of circular frequency omega. */
typedef enum periodic_spectrum_kind {
    PERIODIC_SPECTRAL_DISPLACEMENT = 0, /* m, relative to the ground */
    PERIODIC_PSEUDO_VELOCITY = 1,       /* omega times that */
    PERIODIC_PSEUDO_ACCELERATION = 2,   /* omega^2 times that: what design codes plot */
    PERIODIC_TRUE_VELOCITY = 3,         /* m/s, relative to the ground */
    PERIODIC_TRUE_ACCELERATION = 4      /* m/s^2, absolute */
} periodic_spectrum_kind;

/* From 2 to 2^24 values in m/s^2, `time_step` seconds apart. */
PERIODIC_API periodic_status periodic_motion_create(size_t count, const double *acceleration,
                                                    double time_step, periodic_motion **motion);
PERIODIC_API void periodic_motion_free(periodic_motion *motion);

/* The number of samples, and the step in seconds. 0 and NaN for NULL. */
PERIODIC_API size_t periodic_motion_count(const periodic_motion *motion);
PERIODIC_API double periodic_motion_time_step(const periodic_motion *motion);

/* A label, off by default, for a motion that was made and not recorded. Scaling keeps it. 0 for
 * NULL. */
PERIODIC_API periodic_status periodic_motion_set_synthetic(periodic_motion *motion,
                                                           int is_synthetic);
PERIODIC_API int periodic_motion_is_synthetic(const periodic_motion *motion);

/* `values` is out. `count` is the number of samples. */
PERIODIC_API periodic_status periodic_motion_history(const periodic_motion *motion,
                                                     periodic_derivative derivative, size_t count,
                                                     double *values);

/* `peak` is out: the largest size of any sample. `time` is out, or NULL: when it first occurs. */
PERIODIC_API periodic_status periodic_motion_peak(const periodic_motion *motion,
                                                  periodic_derivative derivative, double *peak,
                                                  double *time);

/* Scales the motion so that this peak becomes `peak`. PERIODIC_INVALID_MODEL if it is all zeros. */
PERIODIC_API periodic_status periodic_motion_scale_to_peak(periodic_motion *motion,
                                                           periodic_derivative derivative,
                                                           double peak);

/* A response spectrum, by exact integration of an acceleration that is linear between samples. The
 * free vibration after the last sample counts too.
 *   damping  a fraction of critical, from 0 to 0.99
 *   periods  count values from 0 to 1000 s; the accelerations at 0 are the motion's peak
 *   values   out, count values */
PERIODIC_API periodic_status periodic_motion_spectrum(const periodic_motion *motion,
                                                      const periodic_options *options,
                                                      periodic_spectrum_kind kind, double damping,
                                                      size_t count, const double *periods,
                                                      double *values);

#ifdef __cplusplus
}
#endif

#endif

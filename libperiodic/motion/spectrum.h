/* Response spectra, for the library's own use. */
#ifndef LP_MOTION_SPECTRUM_H
#define LP_MOTION_SPECTRUM_H

#include "core/job.h"
#include "motion/motion.h"

#include <complex.h>

typedef struct {
    const periodic_motion *motion;
    const periodic_motion *across; /* or NULL; with it, a peak is the largest in any direction */
    periodic_spectrum_kind kind;
    double damping;
} lp_spectrum_request;

/* `values` is out. It polls the job, and advances it by `share`. */
periodic_status lp_find_spectrum(lp_job *job, const lp_spectrum_request *wanted, size_t count,
                                 const double *periods, double share, double *values);

/* An oscillator whose response is the real part of its state. A step multiplies that by `turn`, and
 * adds the accelerations at its start and its end, with their weights. */
typedef struct {
    double complex pole, turn, from_start, from_end;
    size_t substeps; /* between two samples */
} lp_tuning;

lp_tuning lp_tune_oscillator(const lp_spectrum_request *wanted, double period);

#endif

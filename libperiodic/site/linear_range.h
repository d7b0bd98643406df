/* Whether shaking takes a soil far past the strains at which it is linear. */
#ifndef LP_SITE_LINEAR_RANGE_H
#define LP_SITE_LINEAR_RANGE_H

#include "site/wave_path.h"

/* A record of horizontal acceleration, as the spectrum of `size` samples. */
typedef struct {
    lp_site_point at;
    const double complex *spectrum;
    size_t size;
    double time_step;
} lp_shaking_spectrum;

/* The depth at which an earthquake is likely to strain the soil most. */
double lp_most_strained_depth(const periodic_soil *soil);

/* `peak` is in and out: it is raised to the largest shear strain at that depth. */
periodic_status lp_raise_peak_strain(lp_job *job, const periodic_soil *soil,
                                     const lp_shaking_spectrum *shaking, double *peak);

void lp_warn_of_soil_strain(const periodic_soil *soil, double peak);

#endif

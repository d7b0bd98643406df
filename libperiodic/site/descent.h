/* A shear wave followed down from the surface, layer by layer, at all the frequencies of an FFT. */
#ifndef LP_SITE_DESCENT_H
#define LP_SITE_DESCENT_H

#include "numeric/scalar.h"
#include "soil/soil.h"

typedef struct lp_wave_batch lp_wave_batch;

/* Its spectra have lp_descent_size values, of which those past `bins` are zero. */
typedef struct {
    size_t bins;
    double step_hz;
    double *periods; /* 1 / omega, and 0 at 0 Hz */
    lp_wave_batch *waves;
} lp_descent;

size_t lp_descent_size(size_t bins);

periodic_status lp_descent_create(lp_arena *arena, size_t bins, double step_hz,
                                  lp_descent *descent);

/* `surface` is the spectrum of its acceleration. */
void lp_descent_start(const lp_descent *descent, const double complex *surface);

/* Goes down through a layer, from its top. `strain` is out: the spectrum at its middle. */
void lp_descend(const lp_descent *descent, const periodic_soil *soil, size_t layer,
                double complex *strain);

/* `acceleration` is out: the spectrum at the depth that has been reached. */
void lp_descent_motion(const lp_descent *descent, double complex *acceleration);

#endif

/* One or two horizontal records, and the peaks that they cause throughout a linear soil. */
#ifndef LP_SITE_SHAKER_H
#define LP_SITE_SHAKER_H

#include "motion/padding.h"
#include "numeric/fft.h"
#include "site/descent.h"
#include "site/wave_path.h"

typedef struct {
    lp_site_point at;
    const periodic_motion *records[2];
    size_t count;
} lp_site_shaking;

typedef struct {
    double complex *record, *base; /* spectra */
    lp_descent descent;
    double *history;
} lp_component;

/* It serves one size of the FFT. */
typedef struct {
    lp_job *job;
    lp_site_point at;
    lp_component components[2];
    size_t count;
    lp_fft fft;
    double complex *spectrum; /* scratch */
} lp_shaker;

/* It leaves out what it can of the records above `highest_hz`, to take fewer samples. */
periodic_status lp_shaker_create(lp_job *job, lp_arena *arena, const lp_site_shaking *shaking,
                                 const lp_padding *padding, double highest_hz, lp_shaker *shaker);

/* `strains` is out: the peak at the middle of each layer. It is not finite if there is no bound. */
periodic_status lp_peak_strains(const lp_shaker *shaker, const periodic_soil *soil,
                                double *strains);

/* `accelerations` and `displacements` are out: the peaks at the top of each layer and of the base.
 * Displacements are relative to the base. */
periodic_status lp_peak_motions(const lp_shaker *shaker, const periodic_soil *soil,
                                double *accelerations, double *displacements);

/* Lets the padding hear how long the surface rings. */
periodic_status lp_listen_to_surface(const lp_shaker *shaker, const periodic_soil *soil,
                                     lp_padding *padding);

/* Tracing a record down magnifies its high frequencies, and from this one they are faded out.
 * Infinite for a record at the base. */
double lp_fading_frequency(const periodic_soil *soil, lp_site_point at);

#endif

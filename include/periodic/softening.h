/* Equivalent-linear site response: a soil softened to the strains that a record causes in it. */
#ifndef PERIODIC_SOFTENING_H
#define PERIODIC_SOFTENING_H

#include <periodic/site.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The settings of the iteration. Release them with periodic_softening_free. */
typedef struct periodic_softening periodic_softening;

PERIODIC_API periodic_status periodic_softening_create(periodic_softening **softening);
PERIODIC_API void periodic_softening_free(periodic_softening *softening);

/* The effective strain over the peak one, from 0.1 to 1. The default is 0.65. */
PERIODIC_API periodic_status periodic_softening_set_strain_ratio(periodic_softening *softening,
                                                                 double strain_ratio);

/* The relative change of any modulus or damping at which to stop, from 1e-8 to 0.1, and the most
 * linear solves to spend on it. The defaults are 0.001 and 300. */
PERIODIC_API periodic_status periodic_softening_set_tolerance(periodic_softening *softening,
                                                              double tolerance);
PERIODIC_API periodic_status periodic_softening_set_most_passes(periodic_softening *softening,
                                                                size_t most_passes);

/* On by default: layers are divided to follow the strain, as finely as the accuracy option asks.
 * Off, each layer is one sublayer. */
PERIODIC_API periodic_status periodic_softening_set_division(periodic_softening *softening,
                                                             int enabled);

/* A softened soil, and the peaks of its response. Release it with periodic_site_free. */
typedef struct periodic_site periodic_site;

typedef enum periodic_site_profile {
    /* One value for each sublayer, at its middle. */
    PERIODIC_PEAK_STRAIN = 0,
    PERIODIC_EFFECTIVE_STRAIN = 1,
    PERIODIC_MODULUS_RATIO = 2, /* G / Gmax */
    PERIODIC_SOIL_DAMPING = 3,
    PERIODIC_PEAK_STRESS = 4,  /* Pa: G times the peak strain */
    PERIODIC_CURVE_STRESS = 5, /* Pa: the mean effective stress of a formula, and else NaN */
    PERIODIC_PARENT_LAYER = 6, /* the index of the layer that it is part of */
    /* One more: at the top of each sublayer, and of the base. */
    PERIODIC_TOP_OF_SUBLAYER = 7,   /* its depth, m */
    PERIODIC_PEAK_ACCELERATION = 8, /* m/s^2, absolute, within the soil */
    PERIODIC_PEAK_DISPLACEMENT = 9  /* m, relative to the top of the base */
} periodic_site_profile;

/* Softens the layers that have curves, under records that apply at a depth (m).
 *   softening         NULL for the defaults
 *   along_x, along_y  horizontal records of one time step; either may be NULL. With both, each peak
 *                     is that of the vector sum, so it does not depend on the axes.
 * PERIODIC_NOT_CONVERGED names the layer at fault. Check periodic_warning_count afterwards. */
PERIODIC_API periodic_status periodic_soil_equivalent_linear(
    const periodic_soil *soil, const periodic_options *options, const periodic_softening *softening,
    double from_depth, periodic_wave_field from_field, const periodic_motion *along_x,
    const periodic_motion *along_y, periodic_site **site);
PERIODIC_API void periodic_site_free(periodic_site *site);

/* The number of sublayers, and of the linear solves that it took. 0 for NULL. */
PERIODIC_API size_t periodic_site_count(const periodic_site *site);
PERIODIC_API size_t periodic_site_passes(const periodic_site *site);

/* `values` is out. `count` is the number of sublayers, or one more for the last three profiles. */
PERIODIC_API periodic_status periodic_site_get(const periodic_site *site,
                                               periodic_site_profile profile, size_t count,
                                               double *values);

/* `soil` is out: the linear soil whose response the profiles are, with a layer for each sublayer.
 * Release it with periodic_soil_free. */
PERIODIC_API periodic_status periodic_site_soil(const periodic_site *site, periodic_soil **soil);

#ifdef __cplusplus
}
#endif

#endif

/* The ratio of the motions at two depths, under a vertically travelling wave. */
#ifndef LP_SITE_WAVE_PATH_H
#define LP_SITE_WAVE_PATH_H

#include "core/bands.h"
#include "core/job.h"
#include "numeric/scalar.h"
#include "soil/soil.h"

#include <periodic/site.h>

typedef struct {
    double depth;
    periodic_wave_field field;
} lp_site_point;

/* `depth_name` and `field_name` are those of the user's arguments. */
periodic_status lp_check_site_point(const periodic_soil *soil, const char *depth_name,
                                    const char *field_name, lp_site_point point);

/* A layer's impedance over that of what is under it. */
double complex lp_contrast_under(const periodic_soil *soil, size_t layer, periodic_body_wave wave);

/* A stretch of one material. */
typedef struct {
    double complex time;     /* that a wave takes to cross it; complex with damping */
    double complex contrast; /* its impedance over that of the next */
} lp_stretch;

/* From the surface down to the deeper point. Index 0 is where the motion is known. */
typedef struct {
    lp_stretch *stretches;
    size_t count;
    size_t above[2]; /* how many stretches each point has above it */
    periodic_wave_field fields[2];
    double complex lead; /* the time by which a rising wave reaches point 1 before point 0 */
} lp_wave_path;

periodic_status lp_wave_path_create(lp_arena *arena, const periodic_soil *soil,
                                    periodic_body_wave wave, lp_site_point from, lp_site_point to,
                                    lp_wave_path *path);

/* The seconds that a wave takes from end to end. */
double lp_wave_path_delay(const lp_wave_path *path);

/* Multiplies `count` values by the ratio at each frequency. If `frequency_hz` is NULL, they are 0,
 * `step_hz`, twice that and so on, which is many times faster. A ratio may be infinite. */
periodic_status lp_wave_path_apply(lp_job *job, const lp_wave_path *path, size_t count,
                                   const double *frequency_hz, double step_hz,
                                   double complex *values);

/* Warns if damping makes the path magnify a record's noise under this frequency. */
void lp_warn_of_deconvolution(const lp_wave_path *path, double highest_hz);

#endif

/* How sharp the resonances of a soil can be, which sets how finely to mesh and to sample. */
#ifndef LP_SOIL_RESONANCE_H
#define LP_SOIL_RESONANCE_H

#include "soil/soil.h"

/* Meshes resolve resonances down to this half-width, as a fraction of their frequency. */
#define LP_SHARPEST_RESOLVED 0.002

typedef struct {
    double damping;    /* the least of any layer */
    double leakage_hz; /* the width that radiation into the half-space adds */
    double lowest_hz;  /* a bound under the first resonance */
} lp_resonances;

lp_resonances lp_resonances_of(const periodic_soil *soil);

/* The narrowest half-width in Hz that a feature of the response can have near this frequency: an
 * estimate, on the low side, of its distance from the nearest singularity in the complex plane. */
double lp_resonance_width(const lp_resonances *resonances, double frequency_hz);

/* The relative error of wave speeds in a mesh that keeps resonances within the accuracy. */
double lp_allowed_speed_error(const lp_resonances *resonances, double frequency_hz,
                              double accuracy);

/* Warns if the soil has too little damping for the mesh and a resonance is close enough to matter.
 * `sensitivity` is that of the modes at this frequency. Returns whether it warned. */
bool lp_warn_of_resonance(const lp_resonances *resonances, double frequency_hz, double sensitivity);

#endif

/* Waves and directions of one-dimensional motion, and lists of bands. */
#ifndef PERIODIC_WAVE_H
#define PERIODIC_WAVE_H

#include <periodic/status.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef enum periodic_body_wave {
    PERIODIC_S_WAVE = 0, /* shear */
    PERIODIC_P_WAVE = 1  /* compression */
} periodic_body_wave;

/* Motion along x or y travels up as an S wave, and motion along z as a P wave. */
typedef enum periodic_direction {
    PERIODIC_X = 0,
    PERIODIC_Y = 1,
    PERIODIC_Z = 2
} periodic_direction;

/* Intervals in rising order, in the units of the function that made them. */
typedef struct periodic_bands periodic_bands;

PERIODIC_API void periodic_bands_free(periodic_bands *bands);

/* 0 for NULL. */
PERIODIC_API size_t periodic_bands_count(const periodic_bands *bands);

/* `edges` is out, count x 2: the start and end of each. `count` is the number of bands. */
PERIODIC_API periodic_status periodic_bands_edges(const periodic_bands *bands, size_t count,
                                                  double *edges);

#ifdef __cplusplus
}
#endif

#endif

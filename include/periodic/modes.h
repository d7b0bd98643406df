/* The thin-layer modes of a soil at one frequency. */
#ifndef PERIODIC_MODES_H
#define PERIODIC_MODES_H

#include <periodic/soil.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct periodic_modes periodic_modes;

/* All modes exp(i (omega t - k x)) of one family that carry energy or decay towards +x.
 *   depth  shapes are given from the surface to this depth in metres, or to a rigid base above it
 * Guided modes are those of the soil. The others, which decay fast or stand for radiation into a
 * half-space, depend on the mesh and have meaning only as a sum. Release with periodic_modes_free.
 */
PERIODIC_API periodic_status periodic_modes_create(const periodic_soil *soil,
                                                   const periodic_options *options,
                                                   periodic_surface_wave wave, double frequency_hz,
                                                   double depth, periodic_modes **modes);
PERIODIC_API void periodic_modes_free(periodic_modes *modes);

/* The number of modes, and of depths in each shape. 0 for NULL. */
PERIODIC_API size_t periodic_modes_count(const periodic_modes *modes);
PERIODIC_API size_t periodic_modes_depth_count(const periodic_modes *modes);

/* Complex wavenumbers k (rad/m), in order of rising |Im k / k|. `count` is the number of modes. */
PERIODIC_API periodic_status periodic_modes_wavenumbers(const periodic_modes *modes, size_t count,
                                                        double *wavenumbers);

/* Depths (m) under the surface. `count` is the number of depths. */
PERIODIC_API periodic_status periodic_modes_depths(const periodic_modes *modes, size_t count,
                                                   double *depths);

/* The shape of one mode: count x 3 complex, ux, uy, uz at each of the `count` depths. It is scaled
 * so that the Green's function is a plain sum over modes (doc/soil.md); its sign is arbitrary. */
PERIODIC_API periodic_status periodic_modes_shape(const periodic_modes *modes, size_t mode,
                                                  size_t count, double *shape);

#ifdef __cplusplus
}
#endif

#endif

/* Horizontally layered soil over a half-space or a rigid base. Its surface is z = 0. */
#ifndef PERIODIC_SOIL_H
#define PERIODIC_SOIL_H

#include <periodic/curves.h>
#include <periodic/material.h>
#include <periodic/options.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct periodic_soil periodic_soil;

typedef enum periodic_surface_wave {
    PERIODIC_RAYLEIGH = 0, /* motion in the vertical plane of travel */
    PERIODIC_LOVE = 1      /* horizontal motion across it */
} periodic_surface_wave;

/* A soil with no layers and no base. Give it a base before computing, or the computation returns
 * PERIODIC_INVALID_MODEL. Release it with periodic_soil_free. */
PERIODIC_API periodic_status periodic_soil_create(periodic_soil **soil);
PERIODIC_API void periodic_soil_free(periodic_soil *soil);

/* Adds a layer, `thickness` metres thick, under those that are there. */
PERIODIC_API periodic_status periodic_soil_add_layer(periodic_soil *soil, double thickness,
                                                     const periodic_material *material);

/* What lies under the last layer. Each call replaces the base set before. */
PERIODIC_API periodic_status periodic_soil_set_halfspace(periodic_soil *soil,
                                                         const periodic_material *material);
PERIODIC_API periodic_status periodic_soil_set_rigid_base(periodic_soil *soil);

/* The number of layers, and the depth (m) of the base under them. 0 and NaN for NULL. */
PERIODIC_API size_t periodic_soil_layer_count(const periodic_soil *soil);
PERIODIC_API double periodic_soil_depth(const periodic_soil *soil);

/* Both are out: a layer's thickness (m), and a copy of its material to release with
 * periodic_material_free. */
PERIODIC_API periodic_status periodic_soil_layer(const periodic_soil *soil, size_t index,
                                                 double *thickness, periodic_material **material);

/* `material` is out: a copy of the half-space's, or NULL for a rigid base. */
PERIODIC_API periodic_status periodic_soil_halfspace(const periodic_soil *soil,
                                                     periodic_material **material);

/* Gives a layer curves, by which periodic_soil_equivalent_linear and periodic_system_respond soften
 * it. Its material then has the modulus at small strain, and the curves have its damping. All other
 * computations take the material as it is. The half-space is always linear. */
PERIODIC_API periodic_status periodic_soil_set_curves(periodic_soil *soil, size_t index,
                                                      const periodic_curves *curves);

/* `curves` is out: a copy to release with periodic_curves_free, or NULL if the layer has none. */
PERIODIC_API periodic_status periodic_soil_curves(const periodic_soil *soil, size_t index,
                                                  periodic_curves **curves);

/* These give the mean effective stress, (1 + 2 K0) / 3 of the vertical one. By default the soil is
 * dry and each layer's K0 is 0.5. The water table is a depth in m. Each getter gives NaN for none.
 */
PERIODIC_API periodic_status periodic_soil_set_water_table(periodic_soil *soil, double water_table);
PERIODIC_API periodic_status periodic_soil_set_k0(periodic_soil *soil, size_t index, double k0);
PERIODIC_API double periodic_soil_water_table(const periodic_soil *soil);
PERIODIC_API double periodic_soil_k0(const periodic_soil *soil, size_t index);

/* Says that the layers have been softened for this peak strain already, so that a linear response
 * does not warn of it. The default is 0. */
PERIODIC_API periodic_status periodic_soil_set_compatible_strain(periodic_soil *soil,
                                                                 double compatible_strain);
PERIODIC_API double periodic_soil_compatible_strain(const periodic_soil *soil);

/* Multiplies every shear modulus by 0.1 to 10, for a lower or an upper estimate. A layer that is
 * saturated at its middle keeps its P-wave speed; the others and the half-space keep their
 * Poisson's ratio. */
PERIODIC_API periodic_status periodic_soil_scale_modulus(periodic_soil *soil, double factor);

/* 30 m over a shear wave's time through them, in m/s. A rigid base takes no time. NaN for NULL, or
 * with no base. */
PERIODIC_API double periodic_soil_vs30(const periodic_soil *soil);

/* Likewise GB 50011's thickness of overburden (m), which is infinite if the soil never gets fast
 * enough to end it, and its equivalent velocity (m/s) over that or 20 m, whichever is less. */
PERIODIC_API double periodic_soil_overburden(const periodic_soil *soil);
PERIODIC_API double periodic_soil_equivalent_velocity(const periodic_soil *soil);

/* Green's function: displacements (m/N) caused by a harmonic point force.
 *   source     x, y, z of the force in metres, with z <= 0
 *   receivers  count x 3, likewise; none may be the source
 *   matrices   out, count x 3 x 3 complex: [i][j] is displacement i under a unit force along j
 * The accuracy option is relative to the largest entry of each matrix. Consecutive receivers at one
 * depth share one solution and cost little. */
PERIODIC_API periodic_status periodic_soil_green(const periodic_soil *soil,
                                                 const periodic_options *options,
                                                 double frequency_hz, const double *source,
                                                 size_t count, const double *receivers,
                                                 double *matrices);

/* Phase velocities (m/s) of one guided mode of the soil without its damping.
 *   mode          0 is the slowest at each frequency, 1 the next, and so on
 *   frequency_hz  count positive values
 *   velocities    out, count values: NaN where the mode does not exist, as below its cut-off
 * They are exact to about 1e-7, whatever the accuracy option. */
PERIODIC_API periodic_status periodic_soil_phase_velocity(const periodic_soil *soil,
                                                          const periodic_options *options,
                                                          periodic_surface_wave wave, size_t mode,
                                                          size_t count, const double *frequency_hz,
                                                          double *velocities);

#ifdef __cplusplus
}
#endif

#endif

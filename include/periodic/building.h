/* A superstructure, kept as its fixed-base modes in each direction. */
#ifndef PERIODIC_BUILDING_H
#define PERIODIC_BUILDING_H

#include <periodic/material.h>
#include <periodic/options.h>
#include <periodic/wave.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Floors are counted from the lowest one above the base. Heights are in metres and masses in kg. A
 * direction without modes is rigid. Release a building with periodic_building_free. */
typedef struct periodic_building periodic_building;

typedef enum periodic_damping_kind {
    PERIODIC_VISCOUS = 0,   /* each mode has this fraction of critical damping */
    PERIODIC_HYSTERETIC = 1 /* stiffness times 1 + 2 i xi */
} periodic_damping_kind;

/* A rigid mass with one floor, at its centre of mass. It has no damping. */
PERIODIC_API periodic_status periodic_building_create_rigid(double mass, double centre_height,
                                                            periodic_building **building);

/* Up to 500 storeys, each a spring (N/m) under a floor's mass. Any list of stiffnesses may be NULL.
 * It has no damping. */
PERIODIC_API periodic_status periodic_building_create_storeys(
    size_t count, const double *storey_heights, const double *masses, const double *stiffness_x,
    const double *stiffness_y, const double *stiffness_z, periodic_building **building);

/* A regular space frame of solid rectangular Euler-Bernoulli members, fixed at its feet.
 *   counts      3: bays along x, bays along y, storeys
 *   spans       3: the length of each of those
 *   sections    4: a column's sides along x and y, then a beam's width and depth
 *   floor_mass  added to each floor, spread along its beams; may be 0
 *   highest_hz  modes are converged up to here; responses above it give PERIODIC_INVALID_ARGUMENT
 * A floor's motion is the mean of its joints'. It has the material's damping, as hysteretic. */
PERIODIC_API periodic_status periodic_building_create_frame(
    const periodic_options *options, const size_t *counts, const double *spans,
    const double *sections, const periodic_material *material, double floor_mass, double highest_hz,
    periodic_building **building);

/* Up to 10000 storeys with no modes or damping yet, for modes from another program. */
PERIODIC_API periodic_status periodic_building_create_modal(size_t count,
                                                            const double *storey_heights,
                                                            const double *masses,
                                                            periodic_building **building);

/* Adds a mode whose shape is scaled to a modal mass of 1 kg.
 *   participation  shape^T M r in sqrt(kg), for a unit motion r in this direction
 *   shape          the motion of each floor in this direction
 * The squares of the participations may not exceed the mass; what they leave moves rigidly. */
PERIODIC_API periodic_status periodic_building_add_mode(periodic_building *building,
                                                        periodic_direction direction,
                                                        double frequency_hz, double participation,
                                                        size_t floor_count, const double *shape);

PERIODIC_API void periodic_building_free(periodic_building *building);

/* `ratio` is from 0 to 0.5, and applies to every mode. */
PERIODIC_API periodic_status periodic_building_set_damping(periodic_building *building,
                                                           periodic_damping_kind kind,
                                                           double ratio);

/* `inertia` is 3 moments (kg m^2) about x, y and z: those of all floors about their own centres,
 * which count when the base rotates. They are 0 by default, and add to those of a frame's members.
 */
PERIODIC_API periodic_status periodic_building_set_rotary_inertia(periodic_building *building,
                                                                  const double *inertia);

/* NaN or 0 for NULL. The modes counted are those that a base motion in this direction excites;
 * those of one frequency count as one. */
PERIODIC_API double periodic_building_mass(const periodic_building *building);
PERIODIC_API size_t periodic_building_floor_count(const periodic_building *building);
PERIODIC_API size_t periodic_building_mode_count(const periodic_building *building,
                                                 periodic_direction direction);

/* The lowest `count` modes. Either output may be NULL. */
PERIODIC_API periodic_status periodic_building_modes(const periodic_building *building,
                                                     periodic_direction direction, size_t count,
                                                     double *frequency_hz,
                                                     double *effective_masses);

/* `responses` is out, count x floors complex: each floor's motion over that of the base. */
PERIODIC_API periodic_status periodic_building_floor_response(const periodic_building *building,
                                                              periodic_direction direction,
                                                              size_t count,
                                                              const double *frequency_hz,
                                                              double *responses);

/* The bands (Hz) within a range where some floor's response exceeds `threshold_db`. It warns if one
 * starts at 0 Hz, which no band gap can cover. Release them with periodic_bands_free. */
PERIODIC_API periodic_status periodic_building_resonance_zones(const periodic_building *building,
                                                               const periodic_options *options,
                                                               periodic_direction direction,
                                                               double lowest_hz, double highest_hz,
                                                               double threshold_db,
                                                               periodic_bands **zones);

#ifdef __cplusplus
}
#endif

#endif

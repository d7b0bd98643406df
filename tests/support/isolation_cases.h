/* Nonlinear isolators and their systems, for tests and benchmarks. The caller frees each handle. */
#ifndef TESTS_ISOLATION_CASES_H
#define TESTS_ISOLATION_CASES_H

#include "support/seismic_cases.h"

#define GRAVITY 9.80665

periodic_isolator *create_bilinear(double initial_stiffness, double post_yield_stiffness,
                                   double strength);
periodic_isolator *create_bouc_wen(double initial_stiffness, double post_yield_stiffness,
                                   double strength);
periodic_isolator *create_linear_isolator(double stiffness, double damping);

/* With Coulomb friction, and a load that follows the motion. */
periodic_isolator *create_slider(double initial_stiffness, double friction);

/* Adds an isolator at the count x 2 positions, and frees it. */
void place_isolators(periodic_system *system, periodic_isolator *isolator, size_t count,
                     const double *xy);

/* A rigid mass on rigid ground, centred on the origin. */
periodic_system *create_block(double mass, double centre_height);

/* Five storeys of 3 m, 1900 t in all, with first periods of 0.47 and 0.53 s and 3% damping, on a
 * slab of 500 t that is centred on the origin. All is `scale` times as heavy and as stiff. */
periodic_system *create_five_storeys(double scale);

/* That on six lead-rubber bearings, four of plain rubber and two sliders, `copies` times over. */
periodic_system *create_mixed_isolation(size_t copies);

periodic_response *respond_to(const periodic_system *system, const periodic_motion *along_x,
                              const periodic_motion *along_y, const periodic_motion *along_z);

/* To be released with free. */
double *history_of(const periodic_response *response, periodic_output output, int dof,
                   size_t index);
double peak_of(const periodic_response *response, periodic_output output, int dof, size_t index);

/* The most by which the other energies miss the input, over the input's peak. */
double energy_imbalance(const periodic_response *response);

#endif

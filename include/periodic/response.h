/* The response of a system to an earthquake. */
#ifndef PERIODIC_RESPONSE_H
#define PERIODIC_RESPONSE_H

#include <periodic/system.h>

#ifdef __cplusplus
extern "C" {
#endif

/* It holds the whole solution, from which each output is worked out when it is asked for. Release
 * it with periodic_response_free. */
typedef struct periodic_response periodic_response;

/* The terms of the energy balance, in motions relative to the free field. The first is the sum of
 * the rest. The last three include what is stored, which is little once the system is at rest. */
typedef enum periodic_energy {
    PERIODIC_INPUT_ENERGY = 0,
    PERIODIC_KINETIC_ENERGY = 1,
    PERIODIC_BUILDING_STRAIN = 2,
    PERIODIC_BUILDING_DAMPING = 3,
    PERIODIC_ISOLATION_WORK = 4,
    PERIODIC_SLIDING_WORK = 5,
    PERIODIC_FOUNDATION_WORK = 6
} periodic_energy;

/* What an earthquake asks of a bearing. Loads are in N, with the weight, and positive in
 * compression. Displacements are the length of the horizontal vector. A ratio is 0 if its limit is
 * not known. */
typedef enum periodic_demand {
    PERIODIC_STATIC_LOAD = 0,
    PERIODIC_LEAST_LOAD = 1,
    PERIODIC_GREATEST_LOAD = 2,
    PERIODIC_LARGEST_DISPLACEMENT = 3,
    PERIODIC_LAST_DISPLACEMENT = 4,
    PERIODIC_BUCKLING_RATIO = 5, /* of the load to the critical one of the displaced overlap */
    PERIODIC_TENSION_RATIO = 6   /* of the tension to that at which rubber cavitates */
} periodic_demand;

/* Shakes the system with records along x, y and z. Any two may be NULL. They must have one time
 * step, but may differ in length. A system with too little damping to come to rest gives
 * PERIODIC_NOT_CONVERGED, as does a nonlinear one whose peaks do not settle as its step is cut.
 * Check periodic_warning_count afterwards. */
PERIODIC_API periodic_status periodic_system_respond(
    const periodic_system *system, const periodic_options *options, const periodic_motion *along_x,
    const periodic_motion *along_y, const periodic_motion *along_z, periodic_response **response);
PERIODIC_API void periodic_response_free(periodic_response *response);

/* The number of samples in a history, which runs on past the records until the system is at rest;
 * the step in seconds; and the frequency at which it is cut off. 0 or NaN for NULL. A nonlinear
 * system runs on for about four periods, and its samples may be closer than the records'. */
PERIODIC_API size_t periodic_response_count(const periodic_response *response);
PERIODIC_API double periodic_response_time_step(const periodic_response *response);
PERIODIC_API double periodic_response_highest_frequency(const periodic_response *response);

/* `site` is out: the softened soil that the system stood on, with its profiles, or NULL if the soil
 * was linear. Release it with periodic_site_free. */
PERIODIC_API periodic_status periodic_response_site(const periodic_response *response,
                                                    periodic_site **site);

/* As periodic_system_output_count. */
PERIODIC_API size_t periodic_response_output_count(const periodic_response *response,
                                                   periodic_output output);

/* `values` is out. `count` is the number of samples. */
PERIODIC_API periodic_status periodic_response_history(const periodic_response *response,
                                                       periodic_output output, periodic_dof dof,
                                                       size_t index, size_t count, double *values);

/* `peaks` is out: the largest size of the history at each of the output's `count` indices. */
PERIODIC_API periodic_status periodic_response_peaks(const periodic_response *response,
                                                     periodic_output output, periodic_dof dof,
                                                     size_t count, double *peaks);

/* `values` is out: joules at each of the `count` samples. The system must be nonlinear. */
PERIODIC_API periodic_status periodic_response_energy(const periodic_response *response,
                                                      periodic_energy term, size_t count,
                                                      double *values);

/* `demands` is out: a row of the 7 periodic_demand values for each of the `count` bearings. */
PERIODIC_API periodic_status periodic_response_demands(const periodic_response *response,
                                                       size_t count, double *demands);

/* One of the accelerations as a new motion, whose spectrum is the floor spectrum. Release it with
 * periodic_motion_free. */
PERIODIC_API periodic_status periodic_response_motion(const periodic_response *response,
                                                      periodic_output output, periodic_dof dof,
                                                      size_t index, periodic_motion **motion);

/* `period` is out: the longest (s) at which the top floor resonates with the ground's surface along
 * a direction, isolation and foundation included. It is 0 if there is none under the highest
 * frequency, as for a rigid building on rigid ground. Here and in the next, nonlinear isolators are
 * their secant springs at the slab's largest displacement, and the raft is welded. */
PERIODIC_API periodic_status periodic_response_period(const periodic_response *response,
                                                      periodic_direction direction, double *period);

/* As periodic_system_transfer, from the solution that is at hand, up to its highest frequency.
 * Where the records have little energy, the foundation may be up to five times less accurate. */
PERIODIC_API periodic_status periodic_response_transfer(const periodic_response *response,
                                                        periodic_direction direction,
                                                        periodic_output output, periodic_dof dof,
                                                        size_t count, const double *frequency_hz,
                                                        double *values);

#ifdef __cplusplus
}
#endif

#endif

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

/* Shakes the system with records along x, y and z. Any two may be NULL. They must have one time
 * step, but may differ in length. A system with too little damping to come to rest gives
 * PERIODIC_NOT_CONVERGED. Check periodic_warning_count afterwards. */
PERIODIC_API periodic_status periodic_system_respond(
    const periodic_system *system, const periodic_options *options, const periodic_motion *along_x,
    const periodic_motion *along_y, const periodic_motion *along_z, periodic_response **response);
PERIODIC_API void periodic_response_free(periodic_response *response);

/* The number of samples in a history, which runs on past the records until the system is at rest;
 * the step in seconds; and the frequency at which it is cut off. 0 or NaN for NULL. */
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

/* One of the accelerations as a new motion, whose spectrum is the floor spectrum. Release it with
 * periodic_motion_free. */
PERIODIC_API periodic_status periodic_response_motion(const periodic_response *response,
                                                      periodic_output output, periodic_dof dof,
                                                      size_t index, periodic_motion **motion);

/* `period` is out: the longest (s) at which the top floor resonates with the ground's surface along
 * a direction, isolation and foundation included. It is 0 if there is none under the highest
 * frequency, as for a rigid building on rigid ground. */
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

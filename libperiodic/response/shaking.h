/* A response while it is being solved, and the free field that both solvers start from. */
#ifndef LP_RESPONSE_SHAKING_H
#define LP_RESPONSE_SHAKING_H

#include "response/response.h"

typedef struct {
    lp_job *job;
    const periodic_motion *records[3];
    periodic_response *response;
    double omitted[3]; /* the peak of what is cut off, over the whole's */
} lp_shaking;

static inline bool lp_is_cut_off(const periodic_response *response)
{
    return response->highest_hz < 0.5 / response->padding.time_step;
}

/* Makes the response's bins for its present padding, with each record taken to the top of the
 * ground. */
periodic_status lp_shake_ground(lp_shaking *work);

/* Solves the foundation as finely as those records need, and advances the job by `share`. */
periodic_status lp_solve_foundation(lp_shaking *work, double share);

/* Lets the padding hear the first `count` indices of an output. */
periodic_status lp_listen_to(const lp_shaking *work, periodic_output output, size_t count);

void lp_warn_of_omission(const lp_shaking *work);

#endif

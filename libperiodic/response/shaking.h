/* A response while it is being solved, and the free field that both solvers start from. */
#ifndef LP_RESPONSE_SHAKING_H
#define LP_RESPONSE_SHAKING_H

#include "response/response.h"

typedef struct {
    lp_job *job;
    const periodic_motion *records[3];
    periodic_response *response;
    double omitted[3]; /* the peak of what is cut off, over the whole's */
    double tail;       /* the seconds that are stepped after the records */
} lp_shaking;

/* Of a response's progress. */
static inline double lp_foundation_share(const periodic_system *system)
{
    return system->has_foundation ? 0.85 : 0.0;
}

static inline bool lp_is_cut_off(const periodic_response *response)
{
    return response->highest_hz < 0.5 / response->padding.time_step;
}

/* Makes the response's bins for its present padding, with each record taken to the top of the
 * ground. */
periodic_status lp_shake_ground(lp_shaking *work);

/* Solves the first one's foundation as finely as `count` responses need, lends it to the rest, and
 * advances the job by `share`. */
periodic_status lp_solve_foundation(size_t count, lp_shaking *works, double share);

/* Lets the padding hear the first `count` indices of an output. */
periodic_status lp_listen_to(const lp_shaking *work, periodic_output output, size_t count);

void lp_warn_of_omission(const lp_shaking *work);

#endif

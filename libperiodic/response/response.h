/* The contents of the response handle. */
#ifndef LP_RESPONSE_RESPONSE_H
#define LP_RESPONSE_RESPONSE_H

#include "motion/padding.h"
#include "stepping/course.h"
#include "system/outputs.h"

#include <periodic/response.h>

struct periodic_response {
    periodic_system *system; /* a copy, on the softened soil */
    periodic_site *site;     /* NULL if the soil is linear */
    lp_solution solution;
    double highest_hz;
    lp_padding padding;
    lp_system_state *states; /* the FFT's bins, up to the highest frequency */
    size_t state_count;
    lp_course *course; /* if it was stepped in time; the bins then hold only what piles need */
    lp_arena storage, state_storage;
    periodic_response *host; /* whose foundation it uses, or NULL */
    atomic_size_t holders;   /* the last to free it does */
};

/* Adds a holder, and returns the response. */
periodic_response *lp_hold_response(periodic_response *response);

/* `history` has padding.size values, or the samples of a course, and `channel` counts from the
 * first that was asked for. */
typedef void (*lp_history_reader)(void *context, size_t channel, const double *history);

periodic_status lp_read_histories(lp_job *job, const periodic_response *response,
                                  lp_channels channels, lp_history_reader reader, void *context);

/* `values` is out: channels x periodic_response_count. */
periodic_status lp_copy_histories(lp_job *job, const periodic_response *response,
                                  lp_channels channels, double *values);

#endif

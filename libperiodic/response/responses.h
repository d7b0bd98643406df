/* The contents of the handle of a batch's responses. */
#ifndef LP_RESPONSE_RESPONSES_H
#define LP_RESPONSE_RESPONSES_H

#include "response/response.h"

#include <periodic/batch.h>

typedef struct {
    size_t variant, record, direction;
} lp_run_place;

typedef struct {
    lp_run_place place;
    periodic_response *response;
    lp_warnings warnings;
} lp_run;

/* A record's runs are together. */
struct periodic_responses {
    size_t variant_count, record_count, direction_count, count;
    lp_run runs[];
};

periodic_status lp_responses_create(size_t variant_count, size_t record_count,
                                    size_t direction_count, periodic_responses **responses);

static inline size_t lp_run_index(const periodic_responses *responses, lp_run_place place)
{
    return (place.record * responses->variant_count + place.variant) * responses->direction_count +
           place.direction;
}

/* Puts the run's name before this thread's error, and returns `status`. */
periodic_status lp_blame_run(const periodic_responses *responses, size_t index,
                             periodic_status status);

/* Replaces this thread's warnings by one of each kind that the runs have. */
void lp_warn_of_runs(const periodic_responses *responses);

periodic_status lp_check_statistic(periodic_statistic statistic);

#endif

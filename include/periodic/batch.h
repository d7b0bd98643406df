/* A system under a set of records, in several directions and with several bounds on its isolation.
 */
#ifndef PERIODIC_BATCH_H
#define PERIODIC_BATCH_H

#include <periodic/record_set.h>
#include <periodic/response.h>

#ifdef __cplusplus
extern "C" {
#endif

/* It has a run for each variant, record and direction. Release it with periodic_batch_free. */
typedef struct periodic_batch periodic_batch;

/* Their responses. Release them with periodic_responses_free. */
typedef struct periodic_responses periodic_responses;

/* Over the records, each of which counts with its worst direction. */
typedef enum periodic_statistic {
    PERIODIC_MEAN = 0,
    PERIODIC_ENVELOPE = 1
} periodic_statistic;

/* The system is variant 0. */
PERIODIC_API periodic_status periodic_batch_create(const periodic_system *system,
                                                   const periodic_record_set *set,
                                                   periodic_batch **batch);
PERIODIC_API void periodic_batch_free(periodic_batch *batch);

/* One more variant, of up to 64: the first system with the isolation and the friction of this one,
 * whose other parts are not read. It must have as many bearings, and friction if and only if the
 * first has. */
PERIODIC_API periodic_status periodic_batch_add_variant(periodic_batch *batch,
                                                        const periodic_system *system);

/* Each record is turned by each of 1 to 64 angles, in radians from x towards y. The default is 0
 * alone. */
PERIODIC_API periodic_status periodic_batch_set_directions(periodic_batch *batch, size_t count,
                                                           const double *azimuths);

/* The foundation is solved once, or once for each record if that softens the soil, and the runs
 * share the threads and the memory. Of each kind of warning it gives the first, with the number of
 * runs that have one. */
PERIODIC_API periodic_status periodic_batch_run(const periodic_batch *batch,
                                                const periodic_options *options,
                                                periodic_responses **responses);
PERIODIC_API void periodic_responses_free(periodic_responses *responses);

/* One run, whose warnings become this thread's. Release it with periodic_response_free. */
PERIODIC_API periodic_status periodic_responses_get(const periodic_responses *responses,
                                                    size_t variant, size_t record, size_t direction,
                                                    periodic_response **response);

/* As periodic_response_peaks, over all the records of one variant. */
PERIODIC_API periodic_status periodic_responses_peaks(const periodic_responses *responses,
                                                      size_t variant, periodic_statistic statistic,
                                                      periodic_output output, periodic_dof dof,
                                                      size_t count, double *peaks);

#ifdef __cplusplus
}
#endif

#endif

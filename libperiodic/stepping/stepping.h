/* Solving a nonlinear system in time, to the job's accuracy. */
#ifndef LP_STEPPING_STEPPING_H
#define LP_STEPPING_STEPPING_H

#include "stepping/correction.h"

/* Seconds that are stepped before the records and after the last sample, if the FFT has room. */
#define LP_LONGEST_LEAD 4.0

typedef struct {
    const lp_solution *solution;
    const periodic_motion *const *records; /* three, taken as they are; or NULL, for the field */
    lp_free_field field;                   /* its ratio is not set */
    double time_step;                      /* of the records */
    size_t samples;                        /* to report, at that step. */
} lp_stepping_request;

/* The course lives in `arena`, and its `layer_storage` is the caller's to release. The job is
 * advanced by `share`. */
periodic_status lp_step_system(lp_job *job, lp_arena *arena, const lp_stepping_request *request,
                               double share, lp_course *course);

#endif

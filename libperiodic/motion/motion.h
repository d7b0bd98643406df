/* The contents of the motion handle. */
#ifndef LP_MOTION_MOTION_H
#define LP_MOTION_MOTION_H

#include "core/status.h"

#include <periodic/motion.h>
#include <stdbool.h>

#define LP_MAX_ACCELERATION 1e12 /* m/s^2 */
#define LP_MIN_TIME_STEP 1e-9    /* s */
#define LP_MAX_TIME_STEP 1e3     /* s */

enum {
    LP_MAX_SAMPLES = 1 << 24
};

struct periodic_motion {
    size_t count;
    double time_step;
    bool is_synthetic;
    double acceleration[];
};

/* All zeros, for valid arguments. */
periodic_status lp_motion_create_still(size_t count, double time_step, periodic_motion **motion);

periodic_status lp_motion_copy(const periodic_motion *motion, periodic_motion **copy);

/* Of those of `count` records that are not NULL, which must share a time step. `longest` and
 * `time_step` are out, and 0 if there are none. */
periodic_status lp_check_records(size_t count, const periodic_motion *const *records,
                                 size_t *longest, double *time_step);

/* That along x, y and z there is at least one, and that they share a time step. */
periodic_status lp_check_some_records(const periodic_motion *const records[3]);

/* The largest size of `count` values. */
double lp_peak(size_t count, const double *values);

#endif

/* The contents of the record set's handle. */
#ifndef LP_MOTION_RECORD_SET_H
#define LP_MOTION_RECORD_SET_H

#include "core/arena.h"
#include "motion/motion.h"

#include <periodic/record_set.h>

typedef struct {
    periodic_motion *along[3]; /* any two may be NULL */
    double factors[3];
} lp_set_record;

struct periodic_record_set {
    lp_set_record *records;
    size_t count, capacity;
    lp_arena storage;
};

/* That it is there, and has a record. */
periodic_status lp_check_record_set(const periodic_record_set *set);

periodic_status lp_record_set_copy(const periodic_record_set *set, periodic_record_set **copy);

/* `factors` is records x 3. A failure changes nothing. */
periodic_status lp_scale_records(periodic_record_set *set, const double *factors);

#endif

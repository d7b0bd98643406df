/* The contents of the batch handle. */
#ifndef LP_RESPONSE_BATCH_H
#define LP_RESPONSE_BATCH_H

#include "motion/record_set.h"
#include "system/system.h"

#include <periodic/batch.h>

enum {
    LP_MOST_VARIANTS = 64,
    LP_MOST_DIRECTIONS = 64
};

struct periodic_batch {
    periodic_record_set *set;
    periodic_system *variants[LP_MOST_VARIANTS]; /* of all but the first, only the isolation and the
                                                    friction count */
    double azimuths[LP_MOST_DIRECTIONS];
    size_t variant_count, direction_count;
};

#endif

/* What an earthquake asks of each isolator, and of the cushion. */
#ifndef LP_RESPONSE_DEMANDS_H
#define LP_RESPONSE_DEMANDS_H

#include "response/response.h"

/* Of uplift, tension and buckling, if the system has isolators or friction. */
periodic_status lp_warn_of_demands(lp_job *job, const periodic_response *response);

typedef struct {
    double of[PERIODIC_TENSION_RATIO + 1];
} lp_mount_demands;

/* `demands` is out: one for each mount, in the arena. */
periodic_status lp_find_demands(lp_job *job, lp_arena *arena, const periodic_response *response,
                                lp_mount_demands **demands);

#endif

/* Putting a system on the soil that its records leave. */
#ifndef LP_RESPONSE_SOFTENED_GROUND_H
#define LP_RESPONSE_SOFTENED_GROUND_H

#include "site/site.h"
#include "system/system.h"

/* Replaces the system's soil if that has curves, and `site` is then out. The site is the free
 * field, without the cushion or the building's weight. */
periodic_status lp_soften_ground(lp_job *job, periodic_system *system,
                                 const periodic_motion *const records[3], periodic_site **site);

bool lp_ground_softens(const periodic_system *system);

#endif

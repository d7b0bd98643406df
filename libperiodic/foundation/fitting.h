/* Whether a foundation fits in memory, and what would fit if it does not. */
#ifndef LP_FOUNDATION_FITTING_H
#define LP_FOUNDATION_FITTING_H

#include "core/job.h"
#include "foundation/geometry/plan.h"

/* Meshes the foundation up to `highest_hz`, and solves nothing. PERIODIC_TOO_LARGE if it does not
 * fit. */
periodic_status lp_check_fits(lp_job *job, const lp_dynamics_request *request, double highest_hz);

/* Follows a PERIODIC_TOO_LARGE, and returns it again with an accuracy or a highest frequency in its
 * message that was tried and fits. No frequency over `most_hz` is tried. Any other failure of those
 * trials is returned in its place. */
periodic_status lp_advise_on_size(lp_job *job, const lp_dynamics_request *request,
                                  double highest_hz, double most_hz);

#endif

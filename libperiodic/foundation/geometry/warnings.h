/* Where the model of a cushion or of a pit is not to be trusted. */
#ifndef LP_FOUNDATION_WARNINGS_H
#define LP_FOUNDATION_WARNINGS_H

#include "foundation/geometry/plan.h"

void lp_warn_of_edges(const lp_plan *plan);

#endif

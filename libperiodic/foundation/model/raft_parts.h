/* The raft's loads on the soil: their footprints in plan, and their profiles in depth. */
#ifndef LP_FOUNDATION_RAFT_PARTS_H
#define LP_FOUNDATION_RAFT_PARTS_H

#include "foundation/model/model.h"

/* Lists the footprints, which the soil's mesh needs. Any that is longer than `longest` is cut. */
periodic_status lp_place_raft_parts(lp_model *model, const lp_panels *panels, double longest);

/* Makes the profiles, which need the soil's mesh. */
periodic_status lp_profile_raft_parts(lp_model *model);

/* The shortest length on which the ground under the raft must be resolved, in m. */
double lp_finest_scale(const lp_model *model);

#endif

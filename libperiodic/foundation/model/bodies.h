/* Listing a model's piles and footprints as bodies. */
#ifndef LP_FOUNDATION_BODIES_H
#define LP_FOUNDATION_BODIES_H

#include "foundation/model/model.h"

/* Sets the piles, the bodies and the families. Call it again if the raft's parts change. */
periodic_status lp_list_bodies(lp_model *model);

#endif

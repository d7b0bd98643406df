/* Choosing between the direct solver and iteration. */
#ifndef LP_FOUNDATION_METHOD_H
#define LP_FOUNDATION_METHOD_H

#include "foundation/model/model.h"

/* Sets `is_large`. For a large model it also splits the field, cuts the footprints that are too
 * long for the grid, and makes the clusters. `panels` are those that the model was made from. */
periodic_status lp_choose_method(lp_job *job, lp_model *model, const lp_panels *panels);

#endif

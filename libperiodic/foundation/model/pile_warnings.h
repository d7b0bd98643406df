/* Where the model of a pile, or its mesh, is not to be trusted. */
#ifndef LP_FOUNDATION_PILE_WARNINGS_H
#define LP_FOUNDATION_PILE_WARNINGS_H

#include "foundation/mesh/pile_beam.h"

/* Once its beams are built. */
void lp_warn_of_pile(const lp_plan *plan, const lp_pile_kind *kind);

#endif

/* The flexibility between the innermost seam and the bodies inside it. */
#ifndef LP_FOUNDATION_SEAM_COUPLINGS_H
#define LP_FOUNDATION_SEAM_COUPLINGS_H

#include "foundation/seam/exterior.h"
#include "numeric/single.h"

/* `couplings` is out, for each class: the seam's unknowns x those of the bodies. */
periodic_status lp_seam_couplings_create(lp_arena *arena, lp_seam_side *side, size_t threads,
                                         lp_singles couplings[LP_IMAGE_COUNT]);

#endif

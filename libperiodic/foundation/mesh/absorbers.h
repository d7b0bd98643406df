/* Points inside a seam at which loads take up the waves there: foundation/seam/exterior.c. */
#ifndef LP_FOUNDATION_ABSORBERS_H
#define LP_FOUNDATION_ABSORBERS_H

#include "foundation/mesh/seam_mesh.h"

/* Whether the ground inside a seam is wide enough to ring. The wavenumber is the slowest wave's. */
bool lp_can_ring(const lp_seam_mesh *seam, double wavenumber);

/* `absorbers` is out. Each is a span with one short segment and one function. */
periodic_status lp_absorbers_create(lp_arena *arena, const lp_seam_mesh *seam, double wavenumber,
                                    lp_seam_mesh *absorbers);

#endif

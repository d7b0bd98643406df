/* The memory that the seams take, in bytes. */
#ifndef LP_FOUNDATION_SEAM_MEMORY_H
#define LP_FOUNDATION_SEAM_MEMORY_H

#include "foundation/model/model.h"

/* Shared by all frequencies: the integrals. */
double lp_seam_weight_bytes(const lp_model *model);

/* For one seam at one frequency, given its profiles and the bodies' unknowns. */
double lp_seam_bytes(const lp_model *model, const lp_seam_mesh *seam, double profiles,
                     double unknowns);

/* For all of them, before their profiles are known. */
double lp_expected_seam_bytes(const lp_model *model, double unknowns);

#endif

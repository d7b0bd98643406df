/* Settling the units of a profile, from its file and the caller's hints. */
#ifndef LP_READER_PROFILE_TO_SI_H
#define LP_READER_PROFILE_TO_SI_H

#include "reader/profile/profile.h"

/* Converts every value to SI, and unit weights to densities. The error names all the units that
 * the caller must give. */
periodic_status lp_profile_to_si(lp_profile *profile);

#endif

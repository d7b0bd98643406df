/* From a profile's rows, and what the caller adds to them, to a soil. */
#ifndef LP_READER_PROFILE_TO_SOIL_H
#define LP_READER_PROFILE_TO_SOIL_H

#include "reader/profile/profile.h"

/* It works on the rows in place. */
periodic_status lp_profile_to_soil(lp_profile *profile, periodic_soil **soil);

#endif

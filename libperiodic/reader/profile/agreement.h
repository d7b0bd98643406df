/* Whether the columns and rows of a profile agree with each other. Its values are in SI. */
#ifndef LP_READER_PROFILE_AGREEMENT_H
#define LP_READER_PROFILE_AGREEMENT_H

#include "reader/profile/profile.h"

/* Fails if depths, or levels, stand beside thicknesses that they do not fit. */
periodic_status lp_check_depths(const lp_profile *profile);

/* Warns of the first row in which two columns give different values of one property. */
void lp_warn_of_contradictions(const lp_profile *profile);

/* Warns if the half-space's Vs is an average of the layers', as in a summary. */
void lp_warn_of_average(const lp_profile *profile);

#endif

/* Warnings of where the equivalent-linear method, or what it was given, is doubtful. */
#ifndef LP_SITE_DOUBTS_H
#define LP_SITE_DOUBTS_H

#include "site/iteration.h"

/* Once the iteration has converged. */
periodic_status lp_warn_of_site(const lp_iteration *iteration, const lp_site_shaking *shaking);

#endif

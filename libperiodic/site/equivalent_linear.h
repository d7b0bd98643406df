/* Softening a soil to the strains that records cause in it. */
#ifndef LP_SITE_EQUIVALENT_LINEAR_H
#define LP_SITE_EQUIVALENT_LINEAR_H

#include "site/site.h"
#include "site/softening.h"
#include "site/wave_path.h"

/* `records` are the two horizontal ones, of which one may be NULL. The job is not advanced. */
periodic_status lp_equivalent_linear(lp_job *job, const periodic_soil *soil,
                                     const periodic_softening *settings, lp_site_point at,
                                     const periodic_motion *const records[2], periodic_site **site);

#endif

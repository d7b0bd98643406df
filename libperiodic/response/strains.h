/* Whether an earthquake strains the rubber or the soil far past their linear range. */
#ifndef LP_RESPONSE_STRAINS_H
#define LP_RESPONSE_STRAINS_H

#include "response/response.h"

periodic_status lp_warn_of_strains(lp_job *job, const periodic_response *response);

#endif

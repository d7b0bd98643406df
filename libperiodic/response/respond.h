/* The stages of shaking a system. A batch runs them apart, so that its runs can share a foundation.
 */
#ifndef LP_RESPONSE_RESPOND_H
#define LP_RESPONSE_RESPOND_H

#include "response/shaking.h"

/* Gives `work` a response with a copy of the system, on the soil as the records soften it. Its
 * caller frees that, even after a failure. */
periodic_status lp_start_response(lp_shaking *work, const periodic_system *system);

/* The same for a system on the soil of `host`, which has been started. It keeps the host alive. */
periodic_status lp_start_response_beside(lp_shaking *work, const periodic_system *system,
                                         periodic_response *host);

/* Does all that comes before the foundation's solve. */
periodic_status lp_prepare_response(lp_shaking *work);

/* Does all that comes after it, with the warnings. */
periodic_status lp_complete_response(lp_shaking *work);

/* All the stages. `response` is out. */
periodic_status lp_respond(lp_job *job, const periodic_system *system,
                           const periodic_motion *const records[3], periodic_response **response);

#endif

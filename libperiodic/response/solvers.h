/* The two ways to solve a response whose solution and padding have been started. */
#ifndef LP_RESPONSE_SOLVERS_H
#define LP_RESPONSE_SOLVERS_H

#include "response/shaking.h"

/* For a linear system. */
periodic_status lp_solve_by_frequency(lp_shaking *work);

/* For one with nonlinear isolators or friction. */
periodic_status lp_solve_in_time(lp_shaking *work);

/* What the second needs before the foundation is solved. */
periodic_status lp_prepare_for_time(lp_shaking *work);

#endif

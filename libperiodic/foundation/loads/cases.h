/* What each load case imposes on the unknowns. */
#ifndef LP_FOUNDATION_CASES_H
#define LP_FOUNDATION_CASES_H

#include "foundation/loads/equations.h"
#include "foundation/loads/loading.h"

/* Fills in the equations' motions and their known loads. */
periodic_status lp_impose_cases(lp_arena *arena, const lp_loading *loading,
                                const lp_equations *equations);

#endif

/* The equations A x = b of every load case, without the matrix: doc/impedance.md. */
#ifndef LP_FOUNDATION_EQUATIONS_H
#define LP_FOUNDATION_EQUATIONS_H

#include "foundation/loads/unknowns.h"

/* Each matrix has a row for each unknown and a column for each case. A row that the case's class
 * lacks is zero. A solver fills in the residuals, and the loads that are not known. */
typedef struct {
    const lp_unknowns *unknowns;
    lp_load_cases cases;
    lp_matrix motions;   /* b */
    lp_matrix loads;     /* x */
    lp_matrix residuals; /* b - A x */
} lp_equations;

/* All zeros. */
periodic_status lp_equations_create(lp_arena *arena, const lp_unknowns *unknowns,
                                    lp_equations *equations);

/* The parity of the class that a case belongs to. */
static inline unsigned lp_class_of(const lp_equations *equations, size_t load_case)
{
    return lp_dof_parity(equations->cases.items[load_case].dof) &
           equations->unknowns->model->mirrors;
}

/* Once solved: the force on the raft in one dof, in one case. */
double complex lp_equations_force(const lp_equations *equations, size_t load_case, size_t dof);

/* Once solved: the load of an image of one unknown, which acts along `component`, in one case. */
static inline double complex lp_equations_load(const lp_equations *equations, size_t unknown,
                                               lp_component component, unsigned image,
                                               size_t load_case)
{
    const unsigned parity = lp_class_of(equations, load_case) ^ lp_component_parity(component);
    return lp_parity_sign(parity, image) * *lp_at(equations->loads, unknown, load_case);
}

#endif

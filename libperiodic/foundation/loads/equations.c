#include "foundation/loads/equations.h"

periodic_status lp_equations_create(lp_arena *arena, const lp_unknowns *unknowns,
                                    lp_equations *equations)
{
    const lp_load_cases cases = unknowns->model->plan->cases;
    *equations =
        (lp_equations){unknowns, cases, lp_matrix_create(arena, unknowns->count, cases.count),
                       lp_matrix_create(arena, unknowns->count, cases.count),
                       lp_matrix_create(arena, unknowns->count, cases.count)};
    LP_CHECK_ARENA(arena);
    return PERIODIC_OK;
}

/* b_i^T A^-1 b_j (Liang et al. 2023, eqs. 12 and 21), as b_i^T x_j + x_i^T (b_j - A x_j). That form
 * errs only by the product of the errors in x_i and x_j. */
double complex lp_equations_force(const lp_equations *equations, size_t load_case, size_t dof)
{
    const size_t rigid = lp_rigid_case(dof);
    if (lp_class_of(equations, rigid) != lp_class_of(equations, load_case))
        return 0.0;
    double complex work = 0.0;
    for (size_t i = 0; i < equations->unknowns->count; i++)
        work += *lp_at(equations->motions, i, rigid) * *lp_at(equations->loads, i, load_case) +
                *lp_at(equations->loads, i, rigid) * *lp_at(equations->residuals, i, load_case);
    return (double)lp_image_count(equations->unknowns->model->mirrors) * work;
}

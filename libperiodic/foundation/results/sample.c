#include "foundation/results/sample.h"

lp_raft_forces lp_sample_forces(const lp_sample *sample)
{
    lp_raft_forces forces = {0};
    for (size_t dof = 0; dof < LP_DOFS; dof++) {
        for (size_t j = 0; j < LP_DOFS; j++)
            forces.impedance.at[dof][j] = sample->values[lp_force_entry(lp_rigid_case(j), dof)];
        for (size_t axis = 0; axis < 3; axis++)
            forces.restraint.at[dof][axis] =
                sample->values[lp_force_entry(lp_free_field_case(axis), dof)];
    }
    return forces;
}

bool lp_is_free(const lp_sample *sample, size_t dof)
{
    return lp_diagonal_term(sample, dof) == 0.0;
}

lp_matrix6 lp_sample_flexibility(const lp_sample *sample)
{
    lp_matrix6 impedance = lp_sample_forces(sample).impedance;
    for (size_t dof = 0; dof < LP_DOFS; dof++)
        impedance.at[dof][dof] += lp_is_free(sample, dof);
    lp_matrix6 flexibility = lp_matrix6_inverse(&impedance, LP_DOFS);
    for (size_t dof = 0; dof < LP_DOFS; dof++)
        flexibility.at[dof][dof] -= lp_is_free(sample, dof);
    return flexibility;
}

bool lp_is_mechanism(const lp_sample *sample)
{
    for (size_t dof = 0; dof < LP_DOFS; dof++)
        if (lp_is_free(sample, dof))
            return true;
    return false;
}

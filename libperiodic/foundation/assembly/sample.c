#include "foundation/assembly/sample.h"

lp_raft_forces lp_sample_forces(const lp_sample *sample)
{
    lp_raft_forces forces = {0};
    for (size_t load_case = 0; load_case < LP_CASE_COUNT; load_case++)
        for (size_t dof = 0; dof < LP_DOFS; dof++)
            (load_case < LP_DOFS ? &forces.impedance : &forces.restraint)
                ->at[dof][load_case % LP_DOFS] = sample->forces[load_case * LP_DOFS + dof];
    return forces;
}

bool lp_is_free(const lp_sample *sample, size_t dof)
{
    return sample->forces[dof * (LP_DOFS + 1)] == 0.0;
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

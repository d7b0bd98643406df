#include "stepping/energy.h"

void lp_add_work(const lp_stepping_model *model, const lp_coordinate *motions,
                 const lp_oscillators *modes, const lp_working_forces *forces, lp_energy *energy)
{
    const lp_working_forces *last = &energy->forces;
    double *totals = energy->totals, ground[3];
    lp_motions half_steps;
    for (size_t i = 0; i < LP_MOTIONS; i++) {
        half_steps.at[i] = 0.5 * (motions[i].position - energy->positions.at[i]);
        energy->positions.at[i] = motions[i].position;
    }
    for (size_t axis = 0; axis < 3; axis++) {
        ground[axis] = forces->ground[axis] + last->ground[axis];
        totals[PERIODIC_INPUT_ENERGY] -=
            ground[axis] * lp_motions_dot(&model->mass.columns[axis], &half_steps);
        totals[PERIODIC_SLIDING_WORK] +=
            (forces->friction[axis] + last->friction[axis]) * half_steps.at[LP_SLIP + axis];
    }
    for (size_t dof = 0; dof < LP_DOFS; dof++)
        totals[PERIODIC_FOUNDATION_WORK] -=
            (forces->support[dof] + last->support[dof]) * half_steps.at[LP_YIELD + dof];
    totals[PERIODIC_ISOLATION_WORK] += lp_motions_dot(&forces->isolation, &half_steps) +
                                       lp_motions_dot(&last->isolation, &half_steps);
    for (size_t i = 0; i < model->mode_count; i++) {
        const lp_base_mode *mode = &model->modes[i];
        const lp_mode_work now = {mode->own * modes->position[i] +
                                      mode->coupled * modes->position[mode->partner],
                                  mode->oscillator.loss * modes->velocity[i] -
                                      (forces->mode_drives ? forces->mode_drives[i] : 0.0)};
        const double half_step = 0.5 * (now.position - energy->modes[i].position);
        totals[PERIODIC_BUILDING_DAMPING] += (now.damping + energy->modes[i].damping) * half_step;
        if (mode->dof < 3)
            totals[PERIODIC_INPUT_ENERGY] -= ground[mode->dof] * half_step;
        energy->modes[i] = now;
    }
}

void lp_find_stored_energy(const lp_stepping_model *model, const lp_coordinate *motions,
                           const lp_oscillators *modes, lp_energy *energy)
{
    lp_motions velocities, momenta = {0};
    for (size_t i = 0; i < LP_MOTIONS; i++) {
        velocities.at[i] = motions[i].velocity;
        if (model->is_free[i])
            lp_motions_add(&momenta, velocities.at[i], &model->mass.columns[i]);
    }
    double base[LP_DOFS], kinetic = 0.5 * lp_motions_dot(&velocities, &momenta), strain = 0.0;
    for (size_t dof = 0; dof < LP_DOFS; dof++)
        base[dof] = lp_motions_dot(&model->base[dof], &velocities);
    for (size_t i = 0; i < model->mode_count; i++) {
        const lp_base_mode *mode = &model->modes[i];
        const double momentum =
            mode->own * modes->velocity[i] + mode->coupled * modes->velocity[mode->partner];
        kinetic += momentum * (0.5 * modes->velocity[i] + mode->sign * base[mode->dof]);
        strain +=
            0.5 * mode->oscillator.omega_squared * energy->modes[i].position * modes->position[i];
    }
    energy->totals[PERIODIC_KINETIC_ENERGY] = kinetic;
    energy->totals[PERIODIC_BUILDING_STRAIN] = strain;
}

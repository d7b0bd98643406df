#include "foundation/dynamics.h"

#include "foundation/sweep.h"
#include "numeric/blas_threads.h"

#include <stdlib.h>

static int by_value(const void *left, const void *right)
{
    const double a = *(const double *)left, b = *(const double *)right;
    return (a > b) - (a < b);
}

static size_t sort_distinct(double *values, size_t count)
{
    qsort(values, count, sizeof *values, by_value);
    size_t kept = 1;
    for (size_t i = 1; i < count; i++)
        if (values[i] != values[kept - 1])
            values[kept++] = values[i];
    return kept;
}

static void warn_of_doubts(const lp_plan *plan, const lp_spectrum *spectrum)
{
    bool warned = false;
    size_t worst = 0;
    for (size_t i = 0; i < spectrum->count; i++) {
        warned = warned || lp_warn_of_resonance(&plan->resonances, spectrum->frequency_hz[i],
                                                spectrum->samples[i].sensitivity);
        worst = spectrum->samples[i].panel_error > spectrum->samples[worst].panel_error ? i : worst;
    }
    if (spectrum->samples[worst].panel_error > plan->resolution.accuracy)
        lp_warn(
            "the raft's mesh reached its limit of size or memory with an estimated error of %.2g%% "
            "at %g Hz, over the %.2g%% that it was meshed for",
            100.0 * spectrum->samples[worst].panel_error, spectrum->frequency_hz[worst],
            100.0 * plan->resolution.accuracy);
}

periodic_status lp_dynamics_create(lp_job *job, lp_arena *arena, const lp_dynamics_request *request,
                                   double share, lp_dynamics *dynamics)
{
    LP_TRY(lp_job_check_memory(job, 2.0 * (double)request->count * sizeof(lp_sample),
                               "the list of frequencies"));
    double *frequency_hz = LP_COPY(arena, request->frequency_hz, request->count);
    lp_sample *samples = LP_NEW(arena, lp_sample, request->count);
    LP_CHECK_ARENA(arena);
    const size_t count = sort_distinct(frequency_hz, request->count);

    lp_plan plan;
    LP_TRY(lp_plan_create(arena, request->foundation, request->accuracy, frequency_hz[count - 1],
                          &plan));
    plan.kinematic = request->kinematic;
    *dynamics = (lp_dynamics){{frequency_hz, samples, count}, plan.layout};
    lp_blas_hold(&job->options);
    const periodic_status status = lp_sweep(job, &plan, &dynamics->spectrum, share);
    lp_blas_release(&job->options);
    LP_TRY(status);
    warn_of_doubts(&plan, &dynamics->spectrum);
    return PERIODIC_OK;
}

lp_sample lp_dynamics_at(const lp_dynamics *dynamics, double frequency_hz)
{
    const lp_spectrum *spectrum = &dynamics->spectrum;
    const double *nodes = spectrum->frequency_hz;
    size_t low = 0;
    for (size_t high = spectrum->count; high - low > 1;) {
        const size_t middle = (low + high) / 2;
        *(nodes[middle] <= frequency_hz ? &low : &high) = middle;
    }
    if (nodes[low] == frequency_hz || spectrum->count < 4)
        return spectrum->samples[low];

    const size_t first = lp_min_size(lp_max_size(low, 1) - 1, spectrum->count - 4);
    lp_sample sample = {0};
    for (size_t i = first; i < first + 4; i++) {
        double weight = 1.0;
        for (size_t j = first; j < first + 4; j++)
            weight *= j == i ? 1.0 : (frequency_hz - nodes[j]) / (nodes[i] - nodes[j]);
        for (size_t k = 0; k < LP_FORCES_SIZE; k++)
            sample.forces[k] += weight * spectrum->samples[i].forces[k];
    }
    return sample;
}

static lp_raft_forces in_layout_axes(const lp_sample *sample)
{
    lp_raft_forces forces = {0};
    for (size_t load_case = 0; load_case < LP_CASE_COUNT; load_case++)
        for (size_t dof = 0; dof < LP_DOFS; dof++)
            (load_case < LP_DOFS ? &forces.impedance : &forces.restraint)
                ->at[dof][load_case % LP_DOFS] = sample->forces[load_case * LP_DOFS + dof];
    return forces;
}

lp_raft_forces lp_forces_about(const lp_dynamics *dynamics, const lp_sample *sample, lp_point about)
{
    const lp_raft_forces own = in_layout_axes(sample);
    const lp_matrix6 transform = lp_layout_transform(&dynamics->layout, about),
                     turn = lp_layout_transform(&dynamics->layout, dynamics->layout.origin);
    lp_raft_forces forces = {0};
    lp_matrix6_add_congruent(&forces.impedance, 1.0, &transform, &own.impedance, &transform);
    lp_matrix6_add_congruent(&forces.restraint, 1.0, &transform, &own.restraint, &turn);
    return forces;
}

lp_matrix6 lp_input_motion(const lp_dynamics *dynamics, const lp_sample *sample, lp_point about)
{
    lp_raft_forces own = in_layout_axes(sample);
    for (size_t dof = 0; dof < LP_DOFS; dof++) /* a free rotation is about one of these axes */
        own.impedance.at[dof][dof] += own.impedance.at[dof][dof] == 0.0 ? 1.0 : 0.0;
    const lp_point origin = dynamics->layout.origin;
    const lp_matrix6 flexibility = lp_matrix6_inverse(&own.impedance, LP_DOFS),
                     release = lp_matrix6_product(&flexibility, &own.restraint),
                     turn = lp_layout_transform(&dynamics->layout, origin),
                     shift = lp_rigid_shift(about.x - origin.x, about.y - origin.y, 0.0);
    lp_matrix6 at_origin = lp_rigid_shift(0.0, 0.0, 0.0);
    lp_matrix6_add_congruent(&at_origin, -1.0, &turn, &release, &turn);
    return lp_matrix6_product(&shift, &at_origin);
}

bool lp_is_mechanism(const lp_sample *sample)
{
    for (size_t dof = 0; dof < LP_DOFS; dof++)
        if (sample->forces[dof * (LP_DOFS + 1)] == 0.0)
            return true;
    return false;
}

void lp_deliver_springs(const lp_matrix6 *impedance, double frequency_hz, double *springs,
                        double *dashpots)
{
    static const char *const names[LP_DOFS] = {"ux", "uy", "uz", "rx", "ry", "rz"};
    for (size_t i = 0; i < LP_DOFS; i++) {
        for (size_t j = 0; j < LP_DOFS; j++) {
            springs[i * LP_DOFS + j] = creal(impedance->at[i][j]);
            dashpots[i * LP_DOFS + j] = cimag(impedance->at[i][j]) / (2.0 * LP_PI * frequency_hz);
        }
        if (creal(impedance->at[i][i]) < 0.0)
            lp_warn("the spring in %s is negative at %g Hz, where inertia outweighs stiffness; it "
                    "would make a time history unstable",
                    names[i], frequency_hz);
    }
}

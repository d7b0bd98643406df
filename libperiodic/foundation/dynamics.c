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

static void warn_of_doubts(const lp_plan *plan, const lp_series *series)
{
    bool warned = false;
    size_t worst = 0;
    for (size_t i = 0; i < series->count; i++) {
        warned = warned || lp_warn_of_resonance(&plan->resonances, series->frequency_hz[i],
                                                series->samples[i].sensitivity);
        worst = series->samples[i].panel_error > series->samples[worst].panel_error ? i : worst;
    }
    if (series->samples[worst].panel_error > plan->resolution.accuracy)
        lp_warn(
            "the raft's mesh reached its limit of size or memory with an estimated error of %.2g%% "
            "at %g Hz, over the %.2g%% that it was meshed for",
            100.0 * series->samples[worst].panel_error, series->frequency_hz[worst],
            100.0 * plan->resolution.accuracy);
}

periodic_status lp_dynamics_create(lp_job *job, lp_arena *arena, const lp_dynamics_request *request,
                                   double share, lp_dynamics *dynamics)
{
    const size_t stations = request->station_count;
    if (stations > 0 && request->foundation->pile_count == 0)
        return LP_FAIL(PERIODIC_INVALID_MODEL,
                       "forces in piles are asked for, but the foundation has none");
    LP_TRY(lp_job_check_memory(job, 2.0 * (double)request->count * sizeof(lp_sample),
                               "the list of frequencies"));
    double *frequency_hz = LP_COPY(arena, request->frequency_hz, request->count);
    lp_sample *samples = LP_NEW(arena, lp_sample, request->count);
    lp_pile_forces *piles = LP_NEW(arena, lp_pile_forces, stations > 0 ? request->count : 0);
    LP_CHECK_ARENA(arena);
    const size_t count = sort_distinct(frequency_hz, request->count);

    lp_plan plan;
    LP_TRY(lp_plan_create(arena, request, &plan));
    for (size_t i = 0; stations > 0 && i < count; i++)
        samples[i].piles = &piles[i];
    const size_t width = stations > 0         ? LP_SAMPLE_SIZE
                         : request->kinematic ? LP_FORCES_SIZE
                                              : LP_IMPEDANCE_SIZE;
    *dynamics = (lp_dynamics){{frequency_hz, samples, count, width,
                               lp_channel_count(plan.layout.pile_count, stations), arena},
                              plan.layout};
    lp_blas_hold(&job->options);
    const periodic_status status = lp_sweep(job, &plan, &dynamics->series, share);
    lp_blas_release(&job->options);
    LP_TRY(status);
    warn_of_doubts(&plan, &dynamics->series);
    return PERIODIC_OK;
}

/* A cubic through the neighbours, unless the frequency is one of the list or under them all. */
static lp_blend blend_at(const lp_series *series, double frequency_hz)
{
    const double *nodes = series->frequency_hz;
    size_t low = 0;
    for (size_t high = series->count; high - low > 1;) {
        const size_t middle = (low + high) / 2;
        *(nodes[middle] <= frequency_hz ? &low : &high) = middle;
    }
    if (nodes[low] >= frequency_hz || series->count < 4)
        return (lp_blend){1, {low}, {1.0}};

    const size_t first = lp_min_size(lp_max_size(low, 1) - 1, series->count - 4);
    lp_blend blend = {4, {first, first + 1, first + 2, first + 3}, {1.0, 1.0, 1.0, 1.0}};
    for (size_t i = 0; i < 4; i++)
        for (size_t j = 0; j < 4; j++)
            if (j != i)
                blend.weights[i] *=
                    (frequency_hz - nodes[first + j]) / (nodes[first + i] - nodes[first + j]);
    return blend;
}

lp_sample lp_dynamics_at(const lp_dynamics *dynamics, double frequency_hz)
{
    const lp_sample *samples = dynamics->series.samples;
    const lp_blend blend = blend_at(&dynamics->series, frequency_hz);
    if (blend.count == 1)
        return samples[blend.samples[0]];
    lp_sample sample = {0};
    for (size_t i = 0; i < blend.count; i++)
        for (size_t k = 0; k < LP_FORCES_SIZE; k++)
            sample.values[k] += creal(blend.weights[i]) * samples[blend.samples[i]].values[k];
    return sample;
}

/* Adds what the neighbours of a frequency take from solved samples, and returns how many those are.
 */
static size_t list_solved(const lp_series *series, double frequency_hz, size_t *samples,
                          double complex *weights)
{
    const lp_blend outer = blend_at(series, frequency_hz);
    size_t count = 0;
    for (size_t i = 0; i < outer.count; i++) {
        const lp_sample *node = &series->samples[outer.samples[i]];
        const lp_blend inner =
            node->solved ? (lp_blend){1, {outer.samples[i]}, {1.0}} : node->piles->blend;
        for (size_t j = 0; j < inner.count; j++) {
            if (inner.weights[j] == 0.0)
                continue;
            size_t slot = 0;
            while (slot < count && samples[slot] != inner.samples[j])
                slot++;
            count += slot == count;
            samples[slot] = inner.samples[j];
            weights[slot] += outer.weights[i] * inner.weights[j];
        }
    }
    return count;
}

void lp_pile_forces_in(const lp_dynamics *dynamics, const lp_foundation_state *state, size_t first,
                       size_t stride, size_t count, double complex *values)
{
    const lp_point arm = lp_minus(state->about, dynamics->layout.origin);
    const lp_vector6 load = lp_moved_load(&state->load, arm.x, arm.y);
    size_t samples[4 * LP_MOST_BLENDED];
    double complex weights[4 * LP_MOST_BLENDED] = {0.0};
    const size_t solved = list_solved(&dynamics->series, state->frequency_hz, samples, weights);
    for (size_t i = 0; i < count; i++) {
        values[i] = 0.0;
        for (size_t j = 0; j < solved; j++) {
            const double complex *cases =
                dynamics->series.samples[samples[j]].piles->channels[first + i * stride];
            double complex sum = 0.0;
            for (size_t k = 0; k < LP_MOST_CASES; k++)
                sum += cases[k] * (k < LP_DOFS ? load.at[k] : state->ground.at[k - LP_DOFS]);
            values[i] += weights[j] * sum;
        }
    }
}

lp_vector6 lp_pile_share_in(const lp_dynamics *dynamics, const lp_foundation_state *state)
{
    const lp_point arm = lp_minus(dynamics->layout.origin, state->about);
    lp_vector6 share;
    lp_pile_forces_in(dynamics, state, dynamics->series.channel_count - LP_DOFS, 1, LP_DOFS,
                      share.at);
    return lp_moved_load(&share, arm.x, arm.y);
}

lp_raft_forces lp_forces_about(const lp_dynamics *dynamics, const lp_sample *sample, lp_point about)
{
    const lp_raft_forces own = lp_sample_forces(sample);
    const lp_matrix6 transform = lp_layout_transform(&dynamics->layout, about),
                     turn = lp_layout_transform(&dynamics->layout, dynamics->layout.origin);
    lp_raft_forces forces = {0};
    lp_matrix6_add_congruent(&forces.impedance, 1.0, &transform, &own.impedance, &transform);
    lp_matrix6_add_congruent(&forces.restraint, 1.0, &transform, &own.restraint, &turn);
    return forces;
}

lp_matrix6 lp_input_motion(const lp_dynamics *dynamics, const lp_sample *sample, lp_point about)
{
    const lp_raft_forces own = lp_sample_forces(sample);
    const lp_point origin = dynamics->layout.origin;
    const lp_matrix6 flexibility = lp_sample_flexibility(sample),
                     release = lp_matrix6_product(&flexibility, &own.restraint),
                     turn = lp_layout_transform(&dynamics->layout, origin),
                     shift = lp_rigid_shift(about.x - origin.x, about.y - origin.y, 0.0);
    lp_matrix6 at_origin = lp_rigid_shift(0.0, 0.0, 0.0);
    lp_matrix6_add_congruent(&at_origin, -1.0, &turn, &release, &turn);
    return lp_matrix6_product(&shift, &at_origin);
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

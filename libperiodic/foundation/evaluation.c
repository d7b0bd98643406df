#include "foundation/evaluation.h"

#include <stdio.h>
#include <string.h>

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
        return (lp_blend){1, {&series->samples[low]}, {1.0}};

    const size_t first = lp_min_size(lp_max_size(low, 1) - 1, series->count - 4);
    const lp_sample *from = &series->samples[first];
    lp_blend blend = {4, {from, from + 1, from + 2, from + 3}, {1.0, 1.0, 1.0, 1.0}};
    for (size_t i = 0; i < 4; i++)
        for (size_t j = 0; j < 4; j++)
            if (j != i)
                blend.weights[i] *=
                    (frequency_hz - nodes[first + j]) / (nodes[first + i] - nodes[first + j]);
    return blend;
}

lp_sample lp_dynamics_at(const lp_dynamics *dynamics, double frequency_hz)
{
    const lp_blend blend = blend_at(&dynamics->series, frequency_hz);
    if (blend.count == 1)
        return *blend.samples[0];
    lp_sample sample = {0};
    for (size_t i = 0; i < blend.count; i++)
        for (size_t k = 0; k < LP_FORCES_SIZE; k++)
            sample.values[k] += creal(blend.weights[i]) * blend.samples[i]->values[k];
    return sample;
}

/* Adds what the neighbours of a frequency take from solved samples, and returns how many those are.
 */
static size_t list_solved(const lp_series *series, double frequency_hz, const lp_sample **samples,
                          double complex *weights)
{
    const lp_blend outer = blend_at(series, frequency_hz);
    size_t count = 0;
    for (size_t i = 0; i < outer.count; i++) {
        const lp_sample *node = outer.samples[i];
        const lp_blend inner = node->solved ? (lp_blend){1, {node}, {1.0}} : node->piles->blend;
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
    const lp_sample *samples[4 * LP_MOST_BLENDED];
    double complex weights[4 * LP_MOST_BLENDED] = {0.0};
    const size_t solved = list_solved(&dynamics->series, state->frequency_hz, samples, weights);
    for (size_t i = 0; i < count; i++) {
        values[i] = 0.0;
        for (size_t j = 0; j < solved; j++) {
            const double complex *cases = samples[j]->piles->channels[first + i * stride];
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
    const double omega = 2.0 * LP_PI * frequency_hz;
    char negative[4 * LP_DOFS + 1] = "";
    for (size_t i = 0; i < LP_DOFS; i++) {
        for (size_t j = 0; j < LP_DOFS; j++) {
            springs[i * LP_DOFS + j] = creal(impedance->at[i][j]);
            dashpots[i * LP_DOFS + j] =
                frequency_hz < 1e-6 ? 0.0 : cimag(impedance->at[i][j]) / omega;
        }
        const size_t used = strlen(negative);
        if (creal(impedance->at[i][i]) < 0.0)
            (void)snprintf(negative + used, sizeof negative - used, "%s%s", used ? ", " : "",
                           names[i]);
    }
    if (negative[0])
        lp_warn("the spring in %s is negative at %g Hz, where inertia outweighs stiffness; it "
                "would make a time history unstable",
                negative, frequency_hz);
}

/* A peak is taken to change as the root mean square of its history does, which Parseval's theorem
 * gives from the spectrum. Let s_t be that relative change for a unit error in tier t. Tiers share
 * no frequency, so errors e_t add up to the root of the sum of (s_t e_t)^2. That is e if each e_t
 * is e over sqrt(s_t sum s), and the largest of those roots over the outputs is the tier's
 * sensitivity.
 */
#include "system/sensitivity.h"

#include "numeric/blas_threads.h"
#include "system/outputs.h"

#include <string.h>

static const double line_width = 0.02; /* of the frequency, which resolves a damping of 1% */
static const double spectrum_damping = 0.05;

/* A channel under this part of the largest with its unit is judged against that part. */
static const double least_share = 0.1;

enum {
    OSCILLATORS = 48,
    MOST_INDICES = 64,     /* of an output; they are spread over them evenly */
    VARIANTS = 1 + LP_DOFS /* the response, and its change for an error in each dof */
};

periodic_status lp_ground_lines_create(lp_arena *arena, size_t count, const lp_system_state *bins,
                                       lp_ground_lines *shaking)
{
    const size_t most = (size_t)((2.0 + log((double)count + 1.0)) / line_width);
    *shaking = (lp_ground_lines){LP_NEW(arena, lp_system_state, most), 0};
    LP_CHECK_ARENA(arena);
    for (size_t first = 1, end; first < count && shaking->count < most; first = end) {
        end = lp_min_size(first + 1 + (size_t)(line_width * (double)first), count);
        const lp_system_state *middle = &bins[(first + end) / 2];
        lp_system_state *line = &shaking->lines[shaking->count++];
        line->frequency_hz = middle->frequency_hz;
        for (size_t axis = 0; axis < 3; axis++) {
            double energy = 0.0;
            for (size_t i = first; i < end; i++)
                energy += lp_norm(bins[i].ground.at[axis]);
            line->ground.at[axis] = sqrt(energy) * cexp(I * carg(middle->ground.at[axis]));
        }
    }
    return PERIODIC_OK;
}

/* The force on the raft is K (U - V), where V = G - K^-1 R G is the input motion. A mesh errs in
 * each dof by a part of the foundation's own deformation U - V, and by a part of V or of what it
 * lacks of G, whichever is less. `variants` is out. */
static void vary(const lp_solution *solution, const lp_system_state *line,
                 lp_system_state variants[VARIANTS])
{
    const lp_raft_equations equations = lp_raft_equations_at(solution, line->frequency_hz);
    const lp_matrix6 *impedance = &equations.forces.impedance;
    variants[0] = *line;
    lp_move_raft(&equations, lp_driving_force(&equations, &line->ground), &variants[0]);
    const lp_vector6 held = lp_matrix6_apply(&equations.forces.restraint, &line->ground);
    const lp_matrix6 flexibility = lp_matrix6_inverse(impedance, solution->structure.order);
    const lp_vector6 release = lp_matrix6_apply(&flexibility, &held);
    for (size_t dof = 0; dof < LP_DOFS; dof++) {
        const double complex input = line->ground.at[dof] - release.at[dof];
        lp_vector6 error = {{0.0}};
        if (dof < solution->structure.order)
            error.at[dof] = sqrt(lp_norm(variants[0].raft.at[dof] - input) +
                                 fmin(lp_norm(input), lp_norm(release.at[dof])));
        variants[1 + dof] = (lp_system_state){.frequency_hz = line->frequency_hz};
        lp_move_raft(&equations, lp_matrix6_apply(impedance, &error), &variants[1 + dof]);
    }
}

typedef struct {
    const lp_solution *solution;
    size_t count;              /* of lines */
    lp_system_state *variants; /* lines x VARIANTS */
    size_t *tiers;             /* of each line */
    double *filters;           /* the squared gain of each oscillator at each line; first none */
    double complex *values;    /* scratch, one for each variant of each line */
    lp_error_budget *budget;
} analysis;

/* The energies of one channel through one filter. */
typedef struct {
    double whole;
    double *changes; /* for a unit error in each tier */
} energies;

static void add_up(const analysis *work, const double *filter, energies *sums)
{
    for (size_t line = 0; line < work->count; line++) {
        const double complex *values = work->values + line * VARIANTS;
        sums->whole += filter[line] * lp_norm(values[0]);
        for (size_t variant = 1; variant < VARIANTS; variant++)
            sums->changes[work->tiers[line]] += filter[line] * lp_norm(values[variant]);
    }
}

static void keep_largest(const analysis *work, const energies *sums, double least)
{
    const size_t tier_count = work->solution->dynamics.tiers.count;
    const double whole = fmax(sums->whole, least);
    lp_error_budget *budget = work->budget;
    if (!(whole > 0.0))
        return;
    double total = 0.0, square = 0.0;
    for (size_t t = 0; t < tier_count; t++) {
        total += sqrt(sums->changes[t] / whole);
        square += lp_square(budget->errors[t]) * sums->changes[t] / whole;
    }
    budget->output_error = fmax(budget->output_error, sqrt(square));
    for (size_t t = 0; t < tier_count; t++)
        budget->sensitivities[t] =
            fmax(budget->sensitivities[t], sqrt(total * sqrt(sums->changes[t] / whole)));
}

/* `sums` has the channels of each dof in turn. Rotations that are only rounding are told by the
 * translations. */
static void judge(const analysis *work, const energies *sums, size_t dofs, size_t each)
{
    double largest[2] = {0.0, 0.0};
    for (size_t i = 0; i < dofs * each; i++)
        largest[i / each >= 3] = fmax(largest[i / each >= 3], sums[i].whole);
    largest[1] = fmax(largest[1], 1e-12 * largest[0]);
    for (size_t i = 0; i < dofs * each; i++)
        keep_largest(work, &sums[i], lp_square(least_share) * largest[i / each >= 3]);
}

static periodic_status analyse_output(lp_arena *arena, const analysis *work, periodic_output output)
{
    const size_t count = periodic_system_output_count(work->solution->structure.system, output),
                 indices = lp_min_size(count, MOST_INDICES), dofs = lp_output_dofs(output),
                 tier_count = work->solution->dynamics.tiers.count;
    const bool has_spectra =
        output == PERIODIC_FLOOR_ACCELERATION || output == PERIODIC_BASE_ACCELERATION;
    const size_t filters = has_spectra ? 1 + OSCILLATORS : 1, channels = dofs * indices;
    energies *sums = LP_NEW(arena, energies, filters * channels);
    double *changes = LP_NEW(arena, double, filters *channels *tier_count);
    LP_CHECK_ARENA(arena);
    for (size_t channel = 0; channel < channels; channel++) {
        const lp_channels one = {output, (periodic_dof)(channel / indices),
                                 count - 1 - channel % indices * count / indices, 1};
        LP_TRY(
            lp_observe(work->solution, one, work->count * VARIANTS, work->variants, work->values));
        for (size_t filter = 0; filter < (one.dof < 3 ? filters : 1); filter++) {
            energies *own = &sums[filter * channels + channel];
            own->changes = changes + (filter * channels + channel) * tier_count;
            add_up(work, work->filters + filter * work->count, own);
        }
    }
    for (size_t filter = 0; channels > 0 && filter < filters; filter++)
        judge(work, sums + filter * channels, filter > 0 ? 3 : dofs, indices);
    return PERIODIC_OK;
}

/* The oscillators run from 0.1 Hz to the highest frequency. */
static void prepare_line(const analysis *work, const lp_ground_lines *shaking, size_t line)
{
    const lp_dynamics *dynamics = &work->solution->dynamics;
    const double frequency_hz = shaking->lines[line].frequency_hz,
                 highest_hz = shaking->lines[shaking->count - 1].frequency_hz;
    vary(work->solution, &shaking->lines[line], work->variants + line * VARIANTS);
    size_t tier = dynamics->tiers.count - 1;
    while (tier > 0 &&
           dynamics->series.frequency_hz[dynamics->tiers.items[tier].first] > frequency_hz)
        tier--;
    work->tiers[line] = tier;
    work->filters[line] = 1.0;
    for (size_t i = 0; i < OSCILLATORS; i++) {
        const double own_hz = 0.1 * pow(highest_hz / 0.1, (double)i / (OSCILLATORS - 1.0)),
                     ratio = frequency_hz / own_hz;
        work->filters[(1 + i) * work->count + line] =
            1.0 / (lp_square(1.0 - ratio * ratio) + lp_square(2.0 * spectrum_damping * ratio));
    }
}

static periodic_status analyse(lp_job *job, lp_arena *arena, const lp_solution *solution,
                               const lp_ground_lines *shaking, lp_error_budget *budget)
{
    const size_t count = shaking->count;
    const analysis work = {solution,
                           count,
                           LP_NEW(arena, lp_system_state, count * VARIANTS),
                           LP_NEW(arena, size_t, count),
                           LP_NEW(arena, double, count *(1 + OSCILLATORS)),
                           LP_NEW(arena, double complex, count *VARIANTS),
                           budget};
    LP_CHECK_ARENA(arena);
    budget->output_error = 0.0;
    memset(budget->sensitivities, 0, solution->dynamics.tiers.count * sizeof(double));
    for (size_t line = 0; line < count; line++)
        prepare_line(&work, shaking, line);
    for (periodic_output output = PERIODIC_RAFT_ACCELERATION; output < PERIODIC_PILE_FORCE;
         output++) {
        LP_TRY(lp_job_poll(job));
        LP_TRY(analyse_output(arena, &work, output));
    }
    return PERIODIC_OK;
}

periodic_status lp_find_sensitivities(lp_job *job, const lp_solution *solution,
                                      const lp_ground_lines *shaking, lp_error_budget *budget)
{
    lp_arena arena = {0};
    LP_TRY(lp_blas_hold(&job->options));
    const periodic_status status =
        lp_blas_release(&job->options, analyse(job, &arena, solution, shaking, budget));
    return lp_arena_finish(&arena, status);
}

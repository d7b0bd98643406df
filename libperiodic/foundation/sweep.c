#include "foundation/sweep.h"

#include "foundation/geometry/damped_waves.h"
#include "foundation/interpolation.h"

/* Up to this many frequencies are all solved. */
enum {
    SHORT_SWEEP = 12
};

typedef enum {
    OPEN,
    WANTED,
    SETTLED
} sample_state;

typedef struct {
    lp_job *job;
    const lp_plan *plan;
    const lp_series *series;
    sample_state *states;
} sweep_state;

double lp_widest_gap(const lp_plan *plan, double frequency_hz)
{
    const double speed = lp_carried_speed(plan, frequency_hz);
    return (speed > plan->slowest ? 0.75 : 0.5) * speed / plan->extent;
}

/* A feature narrower than a gap could hide in it, whatever the fits say. So a gap between these
 * frequencies spans at most a few half-widths of the soil's resonances. */
static double allowed_gap(const lp_plan *plan, double low_hz, double high_hz)
{
    const double narrowest = lp_resonance_width(
        &plan->resonances, lp_clamp(plan->resonances.lowest_hz, low_hz, high_hz));
    return fmin(3.0 * narrowest, lp_widest_gap(plan, low_hz));
}

static bool is_too_wide(const sweep_state *sweep, size_t left, size_t right)
{
    const double low = sweep->series->frequency_hz[left], high = sweep->series->frequency_hz[right];
    return high - low > allowed_gap(sweep->plan, low, high);
}

/* The sample strictly between two others that is nearest to a frequency. */
static size_t nearest_between(const double *frequency, size_t left, size_t right, double target)
{
    size_t nearest = left + 1;
    while (nearest + 1 < right && frequency[nearest + 1] - target < target - frequency[nearest])
        nearest++;
    return nearest;
}

static void split(const sweep_state *sweep, size_t left, size_t right)
{
    const double *frequency = sweep->series->frequency_hz;
    sweep->states[nearest_between(frequency, left, right,
                                  0.5 * (frequency[left] + frequency[right]))] = WANTED;
}

static size_t gap_end(const sweep_state *sweep, size_t left)
{
    size_t right = left + 1;
    while (sweep->states[right] == OPEN)
        right++;
    return right;
}

/* How many gaps the step up to a sample is worth. Gaps end on samples, so they keep one step clear
 * of what is allowed. */
static double gaps_before(const sweep_state *sweep, size_t sample)
{
    const double *frequency = sweep->series->frequency_hz;
    const double step = frequency[sample] - frequency[sample - 1],
                 even = (frequency[sweep->series->count - 1] - frequency[0]) /
                        (LP_FIRST_SAMPLES - 1.0),
                 allowed =
                     allowed_gap(sweep->plan, frequency[sample - 1], frequency[sample]) - step;
    return step / fmax(fmin(even, allowed), step);
}

/* Spreads the samples that are wanted so that each gap is the same part of what is allowed there.
 */
static void spread_first(const sweep_state *sweep)
{
    const size_t last = sweep->series->count - 1;
    double total = 0.0;
    for (size_t i = 1; i <= last; i++)
        total += gaps_before(sweep, i);
    const double each = total / fmax(lp_whole_parts(total), LP_FIRST_SAMPLES - 1.0);
    double passed = 0.0, next = each;
    sweep->states[0] = sweep->states[last] = WANTED;
    for (size_t i = 1; i < last; i++) {
        passed += gaps_before(sweep, i);
        if (passed + 0.5 * gaps_before(sweep, i + 1) >= next) {
            sweep->states[i] = WANTED;
            next += each;
        }
    }
}

static void choose_first(const sweep_state *sweep)
{
    const size_t last = sweep->series->count - 1;
    if (!sweep->job->options.interpolation || last < SHORT_SWEEP) {
        for (size_t i = 0; i <= last; i++)
            sweep->states[i] = WANTED;
        return;
    }
    spread_first(sweep);
    for (size_t left = 0; left < last;) {
        const size_t right = gap_end(sweep, left);
        if (right > left + 1 && is_too_wide(sweep, left, right))
            split(sweep, left, right);
        else
            left = right;
    }
}

/* Settles each open gap by interpolation, or asks for its middle to be solved. */
static periodic_status choose_next(const sweep_state *sweep)
{
    for (size_t left = 0, right; left + 1 < sweep->series->count; left = right) {
        right = gap_end(sweep, left);
        if (right == left + 1)
            continue;
        bool trusted = false;
        LP_TRY(lp_job_poll(sweep->job));
        LP_TRY(lp_interpolate_gap(sweep->plan, sweep->series, left, right, &trusted));
        if (!trusted)
            split(sweep, left, right);
        for (size_t i = left + 1; trusted && i < right; i++)
            sweep->states[i] = SETTLED;
    }
    return PERIODIC_OK;
}

static size_t count_in_state(const sweep_state *sweep, sample_state state)
{
    size_t count = 0;
    for (size_t i = 0; i < sweep->series->count; i++)
        count += sweep->states[i] == state;
    return count;
}

/* Takes the wanted samples' part out of what is left of the progress. How many are still to come is
 * a guess: as many again. */
static double take_share(const sweep_state *sweep, double *left)
{
    const size_t wanted = count_in_state(sweep, WANTED);
    const double each = *left / (double)(wanted + lp_min_size(count_in_state(sweep, OPEN), wanted));
    *left -= each * (double)wanted;
    return each;
}

/* The piles' forces are kept only where they are solved. */
static periodic_status reserve_channels(const sweep_state *sweep)
{
    const lp_series *series = sweep->series;
    const size_t size = series->channel_count * LP_MOST_CASES * sizeof(double complex);
    for (size_t i = 0; size > 0 && i < series->count; i++) {
        lp_pile_forces *piles = series->samples[i].piles;
        if (sweep->states[i] != WANTED || piles->channels)
            continue;
        *series->kept_bytes += (double)size;
        LP_TRY(lp_job_check_memory(sweep->job, *series->kept_bytes, "keeping the piles' forces"));
        piles->channels = lp_arena_allocate(series->storage, 1, size);
        LP_CHECK_ARENA(series->storage);
    }
    return PERIODIC_OK;
}

static periodic_status run_rounds(lp_arena *arena, sweep_state *sweep, lp_refiner *refiner,
                                  double share)
{
    const lp_series *series = sweep->series;
    size_t *batch = LP_NEW(arena, size_t, series->count);
    sweep->states = LP_NEW(arena, sample_state, series->count);
    LP_CHECK_ARENA(arena);
    choose_first(sweep);
    while (count_in_state(sweep, WANTED) > 0) {
        const double share_each = take_share(sweep, &share);
        LP_TRY(reserve_channels(sweep));
        if (!refiner->model)
            LP_TRY(lp_refiner_start(refiner, share_each));
        size_t count = 0;
        for (size_t i = 0; i < series->count; i++) {
            if (sweep->states[i] != WANTED)
                continue;
            sweep->states[i] = SETTLED;
            if (!series->samples[i].solved)
                batch[count++] = i;
        }
        if (count > 0)
            LP_TRY(lp_refiner_run(refiner, batch, count, share_each));
        LP_TRY(choose_next(sweep));
    }
    lp_job_advance(sweep->job, share);
    return PERIODIC_OK;
}

periodic_status lp_sweep(lp_job *job, const lp_plan *plan, const lp_series *series, double share)
{
    sweep_state sweep = {.job = job, .plan = plan, .series = series};
    lp_refiner refiner = {.job = job, .plan = plan, .series = series};
    lp_arena arena = {0};
    const periodic_status status = run_rounds(&arena, &sweep, &refiner, share);
    lp_arena_release(&arena);
    lp_refiner_release(&refiner);
    return status;
}

#include "foundation/sweep.h"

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

double lp_widest_gap(const lp_plan *plan)
{
    return 0.5 * lp_soil_slowest(&plan->soil) / plan->extent;
}

/* A feature narrower than a gap could hide in it, whatever the fits say. So a gap spans at most a
 * few half-widths of the soil's resonances. */
static bool is_too_wide(const sweep_state *sweep, size_t left, size_t right)
{
    const lp_plan *plan = sweep->plan;
    const double low = sweep->series->frequency_hz[left], high = sweep->series->frequency_hz[right];
    const double narrowest =
        lp_resonance_width(&plan->resonances, lp_clamp(plan->resonances.lowest_hz, low, high));
    return high - low > fmin(3.0 * narrowest, lp_widest_gap(plan));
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

static void choose_first(const sweep_state *sweep)
{
    const double *frequency = sweep->series->frequency_hz;
    const size_t last = sweep->series->count - 1;
    if (!sweep->job->options.interpolation || last < SHORT_SWEEP) {
        for (size_t i = 0; i <= last; i++)
            sweep->states[i] = WANTED;
        return;
    }
    sweep->states[0] = sweep->states[last] = WANTED;
    /* The margin is for the samples' own spacing, which would else leave some gaps too wide. */
    const double width = frequency[last] - frequency[0];
    const size_t gaps = (size_t)lp_clamp(ceil(1.08 * width / lp_widest_gap(sweep->plan)),
                                         LP_FIRST_SAMPLES - 1.0, (double)last);
    for (size_t i = 1; i < gaps; i++) {
        const double target = frequency[0] + width * (double)i / (double)gaps;
        sweep->states[nearest_between(frequency, 0, last, target)] = WANTED;
    }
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
    double total = 0.0;
    for (size_t i = 0; size > 0 && i < series->count; i++) {
        lp_pile_forces *piles = series->samples[i].piles;
        if (sweep->states[i] != WANTED && !piles->channels)
            continue;
        total += (double)size;
        LP_TRY(lp_job_check_memory(sweep->job, total, "keeping the piles' forces"));
        piles->channels =
            piles->channels ? piles->channels : lp_arena_allocate(series->storage, 1, size);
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

#include "foundation/interpolation.h"

#include "numeric/rational.h"

/* Windows are local, so the cost is linear in the number of resonances, and a fit is never asked to
 * hold more than a few of them. */
enum {
    WINDOW = LP_MOST_BLENDED,
    FEWEST_SAMPLES = 5
};

/* The piles' forces are not stationary, so they differ more between meshes than the impedance does.
 */
static const double checksum_slack = 4.0;

/* A free field's moment is judged against its own size, but against no less than this part of the
 * scale that the stiffness gives it. Fitted. */
static const double least_rotation = 0.01;

typedef struct {
    bool is_strict; /* with the free field's moments */
    size_t samples[WINDOW];
    size_t count;
    double importance[LP_SAMPLE_SIZE];
} window;

/* The stiffness that sets the scale of a case or a force. */
static double diagonal(const double complex *forces, size_t load_case)
{
    return lp_abs(forces[load_case % LP_DOFS * (LP_DOFS + 1)]);
}

/* The solved sample next to `from` in a direction, or `from` if there is none. */
static size_t next_solved(const lp_series *series, size_t from, bool upward)
{
    for (size_t i = from; upward ? ++i < series->count : i-- > 0;)
        if (series->samples[i].solved)
            return i;
    return from;
}

/* Whether an entry is a moment that a free field puts on the raft. */
static bool is_input_rotation(size_t entry)
{
    return entry >= LP_IMPEDANCE_SIZE && entry < LP_FORCES_SIZE && entry % LP_DOFS >= 3;
}

/* 0 for an entry that is zero, or that its transpose stands for. */
static double importance_of(const lp_sample *left, const lp_sample *right, size_t entry,
                            bool is_strict)
{
    const double complex *a = left->values, *b = right->values;
    const size_t i = entry / LP_DOFS, j = entry % LP_DOFS;
    double scale = 0.0;
    if (entry >= LP_FORCES_SIZE) {
        const size_t load_case = (entry - LP_FORCES_SIZE) / LP_CHECKSUMS_A_CASE;
        scale =
            checksum_slack * fmin(left->piles->sizes[load_case], right->piles->sizes[load_case]);
    } else if (j <= i) {
        scale = sqrt(fmin(diagonal(a, i), diagonal(b, i)) * fmin(diagonal(a, j), diagonal(b, j)));
        if (is_strict && is_input_rotation(entry))
            scale =
                lp_clamp(fmax(lp_abs(a[entry]), lp_abs(b[entry])), least_rotation * scale, scale);
    }
    return scale > 0.0 && (a[entry] != 0.0 || b[entry] != 0.0) ? 1.0 / scale : 0.0;
}

static window window_round(const lp_series *series, size_t left, size_t right, bool is_strict)
{
    window chosen = {.is_strict = is_strict, .count = 2};
    size_t low = left, high = right;
    for (size_t turn = 0; turn < 2 * (size_t)WINDOW && chosen.count < WINDOW; turn++) {
        size_t *end = turn % 2 ? &high : &low;
        const size_t next = next_solved(series, *end, turn % 2);
        chosen.count += next != *end;
        *end = next;
    }
    for (size_t i = 0; i < chosen.count; i++, low = next_solved(series, low, true))
        chosen.samples[i] = low;
    for (size_t entry = 0; entry < series->width; entry++)
        chosen.importance[entry] =
            importance_of(&series->samples[left], &series->samples[right], entry, is_strict);
    return chosen;
}

/* A fit to the window without the samples that are strictly between two frequencies. */
static lp_rational fit_without(const lp_series *series, const window *chosen, double from_hz,
                               double to_hz)
{
    lp_rational fit = {.width = series->width};
    for (size_t i = 0; i < chosen->count; i++) {
        const double frequency = series->frequency_hz[chosen->samples[i]];
        if (frequency > from_hz && frequency < to_hz)
            continue;
        fit.position[fit.count] = frequency;
        fit.values[fit.count++] = series->samples[chosen->samples[i]].values;
    }
    return fit;
}

static bool agrees(const lp_rational *fit, const window *chosen, double frequency_hz,
                   const double complex *forces, double tolerance)
{
    double complex other[LP_SAMPLE_SIZE];
    lp_rational_evaluate(fit, frequency_hz, other);
    for (size_t entry = 0; entry < fit->width; entry++) {
        if (chosen->importance[entry] == 0.0)
            continue;
        const bool has_own_scale =
            entry >= LP_FORCES_SIZE || (chosen->is_strict && is_input_rotation(entry));
        const double scale2 = !has_own_scale
                                  ? diagonal(forces, entry / LP_DOFS) * diagonal(forces, entry)
                                  : 1.0 / lp_square(chosen->importance[entry]);
        if (!(lp_norm(other[entry] - forces[entry]) <= lp_square(tolerance) * scale2))
            return false;
    }
    return true;
}

static void keep_blend(const lp_series *series, const lp_rational *fit, const window *chosen,
                       double frequency_hz, lp_blend *blend)
{
    blend->count = chosen->count;
    lp_rational_shares(fit, frequency_hz, blend->weights);
    for (size_t i = 0; i < chosen->count; i++)
        blend->samples[i] = &series->samples[chosen->samples[i]];
}

periodic_status lp_interpolate_gap(const lp_plan *plan, const lp_series *series, size_t left,
                                   size_t right, bool *trusted)
{
    const double tolerance = plan->interpolation_error;
    const double *frequency = series->frequency_hz;
    const window chosen = window_round(series, left, right, plan->is_for_earthquake);
    const double reach = 0.4 * (frequency[right] - frequency[left]);
    /* At the end of the range the neighbour is left out instead, to avoid extrapolating. */
    const size_t dropped[2] = {left == 0 ? next_solved(series, right, true) : left,
                               right + 1 == series->count ? next_solved(series, left, false)
                                                          : right};
    lp_rational fits[3] = {fit_without(series, &chosen, 0.0, 0.0)};
    for (size_t i = 0; i < 2; i++)
        fits[i + 1] = fit_without(series, &chosen, frequency[dropped[i]] - reach,
                                  frequency[dropped[i]] + reach);

    *trusted = false;
    for (size_t i = 0; i < 3; i++) {
        if (fits[i].count < FEWEST_SAMPLES)
            return PERIODIC_OK;
        LP_TRY(lp_rational_fit(&fits[i], chosen.importance, 0.05 * tolerance));
    }
    for (size_t i = left + 1; i < right; i++) {
        lp_sample *sample = &series->samples[i];
        lp_rational_evaluate(&fits[0], frequency[i], sample->values);
        if (!agrees(&fits[1], &chosen, frequency[i], sample->values, tolerance) ||
            !agrees(&fits[2], &chosen, frequency[i], sample->values, tolerance))
            return PERIODIC_OK;
        if (sample->piles)
            keep_blend(series, &fits[0], &chosen, frequency[i], &sample->piles->blend);
    }
    *trusted = true;
    return PERIODIC_OK;
}

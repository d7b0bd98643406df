#include "foundation/tiers.h"

#include "foundation/sweep.h"

/* The cost of a solve grows at least with the square of the frequency, so this ratio halves it. */
static const double tier_ratio = 1.4;

/* A sweep solves LP_FIRST_SAMPLES however narrow it is. A tier that is wide enough to need them
 * anyway adds no solves. Returns 0 for the lowest tier. */
static double bottom_of(const lp_plan *plan, double top_hz)
{
    const double least_width = (LP_FIRST_SAMPLES - 1.0) * lp_widest_gap(plan, 0.5 * top_hz);
    const double bottom_hz = fmin(top_hz / tier_ratio, top_hz - least_width);
    return bottom_hz > 0.5 * least_width ? bottom_hz : 0.0;
}

periodic_status lp_tiers_create(lp_arena *arena, const lp_plan *plan, const lp_series *series,
                                lp_tiers *tiers)
{
    *tiers = (lp_tiers){0};
    size_t capacity = 0;
    double total = 0.0;
    for (size_t end = series->count, first; end > 0; end = first) {
        const double top_hz = series->frequency_hz[end - 1], bottom_hz = bottom_of(plan, top_hz);
        for (first = end - 1; first > 0 && series->frequency_hz[first - 1] >= bottom_hz;)
            first--;
        tiers->items =
            lp_arena_grow(arena, tiers->items, &capacity, tiers->count + 1, sizeof *tiers->items);
        LP_CHECK_ARENA(arena);
        const double work = (double)lp_min_size(end - first, LP_FIRST_SAMPLES) *
                            (top_hz + LP_FIRST_SAMPLES * lp_widest_gap(plan, top_hz));
        for (size_t i = tiers->count++; i > 0; i--)
            tiers->items[i] = tiers->items[i - 1];
        tiers->items[0] = (lp_tier){.first = first, .count = end - first, .share = work};
        total += work;
    }
    for (size_t i = 0; i < tiers->count; i++)
        tiers->items[i].share /= total;
    return PERIODIC_OK;
}

lp_series lp_tier_series(const lp_series *series, const lp_tier *tier)
{
    lp_series part = *series;
    part.frequency_hz += tier->first;
    part.samples += tier->first;
    part.count = tier->count;
    return part;
}

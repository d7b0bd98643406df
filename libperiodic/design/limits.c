#include "design/limits.h"

#include "core/validate.h"
#include "core/workers.h"
#include "numeric/search.h"

/* Keeps designs inside their limits by more than the checks' own rounding. */
static const double inset = 1e-7;

enum {
    ACROSS = 6, /* steps of a slice, if an earthquake's limit may cut it anywhere */
    MOST_ALONG = 64,
    MOST_PARTS = 8
};

static bool limits_earthquake(const periodic_design *design)
{
    return design->limits[PERIODIC_MOST_DISPLACEMENT] > 0.0 ||
           design->limits[PERIODIC_MOST_STRAIN] > 0.0;
}

bool lp_has_limits(const periodic_design *design)
{
    bool has_any = false;
    for (size_t i = 0; i < LP_LIMIT_COUNT; i++)
        has_any = has_any || design->limits[i] > 0.0;
    return has_any;
}

periodic_status lp_check_limits(const periodic_design *design)
{
    if (limits_earthquake(design) && !design->earthquake)
        return LP_FAIL(PERIODIC_INVALID_MODEL,
                       "a limit on displacement or strain needs an earthquake's spectrum");
    return PERIODIC_OK;
}

/* `values` is out, by limit, for those that are set. */
static periodic_status find_limited(const periodic_design *design, lp_geometry geometry,
                                    double values[LP_LIMIT_COUNT])
{
    static const periodic_check checks[] = {[PERIODIC_LEAST_BUCKLING_FACTOR] =
                                                PERIODIC_BUCKLING_FACTOR,
                                            [PERIODIC_MOST_SETTLEMENT] = PERIODIC_SETTLEMENT,
                                            [PERIODIC_MOST_PAD_STRESS] = PERIODIC_PAD_STRESS};
    lp_layer layers[2];
    const periodic_stack stack = lp_design_stack(design, geometry, layers);
    for (size_t i = 0; i < sizeof checks / sizeof *checks; i++)
        if (design->limits[i] > 0.0)
            LP_TRY(
                lp_stack_check(&stack, design->building, design->direction, checks[i], &values[i]));
    if (!limits_earthquake(design))
        return PERIODIC_OK;
    lp_arena arena = {0};
    lp_stack_demand demand;
    LP_TRY(lp_arena_finish(&arena,
                           lp_stack_earthquake(&arena, &stack, design->building, design->direction,
                                               design->earthquake, &demand)));
    values[PERIODIC_MOST_DISPLACEMENT] = demand.displacement;
    values[PERIODIC_MOST_STRAIN] = demand.strain;
    return PERIODIC_OK;
}

double lp_excess(lp_judge *judge, lp_geometry geometry)
{
    const double far_over = 1e9, *limits = judge->design->limits;
    double values[LP_LIMIT_COUNT] = {0.0}, worst = 0.0;
    if (judge->status == PERIODIC_OK)
        judge->status = find_limited(judge->design, geometry, values);
    if (judge->status != PERIODIC_OK)
        return far_over;
    for (size_t i = 0; i < LP_LIMIT_COUNT; i++)
        if (limits[i] > 0.0)
            worst = fmax(worst, i == PERIODIC_LEAST_BUCKLING_FACTOR ? limits[i] / values[i]
                                                                    : values[i] / limits[i]);
    return fmin(worst, far_over) - 1.0;
}

/* A line through a region: across it at a soft thickness, or along it. */
typedef struct {
    lp_judge *judge;
    const lp_region *region;
    double soft;
} line;

static double excess_across(const void *context, double stiff)
{
    const line *at = context;
    return inset + lp_excess(at->judge, (lp_geometry){at->soft, stiff, at->region->cell_count});
}

/* The edge between a point that meets the limits and one that does not. It meets them too, even
 * where they jump. */
static double edge_between(lp_function excess, const line *at, double good, double bad)
{
    const double root = lp_find_root(excess, at, fmin(good, bad), fmax(good, bad));
    double edge = root;
    for (int i = 0; i < 4 && excess(at, edge) > 0.0; i++)
        edge = root + (good - root) * pow(1e-4, 3 - i);
    return edge;
}

static double across_at(lp_band slice, size_t step)
{
    return slice.start + (slice.end - slice.start) * (double)step / ACROSS;
}

/* `step` is out: where the least is. */
static double least_across(const line *at, lp_band slice, size_t *step)
{
    double least = INFINITY;
    for (size_t i = 0; i <= (limits_earthquake(at->judge->design) ? ACROSS : 0); i++) {
        const double excess = excess_across(at, across_at(slice, i));
        if (excess < least) {
            least = excess;
            *step = i;
        }
    }
    return least;
}

/* From a step that meets the limits, as far as they are met towards one end. */
static double reach(const line *at, lp_band slice, size_t step, bool upward)
{
    for (; step != (upward ? ACROSS : 0); step = upward ? step + 1 : step - 1) {
        const double next = across_at(slice, upward ? step + 1 : step - 1);
        if (excess_across(at, next) > 0.0)
            return edge_between(excess_across, at, across_at(slice, step), next);
    }
    return upward ? slice.end : slice.start;
}

lp_band lp_allowed_slice(lp_judge *judge, const lp_region *region, double soft)
{
    const lp_band slice = lp_region_slice(judge->design, region, soft);
    if (!lp_has_limits(judge->design))
        return slice;
    const line at = {judge, region, soft};
    size_t step = 0;
    if (least_across(&at, slice, &step) > 0.0)
        return (lp_band){slice.start, 0.0};
    return (lp_band){reach(&at, slice, step, false), reach(&at, slice, step, true)};
}

static double excess_along(const void *context, double soft)
{
    line at = *(const line *)context;
    size_t step = 0;
    at.soft = soft;
    return least_across(&at, lp_region_slice(at.judge->design, at.region, soft), &step);
}

static double room_along(const void *context, double soft)
{
    return -excess_along(context, soft);
}

typedef struct {
    lp_band softs[MOST_PARTS];
    size_t count;
    double least_excess;
} allowed_parts;

typedef struct {
    double soft, excess;
} station;

/* Even steps along a region. Each that fails by less than its neighbours is moved to the bottom of
 * its hollow, where a narrow part may lie. */
static size_t place_stations(const line *at, station stations[MOST_ALONG + 1])
{
    const lp_band soft = at->region->soft;
    const size_t steps = (size_t)lp_clamp(ceil(log(soft.end / soft.start) / 0.02), 4.0, MOST_ALONG);
    for (size_t i = 0; i <= steps; i++) {
        const double place =
            fmin(soft.start * pow(soft.end / soft.start, (double)i / (double)steps), soft.end);
        stations[i] = (station){place, excess_along(at, place)};
    }
    for (size_t i = 1; i < steps; i++) {
        const station before = stations[i - 1], after = stations[i + 1];
        if (stations[i].excess <= 0.0 || stations[i].excess >= fmin(before.excess, after.excess))
            continue;
        const double bottom = lp_find_peak(room_along, at, before.soft, after.soft),
                     excess = excess_along(at, bottom);
        if (excess < stations[i].excess)
            stations[i] = (station){bottom, excess};
    }
    return steps;
}

static allowed_parts find_parts(const line *at)
{
    station stations[MOST_ALONG + 1];
    const size_t steps = place_stations(at, stations);
    allowed_parts parts = {.least_excess = INFINITY};
    for (size_t i = 0; i <= steps; i++) {
        const station own = stations[i];
        parts.least_excess = fmin(parts.least_excess, own.excess);
        if (own.excess > 0.0)
            continue;
        if ((i == 0 || stations[i - 1].excess > 0.0) && parts.count < MOST_PARTS)
            parts.softs[parts.count++].start =
                i == 0 ? own.soft : edge_between(excess_along, at, own.soft, stations[i - 1].soft);
        const bool is_last = i < steps && stations[i + 1].excess > 0.0;
        parts.softs[parts.count - 1].end =
            is_last ? edge_between(excess_along, at, own.soft, stations[i + 1].soft) : own.soft;
    }
    return parts;
}

typedef struct {
    lp_job *job;
    const periodic_design *design;
    const lp_regions *regions;
    allowed_parts *parts; /* of each */
} cutting;

static periodic_status cut_region(void *context, size_t index)
{
    const cutting *work = context;
    lp_judge judge = {work->design, PERIODIC_OK};
    work->parts[index] = find_parts(&(line){&judge, &work->regions->items[index], 0.0});
    return judge.status;
}

/* `least_excess` is out: of all the regions. */
static periodic_status cut_all(cutting *work, double *least_excess)
{
    LP_TRY(lp_run_tasks(work->job, (size_t)work->job->options.threads, work->regions->count,
                        cut_region, work));
    *least_excess = INFINITY;
    for (size_t i = 0; i < work->regions->count; i++)
        *least_excess = fmin(*least_excess, work->parts[i].least_excess);
    return PERIODIC_OK;
}

static const char *const limit_names[LP_LIMIT_COUNT] = {"buckling factor", "settlement",
                                                        "pad stress", "displacement", "strain"};

static periodic_status blame_alone(const periodic_design *design, size_t limit, double excess)
{
    static const char *const units[LP_LIMIT_COUNT] = {"", " m", " Pa", " m", ""};
    const double value = design->limits[limit];
    if (excess > 1e8)
        return LP_FAIL(PERIODIC_INVALID_MODEL,
                       "no design is feasible: the limit on the %s cannot be checked, since every "
                       "design that covers the zones has a period outside the spectrum",
                       limit_names[limit]);
    return LP_FAIL(PERIODIC_INVALID_MODEL,
                   "no design is feasible: the limit on the %s is %g%s, but the best of those that "
                   "cover the zones has %.3g%s",
                   limit_names[limit], value, units[limit],
                   limit == PERIODIC_LEAST_BUCKLING_FACTOR ? value / (1.0 + excess)
                                                           : value * (1.0 + excess),
                   units[limit]);
}

/* The first limit that fails alone; else the first that fails with an earlier one; else with all of
 * them. */
static periodic_status blame(cutting work)
{
    const periodic_design *design = work.design;
    periodic_design some = *design;
    work.design = &some;
    for (size_t distance = 0; distance < LP_LIMIT_COUNT; distance++)
        for (size_t first = 0, second = distance; second < LP_LIMIT_COUNT; first++, second++) {
            if (design->limits[first] == 0.0 || design->limits[second] == 0.0)
                continue;
            for (size_t i = 0; i < LP_LIMIT_COUNT; i++)
                some.limits[i] = i == first || i == second ? design->limits[i] : 0.0;
            double excess = 0.0;
            LP_TRY(cut_all(&work, &excess));
            if (excess > 0.0 && first == second)
                return blame_alone(design, first, excess);
            if (excess > 0.0)
                return LP_FAIL(PERIODIC_INVALID_MODEL,
                               "no design is feasible: the limits on the %s and on the %s can each "
                               "be met, but not together; the nearest design misses by %.2g%%",
                               limit_names[first], limit_names[second], 100.0 * excess);
        }
    return LP_FAIL(
        PERIODIC_INVALID_MODEL,
        "no design is feasible: any two of the limits can be met, but not all of them together");
}

periodic_status lp_apply_limits(lp_job *job, lp_arena *arena, const periodic_design *design,
                                lp_regions *regions)
{
    if (!lp_has_limits(design))
        return PERIODIC_OK;
    cutting work = {job, design, regions, LP_NEW(arena, allowed_parts, regions->count)};
    LP_CHECK_ARENA(arena);
    double excess = 0.0;
    LP_TRY(cut_all(&work, &excess));
    if (excess > 0.0)
        return blame(work);
    lp_regions allowed = {0};
    for (size_t i = 0; i < regions->count; i++)
        for (size_t part = 0; part < work.parts[i].count; part++) {
            lp_region region = regions->items[i];
            region.soft = work.parts[i].softs[part];
            LP_TRY(lp_add_region(arena, &allowed, &region));
        }
    *regions = allowed;
    return PERIODIC_OK;
}

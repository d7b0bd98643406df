/* The best design in each region of the feasible set. */
#include "core/validate.h"
#include "core/workers.h"
#include "design/candidates.h"
#include "design/limits.h"
#include "design/objective.h"

/* A point of a region: the fractions of its soft range, and of the stiff range there. Every such
 * point is feasible, and the region's edges, where the best design usually is, are straight. */
typedef struct {
    double at[2];
    double value;
} probe;

typedef struct {
    const lp_quick_objective *objective;
    const lp_region *region;
    lp_judge *judge;
} region_search;

static bool seeks_response(const region_search *search)
{
    return search->judge->design->goal == PERIODIC_LEAST_RESPONSE;
}

/* A slice is known to meet the limits only where it was sampled, so each design is judged again. */
static double value_of(const region_search *search, lp_geometry geometry)
{
    const periodic_design *design = search->judge->design;
    if (geometry.cell_count == 0 ||
        (lp_has_limits(design) && lp_excess(search->judge, geometry) > 0.0))
        return -INFINITY;
    return seeks_response(search) ? lp_quick_objective_at(search->objective, geometry)
                                  : lp_thrift(design, geometry);
}

static lp_geometry geometry_at(const region_search *search, const double at[2])
{
    const lp_region *region = search->region;
    const double soft = region->soft.start + at[0] * (region->soft.end - region->soft.start);
    const lp_band stiff = lp_allowed_slice(search->judge, region, soft);
    return (lp_geometry){soft, stiff.start + at[1] * (stiff.end - stiff.start),
                         stiff.end > 0.0 ? region->cell_count : 0};
}

static probe probe_at(const region_search *search, double along, double across)
{
    probe point = {{lp_clamp(along, 0.0, 1.0), lp_clamp(across, 0.0, 1.0)}, 0.0};
    point.value = value_of(search, geometry_at(search, point.at));
    return point;
}

/* Compass search. The least rubber or depth is at a corner, where a step's error counts in full. */
static probe climb(const region_search *search, probe best, double step)
{
    const double finest =
        seeks_response(search) && !lp_has_limits(search->judge->design) ? 1e-4 : 1e-7;
    for (int moves = 0; step > finest && moves < 200; moves++) {
        const probe from = best;
        for (int i = 0; i < 4; i++) {
            double at[2] = {best.at[0], best.at[1]};
            if (at[i / 2] == (i % 2 ? 1.0 : 0.0))
                continue;
            at[i / 2] += i % 2 ? step : -step;
            const probe next = probe_at(search, at[0], at[1]);
            best = next.value > best.value ? next : best;
        }
        step *= best.value > from.value ? 1.0 : 0.25;
    }
    return best;
}

enum {
    MOST_STEPS = 24,
    ACROSS = 4
};

static bool is_summit(probe grid[][ACROSS + 1], int steps, int i, int j)
{
    for (int a = i > 0 ? i - 1 : 0; a <= i + 1 && a <= steps; a++)
        for (int b = j > 0 ? j - 1 : 0; b <= j + 1 && b <= ACROSS; b++)
            if (grid[a][b].value > grid[i][j].value)
                return false;
    return true;
}

/* Climbs from each summit of a grid whose steps move the resonances by a few percent. */
static lp_geometry best_in(const region_search *search)
{
    const lp_band soft = search->region->soft;
    const int steps = (int)lp_clamp(ceil(log(soft.end / soft.start) / 0.02), 3.0, MOST_STEPS);
    probe grid[MOST_STEPS + 1][ACROSS + 1], best = {{0.0, 0.0}, -INFINITY};
    for (int i = 0; i <= steps; i++)
        for (int j = 0; j <= ACROSS; j++)
            grid[i][j] = probe_at(search, (double)i / steps, (double)j / ACROSS);
    for (int i = 0; i <= steps; i++)
        for (int j = 0; j <= ACROSS; j++) {
            /* Where the region has no thickness, the points across it are all one. */
            if (grid[i][j].value == -INFINITY || !is_summit(grid, steps, i, j) ||
                (j > 0 && grid[i][j].value == grid[i][j - 1].value))
                continue;
            const probe top = climb(search, grid[i][j], 0.5 / steps);
            best = top.value > best.value ? top : best;
        }
    return best.value > -INFINITY ? geometry_at(search, best.at) : (lp_geometry){0.0, 0.0, 0};
}

/* The best multiples of the increment, among those nearest to the free optimum that are feasible.
 */
static lp_geometry rounded(const region_search *search, lp_geometry near)
{
    const periodic_design *design = search->judge->design;
    const lp_region *region = search->region;
    const int most_rows = seeks_response(search) ? 12 : 200;
    const double unit = design->increment, slack = 1e-9;
    lp_geometry best = {0.0, 0.0, 0};
    double highest = -INFINITY;
    for (int offset = 0, rows = 0; rows < most_rows && offset < 20000; offset++) {
        const int away = offset % 2 ? (offset + 1) / 2 : -offset / 2;
        const double soft = unit * (round(near.soft / unit) + away);
        if (soft < region->soft.start * (1.0 - 3.0 * slack) ||
            soft > region->soft.end * (1.0 + 3.0 * slack))
            continue;
        const lp_band stiff = lp_allowed_slice(search->judge, region, soft);
        const double first = ceil(stiff.start / unit - slack),
                     last = floor(stiff.end / unit + slack);
        rows += first <= last;
        const double middle = lp_clamp(round(near.stiff / unit), first, last);
        for (int i = -3; i <= 3; i++) {
            const lp_geometry trial = {soft, unit * (middle + i), region->cell_count};
            const double value = middle + i >= fmax(first, 1.0) && middle + i <= last
                                     ? value_of(search, trial)
                                     : -INFINITY;
            best = value > highest ? trial : best;
            highest = fmax(highest, value);
        }
    }
    return best;
}

typedef struct {
    lp_job *job;
    lp_quick_objective objective;
    lp_regions regions;
    lp_candidate *candidates;
} optimisation;

static periodic_status optimise_region(void *context, size_t index)
{
    const optimisation *work = context;
    const periodic_design *design = work->objective.design;
    lp_judge judge = {design, PERIODIC_OK};
    const region_search search = {&work->objective, &work->regions.items[index], &judge};
    lp_candidate *candidate = &work->candidates[index];
    candidate->region = search.region->soft;
    candidate->geometry = best_in(&search);
    if (design->increment > 0.0 && candidate->geometry.cell_count > 0)
        candidate->geometry = rounded(&search, candidate->geometry);
    LP_TRY(judge.status);
    lp_job_advance(work->job, 1.0 / (double)work->regions.count);
    return candidate->geometry.cell_count > 0 ? lp_assess(work->job, design, candidate)
                                              : PERIODIC_OK;
}

static periodic_status optimise(lp_job *job, lp_arena *arena, const periodic_design *design,
                                periodic_candidates **candidates)
{
    optimisation work = {job, .objective = {.design = design}};
    LP_TRY(lp_find_regions(job, arena, design, &work.regions));
    LP_TRY(lp_apply_limits(job, arena, design, &work.regions));
    const size_t count = work.regions.count;
    LP_TRY(lp_job_check_memory(job, 2.0 * (double)count * sizeof(lp_candidate),
                               "the list of candidates"));
    work.candidates = LP_NEW(arena, lp_candidate, count);
    LP_CHECK_ARENA(arena);
    if (design->goal == PERIODIC_LEAST_RESPONSE)
        LP_TRY(lp_quick_objective_create(arena, design, &work.objective));
    LP_TRY(lp_run_tasks(job, (size_t)job->options.threads, count, optimise_region, &work));
    for (size_t i = 0; i < count; i++)
        if (work.candidates[i].geometry.cell_count > 0)
            return lp_candidates_deliver(job, design, work.candidates, count, candidates);
    return LP_FAIL(PERIODIC_INVALID_MODEL,
                   "there are feasible designs, but none in multiples of the increment of %g m",
                   design->increment);
}

periodic_status periodic_design_optimise(const periodic_design *design,
                                         const periodic_options *options,
                                         periodic_candidates **candidates)
{
    lp_job job;
    lp_job_start(&job, options);
    LP_REQUIRE(design);
    LP_REQUIRE(candidates);
    LP_TRY(lp_check_limits(design));
    if (design->goal == PERIODIC_LEAST_RESPONSE || lp_design_is_damped(design))
        LP_TRY(lp_check_objective(design));
    lp_arena arena = {0};
    return lp_arena_finish(&arena, optimise(&job, &arena, design, candidates));
}

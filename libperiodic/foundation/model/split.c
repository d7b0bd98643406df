#include "foundation/model/split.h"

/* The costs are in stored entries that a product reads. These are fitted to timings of the projects
 * in tests/bench/projects.c; they affect only the speed. */
static const double far_entry_cost = 1.5, wavenumber_cost = 400.0, unknown_cost = 5000.0;

enum {
    TRIALS = 14,    /* steps that are tried past the best so far */
    MOST_BINS = 400 /* along each side */
};

double lp_census_unknowns(const lp_census *census)
{
    double unknowns = 0.0;
    for (size_t i = 0; i < census->count; i++)
        unknowns += census->sizes[census->bodies[i].family];
    return unknowns;
}

/* Kinds of pile have most of their far loads in common. */
static double far_load_estimate(const lp_census *census)
{
    const size_t kind_count = census->plan->foundation->kind_count;
    double of_piles = 0.0, of_raft = 0.0;
    for (size_t family = 0; family < census->family_count; family++) {
        if (family < kind_count)
            of_piles = fmax(of_piles, census->sizes[family]);
        else
            of_raft += census->sizes[family];
    }
    return of_raft + 0.7 * fmin(sqrt((double)kind_count), 3.0) * of_piles;
}

double lp_longest_footprint(const lp_plan *plan, const lp_field_split *split)
{
    return plan->resolution.footprint_steps * split->step;
}

static lp_box box_of(const lp_census *census)
{
    lp_box box = {census->bodies[0].centre, census->bodies[0].centre};
    for (const lp_body *body = census->bodies; body < census->bodies + census->count; body++)
        box = lp_box_union(box, lp_body_box(body));
    return box;
}

static lp_field_split split_for(const lp_census *census, lp_box box, double step)
{
    const lp_plan *plan = census->plan;
    double widest = 0.0;
    for (size_t kind = 0; kind < plan->foundation->kind_count; kind++)
        widest = fmax(widest, plan->foundation->kinds[kind].radius);
    const lp_point centre = {census->mirrors & LP_FLIP_X ? 0.0 : 0.5 * (box.low.x + box.high.x),
                             census->mirrors & LP_FLIP_Y ? 0.0 : 0.5 * (box.low.y + box.high.y)};
    const lp_point extent = lp_minus(box.high, centre);
    /* The field between two piles is smooth only well clear of where they would touch. */
    const double steps = plan->resolution.cutoff_steps;
    return (lp_field_split){.step = step,
                            .cutoff = fmax(steps * step, (steps - 1.0) * step + 2.5 * widest),
                            .centre = centre,
                            .half_counts = {(size_t)(extent.x / step + 0.51) + LP_SPLINE_REACH,
                                            (size_t)(extent.y / step + 0.51) + LP_SPLINE_REACH}};
}

static double cost_of_cutting(const lp_census *census, double longest)
{
    double added = 0.0;
    for (const lp_body *body = census->bodies; body < census->bodies + census->count; body++) {
        if (!body->footprint)
            continue;
        const lp_rule_arms arms = lp_rule_arms_for(body->footprint->moments.covariance);
        const double pieces = lp_whole_parts(sqrt(12.0) * lp_length(arms.major) / longest) *
                              lp_whole_parts(sqrt(12.0) * lp_length(arms.minor) / longest);
        added += (pieces - 1.0) * census->sizes[body->family];
    }
    return unknown_cost * added;
}

/* Unknowns are counted in squares. Each meets those within the cutoff, and its cluster's margin. */
static double near_cost(const lp_census *census, lp_box box, double cutoff, double *bins)
{
    const lp_point sides = lp_minus(box.high, box.low);
    const double size = fmax(cutoff, fmax(sides.x, sides.y) / (MOST_BINS - 1.0));
    const size_t across = (size_t)(sides.x / size) + 1,
                 count = across * ((size_t)(sides.y / size) + 1);
    for (size_t i = 0; i < count; i++)
        bins[i] = 0.0;
    for (const lp_body *body = census->bodies; body < census->bodies + census->count; body++) {
        const lp_point place = lp_minus(body->centre, box.low);
        bins[(size_t)(place.x / size) + across * (size_t)(place.y / size)] +=
            census->sizes[body->family];
    }
    double pairs = 0.0;
    for (size_t i = 0; i < count; i++)
        pairs += lp_square(bins[i]);
    return 1.7 * LP_PI * lp_square(cutoff / size) * pairs;
}

static double far_cost(const lp_census *census, const lp_field_split *split)
{
    const double parities = LP_IMAGE_COUNT / (double)lp_image_count(census->mirrors);
    return lp_wavenumber_count(split) * parities *
           (far_entry_cost * lp_square(far_load_estimate(census)) + wavenumber_cost);
}

periodic_status lp_choose_split(const lp_census *census, lp_field_split *split, double *cost)
{
    const lp_plan *plan = census->plan;
    const lp_box box = box_of(census);
    lp_arena arena = {0};
    double *bins = LP_NEW(&arena, double, (size_t)MOST_BINS *MOST_BINS);
    LP_CHECK_ARENA(&arena);
    double step = plan->layout.width / 10.0;
    *cost = INFINITY;
    if (plan->wavenumber > 0.0)
        step = fmin(step, plan->resolution.grid_phase / plan->wavenumber);
    for (int worse = 0; worse < TRIALS; worse++) {
        const lp_field_split trial = split_for(census, box, step);
        const double own = near_cost(census, box, trial.cutoff, bins) + far_cost(census, &trial) +
                           cost_of_cutting(census, lp_longest_footprint(plan, &trial));
        if (own < *cost) {
            *cost = own;
            *split = trial;
            worse = 0;
        }
        step *= 0.9;
    }
    return lp_arena_finish(&arena, PERIODIC_OK);
}

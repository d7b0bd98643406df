#include "design/candidates.h"

#include "cell/gaps.h"
#include "core/validate.h"
#include "design/objective.h"

#include <stdlib.h>
#include <string.h>

struct periodic_candidates {
    size_t count, zone_counts[2];
    lp_candidate items[];
};

/* Against the gap that suits the zone best. */
static void find_margins(const lp_chain *cell, lp_band zone, double margins[2])
{
    margins[0] = margins[1] = -INFINITY;
    const double half_waves = 2.0 * zone.start *
                              creal(cell->links[0].thickness * cell->links[0].slowness +
                                    cell->links[1].thickness * cell->links[1].slowness);
    for (size_t order = (size_t)fmax(1.0, half_waves); order <= (size_t)half_waves + 2; order++) {
        const lp_band gap = lp_band_gap(cell, order);
        const double under = 1.0 - gap.start / zone.start, over = gap.end / zone.end - 1.0;
        if (fmin(under, over) > fmin(margins[0], margins[1])) {
            margins[0] = under;
            margins[1] = over;
        }
    }
}

periodic_status lp_assess(lp_job *job, const periodic_design *design, lp_candidate *candidate)
{
    lp_layer layers[2];
    const periodic_stack stack = lp_design_stack(design, candidate->geometry, layers);
    for (size_t i = 0; i < lp_zone_count(design); i++) {
        const lp_zone zone = lp_zone_at(design, i);
        lp_link links[2];
        const lp_chain cell = lp_stack_chain(&stack, zone.wave, false, links);
        find_margins(&cell, zone.hz, candidate->margins[zone.wave][zone.index]);
    }
    for (int check = 0; check < LP_CHECK_COUNT; check++)
        LP_TRY(lp_stack_check(&stack, design->building, design->direction, (periodic_check)check,
                              &candidate->checks[check]));
    candidate->earthquake = (lp_stack_demand){NAN, NAN, NAN};
    lp_arena arena = {0};
    if (design->earthquake)
        LP_TRY(lp_arena_finish(&arena, lp_stack_earthquake(&arena, &stack, design->building,
                                                           design->direction, design->earthquake,
                                                           &candidate->earthquake)));
    candidate->objective = NAN;
    if (lp_design_is_damped(design))
        LP_TRY(lp_exact_objective(job, design, candidate->geometry, &candidate->objective));
    candidate->score = design->goal == PERIODIC_LEAST_RESPONSE
                           ? candidate->objective
                           : lp_thrift(design, candidate->geometry);
    return PERIODIC_OK;
}

static int by_rank(const void *left, const void *right)
{
    const lp_candidate *a = left, *b = right;
    const int order = (a->score < b->score) - (a->score > b->score);
    return order != 0
               ? order
               : (a->geometry.soft > b->geometry.soft) - (a->geometry.soft < b->geometry.soft);
}

periodic_status lp_candidates_deliver(lp_job *job, const periodic_design *design,
                                      lp_candidate *items, size_t count,
                                      periodic_candidates **candidates)
{
    LP_TRY(lp_job_finish(job));
    periodic_candidates *created = calloc(1, sizeof *created + count * sizeof *items);
    if (!created)
        return LP_OUT_OF_MEMORY();
    memcpy(created->zone_counts, design->zone_counts, sizeof created->zone_counts);
    for (size_t i = 0; i < count; i++)
        if (items[i].geometry.cell_count > 0)
            created->items[created->count++] = items[i];
    qsort(created->items, created->count, sizeof *items, by_rank);
    if (created->count > 0 && created->items[0].checks[PERIODIC_BUCKLING_FACTOR] < 1.0)
        lp_warn("the first candidate buckles under the weight on it: its factor is %.2f",
                created->items[0].checks[PERIODIC_BUCKLING_FACTOR]);
    if (created->count > 0) {
        lp_layer layers[2];
        const periodic_stack first = lp_design_stack(design, created->items[0].geometry, layers);
        lp_warn_of_confinement(lp_confinement_error(&first));
    }
    *candidates = created;
    return PERIODIC_OK;
}

void periodic_candidates_free(periodic_candidates *candidates)
{
    free(candidates);
}

size_t periodic_candidates_count(const periodic_candidates *candidates)
{
    return candidates ? candidates->count : 0;
}

static periodic_status check_index(const periodic_candidates *candidates, size_t index)
{
    if (index >= candidates->count)
        return LP_FAIL(PERIODIC_INVALID_ARGUMENT, "index is %zu, but there are %zu candidates",
                       index, candidates->count);
    return PERIODIC_OK;
}

periodic_status periodic_candidates_get(const periodic_candidates *candidates, size_t index,
                                        periodic_candidate_field field, double *value)
{
    LP_REQUIRE(candidates);
    LP_REQUIRE(value);
    LP_TRY(check_index(candidates, index));
    LP_TRY(lp_check_range("field", (int)field, PERIODIC_SOFT_THICKNESS, PERIODIC_EARTHQUAKE_STRAIN,
                          ""));
    const lp_candidate *item = &candidates->items[index];
    double margin = INFINITY;
    for (size_t wave = 0; wave < 2; wave++)
        for (size_t i = 0; i < candidates->zone_counts[wave]; i++)
            margin = fmin(margin, fmin(item->margins[wave][i][0], item->margins[wave][i][1]));
    const double fields[] = {item->geometry.soft,
                             item->geometry.stiff,
                             (double)item->geometry.cell_count,
                             item->objective,
                             margin,
                             item->region.start,
                             item->region.end,
                             item->earthquake.displacement,
                             item->earthquake.strain};
    *value = fields[field];
    return PERIODIC_OK;
}

periodic_status periodic_candidates_check(const periodic_candidates *candidates, size_t index,
                                          periodic_check check, double *value)
{
    LP_REQUIRE(candidates);
    LP_REQUIRE(value);
    LP_TRY(check_index(candidates, index));
    LP_TRY(lp_check_range("check", (int)check, 0, LP_CHECK_COUNT - 1, ""));
    *value = candidates->items[index].checks[check];
    return PERIODIC_OK;
}

periodic_status periodic_candidates_margins(const periodic_candidates *candidates, size_t index,
                                            periodic_body_wave wave, size_t count, double *margins)
{
    LP_REQUIRE(candidates);
    LP_REQUIRE(margins);
    LP_TRY(check_index(candidates, index));
    LP_TRY(lp_check_body_wave(wave));
    LP_TRY(lp_check_count("count", count, candidates->zone_counts[wave],
                          candidates->zone_counts[wave]));
    memcpy(margins, candidates->items[index].margins[wave], 2 * count * sizeof *margins);
    return PERIODIC_OK;
}

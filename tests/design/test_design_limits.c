/* The optimiser under limits, against a grid that is judged by the exact gaps and the stack's own
 * checks. */
#include "support/periodic_cases.h"
#include "support/seismic_cases.h"
#include "support/support.h"

enum {
    LIMITS = PERIODIC_MOST_STRAIN + 1
};

static const double plan = 10.0, zones[2][2] = {{3.0, 3.4}, {9.0, 9.8}}, depths[2] = {1.0, 3.5},
                    softs[2] = {0.05, 0.8}, stiffs[2] = {0.5, 2.5};

typedef struct {
    double side; /* of 3 x 3 pads, or 0 */
    double limits[LIMITS];
} problem;

static const problem problems[] = {
    {0.0, {[PERIODIC_MOST_SETTLEMENT] = 0.004, [PERIODIC_MOST_STRAIN] = 0.15}},
    {1.6, {[PERIODIC_LEAST_BUCKLING_FACTOR] = 6.0, [PERIODIC_MOST_PAD_STRESS] = 3.2e5}},
    {2.0, {[PERIODIC_MOST_DISPLACEMENT] = 0.06, [PERIODIC_MOST_STRAIN] = 0.2}}};

/* A solid layer needs softer rubber. */
static material_case rubber_of(const problem *given)
{
    return (material_case){given->side > 0.0 ? 20.0 : 12.0, 0.495, 1100.0, 0.1};
}

static periodic_building *building;
static periodic_design_spectrum *earthquake;

static void set_up(void)
{
    building = create_storeys(3, 8e4, 3.2, PERIODIC_VISCOUS, 0.05);
    assert_ok(periodic_design_spectrum_create_gb50011(0.5, 0.45, &earthquake));
}

static void tear_down(void)
{
    periodic_building_free(building);
    periodic_design_spectrum_free(earthquake);
}

static periodic_design *create_design(const problem *given)
{
    periodic_material *soft = create_material(rubber_of(given)),
                      *stiff = create_material(paper_concrete(0.05));
    periodic_design *design = NULL;
    assert_ok(periodic_design_create(soft, stiff, plan, plan, depths[0], depths[1], &design));
    assert_ok(periodic_design_set_zones(design, PERIODIC_S_WAVE, 2, *zones));
    assert_ok(periodic_design_set_soft_limits(design, softs[0], softs[1]));
    assert_ok(periodic_design_set_stiff_limits(design, stiffs[0], stiffs[1]));
    assert_ok(periodic_design_set_building(design, building, PERIODIC_X));
    assert_ok(periodic_design_set_objective(design, 0.0, 10.0, 0.0));
    assert_ok(periodic_design_set_bulging(design, 1));
    assert_ok(periodic_design_set_earthquake(design, earthquake));
    if (given->side > 0.0)
        assert_ok(periodic_design_set_pads(design, 3, 3, given->side));
    for (periodic_limit limit = 0; limit <= PERIODIC_MOST_STRAIN; limit++)
        assert_ok(periodic_design_set_limit(design, limit, given->limits[limit]));
    periodic_material_free(soft);
    periodic_material_free(stiff);
    return design;
}

typedef struct {
    double soft, stiff;
    size_t cells;
} geometry;

static bool meets_limits(const problem *given, const periodic_stack *stack)
{
    static const periodic_check checks[] = {PERIODIC_BUCKLING_FACTOR, PERIODIC_SETTLEMENT,
                                            PERIODIC_PAD_STRESS};
    double values[LIMITS];
    must(
        periodic_stack_earthquake(stack, building, PERIODIC_X, earthquake, &values[3], &values[4]));
    bool meets = true;
    for (int i = LIMITS - 1; meets && i >= 0; i--) {
        if (given->limits[i] > 0.0 && i < COUNT(checks))
            must(periodic_stack_check(stack, building, PERIODIC_X, checks[i], &values[i]));
        meets = given->limits[i] == 0.0 ||
                (i == 0 ? values[i] >= given->limits[i] : values[i] <= given->limits[i]);
    }
    return meets;
}

static bool is_feasible(const problem *given, geometry at)
{
    const double depth = (double)at.cells * (at.soft + at.stiff);
    if (depth < depths[0] - 1e-9 || depth > depths[1] + 1e-9)
        return false;
    periodic_cell *cell = create_cell(
        2, (layer_case[]){{at.soft, rubber_of(given)}, {at.stiff, paper_concrete(0.05)}});
    periodic_stack *stack = NULL;
    double gaps[3][2];
    must(periodic_stack_create(cell, at.cells, plan, plan, &stack));
    must(given->side > 0.0 ? periodic_stack_set_pads(stack, 3, 3, given->side)
                           : periodic_stack_set_bulging(stack, 1));
    must(periodic_stack_band_gaps(stack, PERIODIC_S_WAVE, 3, *gaps));
    int covered = 0;
    for (int i = 0; i < 6; i++)
        covered += gaps[i / 2][0] <= zones[i % 2][0] && zones[i % 2][1] <= gaps[i / 2][1];
    const bool is_good = covered == 2 && meets_limits(given, stack);
    periodic_stack_free(stack);
    periodic_cell_free(cell);
    return is_good;
}

static double cost_of(const periodic_design *design, periodic_goal goal, geometry at)
{
    double objective = 0.0;
    if (goal != PERIODIC_LEAST_RESPONSE)
        return (double)at.cells * (at.soft + (goal == PERIODIC_LEAST_DEPTH ? at.stiff : 0.0));
    must(periodic_design_objective(design, NULL, at.soft, at.stiff, at.cells, &objective));
    return -objective;
}

/* Every candidate must be feasible. */
static double best_cost(periodic_design *design, const problem *given, periodic_goal goal)
{
    periodic_candidates *candidates = NULL;
    assert_ok(periodic_design_set_goal(design, goal));
    assert_ok(periodic_design_optimise(design, NULL, &candidates));
    double best = NAN, fields[3];
    for (size_t i = periodic_candidates_count(candidates); i-- > 0;) {
        for (periodic_candidate_field field = 0; field <= PERIODIC_CELL_COUNT; field++)
            assert_ok(periodic_candidates_get(candidates, i, field, &fields[field]));
        const geometry at = {fields[0], fields[1], (size_t)fields[2]};
        ck_assert(is_feasible(given, at));
        best = cost_of(design, goal, at);
    }
    periodic_candidates_free(candidates);
    return best;
}

/* The grid is that of an increment of 25 mm, so with that increment the two must be equal. */
START_TEST(no_grid_beats_it)
{
    const problem *given = &problems[_i], unlimited = {given->side, {0.0}};
    periodic_design *design = create_design(given);
    double best[3] = {INFINITY, INFINITY, INFINITY};
    int feasible = 0, cut = 0;
    for (int soft = 2; soft <= 32; soft++)
        for (int stiff = 20; stiff <= 100; stiff++)
            for (geometry at = {0.025 * soft, 0.025 * stiff, 1}; at.cells <= 6; at.cells++) {
                const bool is_good = is_feasible(given, at);
                feasible += is_good;
                cut += !is_good && is_feasible(&unlimited, at);
                for (periodic_goal goal = 0; is_good && goal <= PERIODIC_LEAST_DEPTH; goal++)
                    best[goal] = fmin(best[goal], cost_of(design, goal, at));
            }
    ck_assert_msg(feasible > 20 && cut > 20, "%d are feasible, and the limits cut %d", feasible,
                  cut);
    for (periodic_goal goal = 0; goal <= PERIODIC_LEAST_DEPTH; goal++) {
        assert_ok(periodic_design_set_increment(design, 0.0));
        ck_assert_double_le(best_cost(design, given, goal), best[goal] * (1.0 + 1e-6));
        assert_ok(periodic_design_set_increment(design, 0.025));
        assert_close(best_cost(design, given, goal), best[goal], 1e-6);
    }
    periodic_design_free(design);
}
END_TEST

START_TEST(the_limit_at_fault_is_named)
{
    static const struct {
        problem given;
        const char *words;
    } faults[] = {{{1.6, {[PERIODIC_MOST_PAD_STRESS] = 1e5, [PERIODIC_MOST_SETTLEMENT] = 1.0}},
                   "limit on the pad stress is 100000 Pa, but the best"},
                  {{1.6, {[PERIODIC_LEAST_BUCKLING_FACTOR] = 1e3}},
                   "limit on the buckling factor is 1000, but"},
                  {{1.6, {[PERIODIC_MOST_SETTLEMENT] = 0.0075, [PERIODIC_MOST_STRAIN] = 0.1}},
                   "settlement and on the strain can each be met"}};
    periodic_design *design = create_design(&faults[_i].given);
    periodic_candidates *candidates = NULL;
    assert_fails(periodic_design_optimise(design, NULL, &candidates), PERIODIC_INVALID_MODEL,
                 faults[_i].words);
    assert_ok(periodic_design_set_limit(design, PERIODIC_MOST_STRAIN, 1.0));
    assert_ok(periodic_design_set_earthquake(design, NULL));
    assert_fails(periodic_design_optimise(design, NULL, &candidates), PERIODIC_INVALID_MODEL,
                 "needs an earthquake");
    periodic_design_free(design);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with("design_limits", &tests);
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_add_loop_test(tests, no_grid_beats_it, 0, COUNT(problems));
    tcase_add_loop_test(tests, the_limit_at_fault_is_named, 0, 3);
    return suite;
}

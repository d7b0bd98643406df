/* Meshes that leave out short, damped waves, against those that carry them all. */
#include "core/job.h"
#include "foundation/evaluation.h"
#include "foundation/geometry/damped_waves.h"
#include "support/support.h"

static impedance solve(const periodic_foundation *foundation, double frequency_hz, bool carries_all,
                       lp_solver_choice solver)
{
    periodic_options *options = create_options(0.05, 0);
    options->solver = solver;
    lp_job job;
    lp_job_start(&job, options);
    const lp_dynamics_request request = {.foundation = foundation,
                                         .count = 1,
                                         .frequency_hz = &frequency_hz,
                                         .accuracy = options->accuracy,
                                         .carries_all_waves = carries_all};
    lp_arena arena = {0};
    lp_plan plan;
    assert_ok(lp_plan_create(&arena, &request, &plan));
    ck_assert(carries_all ? !lp_drops_short_waves(&plan)
                          : plan.carried_wavenumber < 0.45 * plan.wavenumber);
    lp_dynamics dynamics;
    assert_ok(lp_dynamics_create(&job, &arena, &request, 1.0, &dynamics));
    const lp_raft_forces forces =
        lp_forces_about(&dynamics, dynamics.series.samples, (lp_point){0.0, 0.0});
    impedance found;
    for (int i = 0; i < 6; i++)
        for (int j = 0; j < 6; j++)
            found.k[i][j] = forces.impedance.at[i][j];
    lp_arena_release(&arena);
    periodic_options_free(options);
    return found;
}

/* A thin crust on wet soil is the hardest case. With the ordinary rules for pairs of panels, the
 * vertical term is off by over 7%. */
START_TEST(a_basement_on_softened_clay)
{
    foundation_case model = {
        .soil = {{{1.3, {220.0, 0.45, 1800.0, 0.08}}, {8.0, {40.0, 0.4998, 1800.0, 0.2}}},
                 {200.0, 0.49, 1800.0, 0.05}},
        .embedment = 1.3};
    set_rectangle(&model, 44.0, 36.0);
    periodic_foundation *foundation = create_foundation(&model);
    const impedance expected = solve(foundation, 16.0, true, LP_SOLVER_BY_SIZE),
                    direct = solve(foundation, 16.0, false, LP_SOLVER_BY_SIZE),
                    iterated = solve(foundation, 16.0, false, LP_ALWAYS_ITERATE);
    ck_assert_double_lt(diagonal_difference(&direct, &expected), 0.035);
    ck_assert_double_lt(diagonal_difference(&iterated, &expected), 0.035);
    periodic_foundation_free(foundation);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with("damped_waves", &tests);
    tcase_add_test(tests, a_basement_on_softened_clay);
    return suite;
}

/* A batch's runs against the same runs alone. */
#include "support/isolation_cases.h"
#include "support/support.h"

enum {
    LINEAR_ON_A_RAFT,
    NONLINEAR_ON_A_RAFT,
    ON_SOFTENING_SOIL,
    FLOORS = 3
};

static const double places[3][2] = {{-2.0, -1.5}, {2.5, -1.5}, {0.0, 1.8}};

static periodic_system *create_variant(int site, double factor)
{
    periodic_building *building = create_storeys(FLOORS, 4e4, 6.0, PERIODIC_VISCOUS, 0.05);
    periodic_system *system = NULL;
    assert_ok(periodic_system_create(building, &system));
    assert_ok(periodic_system_set_raft(system, 7e4, (double[]){1.5e5, 2e5, 3.5e5}, 1.0));
    assert_ok(periodic_system_set_slab(system, 3e4, (double[]){6e4, 9e4, 7e5}));
    assert_ok(periodic_system_set_highest_frequency(system, 6.0));
    place_isolators(system,
                    site == NONLINEAR_ON_A_RAFT ? create_bouc_wen(4e6, 4e5, 2e4 * factor)
                                                : create_linear_isolator(5e5 * factor, 0.2),
                    3, *places);
    const soil_case layers = {{{8.0, {160.0, 0.35, 1800.0, 0.08}}}, {300.0, 0.3, 2000.0, 0.02}};
    periodic_soil *soil = create_soil(&layers);
    periodic_curves *curves = NULL;
    periodic_foundation *raft = NULL;
    assert_ok(periodic_curves_create_named("vucetic_dobry_pi50", &curves));
    if (site == ON_SOFTENING_SOIL)
        assert_ok(periodic_soil_set_curves(soil, 0, curves));
    assert_ok(periodic_foundation_create(soil, &raft));
    assert_ok(periodic_foundation_set_rectangular_raft(raft, 6.0, 5.0));
    assert_ok(periodic_system_set_foundation(system, raft));
    assert_ok(periodic_system_set_record_depth(system, 8.0, PERIODIC_OUTCROP));
    periodic_foundation_free(raft);
    periodic_curves_free(curves);
    periodic_soil_free(soil);
    periodic_building_free(building);
    return system;
}

/* Two records of different steps and strengths, at two bounds, as given and turned a quarter. */
typedef struct {
    periodic_motion *records[2][2];
    periodic_system *variants[2];
    periodic_responses *responses;
} trial;

static trial run_trial(int site)
{
    trial made = {.variants = {create_variant(site, 0.8), create_variant(site, 1.5)}};
    periodic_record_set *set = NULL;
    periodic_batch *batch = NULL;
    assert_ok(periodic_record_set_create(&set));
    for (size_t i = 0; i < 4; i++) {
        periodic_motion **motion = &made.records[i / 2][i % 2];
        *motion = create_synthetic_motion(1 + i, 300, i < 2 ? 0.02 : 0.025, 4.0);
        assert_ok(
            periodic_motion_scale_to_peak(*motion, PERIODIC_ACCELERATION, 0.5 * (double)(1 + i)));
        if (i % 2 == 1)
            assert_ok(periodic_record_set_add(set, motion[-1], *motion, NULL));
    }
    assert_ok(periodic_batch_create(made.variants[0], set, &batch));
    assert_ok(periodic_batch_add_variant(batch, made.variants[1]));
    assert_ok(periodic_batch_set_directions(batch, 2, (double[]){0.0, 0.5 * PI}));
    periodic_record_set_free(set);
    assert_ok(periodic_batch_run(batch, NULL, &made.responses));
    periodic_batch_free(batch);
    return made;
}

static void finish(const trial *made)
{
    for (size_t i = 0; i < 4; i++)
        periodic_motion_free(made->records[i / 2][i % 2]);
    periodic_system_free(made->variants[0]);
    periodic_system_free(made->variants[1]);
    periodic_responses_free(made->responses);
}

/* A quarter turn takes (x, y) to (-y, x). */
static periodic_response *respond_alone(const trial *made, size_t variant, size_t record,
                                        bool is_turned)
{
    periodic_motion *const *pair = made->records[record], *reversed = NULL;
    double values[300];
    assert_ok(periodic_motion_history(pair[1], PERIODIC_ACCELERATION, 300, values));
    for (size_t i = 0; i < 300; i++)
        values[i] = -values[i];
    assert_ok(periodic_motion_create(300, values, periodic_motion_time_step(pair[1]), &reversed));
    periodic_response *response =
        respond_to(made->variants[variant], is_turned ? reversed : pair[0], pair[!is_turned], NULL);
    periodic_motion_free(reversed);
    return response;
}

/* Each response must also outlive the rest. */
START_TEST(each_run_is_as_it_would_be_alone)
{
    static const size_t runs[][3] = {{0, 0, 0}, {1, 0, 1}, {1, 1, 0}, {0, 1, 1}};
    trial made = run_trial(_i);
    periodic_response *shared[COUNT(runs)];
    for (int i = 0; i < COUNT(runs); i++)
        assert_ok(
            periodic_responses_get(made.responses, runs[i][0], runs[i][1], runs[i][2], &shared[i]));
    periodic_responses_free(made.responses);
    made.responses = NULL;
    for (int i = 0; i < COUNT(runs); i++) {
        periodic_response *alone = respond_alone(&made, runs[i][0], runs[i][1], runs[i][2]);
        ck_assert_double_lt(compare_responses(shared[i], alone).peaks, 0.003);
        periodic_response_free(alone);
        periodic_response_free(shared[i]);
    }
    finish(&made);
}
END_TEST

START_TEST(statistics_take_each_record_in_its_worst_direction)
{
    const trial made = run_trial(LINEAR_ON_A_RAFT);
    double worst[2] = {0.0, 0.0}, found[2][FLOORS];
    for (size_t i = 0; i < 4; i++) {
        periodic_response *response = NULL;
        assert_ok(periodic_responses_get(made.responses, 1, i / 2, i % 2, &response));
        worst[i / 2] = fmax(worst[i / 2], peak_of(response, PERIODIC_DRIFT, UX, 1));
        periodic_response_free(response);
    }
    for (periodic_statistic statistic = PERIODIC_MEAN; statistic <= PERIODIC_ENVELOPE; statistic++)
        assert_ok(periodic_responses_peaks(made.responses, 1, statistic, PERIODIC_DRIFT,
                                           PERIODIC_UX, FLOORS, found[statistic]));
    assert_close(found[PERIODIC_MEAN][1], 0.5 * (worst[0] + worst[1]), 1e-12);
    assert_close(found[PERIODIC_ENVELOPE][1], fmax(worst[0], worst[1]), 1e-12);
    finish(&made);
}
END_TEST

static periodic_system *create_pendulum(double radius)
{
    periodic_system *system = create_block(1e6, 1.0);
    periodic_isolator *pendulum = create_slider(1e9, 0.02);
    assert_ok(periodic_isolator_set_radius(pendulum, radius));
    place_isolators(system, pendulum, 1, (double[]){0.0, 0.0});
    return system;
}

START_TEST(warnings_and_errors_name_their_runs)
{
    periodic_system *gentle = create_pendulum(20.0), *steep = create_pendulum(0.1),
                    *buckled = create_block(1e6, 1.0);
    periodic_record_set *set = create_record_set(3, 300, 0.02, 1);
    periodic_batch *batch = NULL;
    periodic_responses *responses = NULL;
    assert_ok(periodic_record_set_scale_to_peak(set, 5.0, NULL));
    assert_ok(periodic_batch_create(gentle, set, &batch));
    assert_fails(periodic_batch_add_variant(batch, buckled), PERIODIC_INVALID_MODEL,
                 "as many bearings");
    assert_ok(periodic_batch_add_variant(batch, steep));
    assert_ok(periodic_batch_run(batch, NULL, &responses));
    ck_assert(warned_of("in 3 of 6 runs, the first with record 0, variant 1: pendulum 0 moves"));
    for (size_t variant = 0; variant < 2; variant++) {
        periodic_response *response = NULL;
        assert_ok(periodic_responses_get(responses, variant, 2, 0, &response));
        ck_assert(warned_of("pendulum 0 moves") == variant);
        periodic_response_free(response);
    }
    periodic_isolator *slender = create_bilinear(1e7, 1e6, 1e5);
    assert_ok(periodic_isolator_set_rubber(slender, 0.2, 0.2));
    assert_ok(periodic_isolator_set_vertical_stiffness(slender, 1e8));
    place_isolators(buckled, slender, 1, (double[]){0.0, 0.0});
    assert_ok(periodic_batch_add_variant(batch, buckled));
    assert_fails(periodic_batch_run(batch, NULL, &responses), PERIODIC_INVALID_MODEL,
                 "variant 2: ");
    periodic_responses_free(responses);
    periodic_batch_free(batch);
    periodic_record_set_free(set);
    periodic_system_free(gentle);
    periodic_system_free(steep);
    periodic_system_free(buckled);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with("batch", &tests);
    tcase_add_loop_test(tests, each_run_is_as_it_would_be_alone, LINEAR_ON_A_RAFT,
                        ON_SOFTENING_SOIL + 1);
    tcase_add_test(tests, statistics_take_each_record_in_its_worst_direction);
    tcase_add_test(tests, warnings_and_errors_name_their_runs);
    return suite;
}

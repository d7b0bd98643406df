/* The measures under slow pushes, against statics, and their limits. */
#include "support/isolation_cases.h"
#include "support/support.h"

enum {
    PUSHED = 400,
    BEARINGS = 4
};

static const double corners[BEARINGS][2] = {{-4.0, -3.0}, {4.0, -3.0}, {-4.0, 3.0}, {4.0, 3.0}};
static const double floor_mass = 2e5, weight = 3.0 * 2e5 * GRAVITY, stiffness = 1.5e6,
                    diameter = 0.8, rubber = 0.2;
static const double pushes[2] = {1.0, 2.0}; /* m/s^2 along x */

static periodic_system *create_two_storeys(double damping)
{
    periodic_building *building = NULL;
    periodic_system *system = NULL;
    const double storeys[] = {4e8, 4e8};
    assert_ok(periodic_building_create_storeys(2, (double[]){4.0, 3.0},
                                               (double[]){floor_mass, floor_mass}, storeys, storeys,
                                               NULL, &building));
    assert_ok(periodic_building_set_damping(building, PERIODIC_VISCOUS, damping));
    assert_ok(periodic_system_create(building, &system));
    assert_ok(periodic_system_set_slab(system, floor_mass, (double[]){1e6, 1e6, 5e6}));
    periodic_building_free(building);
    return system;
}

static periodic_system *create_on_rubber(double factor)
{
    periodic_system *system = create_two_storeys(0.05);
    periodic_isolator *bearing = create_linear_isolator(factor * stiffness, 0.02);
    assert_ok(periodic_isolator_set_rubber(bearing, diameter, rubber));
    assert_ok(periodic_isolator_set_vertical_stiffness(bearing, 2e9));
    place_isolators(system, bearing, BEARINGS, *corners);
    return system;
}

/* It frees the systems and the set. */
static periodic_assessment *assess(periodic_system *first, periodic_system *second,
                                   periodic_record_set *set)
{
    periodic_batch *batch = NULL;
    periodic_responses *responses = NULL;
    periodic_assessment *assessment = NULL;
    assert_ok(periodic_batch_create(first, set, &batch));
    if (second)
        assert_ok(periodic_batch_add_variant(batch, second));
    assert_ok(periodic_batch_run(batch, NULL, &responses));
    assert_ok(periodic_responses_assess(responses, NULL, &assessment));
    periodic_responses_free(responses);
    periodic_batch_free(batch);
    periodic_record_set_free(set);
    periodic_system_free(first);
    periodic_system_free(second);
    return assessment;
}

static periodic_record_set *create_pushes(void)
{
    static double values[PUSHED + 1];
    periodic_record_set *set = NULL;
    assert_ok(periodic_record_set_create(&set));
    for (size_t record = 0; record < 2; record++) {
        periodic_motion *motion = NULL;
        for (size_t i = 0; i <= PUSHED; i++)
            values[i] = pushes[record] * pow(sin(PI * (double)i / PUSHED), 2);
        assert_ok(periodic_motion_create(PUSHED + 1, values, 0.5, &motion));
        assert_ok(periodic_record_set_add(set, motion, NULL, NULL));
        periodic_motion_free(motion);
    }
    return set;
}

static double summary_of(const periodic_assessment *assessment, periodic_statistic statistic,
                         periodic_measure measure, size_t index)
{
    double values[BEARINGS];
    assert_ok(periodic_assessment_summary(assessment, 0, statistic, measure,
                                          periodic_assessment_count(assessment, measure), values));
    return values[index];
}

START_TEST(the_measures_are_those_of_statics)
{
    periodic_assessment *found = assess(create_on_rubber(1.0), NULL, create_pushes());
    const periodic_statistic statistic = (periodic_statistic)_i;
    const double push = statistic == PERIODIC_MEAN ? 1.5 : 2.0,
                 area = 0.25 * PI * diameter * diameter,
                 sway = 3.0 * floor_mass * push / (BEARINGS * stiffness),
                 overturning = floor_mass * push * (4.0 + 7.0 + 3.0 * 0.5 * rubber) / 16.0;
    const struct {
        periodic_measure measure;
        size_t index;
        double value;
    } expected[] = {
        {PERIODIC_MEASURE_GRAVITY_STRESS, 0, 0.25 * weight / area},
        {PERIODIC_MEASURE_GREATEST_STRESS, 0, (0.25 * weight + overturning) / area},
        {PERIODIC_MEASURE_LEAST_STRESS, 1, (0.25 * weight - overturning) / area},
        {PERIODIC_MEASURE_LEAST_LOAD, 3, 0.25 * weight - overturning},
        {PERIODIC_MEASURE_DISPLACEMENT, 2, sway},
        {PERIODIC_MEASURE_DISPLACEMENT_OVER_DIAMETER, 2, sway / diameter},
        {PERIODIC_MEASURE_SHEAR_STRAIN, 2, sway / rubber},
        {PERIODIC_MEASURE_PERIOD, 1, 2.0 * PI * sqrt(3.0 * floor_mass / (BEARINGS * stiffness))},
        {PERIODIC_MEASURE_DAMPING, 0, 0.02},
        {PERIODIC_MEASURE_RESTORING_FORCE, 0, 0.5 * push / GRAVITY},
        {PERIODIC_MEASURE_STOREY_SHEAR, 0, 2.0 * floor_mass * push},
        {PERIODIC_MEASURE_STOREY_MOMENT, 0, 11.0 * floor_mass * push},
        {PERIODIC_MEASURE_STOREY_MOMENT, 2, 3.0 * floor_mass * push},
        {PERIODIC_MEASURE_MOMENT_RATIO, 2, 1.0},
        {PERIODIC_MEASURE_DRIFT_RATIO, 2, floor_mass * push / 4e8 / 3.0}};
    for (int i = 0; i < COUNT(expected); i++)
        assert_close(summary_of(found, statistic, expected[i].measure, expected[i].index),
                     expected[i].value, 0.003);
    ck_assert(isnan(summary_of(found, statistic, PERIODIC_MEASURE_SHEAR_RATIO, 1)));
    double of_first[BEARINGS];
    assert_ok(
        periodic_assessment_record(found, 0, 0, PERIODIC_MEASURE_DISPLACEMENT, BEARINGS, of_first));
    assert_close(of_first[0], sway * pushes[0] / push, 0.003);
    periodic_assessment_free(found);
}
END_TEST

/* Springs of k at x = -4 and 3 k at x = 4 have their centre at x = 2, and a radius of the root
 * of 21. */
START_TEST(eccentricity_is_over_the_elastic_radius)
{
    periodic_system *system = create_two_storeys(0.05);
    for (size_t i = 0; i < BEARINGS; i++)
        place_isolators(system, create_linear_isolator(i % 2 ? 3e6 : 1e6, 0.1), 1, corners[i]);
    periodic_assessment *found = assess(system, NULL, create_record_set(1, 200, 0.02, 1));
    assert_close(summary_of(found, PERIODIC_MEAN, PERIODIC_MEASURE_ECCENTRICITY, PERIODIC_Y),
                 2.0 / sqrt(21.0), 1e-12);
    ck_assert_double_lt(summary_of(found, PERIODIC_MEAN, PERIODIC_MEASURE_ECCENTRICITY, PERIODIC_X),
                        1e-12);
    double rows[BEARINGS][4];
    assert_fails(periodic_assessment_check(found, PERIODIC_MEAN, PERIODIC_MEASURE_SHEAR_STRAIN,
                                           -INFINITY, 3.0, BEARINGS, *rows),
                 PERIODIC_INVALID_MODEL, "cannot be checked");
    periodic_assessment_free(found);
}
END_TEST

START_TEST(a_ratio_is_to_the_same_building_fixed)
{
    periodic_record_set *set = create_record_set(1, 400, 0.01, 1);
    periodic_system *systems[2] = {create_on_rubber(1.0), create_two_storeys(0.05)};
    periodic_motion *record = NULL;
    double factor = 0.0, shears[2];
    assert_ok(periodic_record_set_component(set, 0, PERIODIC_X, &factor, &record));
    for (size_t i = 0; i < 2; i++) {
        periodic_response *response = respond_to(systems[i], record, NULL, NULL);
        shears[i] = peak_of(response, PERIODIC_STOREY_SHEAR, UX, 1);
        periodic_response_free(response);
    }
    periodic_assessment *found = assess(create_on_rubber(2.0), systems[0], set);
    double ratios[2][2];
    assert_ok(periodic_assessment_record(found, 1, 0, PERIODIC_MEASURE_SHEAR_RATIO, 4, *ratios));
    assert_close(ratios[1][0], shears[0] / shears[1], 0.002);
    periodic_assessment_free(found);
    periodic_system_free(systems[1]);
    periodic_motion_free(record);
}
END_TEST

static void assert_verdict(const periodic_assessment *found, periodic_measure measure, double least,
                           double most, double ratio, double variant)
{
    double rows[BEARINGS][4];
    assert_ok(periodic_assessment_check(found, PERIODIC_ENVELOPE, measure, least, most,
                                        periodic_assessment_count(found, measure), *rows));
    ck_assert_double_eq_tol(rows[0][2], ratio, 0.003 * ratio + 1e-12);
    ck_assert(ratio == 0.0 || rows[0][3] == variant);
}

START_TEST(each_limit_meets_its_worst_variant)
{
    periodic_assessment *found =
        assess(create_on_rubber(4.0), create_on_rubber(1.0), create_pushes());
    const double period = 2.0 * PI * sqrt(0.1);
    assert_verdict(found, PERIODIC_MEASURE_DISPLACEMENT, -INFINITY, 0.16, 1.25, 1.0);
    assert_verdict(found, PERIODIC_MEASURE_PERIOD, 1.5, 5.0, 1.5 / (0.5 * period), 0.0);
    assert_verdict(found, PERIODIC_MEASURE_PERIOD, 0.5, 1.0, period, 1.0);
    assert_verdict(found, PERIODIC_MEASURE_LEAST_STRESS, -1e6, INFINITY, 0.0, 0.0);
    periodic_assessment_free(found);
}
END_TEST

/* A tall block pulls on its rubber. */
START_TEST(tension_is_set_beside_a_negative_limit_or_none)
{
    periodic_system *system = create_block(1e6, 40.0);
    place_isolators(system, create_linear_isolator(1e7, 0.02), BEARINGS, *corners);
    periodic_assessment *found = assess(system, NULL, create_pushes());
    const double tension = 1e6 * (2.0 * 40.0 / 16.0 - 0.25 * GRAVITY);
    double rows[BEARINGS][4];
    assert_ok(periodic_assessment_check(found, PERIODIC_ENVELOPE, PERIODIC_MEASURE_LEAST_LOAD, -1e6,
                                        INFINITY, BEARINGS, *rows));
    assert_close(rows[1][2], tension / 1e6, 0.003);
    assert_ok(periodic_assessment_check(found, PERIODIC_ENVELOPE, PERIODIC_MEASURE_LEAST_LOAD, 0.0,
                                        INFINITY, BEARINGS, *rows));
    ck_assert(isinf(rows[1][2]) && rows[0][2] == 0.0);
    periodic_assessment_free(found);
}
END_TEST

START_TEST(an_undamped_building_has_no_ratios)
{
    periodic_system *system = create_two_storeys(0.0);
    place_isolators(system, create_bilinear(1e7, 1e6, 1e5), BEARINGS, *corners);
    periodic_assessment *found = assess(system, NULL, create_record_set(1, 200, 0.02, 1));
    ck_assert(warned_of("no ratios"));
    ck_assert(isnan(summary_of(found, PERIODIC_MEAN, PERIODIC_MEASURE_SHEAR_RATIO, 0)));
    periodic_assessment_free(found);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with("assessment", &tests);
    tcase_add_loop_test(tests, the_measures_are_those_of_statics, PERIODIC_MEAN,
                        PERIODIC_ENVELOPE + 1);
    tcase_add_test(tests, eccentricity_is_over_the_elastic_radius);
    tcase_add_test(tests, a_ratio_is_to_the_same_building_fixed);
    tcase_add_test(tests, each_limit_meets_its_worst_variant);
    tcase_add_test(tests, tension_is_set_beside_a_negative_limit_or_none);
    tcase_add_test(tests, an_undamped_building_has_no_ratios);
    return suite;
}

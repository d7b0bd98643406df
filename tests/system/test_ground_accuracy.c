/* In an earthquake the accuracy is that of the outputs, and the foundation gets what they need. */
#include "response/response.h"
#include "support/project_cases.h"
#include "support/seismic_cases.h"
#include "support/support.h"

static periodic_response *shake(const periodic_system *system, double accuracy, double record_hz)
{
    periodic_options *options = create_options(accuracy, 0);
    periodic_motion *records[3];
    for (uint64_t axis = 0; axis < 3; axis++)
        records[axis] = create_synthetic_motion(axis + 1, 1000, 0.02, record_hz);
    periodic_response *response = NULL;
    assert_ok(
        periodic_system_respond(system, options, records[0], records[1], records[2], &response));
    for (int axis = 0; axis < 3; axis++)
        periodic_motion_free(records[axis]);
    periodic_options_free(options);
    return response;
}

static double top_accuracy(const periodic_response *response)
{
    const lp_tiers tiers = response->solution.dynamics.tiers;
    return tiers.items[tiers.count - 1].accuracy;
}

static periodic_system *create_on(const foundation_case *model, periodic_building *building,
                                  double highest_hz)
{
    periodic_foundation *foundation = create_foundation(model);
    periodic_system *system = NULL;
    assert_ok(periodic_system_create(building, &system));
    assert_ok(periodic_system_set_foundation(system, foundation));
    assert_ok(periodic_system_set_highest_frequency(system, highest_hz));
    periodic_foundation_free(foundation);
    periodic_building_free(building);
    return system;
}

START_TEST(frequencies_that_the_record_lacks_are_solved_coarsely)
{
    foundation_case model = {.soil.halfspace = {120.0, 0.4, 1800.0, 0.05}};
    set_rectangle(&model, 30.0, 20.0);
    periodic_system *system =
        create_on(&model, create_storeys(2, 1.5e6, 12.0, PERIODIC_VISCOUS, 0.05), 20.0);
    periodic_response *slow = shake(system, 0.02, 4.0), *broad = shake(system, 0.02, 20.0);
    ck_assert_uint_gt(slow->solution.dynamics.tiers.count, 1);
    ck_assert_double_eq(top_accuracy(slow), 0.1);
    ck_assert_double_lt(top_accuracy(broad), 0.07);
    periodic_response_free(slow);
    periodic_response_free(broad);
    periodic_system_free(system);
}
END_TEST

/* A rigid tower rocks under the soil's first frequency, where nothing radiates. With 2% damping a
 * shift of its resonance is magnified some tenfold. */
START_TEST(a_sharp_resonance_on_the_soil_gets_a_finer_mesh)
{
    foundation_case model = {.soil.layers = {{10.0, {150.0, 0.35, 1800.0, 0.02}}}};
    set_rectangle(&model, 8.0, 8.0);
    periodic_building *tower = NULL;
    assert_ok(periodic_building_create_rigid(8e5, 12.0, &tower));
    periodic_system *system = create_on(&model, tower, 3.0);
    periodic_response *found = shake(system, 0.03, 2.5);
    ck_assert_double_lt(top_accuracy(found), 0.015);
    periodic_response *refined = shake(system, 0.005, 2.5);
    const response_difference apart = compare_responses(found, refined);
    ck_assert_double_lt(apart.peaks, 0.03);
    ck_assert_double_lt(apart.spectra, 0.03);
    periodic_response_free(found);
    periodic_response_free(refined);
    periodic_system_free(system);
}
END_TEST

/* Bearings keep the ground's sway from this building, so it is the raft's slight rocking that
 * shakes it. Between solved frequencies that must be right for its own size. */
START_TEST(interpolation_keeps_the_rocking_that_passes_through_bearings)
{
    enum {
        FREQUENCIES = 4
    };
    periodic_system *system = create_random_system(11);
    periodic_options *options = create_options(0.01, 0);
    periodic_response *response = shake(system, 0.01, 20.0);
    const double frequency_hz[FREQUENCIES] = {1.8, 3.3, 4.2, 25.0};
    double complex solved[FREQUENCIES * 8], found[FREQUENCIES * 8];
    const size_t floors = periodic_system_output_count(system, PERIODIC_FLOOR_ACCELERATION);
    assert_ok(periodic_system_transfer(system, options, PERIODIC_Y, PERIODIC_FLOOR_ACCELERATION,
                                       PERIODIC_UY, FREQUENCIES, frequency_hz, (double *)solved));
    assert_ok(periodic_response_transfer(response, PERIODIC_Y, PERIODIC_FLOOR_ACCELERATION,
                                         PERIODIC_UY, FREQUENCIES, frequency_hz, (double *)found));
    for (size_t i = 0; i + 1 < FREQUENCIES; i++)
        assert_close(found[i * floors], solved[i * floors], 0.01);
    periodic_response_free(response);
    periodic_options_free(options);
    periodic_system_free(system);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with("ground accuracy", &tests);
    tcase_add_test(tests, frequencies_that_the_record_lacks_are_solved_coarsely);
    tcase_add_test(tests, a_sharp_resonance_on_the_soil_gets_a_finer_mesh);
    tcase_add_test(tests, interpolation_keeps_the_rocking_that_passes_through_bearings);
    return suite;
}

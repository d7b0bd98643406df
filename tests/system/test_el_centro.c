/* The three foundations of Wu et al. 2024 under El Centro. The paper states no damping, so its own
 * peaks are no reference; these are from a separate NumPy model with 2%. */
#include "support/seismic_cases.h"
#include "support/support.h"

START_TEST(the_roof_peaks_as_in_a_separate_model)
{
    static const double expected[] = {2.87, 5.24, 11.19};
    periodic_motion *motion = read_motion(shared_file("records/RSN6_IMPVALL.I_I-ELC180.AT2"));
    periodic_system *system = create_paper_system(_i);
    periodic_response *response = NULL;
    double peaks[4];
    assert_ok(periodic_system_respond(system, NULL, motion, NULL, NULL, &response));
    assert_ok(
        periodic_response_peaks(response, PERIODIC_FLOOR_ACCELERATION, PERIODIC_UX, 4, peaks));
    assert_close(peaks[3], expected[_i], 0.005);
    periodic_response_free(response);
    periodic_system_free(system);
    periodic_motion_free(motion);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with("el_centro", &tests);
    tcase_add_loop_test(tests, the_roof_peaks_as_in_a_separate_model, 0, 3);
    return suite;
}

#include "support/bearing_cases.h"
#include "support/support.h"

static periodic_diagnosis *identify(const periodic_bearing *bearing, periodic_survey *survey)
{
    periodic_diagnosis *diagnosis = NULL;
    assert_ok(periodic_bearing_identify(bearing, NULL, survey, &diagnosis));
    periodic_survey_free(survey);
    return diagnosis;
}

static double field_of(const periodic_diagnosis *diagnosis, size_t index, periodic_fit_field field)
{
    double value = 0.0;
    assert_ok(periodic_diagnosis_get(diagnosis, index, field, &value));
    return value;
}

static bool is_among_the_tied(const periodic_diagnosis *diagnosis, size_t layers,
                              const double *expected, double tolerance)
{
    for (size_t i = 0;
         i < periodic_diagnosis_count(diagnosis) && field_of(diagnosis, i, PERIODIC_IS_TIED) == 1.0;
         i++) {
        double changes[MOST_LAYERS], error = 0.0;
        assert_ok(periodic_diagnosis_candidate(diagnosis, i, layers, changes, NULL));
        for (size_t j = 0; j < layers; j++)
            error = fmax(error, fabs(changes[j] - expected[j]));
        if (error <= tolerance)
            return true;
    }
    return false;
}

/* Exact frequencies give the one answer. At 0.01% a loaded bearing's mirror layers are tied. */
START_TEST(the_papers_cases_with_both_signs)
{
    const bearing_top top = paper_damage[_i / 2].top;
    periodic_bearing *bearing = create_paper_bearing(10, top, 0.0);
    double changes[10], mirrored[10], found[10];
    for (int j = 0; j < 10; j++)
        mirrored[9 - j] = changes[j] = paper_damage[_i / 2].changes[j] * (_i % 2 ? -1.0 : 1.0);
    periodic_diagnosis *diagnosis =
        identify(bearing, create_paper_survey(bearing, top, changes, 1e-8));
    assert_ok(periodic_diagnosis_answer(diagnosis, 10, found));
    for (int j = 0; j < 10; j++)
        ck_assert_double_eq_tol(found[j], changes[j], 1e-6);
    periodic_diagnosis_free(diagnosis);

    periodic_survey *survey = create_paper_survey(bearing, top, changes, 1e-4);
    assert_ok(periodic_survey_set_sign(survey, _i % 2 ? PERIODIC_SOFTENING : PERIODIC_STIFFENING));
    if (_i < 6 &&
        _i % 2 == 0) { /* table 2 by the paper's own method, which it says is within 5 points */
        assert_ok(periodic_bearing_identify_linear(bearing, survey, 10, found));
        for (int j = 0; j < 10; j++)
            ck_assert_double_eq_tol(found[j], changes[j], 0.05);
    }
    diagnosis = identify(bearing, survey);
    ck_assert(is_among_the_tied(diagnosis, 10, changes, 1e-4));
    if (top != BARE) {
        ck_assert(warned_of("equally well") && is_among_the_tied(diagnosis, 10, mirrored, 2e-3));
        assert_fails(periodic_diagnosis_answer(diagnosis, 10, found), PERIODIC_INVALID_MODEL,
                     "no one answer");
    }
    periodic_diagnosis_free(diagnosis);
    periodic_bearing_free(bearing);
}
END_TEST

/* The solution need not be unique, so it is judged by the conditions for a minimum. */
START_TEST(the_linear_method_is_optimal)
{
    const double sign = _i % 2 ? -1.0 : 1.0;
    periodic_bearing *bearing =
        create_paper_bearing(10, paper_damage[_i / 2].top == BARE ? BARE : LOADED, 0.0);
    double changes[10], found[10], matrix[5][10], healthy[5], residuals[5];
    for (int j = 0; j < 10; j++)
        changes[j] = sign * paper_damage[_i / 2].changes[j];
    periodic_survey *survey = create_survey(bearing, changes, 5, 1e-3, NULL);
    assert_ok(periodic_survey_set_sign(survey, _i % 2 ? PERIODIC_SOFTENING : PERIODIC_STIFFENING));
    assert_ok(periodic_bearing_identify_linear(bearing, survey, 10, found));
    assert_ok(periodic_bearing_sensitivity(bearing, 5, (double *)matrix));
    assert_ok(periodic_bearing_frequencies(bearing, 5, healthy));
    frequencies_with(bearing, changes, 5, residuals);
    for (int p = 0; p < 5; p++) {
        residuals[p] = residuals[p] / healthy[p] - 1.0;
        for (int j = 0; j < 10; j++)
            residuals[p] -= matrix[p][j] * found[j];
    }
    for (int j = 0; j < 10; j++) {
        double slope = 0.0;
        for (int p = 0; p < 5; p++)
            slope += sign * matrix[p][j] * residuals[p];
        ck_assert(sign * found[j] >= 0.0 && slope < 1e-10 && (found[j] == 0.0 || slope > -1e-10));
    }
    periodic_survey_free(survey);
    periodic_bearing_free(bearing);
}
END_TEST

START_TEST(twins_of_the_bare_bearing)
{
    periodic_bearing *bearing = create_paper_bearing(10, BARE, 0.0);
    double changes[10] = {0.0}, twin[10] = {0.0};
    changes[_i] = changes[9 - _i] = twin[4 - _i] = twin[5 + _i] = 0.2;
    periodic_diagnosis *diagnosis =
        identify(bearing, create_survey(bearing, changes, 5, 1e-4, NULL));
    ck_assert_int_eq(periodic_diagnosis_verdict(diagnosis), PERIODIC_AMBIGUOUS);
    ck_assert(is_among_the_tied(diagnosis, 10, changes, 1e-4) &&
              is_among_the_tied(diagnosis, 10, twin, 2e-3));
    periodic_diagnosis_free(diagnosis);
    periodic_bearing_free(bearing);
}
END_TEST

START_TEST(a_plate_ratio_breaks_the_mirror)
{
    periodic_bearing *bearing = create_paper_bearing(10, LOADED, 0.0);
    double changes[10] = {0.0}, found[10];
    changes[_i] = 0.2;
    periodic_survey *survey = create_survey(bearing, changes, 5, 1e-3, NULL);
    add_middle_ratio(survey, bearing, changes, 0.002, NULL);
    assert_ok(periodic_survey_set_sign(survey, PERIODIC_STIFFENING));
    periodic_diagnosis *diagnosis = identify(bearing, survey);
    assert_ok(periodic_diagnosis_answer(diagnosis, 10, found));
    assert_close(found[_i], 0.2, 1e-3);

    assert_ok(periodic_bearing_set_changes(bearing, 10, changes));
    assert_ok(periodic_bearing_mode_shape(bearing, 0, 10, found));
    ck_assert_double_eq_tol(found[4], _i < 5 ? 0.4915 : 0.5085, 1e-4);
    periodic_diagnosis_free(diagnosis);
    periodic_bearing_free(bearing);
}
END_TEST

START_TEST(temperature_is_not_damage)
{
    periodic_bearing *bearing = create_paper_bearing(10, BARE, 0.0);
    double changes[10], found[10];
    for (int j = 0; j < 10; j++)
        changes[j] = 1.05 * (_i && j == 3 ? 1.2 : 1.0) - 1.0;
    periodic_survey *survey = create_survey(bearing, changes, 5, 1e-4, NULL);
    assert_ok(periodic_survey_set_uniform_change(survey, 1));
    periodic_diagnosis *diagnosis = NULL;
    assert_fails(periodic_bearing_identify(bearing, NULL, survey, &diagnosis),
                 PERIODIC_INVALID_MODEL, "sign of the damage");
    assert_ok(periodic_survey_set_sign(survey, PERIODIC_STIFFENING));
    diagnosis = identify(bearing, survey);
    ck_assert_int_eq(periodic_diagnosis_verdict(diagnosis),
                     _i ? PERIODIC_DAMAGED : PERIODIC_HEALTHY);
    assert_ok(periodic_diagnosis_answer(diagnosis, 10, found));
    ck_assert_double_eq_tol(found[3], 0.2 * _i, 1e-4);
    assert_close(field_of(diagnosis, 0, PERIODIC_UNIFORM_CHANGE), 0.05, 1e-3);
    periodic_diagnosis_free(diagnosis);
    periodic_bearing_free(bearing);
}
END_TEST

/* The real bearing's plates are 8% heavier than the model's. */
START_TEST(a_baseline_cancels_model_error)
{
    periodic_bearing *model = create_paper_bearing(10, BARE, 0.0),
                     *real = create_paper_bearing(10, BARE, 0.0);
    for (size_t j = 0; j < 10; j++)
        assert_ok(periodic_bearing_set_plate_mass(real, j, j < 9 ? 2.44 : 1.22));
    double changes[10] = {[2] = 0.2}, healthy[5], found[10];
    assert_ok(periodic_bearing_frequencies(real, 5, healthy));
    for (int with_baseline = 0; with_baseline < 2; with_baseline++) {
        periodic_survey *survey = create_survey(real, changes, 5, 3e-4, NULL);
        assert_ok(periodic_survey_set_sign(survey, PERIODIC_STIFFENING));
        if (with_baseline)
            assert_ok(periodic_survey_set_baseline(survey, 5, healthy,
                                                   (double[]){3e-4, 3e-4, 3e-4, 3e-4, 3e-4}));
        periodic_diagnosis *diagnosis = identify(model, survey);
        if (with_baseline) {
            assert_ok(periodic_diagnosis_answer(diagnosis, 10, found));
            assert_close(found[2], 0.2, 0.01);
        } else {
            ck_assert(periodic_diagnosis_verdict(diagnosis) == PERIODIC_NO_FIT &&
                      warned_of("no pattern fits"));
            assert_fails(periodic_diagnosis_answer(diagnosis, 10, found), PERIODIC_INVALID_MODEL,
                         "no pattern fits");
        }
        periodic_diagnosis_free(diagnosis);
    }
    periodic_bearing_free(real);
    periodic_bearing_free(model);
}
END_TEST

/* The scatter of the estimate is its standard error, its probability is uniform, and the planned
 * change is detected at least 19 times in 20. The limits are three standard errors of 400 trials.
 */
START_TEST(the_statistics_mean_what_they_say)
{
    enum {
        TRIALS = 400
    };
    periodic_bearing *bearing = create_paper_bearing(10, BARE, 0.0);
    double planned[10], changes[10] = {0.0}, found[10], errors[10], scatter = 0.0,
                        probability = 0.0;
    assert_ok(periodic_bearing_detectable_change(
        bearing, PERIODIC_SOFTENING, 5, NULL, (double[]){1e-3, 1e-3, 1e-3, 1e-3, 1e-3}, planned));
    random_source random = {7};
    int detected[2] = {0, 0};
    for (int trial = 0; trial < 3 * TRIALS; trial++) {
        const int kind = trial / TRIALS;
        changes[6] = kind == 2 ? -0.2 : planned[6] / (1 + kind);
        periodic_survey *survey = create_survey(bearing, changes, 5, 1e-3, &random);
        must(periodic_survey_set_sign(survey, PERIODIC_SOFTENING));
        must(periodic_survey_set_most_layers(survey, 1));
        periodic_diagnosis *diagnosis = identify(bearing, survey);
        must(periodic_diagnosis_candidate(diagnosis, 0, 10, found, errors));
        if (kind < 2) {
            detected[kind] += periodic_diagnosis_verdict(diagnosis) != PERIODIC_HEALTHY;
        } else {
            scatter += pow((found[6] + 0.2) / errors[6], 2) / TRIALS;
            probability += field_of(diagnosis, 0, PERIODIC_FIT_PROBABILITY) / TRIALS;
        }
        periodic_diagnosis_free(diagnosis);
    }
    ck_assert_double_gt(detected[0], 0.917 * TRIALS);
    ck_assert_double_lt(detected[1], 0.6 * TRIALS);
    ck_assert_double_eq_tol(scatter, 1.0, 0.21);
    ck_assert_double_eq_tol(probability, 0.5, 0.043);
    periodic_bearing_free(bearing);
}
END_TEST

/* With this many patterns most are screened out by a linear fit, which must not lose the true one.
 */
START_TEST(screening_keeps_the_true_pattern)
{
    const size_t layers = _i % 2 ? 20 : 30;
    periodic_bearing *bearing = create_paper_bearing(layers, _i % 3 ? BARE : LOADED, 0.0);
    random_source random = {(uint64_t)_i};
    double changes[MOST_LAYERS] = {0.0};
    for (size_t third = 0; third < 3; third++)
        changes[(size_t)(((double)third + uniform(&random, 0.0, 1.0)) * (double)layers / 3.0)] =
            uniform(&random, 0.1, 0.5) * (_i % 4 < 2 ? 1.0 : -1.0);
    periodic_diagnosis *diagnosis =
        identify(bearing, create_survey(bearing, changes, 10, 1e-8, NULL));
    ck_assert(is_among_the_tied(diagnosis, layers, changes, 1e-4));
    periodic_diagnosis_free(diagnosis);
    periodic_bearing_free(bearing);
}
END_TEST

START_TEST(bad_surveys_are_refused)
{
    const periodic_status invalid = PERIODIC_INVALID_ARGUMENT;
    const double uncertainties[] = {1e-3, 1e-3};
    periodic_bearing *bearing = create_paper_bearing(10, BARE, 0.0);
    periodic_survey *survey = NULL;
    periodic_diagnosis *diagnosis = NULL;
    assert_fails(periodic_survey_create(2, NULL, (double[]){96.0, 32.0}, uncertainties, &survey),
                 invalid, "must rise");
    assert_fails(periodic_survey_create(2, NULL, (double[]){0.0, 32.0}, uncertainties, &survey),
                 invalid, "frequency_hz[0] is 0");
    assert_fails(
        periodic_survey_create(2, (size_t[]){1, 1}, (double[]){32.0, 96.0}, uncertainties, &survey),
        invalid, "mode number");
    assert_fails(
        periodic_survey_create(2, NULL, (double[]){32.0, 96.0}, (double[]){1e-3, 0.0}, &survey),
        invalid, "uncertainties[1] is 0");
    assert_ok(periodic_survey_create(2, NULL, (double[]){32.0, 96.0}, uncertainties, &survey));
    assert_ok(periodic_survey_set_most_layers(survey, 3));
    assert_fails(periodic_bearing_identify(bearing, NULL, survey, &diagnosis),
                 PERIODIC_INVALID_MODEL, "more unknowns (3) than data (2)");
    assert_ok(periodic_survey_add_plate_ratio(survey, 0, 4, 10, 0.5, 0.01));
    assert_fails(periodic_bearing_identify(bearing, NULL, survey, &diagnosis), invalid,
                 "a ratio's plate is 10");
    ck_assert_ptr_null(diagnosis);
    periodic_survey_free(survey);
    periodic_bearing_free(bearing);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with("damage", &tests);
    tcase_add_loop_test(tests, the_papers_cases_with_both_signs, 0, 2 * COUNT(paper_damage));
    tcase_add_loop_test(tests, the_linear_method_is_optimal, 0, 2 * COUNT(paper_damage));
    tcase_add_loop_test(tests, twins_of_the_bare_bearing, 0, 2);
    tcase_add_loop_test(tests, a_plate_ratio_breaks_the_mirror, 0, 10);
    tcase_add_loop_test(tests, temperature_is_not_damage, 0, 2);
    tcase_add_test(tests, a_baseline_cancels_model_error);
    tcase_add_test(tests, the_statistics_mean_what_they_say);
    tcase_add_loop_test(tests, screening_keeps_the_true_pattern, 0, 12);
    tcase_add_test(tests, bad_surveys_are_refused);
    return suite;
}

/* A set's spectra and scaling, against the spectra of single motions. */
#include "support/seismic_cases.h"
#include "support/support.h"

#include <stdlib.h>

enum {
    SAMPLES = 300,
    PERIODS = 5
};

static const double periods[PERIODS] = {0.0, 0.04, 0.3, 1.5, 9.0};

static void find_spectrum(const periodic_motion *motion, double values[PERIODS])
{
    assert_ok(periodic_motion_spectrum(motion, NULL, PERIODIC_PSEUDO_ACCELERATION, 0.05, PERIODS,
                                       periods, values));
}

/* The longest period peaks after the records. */
START_TEST(components_combine)
{
    periodic_motion *pair[2] = {create_synthetic_motion(1, SAMPLES, 0.01, 20.0),
                                create_synthetic_motion(2, SAMPLES, 0.01, 20.0)};
    periodic_record_set *set = NULL;
    assert_ok(periodic_record_set_create(&set));
    assert_ok(periodic_record_set_add(set, pair[0], pair[1], NULL));
    assert_ok(periodic_record_set_add(set, NULL, pair[1], pair[0]));
    double own[2][PERIODS], largest[PERIODS] = {0.0}, *x = samples_of(pair[0]),
                            *y = samples_of(pair[1]);
    for (int degrees = 0; degrees < 180; degrees++) {
        double turned[SAMPLES];
        for (int i = 0; i < SAMPLES; i++)
            turned[i] = cos(degrees * PI / 180.0) * x[i] + sin(degrees * PI / 180.0) * y[i];
        periodic_motion *motion = NULL;
        assert_ok(periodic_motion_create(SAMPLES, turned, 0.01, &motion));
        find_spectrum(motion, own[0]);
        for (int i = 0; i < PERIODS; i++)
            largest[i] = fmax(largest[i], own[0][i]);
        periodic_motion_free(motion);
    }
    find_spectrum(pair[0], own[0]);
    find_spectrum(pair[1], own[1]);
    double found[2][PERIODS];
    assert_ok(periodic_record_set_spectra(set, NULL, (periodic_combination)_i, 0.05, PERIODS,
                                          periods, *found));
    for (int i = 0; i < PERIODS; i++) {
        const double expected[] = {0.5 * (own[0][i] + own[1][i]), hypot(own[0][i], own[1][i]),
                                   largest[i]};
        assert_close(found[0][i], expected[_i], 1e-4);
        assert_close(found[1][i], own[1][i], 1e-12);
    }
    free(x);
    free(y);
    periodic_motion_free(pair[0]);
    periodic_motion_free(pair[1]);
    periodic_record_set_free(set);
}
END_TEST

static periodic_motion *component_of(const periodic_record_set *set, size_t index,
                                     periodic_direction direction, double *factor)
{
    periodic_motion *motion = NULL;
    assert_ok(periodic_record_set_component(set, index, direction, factor, &motion));
    return motion;
}

static double peak_of_component(const periodic_record_set *set, size_t index,
                                periodic_direction direction)
{
    double factor = 0.0, peak = 0.0;
    periodic_motion *motion = component_of(set, index, direction, &factor);
    assert_ok(periodic_motion_peak(motion, PERIODIC_ACCELERATION, &peak, NULL));
    periodic_motion_free(motion);
    return peak;
}

START_TEST(records_scale_to_a_peak)
{
    periodic_record_set *set = create_record_set(2, SAMPLES, 0.01, 3);
    const double shape =
        peak_of_component(set, 1, PERIODIC_Z) / peak_of_component(set, 1, PERIODIC_X);
    assert_ok(periodic_record_set_scale_to_peak(set, 4.0, NULL));
    assert_close(fmax(peak_of_component(set, 1, PERIODIC_X), peak_of_component(set, 1, PERIODIC_Y)),
                 4.0, 1e-12);
    assert_close(peak_of_component(set, 1, PERIODIC_Z) / peak_of_component(set, 1, PERIODIC_X),
                 shape, 1e-12);
    assert_ok(periodic_record_set_scale_to_peak(set, 2.0, (double[]){1.0, 0.85, 0.65}));
    assert_close(peak_of_component(set, 0, PERIODIC_Y), 1.7, 1e-12);
    assert_close(peak_of_component(set, 1, PERIODIC_Z), 1.3, 1e-12);
    periodic_record_set_free(set);
}
END_TEST

/* Against a table of its own spectrum, six times over. */
START_TEST(a_record_finds_its_own_factor)
{
    enum {
        POINTS = 400
    };
    periodic_record_set *set = create_record_set(1, SAMPLES, 0.01, 2);
    double table[2][POINTS], factor = 0.0, fits[2][3];
    for (int i = 0; i < POINTS; i++)
        table[0][i] = 0.2 * pow(10.0, i / (POINTS - 1.0));
    assert_ok(
        periodic_record_set_spectra(set, NULL, PERIODIC_SRSS, 0.1, POINTS, table[0], table[1]));
    for (int i = 0; i < POINTS; i++)
        table[1][i] *= 6.0;
    periodic_design_spectrum *target = NULL;
    assert_ok(periodic_design_spectrum_create_table(POINTS, table[0], table[1], 0.1, &target));
    assert_ok(periodic_record_set_fit(set, NULL, target, PERIODIC_SRSS, 0.1, 0.3, 1.8, *fits));
    assert_close(fits[1][0], 1.0 / 6.0, 2e-3);
    assert_close(fits[0][2], log(6.0), 1e-4);
    assert_ok(periodic_record_set_scale_to_spectrum(set, NULL, target, PERIODIC_SRSS, 0.1, 0.3, 1.8,
                                                    0.0));
    ck_assert(warned_of("scaled by 6"));
    periodic_motion_free(component_of(set, 0, PERIODIC_Y, &factor));
    assert_close(factor, 6.0, 1e-4);
    periodic_design_spectrum_free(target);
    periodic_record_set_free(set);
}
END_TEST

START_TEST(the_mean_just_reaches_its_part_of_the_target)
{
    enum {
        RECORDS = 3,
        POINTS = 1000
    };
    static double dense[POINTS], wanted[POINTS], found[RECORDS][POINTS];
    periodic_record_set *set = create_record_set(RECORDS, SAMPLES, 0.01, 2);
    periodic_design_spectrum *target = NULL;
    assert_ok(periodic_design_spectrum_create_asce7(1.0, 0.6, 8.0, &target));
    assert_ok(periodic_record_set_scale_to_spectrum(set, NULL, target, (periodic_combination)_i,
                                                    0.05, 0.5, 2.5, 0.9));
    for (int i = 0; i < POINTS; i++)
        dense[i] = 0.5 + 2.0 * i / (POINTS - 1.0);
    assert_ok(periodic_design_spectrum_evaluate(target, 0.05, POINTS, dense, wanted));
    assert_ok(periodic_record_set_spectra(set, NULL, (periodic_combination)_i, 0.05, POINTS, dense,
                                          *found));
    double least = INFINITY;
    for (int i = 0; i < POINTS; i++)
        least = fmin(least, (found[0][i] + found[1][i] + found[2][i]) / (RECORDS * wanted[i]));
    assert_close(least, 0.9, 2e-3);
    periodic_design_spectrum_free(target);
    periodic_record_set_free(set);
}
END_TEST

START_TEST(what_has_no_horizontal_motion_is_named)
{
    periodic_record_set *set = create_record_set(1, SAMPLES, 0.01, 2);
    periodic_motion *vertical = create_synthetic_motion(1, SAMPLES, 0.01, 20.0);
    const double before = peak_of_component(set, 0, PERIODIC_X);
    double values[2][PERIODS];
    assert_ok(periodic_record_set_add(set, NULL, NULL, vertical));
    assert_fails(periodic_record_set_scale_to_peak(set, 4.0, NULL), PERIODIC_INVALID_MODEL,
                 "record 1");
    assert_fails(
        periodic_record_set_spectra(set, NULL, PERIODIC_SRSS, 0.05, PERIODS, periods, *values),
        PERIODIC_INVALID_MODEL, "record 1 has no horizontal");
    ck_assert_double_eq(peak_of_component(set, 0, PERIODIC_X), before);
    periodic_motion_free(vertical);
    periodic_record_set_free(set);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with("record_set", &tests);
    tcase_add_loop_test(tests, components_combine, 0, 3);
    tcase_add_test(tests, records_scale_to_a_peak);
    tcase_add_test(tests, a_record_finds_its_own_factor);
    tcase_add_loop_test(tests, the_mean_just_reaches_its_part_of_the_target, 0, 3);
    tcase_add_test(tests, what_has_no_horizontal_motion_is_named);
    return suite;
}

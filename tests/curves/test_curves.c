/* Curves against pyStrata 0.5.4's values, their own limits, and the tables that must be refused. */
#include "support/site_cases.h"
#include "support/support.h"

typedef struct {
    double ratio, damping;
} point;

static point at(const periodic_curves *curves, double strain)
{
    point found = {NAN, NAN};
    assert_ok(periodic_curves_evaluate(curves, 1, &strain, &found.ratio, &found.damping));
    return found;
}

static periodic_curves *create_sand(void)
{
    periodic_curves *curves = NULL;
    assert_ok(periodic_curves_create_darendeli(0.0, 1.0, &curves));
    assert_ok(periodic_curves_set_mean_stress(curves, 101325.0));
    return curves;
}

START_TEST(darendeli_at_one_atmosphere)
{
    static const double expected[][3] = {
        {1e-6, 0.995453, 0.008386}, {1e-4, 0.760701, 0.039563}, {1e-2, 0.044124, 0.207151}};
    periodic_curves *curves = create_sand();
    for (int i = 0; i < COUNT(expected); i++) {
        ck_assert_double_eq_tol(at(curves, expected[i][0]).ratio, expected[i][1], 1e-6);
        ck_assert_double_eq_tol(at(curves, expected[i][0]).damping, expected[i][2], 1e-6);
    }
    assert_close(at(curves, 0.0352e-2).ratio, 0.5, 1e-12);
    assert_close(at(curves, 0.0).damping, 0.008005, 1e-12);
    assert_ok(periodic_curves_set_loading(curves, 10.0, exp(1.0)));
    assert_close(at(curves, 0.0).damping, 0.008005 * 1.2919, 1e-12);
    periodic_curves_free(curves);
}
END_TEST

/* The closed form cancels at small strain, and falls again at large. */
START_TEST(damping_never_falls)
{
    periodic_curves *curves = create_sand();
    for (int step = 0; step < 500; step++) {
        const double strain = 1e-11 * pow(1.05, step);
        ck_assert_double_ge(at(curves, 1.05 * strain).damping, at(curves, strain).damping - 1e-14);
    }
    periodic_curves_free(curves);
}
END_TEST

START_TEST(a_table_is_linear_in_log_strain_and_level_past_its_ends)
{
    periodic_curves *curves = NULL;
    assert_ok(periodic_curves_create_table(3, (double[]){1e-6, 1e-4, 1e-2}, (double[]){1, 0.8, 0.2},
                                           (double[]){0.01, 0.03, 0.21}, &curves));
    assert_close(at(curves, 1e-3).ratio, 0.5, 1e-12);
    assert_close(at(curves, 1e-5).damping, 0.02, 1e-12);
    ck_assert_double_eq(at(curves, 0.0).ratio, 1.0);
    ck_assert_double_eq(at(curves, 0.5).damping, 0.21);
    assert_fails(periodic_curves_set_mean_stress(curves, 1e5), PERIODIC_INVALID_MODEL, "table");
    periodic_curves_free(curves);
}
END_TEST

static const struct {
    double strains[3], ratios[3], dampings[3];
    const char *words;
} refused[] = {
    {{1e-6, 1e-2, 1e-4}, {1, 0.8, 0.2}, {0.01, 0.03, 0.2}, "rising order"},
    {{-1e-6, 1e-4, 1e-2}, {1, 0.8, 0.2}, {0.01, 0.03, 0.2}, "strains[0] is -1e-06"},
    {{1e-6, 1e-4, 1e-2}, {0.2, 0.8, 1}, {0.01, 0.03, 0.2}, "must fall"},
    {{1e-6, 1e-4, 1e-2}, {1, 0.8, -0.2}, {0.01, 0.03, 0.2}, "modulus_ratios[2] is -0.2"},
    {{1e-6, 1e-4, 1e-2}, {1, 0.8, 0.2}, {-0.01, 0.03, 0.2}, "dampings[0] is -0.01"},
    {{1e-6, 1e-4, 1e-2}, {100, 80, 20}, {0.01, 0.03, 0.2}, "percent"},
    {{1e-6, 1e-4, 1e-2}, {1, 0.8, 0.2}, {1, 3, 20}, "percent"},
    {{1e-4, 1e-2, 1}, {1, 0.8, 0.2}, {0.01, 0.03, 0.2}, "percent"},
    {{1e-4, 1e-2, 10}, {1, 0.8, 0.2}, {0.01, 0.03, 0.2}, "percent"},
    {{1e-4, 1e-2, 0.1}, {1, 0.75, 0.3}, {0.01, 0.05, 0.15}, "percent"},
};

START_TEST(bad_tables_are_refused)
{
    periodic_curves *curves = NULL;
    assert_fails(periodic_curves_create_table(3, refused[_i].strains, refused[_i].ratios,
                                              refused[_i].dampings, &curves),
                 PERIODIC_INVALID_ARGUMENT, refused[_i].words);
    ck_assert_ptr_null(curves);
}
END_TEST

START_TEST(parameters_in_other_units_are_refused)
{
    periodic_curves *curves = NULL;
    assert_fails(periodic_curves_create_menq(6.0, 2.0, &curves), PERIODIC_INVALID_ARGUMENT, "mm");
    assert_fails(periodic_curves_create_named("vucetic_dobry", &curves), PERIODIC_INVALID_ARGUMENT,
                 "vucetic_dobry_pi0");
    assert_ok(periodic_curves_create_menq(6.0, 2e-3, &curves));
    assert_fails(periodic_curves_set_mean_stress(curves, 150.0), PERIODIC_INVALID_ARGUMENT, "kPa");
    double ratio = NAN, damping = NAN;
    assert_fails(periodic_curves_evaluate(curves, 1, &(double){1e-3}, &ratio, &damping),
                 PERIODIC_INVALID_MODEL, "mean_stress");
    periodic_curves_free(curves);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with("curves", &tests);
    tcase_add_test(tests, darendeli_at_one_atmosphere);
    tcase_add_test(tests, damping_never_falls);
    tcase_add_test(tests, a_table_is_linear_in_log_strain_and_level_past_its_ends);
    tcase_add_loop_test(tests, bad_tables_are_refused, 0, COUNT(refused));
    tcase_add_test(tests, parameters_in_other_units_are_refused);
    return suite;
}

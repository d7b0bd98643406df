#include "numeric/rational.h"
#include "support/support.h"

/* Two functions that share two sharp resonances. */
static void resonators(double x, double complex values[2])
{
    const double complex first = 1.0 / (x - 3.3 - 0.02 * I), second = 1.0 / (x - 6.6 - 0.05 * I);
    values[0] = 1.0 + first + second;
    values[1] = 2.0 * I - 0.5 * first + 3.0 * second;
}

START_TEST(finds_resonances_between_the_samples)
{
    double complex samples[10][2];
    lp_rational fit = {.count = 10, .width = 2};
    for (size_t i = 0; i < fit.count; i++) {
        fit.position[i] = (double)i;
        resonators(fit.position[i], samples[i]);
        fit.values[i] = samples[i];
    }
    assert_ok(lp_rational_fit(&fit, (const double[]){1.0, 1.0}, 1e-10));
    for (int i = 0; i < 90; i++) {
        double complex fitted[2], exact[2];
        lp_rational_evaluate(&fit, 0.1 * i + 0.01, fitted);
        resonators(0.1 * i + 0.01, exact);
        assert_close(fitted[0], exact[0], 1e-9);
        assert_close(fitted[1], exact[1], 1e-9);
    }
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with("rational", &tests);
    tcase_add_test(tests, finds_resonances_between_the_samples);
    return suite;
}

#include "numeric/bessel.h"
#include "reference/bessel_values.h"
#include "support/random_cases.h"
#include "support/support.h"

static const double tolerance = 1e-12;

static double complex entry(int row, int column)
{
    return bessel_values[row][column][0] + bessel_values[row][column][1] * I;
}

START_TEST(matches_forty_digit_values)
{
    for (int row = 0; row < COUNT(bessel_values); row++) {
        const double complex z = entry(row, 0);
        const lp_bessel_pair k = lp_bessel_k_scaled(z), i = lp_bessel_i_scaled(z);
        assert_close(k.order0, entry(row, 1), tolerance);
        assert_close(k.order1, entry(row, 2), tolerance);
        assert_close(i.order0, entry(row, 3), tolerance);
        assert_close(i.order1, entry(row, 4), tolerance);
        if (cabs(z) < 100.0)
            assert_close(lp_bessel_k_shifted(z, 0.5 * z).order1, entry(row, 2) * cexp(-0.5 * z),
                         tolerance);
    }
}
END_TEST

/* From |z| + Re z = 6 to |z| = 20 the library uses this identity itself; the table covers that. */
START_TEST(wronskian_holds_between_the_rows)
{
    random_source random = {1};
    for (int n = 0; n < 5000; n++) {
        const double size = log_uniform(&random, 1e-14, 1e12);
        const double complex z = size * cexp(uniform(&random, -0.5, 0.5) * PI * I);
        const lp_bessel_pair k = lp_bessel_k_scaled(z), i = lp_bessel_i_scaled(z);
        assert_close(z * (i.order0 * k.order1 + i.order1 * k.order0), 1.0, tolerance);
    }
}
END_TEST

/* Each row is the last point of a ray from near 0, and the first of one that runs outward. */
START_TEST(points_on_a_ray_match_forty_digit_values)
{
    for (int row = 0; row < COUNT(bessel_values); row++) {
        const double complex z = entry(row, 0);
        const double radii[] = {1e-3, 0.3, 1.0, 1.7, 9.0};
        for (size_t first = 0; first <= 2; first += 2) {
            lp_bessel_pair k[3], i[3];
            lp_bessel_k_along(z, z, 3, radii + first, k);
            lp_bessel_i_along(z, z, 3, radii + first, i);
            assert_close(k[2 - first].order0, entry(row, 1), 10.0 * tolerance);
            assert_close(k[2 - first].order1, entry(row, 2), 10.0 * tolerance);
            assert_close(i[2 - first].order0, entry(row, 3), 10.0 * tolerance);
            assert_close(i[2 - first].order1, entry(row, 4), 10.0 * tolerance);
        }
    }
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with("bessel", &tests);
    tcase_add_test(tests, matches_forty_digit_values);
    tcase_add_test(tests, wronskian_holds_between_the_rows);
    tcase_add_test(tests, points_on_a_ray_match_forty_digit_values);
    return suite;
}

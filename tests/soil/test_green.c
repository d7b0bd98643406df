#include "reference/layered_green.h"
#include "reference/waves.h"
#include "support/support.h"

typedef struct {
    double complex u[3][3];
} green;

static green green_to(const soil_case *model, double accuracy, double frequency_hz,
                      const double source[3], const double receiver[3])
{
    periodic_soil *soil = create_soil(model);
    periodic_options *options = create_options(accuracy, 1);
    green result;
    assert_ok(
        periodic_soil_green(soil, options, frequency_hz, source, 1, receiver, (double *)&result));
    periodic_options_free(options);
    periodic_soil_free(soil);
    return result;
}

static void assert_same(const green *actual, const green *expected, double tolerance)
{
    double largest = 0.0;
    for (int i = 0; i < 9; i++)
        largest = fmax(largest, cabs(expected->u[i / 3][i % 3]));
    for (int i = 0; i < 9; i++) {
        const double error = cabs(actual->u[i / 3][i % 3] - expected->u[i / 3][i % 3]) / largest;
        ck_assert_msg(error <= tolerance, "entry %d, %d is off by %g", i / 3, i % 3, error);
    }
}

static const double origin[3] = {0.0, 0.0, 0.0};

START_TEST(wong_table)
{
    const double *row = wong_rows[_i];
    const soil_case soil = {.halfspace = {1.0, 0.33, 1.0, 0.0}};
    const green g =
        green_to(&soil, 0.01, row[0] / (2.0 * PI), origin, (const double[]){1.0, 0.0, 0.0});
    const double complex ours[] = {-g.u[UX][UZ], g.u[UZ][UZ], g.u[UX][UX], -g.u[UY][UY]};
    for (int i = 0; i < 4; i++)
        ck_assert_double_lt(cabs(ours[i] - (row[1 + 2 * i] + row[2 + 2 * i] * I)), 0.006);
}
END_TEST

/* Mindlin 1936, for G = 1: the load is at depth c and the receiver at (x, y) and depth z. */
static green mindlin(double nu, double c, double x, double y, double z)
{
    const double r1 = sqrt(x * x + y * y + (z - c) * (z - c)),
                 r2 = sqrt(x * x + y * y + (z + c) * (z + c));
    const double k = 3.0 - 4.0 * nu, m = 4.0 * (1.0 - nu) * (1.0 - 2.0 * nu), sum = r2 + z + c;
    const double scale = 1.0 / (16.0 * PI * (1.0 - nu));
    const double even = k / r1 + 1.0 / r2 + 2.0 * c * z / pow(r2, 3) + m / sum;
    const double along =
        1.0 / pow(r1, 3) + k / pow(r2, 3) - 6.0 * c * z / pow(r2, 5) - m / (r2 * sum * sum);
    const double direct = (z - c) / pow(r1, 3) + k * (z - c) / pow(r2, 3);
    const double image = 6.0 * c * z * (z + c) / pow(r2, 5) - m / (r2 * sum);
    const double plan[2] = {x, y};
    green g;
    for (int i = 0; i < 2; i++) {
        for (int j = 0; j < 2; j++)
            g.u[i][j] = scale * ((i == j) * even + plan[i] * plan[j] * along);
        g.u[i][UZ] = -scale * plan[i] * (direct + image);
        g.u[UZ][i] = -scale * plan[i] * (direct - image);
    }
    g.u[UZ][UZ] = scale * (k / r1 + (8.0 * (1.0 - nu) * (1.0 - nu) - k) / r2 +
                           (z - c) * (z - c) / pow(r1, 3) +
                           (k * (z + c) * (z + c) - 2.0 * c * z) / pow(r2, 3) +
                           6.0 * c * z * (z + c) * (z + c) / pow(r2, 5));
    return g;
}

/* Source depth, then the receiver: oblique, level, on the axis, beside the axis, and far. */
static const double points[][4] = {
    {2, 3, -4, 7}, {5, 0.1, 0.2, 5}, {0, 0, 0, 10}, {8, 0.01, 0.02, 1}, {1, 300, 100, 0}};

START_TEST(mindlin_solution)
{
    const double *p = points[_i / 2], nu = _i % 2 ? 0.4999 : 0.25;
    const soil_case soil = {.halfspace = {1.0, nu, 1.0, 0.0}};
    const green exact = mindlin(nu, p[0], p[1], p[2], p[3]);
    for (int digits = 2; digits <= 4; digits += 2) {
        const double accuracy = digits == 2 ? 1e-2 : 1e-4;
        const green g = green_to(&soil, accuracy, 0.0, (const double[]){0.0, 0.0, -p[0]},
                                 (const double[]){p[1], p[2], -p[3]});
        assert_same(&g, &exact, accuracy);
    }
}
END_TEST

/* Deep in damped soil the surface's echo has died, which leaves Stokes's solution for a full space.
 */
START_TEST(stokes_solution)
{
    const soil_case soil = {.halfspace = {1.0, 0.25, 1.0, 0.2}};
    const double offset[3] = {2.0, -1.0, 2.0}, r = 3.0;
    const double complex shear = 1.0 + 0.4 * I, s = r / csqrt(shear), p = s / sqrt(3.0);
    const double complex near_field =
        (cexp(-I * s) * (1.0 + I * s) - cexp(-I * p) * (1.0 + I * p)) / (s * s);
    green exact;
    for (int i = 0; i < 3; i++)
        for (int j = 0; j < 3; j++) {
            const double radial = offset[i] * offset[j] / (r * r), unit = i == j;
            exact.u[i][j] = ((3.0 * radial - unit) * near_field + radial * cexp(-I * p) / 3.0 +
                             (unit - radial) * cexp(-I * s)) /
                            (4.0 * PI * shear * r);
        }
    const green g = green_to(&soil, 0.001, 1.0 / (2.0 * PI), (const double[]){0.0, 0.0, -32.0},
                             (const double[]){2.0, -1.0, -30.0});
    assert_same(&g, &exact, 0.001);
}
END_TEST

static soil_case interlayer(double damping)
{
    return (soil_case){
        {{4.0, {250.0, 0.3, 1900.0, damping}}, {6.0, {120.0, 0.49, 1700.0, damping}}},
        {400.0, 0.35, 2000.0, damping}};
}

START_TEST(wavenumber_integration)
{
    const soil_case soil = interlayer(0.01);
    green exact;
    for (int i = 0; i < 9; i++)
        exact.u[i / 3][i % 3] = layered_green[_i].matrix[i][0] + layered_green[_i].matrix[i][1] * I;
    for (int fine = 0; fine < 2; fine++) {
        const double accuracy = fine ? 1e-4 : 1e-2;
        const green g = green_to(&soil, accuracy, layered_green[_i].frequency_hz, origin,
                                 layered_green[_i].receiver);
        assert_same(&g, &exact, accuracy);
    }
}
END_TEST

START_TEST(reciprocity)
{
    const soil_case soil = interlayer(0.02);
    const double a[3] = {1.0, 2.0, -1.5}, b[3] = {-7.0, 5.0, -12.0};
    const green forward = green_to(&soil, 0.01, 9.0, a, b),
                backward = green_to(&soil, 0.01, 9.0, b, a);
    green transposed;
    for (int i = 0; i < 9; i++)
        transposed.u[i / 3][i % 3] = backward.u[i % 3][i / 3];
    assert_same(&forward, &transposed, 1e-8);
}
END_TEST

/* With no damping the outgoing waves must be chosen by their energy. The layer on rock has a mode
 * with a backward phase at this frequency: see test_dispersion.c. */
START_TEST(no_damping_is_the_limit_of_little)
{
    green results[2];
    for (int damped = 0; damped < 2; damped++) {
        const double damping = 1e-5 * damped;
        const soil_case on_rock = {.layers = {{10.0, {100.0, 0.45, 1800.0, damping}}}};
        const soil_case soil = _i ? interlayer(damping) : on_rock;
        results[damped] =
            green_to(&soil, 0.001, _i ? 12.0 : 7.2, origin, (const double[]){30.0, 10.0, -2.0});
    }
    assert_same(&results[0], &results[1], 0.002);

    if (_i == 0) { /* The same holds for damping that leaves no doubt about which wave decays. */
        const soil_case damped = {.layers = {{10.0, {100.0, 0.45, 1800.0, 0.002}}}};
        const green g = green_to(&damped, 0.01, 7.2, origin, (const double[]){30.0, 10.0, -2.0});
        assert_same(&results[0], &g, 0.2);
    }
}
END_TEST

START_TEST(receivers_may_share_a_call)
{
    const soil_case model = interlayer(0.03);
    const double receivers[4][3] = {{2, 0, 0}, {0, 40, 0}, {3, 3, -5}, {-9, 1, 0}};
    periodic_soil *soil = create_soil(&model);
    green together[4];
    assert_ok(periodic_soil_green(soil, NULL, 6.0, origin, 4, (const double *)receivers,
                                  (double *)together));
    for (int i = 0; i < 4; i++) {
        const green alone = green_to(&model, 0.001, 6.0, origin, receivers[i]);
        assert_same(&together[i], &alone, 0.01);
    }
    periodic_soil_free(soil);
}
END_TEST

START_TEST(bad_points_are_refused)
{
    periodic_soil *soil = create_soil(&(soil_case){.layers = {{10.0, {100.0, 0.3, 1800.0, 0.02}}}});
    double out[18] = {42.0};
    assert_fails(periodic_soil_green(soil, NULL, 1.0, origin, 1, origin, out),
                 PERIODIC_INVALID_ARGUMENT, "at the source");
    assert_fails(periodic_soil_green(soil, NULL, 1.0, origin, 1, (const double[]){1, 0, 2}, out),
                 PERIODIC_INVALID_ARGUMENT, "above the surface");
    assert_fails(periodic_soil_green(soil, NULL, 1.0, origin, 1, (const double[]){1, 0, -11}, out),
                 PERIODIC_INVALID_ARGUMENT, "under the rigid base");
    assert_fails(periodic_soil_green(soil, NULL, 1.0, origin, 1, (const double[]){1, NAN, 0}, out),
                 PERIODIC_INVALID_ARGUMENT, "receivers[1] is nan");
    assert_fails(periodic_soil_green(soil, NULL, 1e8, origin, 1, (const double[]){1, 0, 0}, out),
                 PERIODIC_TOO_LARGE, "thin layers");
    ck_assert_double_eq(out[0], 42.0);

    assert_ok(periodic_soil_green(soil, NULL, 1.0, origin, 1, (const double[]){1, 0, -10}, out));
    ck_assert_double_eq(out[0], 0.0);
    periodic_soil_free(soil);
}
END_TEST

START_TEST(a_soil_needs_a_base)
{
    periodic_soil *soil = NULL;
    double out[18];
    assert_ok(periodic_soil_create(&soil));
    assert_fails(periodic_soil_green(soil, NULL, 1.0, origin, 1, (const double[]){1, 0, 0}, out),
                 PERIODIC_INVALID_MODEL, "no base");
    assert_ok(periodic_soil_set_rigid_base(soil));
    assert_fails(periodic_soil_green(soil, NULL, 1.0, origin, 1, (const double[]){1, 0, 0}, out),
                 PERIODIC_INVALID_MODEL, "no layer");
    periodic_soil_free(soil);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with("green", &tests);
    tcase_add_loop_test(tests, wong_table, 0, COUNT(wong_rows));
    tcase_add_loop_test(tests, mindlin_solution, 0, 2 * COUNT(points));
    tcase_add_test(tests, stokes_solution);
    tcase_add_loop_test(tests, wavenumber_integration, 0, COUNT(layered_green));
    tcase_add_test(tests, reciprocity);
    tcase_add_loop_test(tests, no_damping_is_the_limit_of_little, 0, 2);
    tcase_add_test(tests, receivers_may_share_a_call);
    tcase_add_test(tests, bad_points_are_refused);
    tcase_add_test(tests, a_soil_needs_a_base);
    return suite;
}

/* Against closed forms. Unless a test says otherwise, the soil has G = 1 and Vs = 1. */
#include "support/support.h"

static soil_case unit_halfspace(double poisson)
{
    return (soil_case){.halfspace = {1.0, poisson, 1.0, 0.0}};
}

static const double poisson_ratios[] = {0.0, 0.25, 0.4, 0.4999};

/* Mossakovskii's welded punch, and Reissner and Sagoci's torsion. */
START_TEST(welded_disk)
{
    const double nu = poisson_ratios[_i], radius = 2.0;
    const impedance ours =
        impedance_of(&(foundation_case){.soil = unit_halfspace(nu), .radius = radius}, NULL, 0.0);
    assert_close(ours.k[UZ][UZ], 4.0 * radius * log(3.0 - 4.0 * nu) / (1.0 - 2.0 * nu), 0.005);
    assert_close(ours.k[RZ][RZ], 16.0 / 3.0 * pow(radius, 3), 0.01);
}
END_TEST

static const double accuracies[] = {0.1, 0.03, 0.01, 0.002};

START_TEST(incompressible_disk_at_each_accuracy)
{
    const double nu = 0.4999, accuracy = accuracies[_i];
    const impedance ours =
        impedance_to(&(foundation_case){.soil = unit_halfspace(nu), .radius = 1.0}, accuracy, 0.0);
    const double exact[6] = {8.0 / (2.0 - nu),         8.0 / (2.0 - nu),         4.0 / (1.0 - nu),
                             8.0 / (3.0 * (1.0 - nu)), 8.0 / (3.0 * (1.0 - nu)), 16.0 / 3.0};
    for (int i = 0; i < 6; i++)
        assert_close(ours.k[i][i], exact[i], accuracy);
}
END_TEST

START_TEST(incompressible_square)
{
    foundation_case model = {.soil = unit_halfspace(0.4999)};
    set_rectangle(&model, 2.0, 2.0);
    assert_close(impedance_of(&model, NULL, 0.0).k[UZ][UZ], 4.6092 / (1.0 - 0.4999), 0.005);
}
END_TEST

/* A punch with semi-axes a and b has K = 4 G AGM(a, b) / (1 - nu). */
START_TEST(ellipse_of_many_vertices)
{
    enum {
        VERTICES = 720
    };
    static double xy[VERTICES][2];
    for (int i = 0; i < VERTICES; i++) {
        const double angle = 2.0 * PI * i / VERTICES, x = 3.0 * cos(angle), y = sin(angle);
        xy[i][0] = 0.8 * x - 0.6 * y;
        xy[i][1] = 0.6 * x + 0.8 * y;
    }
    periodic_foundation *foundation =
        create_foundation(&(foundation_case){.soil = unit_halfspace(0.4999)});
    assert_ok(periodic_foundation_set_polygonal_raft(foundation, VERTICES, (const double *)xy));
    impedance ours;
    assert_ok(
        periodic_foundation_impedance(foundation, NULL, 1, (const double[]){0.0}, (double *)&ours));
    periodic_foundation_free(foundation);

    double a = 3.0, b = 1.0;
    for (int i = 0; i < 6; i++) {
        const double mean = 0.5 * (a + b);
        b = sqrt(a * b);
        a = mean;
    }
    assert_close(ours.k[UZ][UZ], 4.0 * a / (1.0 - 0.4999), 0.005);
}
END_TEST

/* A hairline slot makes a square far from convex, and takes nothing from its stiffness. */
START_TEST(slotted_square)
{
    const foundation_case model = {
        .soil = unit_halfspace(0.4999),
        .vertex_count = 8,
        .vertices = {
            {-1, -1}, {1, -1}, {1, 1}, {0.302, 1}, {0.302, -0.4}, {0.3, -0.4}, {0.3, 1}, {-1, 1}}};
    assert_close(impedance_of(&model, NULL, 0.0).k[UZ][UZ], 4.6092 / (1.0 - 0.4999), 0.005);
}
END_TEST

/* On a film of soil the raft feels independent columns, each with K = G k cot(k H). What the edges
 * add is of the order of H x perimeter / area, which is 0.3% here. */
START_TEST(ell_on_a_thin_layer)
{
    const double depth = 0.001, area = 3.0, frequency = 0.3;
    const foundation_case model = {.soil.layers = {{depth, {1.0, 0.25, 1.0, 0.0}}},
                                   .vertex_count = 6,
                                   .vertices = {{0, 0}, {2, 0}, {2, 1}, {1, 1}, {1, 2}, {0, 2}}};
    const impedance ours = impedance_of(&model, NULL, frequency);
    const double k = 2.0 * PI * frequency, shear = k / tan(k * depth),
                 normal = sqrt(3.0) * k / tan(k * depth / sqrt(3.0));
    const double first_moment = 2.5, second_moment = 3.0; /* of x, and of y */
    assert_close(ours.k[UX][UX], shear * area, 0.01);
    assert_close(ours.k[UZ][UZ], normal * area, 0.01);
    assert_close(ours.k[UZ][RX], normal * first_moment, 0.01);
    assert_close(ours.k[RY][RY], normal * second_moment, 0.01);
    assert_close(ours.k[RZ][RZ], shear * 2.0 * second_moment, 0.01);
}
END_TEST

/* At low frequency a surface load radiates as a point does. Miller and Pursey 1955: a force P
 * radiates 4.836 omega^2 P^2 / (4 pi rho Vp^3) when nu is 1/4, so Im(1/K) = -4.836 omega / (2 pi
 * rho Vp^3). */
START_TEST(radiated_power)
{
    const double omega = 0.02;
    const impedance ours = impedance_of(
        &(foundation_case){.soil = unit_halfspace(0.25), .radius = 1.0}, NULL, omega / (2.0 * PI));
    assert_close(cimag(1.0 / ours.k[UZ][UZ]), -4.836 * omega / (2.0 * PI * pow(3.0, 1.5)), 0.01);
}
END_TEST

/* In soil of no account, an Euler pile on rock is a bar and a propped cantilever. */
START_TEST(free_column_on_rock)
{
    const bool tube = _i % 2, pinned = _i / 2;
    const double young = 30e9, density = 2500.0, length = 10.0, inner = tube ? 0.4 : 0.0;
    const double area = PI * (0.25 - inner * inner), inertia = 0.25 * PI * (0.0625 - pow(inner, 4));
    foundation_case model = {.soil.layers = {{length, {1000.0, 0.3, 1e-4, 0.05}}}};
    add_grid(&model, 1, 0.0,
             (pile_case){.diameter = 1.0,
                         .length = length,
                         .material = from_young(young, 0.2, density, 0.0),
                         .wall = tube ? 0.1 : 0.0,
                         .pinned = pinned,
                         .euler = true});
    const impedance still = impedance_of(&model, NULL, 0.0);
    assert_close(still.k[UZ][UZ], young * area / length, 0.01);
    if (pinned) {
        ck_assert_double_lt(cabs(still.k[UX][UX]), 0.01 * 3.0 * young * inertia / pow(length, 3));
        ck_assert(still.k[RY][RY] == 0.0 && still.k[RZ][RZ] == 0.0);
    } else {
        assert_close(still.k[UX][UX], 3.0 * young * inertia / pow(length, 3), 0.01);
        assert_close(still.k[UX][RY], -3.0 * young * inertia / pow(length, 2), 0.01);
        assert_close(still.k[RY][RY], 3.0 * young * inertia / length, 0.01);
    }
    const double k = 2.0 * PI * 50.0 / sqrt(young / density);
    assert_close(impedance_of(&model, NULL, 50.0).k[UZ][UZ], young * area * k / tan(k * length),
                 0.01);
}
END_TEST

/* A Timoshenko pile's tip is welded to the rock, so it is a cantilever with a flexibility in shear.
 * Its coefficient is 6 (1 + nu)^2 / (7 + 14 nu + 8 nu^2) if it is solid, and 1/2 if it is thin. */
START_TEST(stout_column_on_rock)
{
    const double young = 30e9, shear = young / 2.4, length = 3.0, inner = _i ? 0.495 : 0.0;
    const double area = PI * (0.25 - inner * inner), inertia = 0.25 * PI * (0.0625 - pow(inner, 4)),
                 bending = young * inertia, coefficient = _i ? 0.5 : 8.64 / 10.12,
                 ratio = 12.0 * bending / (coefficient * shear * area * length * length);
    foundation_case model = {.soil.layers = {{length, {1000.0, 0.3, 1e-5, 0.05}}}};
    add_grid(&model, 1, 0.0,
             (pile_case){.diameter = 1.0,
                         .length = length,
                         .material = from_young(young, 0.2, 2500.0, 0.0),
                         .wall = _i ? 0.005 : 0.0});
    const impedance still = impedance_of(&model, NULL, 0.0);
    const double scale = bending / (length * (1.0 + ratio));
    assert_close(still.k[UX][UX], 12.0 * scale / (length * length), 0.01);
    assert_close(still.k[UX][RY], -6.0 * scale / length, 0.01);
    assert_close(still.k[RY][RY], (4.0 + ratio) * scale, 0.01);
    assert_close(still.k[RZ][RZ], 2.0 * shear * inertia / length, 0.01);
}
END_TEST

/* Randolph 1981: a long pile twists as a shaft on springs of 4 pi G a^2. That leaves out the shear
 * between the soil's slices, which fades as the pile gets stiffer. */
START_TEST(torsion_of_a_long_pile)
{
    const double radius = 0.5, pile_shear = 2e4, polar = 0.5 * PI * pow(radius, 4);
    foundation_case model = {.soil = unit_halfspace(0.3)};
    add_grid(&model, 1, 0.0,
             (pile_case){
                 .diameter = 1.0, .length = 150.0, .material = {sqrt(pile_shear), 0.2, 1.0, 0.0}});
    assert_close(impedance_of(&model, NULL, 0.0).k[RZ][RZ],
                 sqrt(pile_shear * polar * 4.0 * PI * radius * radius), 0.01);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with("exact", &tests);
    tcase_add_loop_test(tests, welded_disk, 0, COUNT(poisson_ratios));
    tcase_add_loop_test(tests, incompressible_disk_at_each_accuracy, 0, COUNT(accuracies));
    tcase_add_test(tests, incompressible_square);
    tcase_add_test(tests, ellipse_of_many_vertices);
    tcase_add_test(tests, slotted_square);
    tcase_add_test(tests, ell_on_a_thin_layer);
    tcase_add_test(tests, radiated_power);
    tcase_add_loop_test(tests, stout_column_on_rock, 0, 2);
    tcase_add_loop_test(tests, free_column_on_rock, 0, 4);
    tcase_add_test(tests, torsion_of_a_long_pile);
    return suite;
}

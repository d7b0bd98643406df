/* Raked piles, and piles that stand free above the ground. */
#include "reference/deep_foundations.h"
#include "support/support.h"

START_TEST(a_single_pile_matches_boundary_elements)
{
    foundation_case model = with_euler_beams(classic_group(1));
    model.piles[0].rake = raked_pile[_i][0];
    const impedance found = impedance_of(&model, NULL, 0.0);
    assert_close(creal(found.k[UX][UX]), raked_pile[_i][1], 0.03);
    assert_close(creal(found.k[UX][RY]), raked_pile[_i][2], 0.03);
    assert_close(creal(found.k[RY][RY]), raked_pile[_i][3], 0.03);
}
END_TEST

START_TEST(a_group_matches_boundary_elements)
{
    const foundation_case model = with_euler_beams(classic_raked_group());
    double frequency_hz[COUNT(raked_group)];
    impedance found[COUNT(raked_group)];
    for (int i = 0; i < COUNT(raked_group); i++)
        frequency_hz[i] = classic_frequency(raked_group[i][0]);
    periodic_foundation *foundation = create_foundation(&model);
    assert_ok(periodic_foundation_impedance(foundation, NULL, COUNT(raked_group), frequency_hz,
                                            (double *)found));
    for (int i = 0; i < COUNT(raked_group); i++)
        assert_close(found[i].k[UX][UX], raked_group[i][1] + I * raked_group[i][2],
                     raked_group[i][0] <= 0.6 ? 0.03 : 0.07);
    periodic_foundation_free(foundation);
}
END_TEST

/* A pile group, a piled raft and a cushioned one.
 */
START_TEST(a_vanishing_rake_gives_vertical_piles)
{
    foundation_case model = paper_case(_i == 2 ? 0.3 : 0.0, 150.0, 10.0, 2, 3.0);
    model.vertex_count = _i == 0 ? 0 : model.vertex_count;
    const impedance vertical = impedance_of(&model, NULL, 8.0);
    for (size_t i = 0; i < 2; i++)
        model.piles[i].rake = 1e-3;
    const impedance raked = impedance_of(&model, NULL, 8.0);
    ck_assert_double_lt(difference(&raked, &vertical), 0.005);
}
END_TEST

START_TEST(the_direction_of_the_rake_only_turns_the_impedance)
{
    foundation_case model = classic_group(1);
    model.piles[0].rake = 30.0;
    const double f = classic_frequency(0.3), c = cos(2.0), s = sin(2.0);
    const impedance along_x = impedance_of(&model, NULL, f);
    model.piles[0].azimuth = 2.0 * 180.0 / PI;
    const impedance turned = impedance_of(&model, NULL, f);
    assert_close(turned.k[UX][UX], c * c * along_x.k[UX][UX] + s * s * along_x.k[UY][UY], 1e-8);
    assert_close(turned.k[UY][UZ], s * along_x.k[UX][UZ], 1e-8);
    assert_close(turned.k[RX][RZ], c * along_x.k[RX][RZ], 1e-8);
    /* The tip is towards +x, so a push down the axis is one along +x and -z. */
    ck_assert_double_lt(creal(along_x.k[UX][UZ]), 0.0);
}
END_TEST

START_TEST(mirrors_take_the_rake_into_account)
{
    foundation_case model = paper_case(0.0, 150.0, 6.0, 3, 3.0);
    for (pile_case *pile = model.piles; pile < model.piles + 9; pile++) {
        pile->rake = pile == model.piles + 4 && _i == 0 ? 0.0 : 15.0;
        pile->azimuth = atan2(pile->xy[1], pile->xy[0]) * 180.0 / PI;
    }
    periodic_options *options = create_options(0.1, 0);
    const impedance split = impedance_of(&model, options, 3.0);
    assert_ok(periodic_options_set_symmetry(options, 0));
    const impedance whole = impedance_of(&model, options, 3.0);
    ck_assert_double_lt(difference(&split, &whole), 1e-6);
    periodic_options_free(options);
}
END_TEST

static void invert(double complex matrix[2][2])
{
    const double complex first = matrix[0][0],
                         scale = 1.0 / (first * matrix[1][1] - matrix[0][1] * matrix[1][0]);
    matrix[0][0] = scale * matrix[1][1];
    matrix[1][1] = scale * first;
    matrix[0][1] *= -scale;
    matrix[1][0] *= -scale;
}

/* The flexibilities of a cantilever and of the pile under it add up. */
START_TEST(a_free_length_is_a_cantilever_on_the_pile)
{
    const double h = 6.0, bending = 1000.0 * PI / 64.0, axial = 1000.0 * PI / 4.0,
                 twisting = 400.0 * PI / 32.0;
    /* The shear coefficient of a solid circle is 6 (1 + nu)^2 / (7 + 14 nu + 8 nu^2). */
    const double in_shear = _i ? 0.0 : h / (9.375 / 11.0 * 400.0 * PI / 4.0);
    foundation_case model = classic_group(1);
    model.piles[0].euler = _i;
    const impedance ground = impedance_of(&model, NULL, 0.0);
    double complex f[2][2] = {{ground.k[UX][UX], ground.k[UX][RY]},
                              {ground.k[RY][UX], ground.k[RY][RY]}};
    invert(f);
    const double complex sway = f[0][0] + 2.0 * h * f[0][1] + h * h * f[1][1] +
                                h * h * h / (3.0 * bending) + in_shear,
                         cross = f[0][1] + h * f[1][1] + h * h / (2.0 * bending);
    double complex k[2][2] = {{sway, cross}, {cross, f[1][1] + h / bending}};
    invert(k);
    model.free_height = h;
    const impedance fixed = impedance_of(&model, NULL, 0.0);
    assert_close(fixed.k[UX][UX], k[0][0], 1e-7);
    assert_close(fixed.k[UX][RY], k[0][1], 1e-7);
    assert_close(fixed.k[RX][RX], k[1][1], 1e-7);
    assert_close(1.0 / fixed.k[UZ][UZ], 1.0 / ground.k[UZ][UZ] + h / axial, 1e-7);
    assert_close(1.0 / fixed.k[RZ][RZ], 1.0 / ground.k[RZ][RZ] + h / twisting, 1e-7);
    model.piles[0].pinned = true;
    const impedance pinned = impedance_of(&model, NULL, 0.0);
    assert_close(pinned.k[UY][UY], 1.0 / sway, 1e-7);
    ck_assert(pinned.k[RY][RY] == 0.0 && pinned.k[RZ][RZ] == 0.0);
}
END_TEST

/* The wave in a bar of impedance Z carries the stiffness K at its foot to its top. */
START_TEST(a_free_length_has_its_own_inertia)
{
    foundation_case model = classic_group(1);
    const double f = classic_frequency(0.8), h = 30.0, speed = sqrt(700.0),
                 phase = 2.0 * PI * f * h / speed, bar = 1000.0 * PI / 4.0 * phase / h;
    const impedance ground = impedance_of(&model, NULL, f);
    const double complex foot = ground.k[UZ][UZ];
    model.free_height = h;
    assert_close(impedance_of(&model, NULL, f).k[UZ][UZ],
                 bar * (foot - bar * tan(phase)) / (bar + foot * tan(phase)), 1e-6);
    model.free_height = 1e-6;
    const impedance almost = impedance_of(&model, NULL, f);
    ck_assert_double_lt(difference(&almost, &ground), 1e-5);
}
END_TEST

START_TEST(a_tip_that_misses_the_rock_by_rounding_stands_on_it)
{
    foundation_case model = classic_group(1);
    model.soil = (soil_case){.layers = {{15.0 * cos(PI / 18.0), model.soil.halfspace}}};
    model.piles[0].rake = 10.0;
    const impedance exact = impedance_of(&model, NULL, 0.0);
    model.piles[0].length *= 1.0 - 3e-10;
    const impedance rounded = impedance_of(&model, NULL, 0.0);
    ck_assert_double_lt(difference(&rounded, &exact), 1e-6);
}
END_TEST

START_TEST(piles_that_meet_underground_are_refused)
{
    foundation_case model = classic_group(1);
    model.piles[0].rake = 15.0;
    periodic_foundation *foundation = create_foundation(&model);
    periodic_material *material = create_material(model.piles[0].material);
    periodic_pile *pile = NULL;
    assert_ok(periodic_pile_create(1.0, 15.0, material, &pile));
    assert_fails(periodic_pile_set_rake(pile, 15.0, 0.0), PERIODIC_INVALID_ARGUMENT, "radians");
    assert_fails(periodic_foundation_add_piles(foundation, pile, 1, (double[]){3.0, 0.5}),
                 PERIODIC_INVALID_MODEL, "overlap");
    assert_ok(periodic_foundation_add_piles(foundation, pile, 2, (double[]){3.0, 1.1, 6.0, 0.0}));
    assert_fails(periodic_foundation_set_free_height(foundation, 8.0), PERIODIC_INVALID_MODEL,
                 "overlap");
    assert_ok(periodic_foundation_set_free_height(foundation, 1.0));
    assert_ok(periodic_foundation_set_circular_raft(foundation, 8.0));
    impedance found;
    assert_fails(
        periodic_foundation_impedance(foundation, NULL, 1, (double[]){0.0}, (double *)&found),
        PERIODIC_INVALID_MODEL, "free length");
    periodic_pile_free(pile);
    periodic_material_free(material);
    periodic_foundation_free(foundation);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with("raked", &tests);
    tcase_add_loop_test(tests, a_single_pile_matches_boundary_elements, 0, COUNT(raked_pile));
    tcase_add_test(tests, a_group_matches_boundary_elements);
    tcase_add_loop_test(tests, a_vanishing_rake_gives_vertical_piles, 0, 3);
    tcase_add_test(tests, the_direction_of_the_rake_only_turns_the_impedance);
    tcase_add_loop_test(tests, mirrors_take_the_rake_into_account, 0, 2);
    tcase_add_loop_test(tests, a_free_length_is_a_cantilever_on_the_pile, 0, 2);
    tcase_add_test(tests, a_free_length_has_its_own_inertia);
    tcase_add_test(tests, piles_that_meet_underground_are_refused);
    tcase_add_test(tests, a_tip_that_misses_the_rock_by_rounding_stands_on_it);
    return suite;
}

/* The forces along piles, under the raft's motion, a load or an earthquake. */
#include "support/seismic_cases.h"
#include "support/support.h"

enum {
    STATIONS = 31
};

typedef struct {
    double complex at[MAX_PILES][STATIONS][6], raft[6], piles[6];
} pile_forces;

static const double equilibrium = 1e-6; /* which is rounding in the stiffest span of a pile */

static const double complex some_load[6] = {3.0, -2.0 + I, 7.0, 11.0 * I, -5.0, 4.0};

/* The result lasts until the call after the next. */
static const pile_forces *forces_of(const foundation_case *model, const periodic_options *options,
                                    double frequency_hz, periodic_action action,
                                    const double complex values[6])
{
    static pile_forces results[2];
    static size_t turn;
    pile_forces *found = &results[turn++ % 2];
    periodic_foundation *foundation = create_foundation(model);
    ck_assert_uint_eq(periodic_foundation_pile_count(foundation), model->pile_count);
    double complex shares[2][6];
    assert_ok(periodic_foundation_pile_forces(foundation, options, frequency_hz, action,
                                              (const double *)values, STATIONS, (double *)found->at,
                                              (double *)shares));
    for (int dof = 0; dof < 6; dof++) {
        found->raft[dof] = shares[0][dof];
        found->piles[dof] = shares[1][dof];
    }
    periodic_foundation_free(foundation);
    return found;
}

/* Each head's force is summed from the soil's reactions and the inertia all the way down its pile.
 * Together they must be the load: with mirrors or none, raked, pinned, in soft rings and on a free
 * length. */
START_TEST(the_heads_of_a_group_carry_its_load)
{
    foundation_case model = classic_group(3);
    for (pile_case *pile = model.piles; pile < model.piles + 9; pile++) {
        const double x = pile->xy[0], y = 1.3 * pile->xy[1];
        pile->xy[0] = 0.6 * x - 0.8 * y + 2.0 + (_i == 1 ? 0.01 * x * x + 0.03 * y * y : 0.0);
        pile->xy[1] = 0.8 * x + 0.6 * y;
        pile->pinned = _i == 3;
        pile->ring = (layer_case){_i % 2 ? 0.2 : 0.0, from_young(0.4, 0.3, 0.8, 0.1)};
        pile->rake = _i >= 2 && x != 0.0 ? 12.0 : 0.0;
        pile->azimuth = atan2(0.8 * x, 0.6 * x) * 180.0 / PI;
    }
    model.free_height = _i >= 2 ? 4.0 : 0.0;
    const pile_forces *found =
        forces_of(&model, NULL, classic_frequency(0.3), PERIODIC_GIVEN_LOAD, some_load);
    double complex upward = 0.0;
    for (int dof = 0; dof < 6; dof++)
        assert_close(found->piles[dof], some_load[dof], equilibrium);
    for (size_t i = 0; i < 9; i++) {
        const double complex *head = found->at[i][0];
        const double rake = model.piles[i].rake * PI / 180.0,
                     azimuth = model.piles[i].azimuth * PI / 180.0;
        upward +=
            cos(rake) * head[UZ] + sin(rake) * (cos(azimuth) * head[UX] + sin(azimuth) * head[UY]);
        if (model.piles[i].pinned)
            ck_assert_double_lt(cabs(head[RX]) + cabs(head[RY]) + cabs(head[RZ]), 1e-5);
    }
    assert_close(upward, some_load[UZ], equilibrium);
}
END_TEST

/* An Euler beam has no couples along it. */
START_TEST(the_moment_grows_by_the_shear)
{
    foundation_case model = with_euler_beams(classic_group(1));
    model.piles[0].length = 8.0;
    model.free_height = 2.0;
    const pile_forces *found =
        forces_of(&model, NULL, classic_frequency(0.5), PERIODIC_GIVEN_LOAD, some_load);
    const double complex(*along)[6] = found->at[0];
    for (int dof = 0; dof < 6; dof++)
        assert_close(along[0][dof], some_load[dof], equilibrium);
    /* Simpson's rule over the free length, and over the middle of the part in the ground. */
    for (int i = 0; i < 24; i += i == 4 ? 6 : 2) {
        const double complex *top = along[i], *middle = along[i + 1], *bottom = along[i + 2];
        ck_assert_double_lt(
            cabs(bottom[RY] - top[RY] - (top[UX] + 4.0 * middle[UX] + bottom[UX]) / 9.0), 2e-3);
        ck_assert_double_lt(
            cabs(bottom[RX] - top[RX] + (top[UY] + 4.0 * middle[UY] + bottom[UY]) / 9.0), 2e-3);
    }
    ck_assert_double_lt(cabs(along[STATIONS - 1][RY]), 1e-9);
}
END_TEST

/* In soil that is next to nothing, a pile on rock is a bar with a standing wave in it. */
START_TEST(a_column_on_rock_carries_a_standing_wave)
{
    const double length = 12.0, speed = sqrt(30e9 / 2500.0), f = 60.0, k = 2.0 * PI * f / speed;
    const foundation_case model = {
        .soil.layers = {{length, {3000.0, 0.3, 1e-3, 0.05}}},
        .pile_count = 1,
        .piles = {
            {.diameter = 1.0, .length = length, .material = from_young(30e9, 0.2, 2500.0, 0.0)}}};
    const pile_forces *found =
        forces_of(&model, NULL, f, PERIODIC_GIVEN_MOTION, (double complex[6]){[UZ] = 1e-3});
    for (int i = 0; i < STATIONS; i++)
        assert_close(found->at[0][i][UZ],
                     1e-3 * 30e9 * PI / 4.0 * k * cos(k * length * (1.0 - i / (STATIONS - 1.0))) /
                         sin(k * length),
                     2e-3);
}
END_TEST

/* A pile of soil takes nothing. A stiff one takes what it adds to the raft's energy: the stiffness
 * rises with the modulus as the sum of N^2 / (E A) along the piles says, which is Castigliano's
 * rule. */
START_TEST(a_piled_raft_shares_its_load)
{
    foundation_case model = paper_case(_i ? 1.0 : 0.0, 150.0, 10.0, 2, 3.0);
    model.soil.halfspace.damping = model.cushion.material.damping = 0.0;
    const double complex push[6] = {[UZ] = 1.0};
    const double young = 25.5e9, excess = young - 2.8 * 1800.0 * 150.0 * 150.0, area = PI / 16.0;
    const pile_forces *found = forces_of(&model, NULL, 0.0, PERIODIC_GIVEN_MOTION, push);
    double complex energy = 0.0;
    for (int i = 0; i < STATIONS; i++)
        energy += (i % (STATIONS - 1) ? 4.0 : 2.0) * 10.0 / (STATIONS - 1) *
                  cpow(found->at[0][i][UZ], 2) / (excess * area);
    assert_close(found->raft[UZ] + found->piles[UZ], impedance_of(&model, NULL, 0.0).k[UZ][UZ],
                 0.005);
    assert_close(found->piles[UZ], 4.0 * found->at[3][0][UZ], 1e-9);

    double complex stiffness[2];
    for (int side = 0; side < 2; side++) {
        for (size_t i = 0; i < 4; i++)
            model.piles[i].material =
                from_young(young + (side ? 0.01 : -0.01) * excess, 0.167, 2500.0, 0.0);
        stiffness[side] = impedance_of(&model, NULL, 0.0).k[UZ][UZ];
    }
    assert_close(energy, (stiffness[1] - stiffness[0]) / 0.02, 0.01);

    for (size_t i = 0; i < 4; i++)
        model.piles[i].material = model.soil.halfspace;
    ck_assert_double_lt(cabs(forces_of(&model, NULL, 3.0, PERIODIC_GIVEN_LOAD, push)->piles[UZ]),
                        1e-9);
    ck_assert(warned_of("forces there are low"));
}
END_TEST

static periodic_system *create_on_piles(const foundation_case *model, double mass)
{
    periodic_foundation *foundation = create_foundation(model);
    periodic_building *building = create_storeys(1, mass, 3.0, PERIODIC_VISCOUS, 0.05);
    periodic_system *system = NULL;
    assert_ok(periodic_system_create(building, &system));
    assert_ok(periodic_system_set_foundation(system, foundation));
    assert_ok(periodic_system_set_pile_stations(system, STATIONS));
    periodic_building_free(building);
    periodic_foundation_free(foundation);
    return system;
}

/* Away from its ends a slender Euler pile bends as the soil does, by k^2 times the free field. */
START_TEST(a_slender_pile_bends_with_the_free_field)
{
    foundation_case model = with_euler_beams(paper_case(0.0, 150.0, 30.0, 1, 0.0));
    model.vertex_count = 0;
    model.piles[0].material.density = 1800.0;
    const double f = _i ? 0.5 : 0.0,
                 rigidity = (1800.0 / 2500.0 * 25.5e9 - 113.4e6) * PI * pow(0.5, 4) / 64.0;
    const double complex slowness2 = 1.0 / (150.0 * 150.0 * (1.0 + 0.1 * I));
    double complex moments[STATIONS];
    periodic_system *system = create_on_piles(&model, 1e-6);
    assert_ok(periodic_system_transfer(system, NULL, PERIODIC_X, PERIODIC_PILE_FORCE, PERIODIC_RY,
                                       1, &f, (double *)moments));
    assert_close(moments[15], rigidity * slowness2 * ccos(2.0 * PI * f * csqrt(slowness2) * 15.0),
                 0.01);
    periodic_system_free(system);
}
END_TEST

START_TEST(in_an_earthquake_the_piles_carry_the_base_shear)
{
    foundation_case model = paper_case(0.0, 150.0, 10.0, 2, 3.0);
    model.vertex_count = 0;
    periodic_system *system = create_on_piles(&model, 1e5);
    periodic_motion *motion = create_synthetic_motion(1, 600, 0.02, 8.0);
    periodic_response *response = NULL;
    assert_ok(periodic_system_set_highest_frequency(system, 10.0));
    assert_ok(periodic_system_respond(system, NULL, motion, NULL, NULL, &response));
    double shear = 0.0, share = 0.0, peaks[4 * STATIONS];
    assert_ok(periodic_response_peaks(response, PERIODIC_BASE_FORCE, PERIODIC_UX, 1, &shear));
    assert_ok(periodic_response_peaks(response, PERIODIC_PILE_SHARE, PERIODIC_UX, 1, &share));
    assert_ok(
        periodic_response_peaks(response, PERIODIC_PILE_FORCE, PERIODIC_UX, COUNT(peaks), peaks));
    assert_close(share, shear, 1e-4);
    assert_close(peaks[STATIONS], 0.25 * shear, 1e-4);

    /* Between the frequencies that were solved, against solving there. */
    for (int i = 0; i < 4; i++) {
        const double f = 0.03 + 2.9 * i;
        double complex kept[4 * STATIONS], direct[4 * STATIONS];
        assert_ok(periodic_response_transfer(response, PERIODIC_X, PERIODIC_PILE_FORCE, PERIODIC_RY,
                                             1, &f, (double *)kept));
        assert_ok(periodic_system_transfer(system, NULL, PERIODIC_X, PERIODIC_PILE_FORCE,
                                           PERIODIC_RY, 1, &f, (double *)direct));
        for (int j = 0; j < STATIONS; j++)
            ck_assert_double_lt(cabs(kept[j] - direct[j]), 0.01 * cabs(direct[0]));
    }
    periodic_response_free(response);
    assert_ok(periodic_system_set_rocking(system, 0));
    assert_fails(periodic_system_respond(system, NULL, motion, NULL, NULL, &response),
                 PERIODIC_INVALID_MODEL, "rocking");
    periodic_motion_free(motion);
    periodic_system_free(system);
}
END_TEST

START_TEST(a_load_that_nothing_resists_is_refused)
{
    foundation_case model = classic_group(1);
    model.piles[0].pinned = true;
    assert_close(
        forces_of(&model, NULL, 0.0, PERIODIC_GIVEN_LOAD, (double complex[6]){2.0})->at[0][0][UX],
        2.0, 1e-7);
    double forces[2][6][2];
    periodic_foundation *foundation = create_foundation(&model);
    assert_fails(periodic_foundation_pile_forces(foundation, NULL, 0.0, PERIODIC_GIVEN_LOAD,
                                                 (const double *)some_load, 2, (double *)forces,
                                                 NULL),
                 PERIODIC_INVALID_MODEL, "free to turn");
    periodic_foundation_free(foundation);
}
END_TEST

/* A slanting row of pinned piles that lean out of its plane, evenly spaced or not. */
START_TEST(a_row_of_ball_joints_is_a_hinge)
{
    foundation_case model = classic_group(2);
    model.pile_count = 3;
    for (int i = 0; i < 3; i++) {
        const double along = 4.0 * i + (_i ? i * i : 0);
        model.piles[i].xy[0] = 0.6 * along;
        model.piles[i].xy[1] = 0.8 * along;
        model.piles[i].pinned = true;
        model.piles[i].rake = 10.0;
        model.piles[i].azimuth = atan2(0.6, -0.8) * 180.0 / PI;
    }
    double forces[3][2][6][2];
    periodic_foundation *foundation = create_foundation(&model);
    assert_fails(periodic_foundation_pile_forces(foundation, NULL, 0.0, PERIODIC_GIVEN_LOAD,
                                                 (const double *)some_load, 2, (double *)forces,
                                                 NULL),
                 PERIODIC_INVALID_MODEL, "free to turn");
    periodic_foundation_free(foundation);
    assert_close(forces_of(&model, NULL, 0.0, PERIODIC_GIVEN_LOAD, (double complex[6]){[UZ] = 2.0})
                     ->piles[UZ],
                 2.0, equilibrium);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with("forces", &tests);
    tcase_add_loop_test(tests, the_heads_of_a_group_carry_its_load, 0, 4);
    tcase_add_test(tests, the_moment_grows_by_the_shear);
    tcase_add_test(tests, a_column_on_rock_carries_a_standing_wave);
    tcase_add_loop_test(tests, a_piled_raft_shares_its_load, 0, 2);
    tcase_add_loop_test(tests, a_slender_pile_bends_with_the_free_field, 0, 2);
    tcase_add_test(tests, in_an_earthquake_the_piles_carry_the_base_shear);
    tcase_add_test(tests, a_load_that_nothing_resists_is_refused);
    tcase_add_loop_test(tests, a_row_of_ball_joints_is_a_hinge, 0, 2);
    return suite;
}

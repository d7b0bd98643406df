/* The iterative solver of large foundations, made to solve small ones. */
#include "core/options.h"
#include "support/project_cases.h"
#include "support/support.h"

#include <string.h>

typedef struct {
    impedance impedance;
    double complex motion[3][6];
} solution;

static periodic_options *options_for(lp_solver_choice solver, double accuracy, int threads)
{
    periodic_options *options = create_options(accuracy, threads);
    options->solver = solver;
    return options;
}

/* Frees the options. */
static solution solve(const periodic_foundation *foundation, periodic_options *options,
                      double frequency_hz)
{
    solution found;
    assert_ok(periodic_foundation_input_motion(foundation, options, 1, &frequency_hz,
                                               (double *)found.motion, (double *)&found.impedance));
    periodic_options_free(options);
    return found;
}

/* A rotation counts by what it moves at 5 m. */
static double motion_difference(const solution *a, const solution *b)
{
    double largest = 0.0;
    for (int axis = 0; axis < 3; axis++)
        for (int dof = 0; dof < 6; dof++)
            largest = fmax(largest, cabs(a->motion[axis][dof] - b->motion[axis][dof]) *
                                        (dof < RX ? 1.0 : 5.0));
    return largest;
}

enum {
    ON_MIRRORS,
    ONE_MIRROR,
    L_SHAPED,
    SCATTERED,
    GROUP,
    KINDS
};

static periodic_foundation *create_kind(int kind)
{
    random_case drawn = {.model = paper_case(1.0, 250.0, 6.0, 3, 3.0)};
    foundation_case *model = &drawn.model;
    model->soil.layers[0] = (layer_case){4.0, {110.0, 0.48, 1700.0, 0.03}};
    if (kind == ON_MIRRORS) {
        model->piles[4].diameter = 0.8;
        model->piles[4].wall = 0.1;
    } else if (kind == ONE_MIRROR) {
        model->pile_count = 6;
        model->cushion.thickness = 0.0;
    } else if (kind == L_SHAPED) {
        const double ell[6][2] = {{0, 0}, {9, 0}, {9, 4}, {5, 4}, {5, 7}, {0, 7}};
        *model = (foundation_case){.soil = model->soil, .vertex_count = 6, .embedment = 1.5};
        memcpy(model->vertices, ell, sizeof ell);
    } else {
        drawn.field_pile = model->piles[0];
        drawn.field = kind == GROUP ? (pile_grid){7, 4, 2.0, 0.0} : (pile_grid){4, 3, 2.4, 0.4};
        *model = (foundation_case){.soil = model->soil};
    }
    return create_random_foundation(&drawn);
}

/* An iteration that stalls hands the same mesh to the direct solver. */
START_TEST(iteration_gives_what_the_direct_solver_does)
{
    periodic_foundation *foundation = create_kind(_i);
    const solution iterated = solve(foundation, options_for(LP_ALWAYS_ITERATE, 0.03, 0), 9.0),
                   direct = solve(foundation, options_for(LP_ALWAYS_STALL, 0.03, 0), 9.0);
    const double apart = difference(&iterated.impedance, &direct.impedance);
    ck_assert_double_lt(apart, 0.003);
    ck_assert_double_gt(apart, 1e-7); /* or one solver was used for both */
    ck_assert_double_lt(motion_difference(&iterated, &direct), 0.003);
    periodic_foundation_free(foundation);
}
END_TEST

/* A welded disk: 4 G R ln(3 - 4 nu) / (1 - 2 nu) (Mossakovskii 1954), and 16 G R^3 / 3 in torsion
 * (Reissner and Sagoci 1944). */
START_TEST(a_finely_meshed_disk_has_its_exact_stiffnesses)
{
    const foundation_case disk = {.soil.halfspace = {1.0, 0.25, 1.0, 0.0}, .radius = 1.0};
    periodic_options *options = options_for(LP_ALWAYS_ITERATE, 0.001, 0);
    const impedance found = impedance_of(&disk, options, 0.0);
    assert_close(found.k[UZ][UZ], 8.0 * log(2.0), 0.001);
    assert_close(found.k[RZ][RZ], 16.0 / 3.0, 0.001);
    periodic_options_free(options);
}
END_TEST

START_TEST(piles_have_the_same_forces_by_both_solvers)
{
    enum {
        STATIONS = 5,
        FORCES = 9 * STATIONS * 6
    };
    periodic_foundation *foundation = create_kind(ON_MIRRORS);
    const double complex load[6] = {1e6, -2e6, 3e6, 4e6, 2e6, -3e6};
    static double complex forces[2][FORCES];
    for (int i = 0; i < 2; i++) {
        periodic_options *options = options_for(i ? LP_ALWAYS_STALL : LP_ALWAYS_ITERATE, 0.05, 0);
        assert_ok(periodic_foundation_pile_forces(foundation, options, 5.0, PERIODIC_GIVEN_LOAD,
                                                  (const double *)load, STATIONS,
                                                  (double *)forces[i], NULL));
        periodic_options_free(options);
    }
    for (int dof = 0; dof < 6; dof++) {
        double largest = 0.0, apart = 0.0;
        for (int i = dof; i < FORCES; i += 6) {
            largest = fmax(largest, cabs(forces[1][i]));
            apart = fmax(apart, cabs(forces[0][i] - forces[1][i]));
        }
        ck_assert_double_lt(apart, 0.01 * largest);
    }
    periodic_foundation_free(foundation);
}
END_TEST

START_TEST(neither_threads_nor_symmetry_change_the_answer)
{
    periodic_foundation *foundation = create_kind(GROUP);
    periodic_options *unmirrored = options_for(LP_ALWAYS_ITERATE, 0.01, 0);
    assert_ok(periodic_options_set_symmetry(unmirrored, 0));
    const solution alone = solve(foundation, options_for(LP_ALWAYS_ITERATE, 0.01, 1), 6.0),
                   together = solve(foundation, options_for(LP_ALWAYS_ITERATE, 0.01, 3), 6.0),
                   whole = solve(foundation, unmirrored, 6.0);
    ck_assert_double_eq(difference(&alone.impedance, &together.impedance), 0.0);
    ck_assert_double_eq(motion_difference(&alone, &together), 0.0);
    ck_assert_double_lt(difference(&whole.impedance, &alone.impedance), 0.001);
    periodic_foundation_free(foundation);
}
END_TEST

START_TEST(a_stall_with_no_room_for_the_direct_solver_is_an_error)
{
    const foundation_case raft = {.soil.halfspace = {150.0, 0.3, 1800.0, 0.05},
                                  .vertex_count = 4,
                                  .vertices = {{0, 0}, {12, 0}, {11, 9}, {0, 7}}};
    periodic_foundation *foundation = create_foundation(&raft);
    periodic_options *options = options_for(LP_ALWAYS_STALL, 0.003, 0);
    assert_ok(periodic_options_set_memory_limit(options, 75000000));
    impedance found = {{{42.0}}};
    assert_fails(
        periodic_foundation_impedance(foundation, options, 1, (double[]){3.0}, (double *)&found),
        PERIODIC_NOT_CONVERGED, "did not converge at 3 Hz");
    ck_assert(found.k[0][0] == 42.0);
    options->solver = LP_ALWAYS_ITERATE;
    assert_ok(
        periodic_foundation_impedance(foundation, options, 1, (double[]){3.0}, (double *)&found));
    periodic_options_free(options);
    periodic_foundation_free(foundation);
}
END_TEST

/* Its core is some 130 cells of a quarter wave, whose errors in the far field would add up to 2%.
 */
START_TEST(a_wide_basement_holds_its_accuracy_by_both_solvers)
{
    foundation_case model = {.soil.layers = {{15.0, {120.0, 0.45, 1800.0, 0.02}}},
                             .embedment = 5.0};
    set_rectangle(&model, 40.0, 26.0);
    const impedance refined = impedance_to(&model, 0.004, 14.0);
    for (int i = 0; i < 2; i++) {
        periodic_options *options = options_for(i ? LP_ALWAYS_STALL : LP_ALWAYS_ITERATE, 0.01, 0);
        const impedance found = impedance_of(&model, options, 14.0);
        ck_assert_double_lt(diagonal_difference(&found, &refined), 0.006);
        periodic_options_free(options);
    }
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with("iteration", &tests);
    tcase_add_loop_test(tests, iteration_gives_what_the_direct_solver_does, 0, KINDS);
    tcase_add_test(tests, a_finely_meshed_disk_has_its_exact_stiffnesses);
    tcase_add_test(tests, piles_have_the_same_forces_by_both_solvers);
    tcase_add_test(tests, neither_threads_nor_symmetry_change_the_answer);
    tcase_add_test(tests, a_stall_with_no_room_for_the_direct_solver_is_an_error);
    tcase_add_test(tests, a_wide_basement_holds_its_accuracy_by_both_solvers);
    return suite;
}

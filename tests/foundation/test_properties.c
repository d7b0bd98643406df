/* What must hold for every foundation, on seeded random ones. */
#include "support/random_cases.h"
#include "support/support.h"

#include <pthread.h>

enum {
    SEEDS = 12
};

/* Most properties hold on any mesh, so a coarse one keeps the tests quick. */
static const double coarse = 0.04;

static random_case drawn(int property, int index)
{
    return random_foundation(1000U * (uint64_t)property + (uint64_t)index);
}

/* Takes away the mirrors, and makes the piles differ. */
static void disorder(foundation_case *model)
{
    random_source random = {model->pile_count};
    for (pile_case *pile = model->piles; pile < model->piles + model->pile_count; pile++) {
        pile->xy[0] += 0.1 * pile->diameter * uniform(&random, -1.0, 1.0);
        pile->xy[1] += 0.1 * pile->diameter * uniform(&random, -1.0, 1.0);
        pile->diameter *= uniform(&random, 0.8, 1.0);
        pile->length *= (pile - model->piles) % 2 ? 0.85 : 1.0;
        pile->pinned = (pile - model->piles) % 3 == 1;
    }
}

/* Cholesky's factorisation of Im K + slack |diagonal| exists only if that is positive definite. */
static bool is_passive(const impedance *result, double slack)
{
    double a[6][6];
    for (int i = 0; i < 6; i++)
        for (int j = 0; j < 6; j++)
            a[i][j] =
                cimag(result->k[i][j]) + (i == j ? slack * cabs(result->k[i][i]) + 1e-100 : 0.0);
    for (int k = 0; k < 6; k++) {
        if (!(a[k][k] > 0.0))
            return false;
        for (int i = k + 1; i < 6; i++)
            for (int j = k + 1; j < 6; j++)
                a[i][j] -= a[i][k] * a[k][j] / a[k][k];
    }
    return true;
}

START_TEST(symmetric_and_passive)
{
    random_case test = drawn(1, _i);
    if (_i % 2)
        disorder(&test.model);
    const impedance result = impedance_to(&test.model, coarse, test.frequency_hz);
    impedance transposed;
    for (int i = 0; i < 36; i++)
        transposed.k[i / 6][i % 6] = result.k[i % 6][i / 6];
    ck_assert_double_lt(difference(&result, &transposed), 1e-9);
    /* Undamped soil has directions that lose no energy, where the mesh's own error shows. */
    const material_case top = test.model.soil.layers[0].thickness > 0.0
                                  ? test.model.soil.layers[0].material
                                  : test.model.soil.halfspace;
    ck_assert(is_passive(&result, top.damping > 0.0 ? 0.0 : 0.01 * coarse));
}
END_TEST

static void move_point(double xy[2], double angle, const double shift[2])
{
    const double x = xy[0], y = xy[1];
    xy[0] = cos(angle) * x - sin(angle) * y + shift[0];
    xy[1] = sin(angle) * x + cos(angle) * y + shift[1];
}

/* Forces turn with the foundation, and gain a moment shift x force about the origin. */
static impedance moved_impedance(const impedance *result, double angle, const double shift[2])
{
    double forces[6][6] = {{0.0}};
    for (int j = 0; j < 6; j++) {
        double *force = forces[j];
        force[j] = 1.0;
        move_point(force, angle, (const double[]){0.0, 0.0});
        move_point(force + RX, angle,
                   (const double[]){shift[1] * force[UZ], -shift[0] * force[UZ]});
        force[RZ] += shift[0] * force[UY] - shift[1] * force[UX];
    }
    impedance moved = {{{0.0}}};
    for (int i = 0; i < 36; i++)
        for (int j = 0; j < 36; j++)
            moved.k[i / 6][i % 6] +=
                forces[j / 6][i / 6] * result->k[j / 6][j % 6] * forces[j % 6][i % 6];
    return moved;
}

START_TEST(turns_and_shifts_with_the_layout)
{
    random_case test = drawn(2, _i);
    foundation_case *model = &test.model;
    if (_i % 3 == 0)
        disorder(model);
    const impedance before = impedance_to(model, coarse, test.frequency_hz);

    /* A circle is always about the origin, and its mesh does not turn with the piles. */
    const bool circle = model->radius > 0.0;
    const double angle = 0.3 + _i, shift[2] = {circle ? 0.0 : 7.0, circle ? 0.0 : -3.0 * _i - 1.0};
    for (size_t i = 0; i < model->vertex_count; i++)
        move_point(model->vertices[i], angle, shift);
    for (size_t i = 0; i < model->pile_count; i++)
        move_point(model->piles[i].xy, angle, shift);
    const impedance after = impedance_to(model, coarse, test.frequency_hz),
                    expected = moved_impedance(&before, angle, shift);
    ck_assert_double_lt(difference(&after, &expected), circle ? 0.25 * coarse : 1e-6);
}
END_TEST

START_TEST(splitting_a_layer_changes_nothing)
{
    random_case test = drawn(3, _i);
    soil_case *soil = &test.model.soil;
    const impedance whole = impedance_of(&test.model, NULL, test.frequency_hz);
    if (soil->layers[0].thickness == 0.0) {
        soil->layers[0] = (layer_case){1.7, soil->halfspace};
    } else {
        for (int i = MAX_LAYERS - 1; i > 0; i--)
            soil->layers[i] = soil->layers[i - 1];
        soil->layers[0].thickness *= 0.375;
        soil->layers[1].thickness *= 0.625;
    }
    const impedance split = impedance_of(&test.model, NULL, test.frequency_hz);
    ck_assert_double_lt(difference(&split, &whole), 1e-8);

    /* Equal neighbours are joined again. These are not, so the mesh really changes. */
    soil->layers[0].material.density *= 1.0 + 1e-9;
    const impedance remeshed = impedance_of(&test.model, NULL, test.frequency_hz);
    ck_assert_double_lt(difference(&remeshed, &whole), 0.003);
}
END_TEST

START_TEST(piles_made_of_soil_give_the_bare_raft)
{
    random_source random = {4000U + (uint64_t)_i};
    const material_case soil = {log_uniform(&random, 100.0, 400.0), 0.25 + 0.02 * _i, 1800.0,
                                0.01 * (_i % 4)};
    foundation_case model = {.soil.halfspace = soil,
                             .cushion = {_i % 2 ? 1.5 : 0.0, {300.0, 0.3, 2000.0, 0.02}}};
    set_rectangle(&model, 10.0, uniform(&random, 7.0, 10.0));
    const double frequency = uniform(&random, 0.0, 0.05 * soil.vs);
    const impedance bare = impedance_of(&model, NULL, frequency);
    add_grid(&model, 2 + _i % 2, 3.0,
             (pile_case){.diameter = 0.8,
                         .length = uniform(&random, 5.0, 20.0),
                         .material = soil,
                         .wall = _i % 3 ? 0.0 : 0.05});
    const impedance piled = impedance_of(&model, NULL, frequency);
    ck_assert_double_lt(difference(&piled, &bare), 0.002);
}
END_TEST

START_TEST(symmetric_and_general_paths_agree)
{
    const random_case test = drawn(5, _i);
    periodic_options *options = create_options(coarse, 0);
    const impedance split = impedance_of(&test.model, options, test.frequency_hz);
    assert_ok(periodic_options_set_symmetry(options, 0));
    const impedance general = impedance_of(&test.model, options, test.frequency_hz);
    periodic_options_free(options);
    ck_assert_double_lt(difference(&split, &general), 1e-8);
}
END_TEST

/* Mirrors are found from the geometry, so a pile that is slightly off must give almost the same. */
START_TEST(nearly_symmetric_is_nearly_the_same)
{
    foundation_case model = paper_case(0.0, 150.0, 10.0, 3, 3.0);
    const impedance symmetric = impedance_of(&model, NULL, 7.0);
    model.piles[1].xy[1] += 1e-5;
    const impedance nudged = impedance_of(&model, NULL, 7.0);
    ck_assert_double_lt(difference(&nudged, &symmetric), 5e-4);

    model.piles[1].xy[1] = 0.0;
    model.piles[0].length = 5.0;
    const impedance uneven = impedance_of(&model, NULL, 7.0);
    ck_assert_double_gt(cabs(uneven.k[UZ][RX]),
                        0.01 * sqrt(cabs(uneven.k[UZ][UZ] * uneven.k[RX][RX])));
}
END_TEST

enum {
    SWEEP = 25
};

typedef struct {
    const periodic_foundation *foundation;
    double top_hz;
    int threads;
    impedance results[SWEEP];
} sweep_call;

static void *run_sweep(void *argument)
{
    sweep_call *call = argument;
    double frequency_hz[SWEEP];
    for (int i = 0; i < SWEEP; i++)
        frequency_hz[i] = call->top_hz * i / (SWEEP - 1);
    periodic_options *options = create_options(coarse, call->threads);
    must(periodic_foundation_impedance(call->foundation, options, SWEEP, frequency_hz,
                                       (double *)call->results));
    periodic_options_free(options);
    return NULL;
}

/* The calls also share one handle, at the same time. */
START_TEST(threads_do_not_change_the_answer)
{
    const random_case test = drawn(6, _i);
    periodic_foundation *foundation = create_foundation(&test.model);
    static sweep_call calls[3];
    pthread_t threads[3];
    for (int i = 0; i < 3; i++) {
        calls[i] = (sweep_call){
            .foundation = foundation, .top_hz = test.frequency_hz, .threads = 1 + i * i};
        ck_assert_int_eq(pthread_create(&threads[i], NULL, run_sweep, &calls[i]), 0);
    }
    for (int i = 0; i < 3; i++)
        pthread_join(threads[i], NULL);
    periodic_foundation_free(foundation);
    for (int i = 0; i < SWEEP; i++) {
        ck_assert_double_lt(difference(&calls[1].results[i], &calls[0].results[i]), 1e-11);
        ck_assert_double_lt(difference(&calls[2].results[i], &calls[0].results[i]), 1e-11);
    }
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with("properties", &tests);
    tcase_add_loop_test(tests, symmetric_and_passive, 0, 2 * SEEDS);
    tcase_add_loop_test(tests, turns_and_shifts_with_the_layout, 0, SEEDS);
    tcase_add_loop_test(tests, splitting_a_layer_changes_nothing, 0, SEEDS);
    tcase_add_loop_test(tests, piles_made_of_soil_give_the_bare_raft, 0, SEEDS);
    tcase_add_loop_test(tests, symmetric_and_general_paths_agree, 0, SEEDS);
    tcase_add_test(tests, nearly_symmetric_is_nearly_the_same);
    tcase_add_loop_test(tests, threads_do_not_change_the_answer, 0, SEEDS / 2);
    return suite;
}

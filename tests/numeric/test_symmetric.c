#include "numeric/blas_threads.h"
#include "numeric/mixed.h"
#include "numeric/symmetric.h"
#include "support/random_cases.h"
#include "support/support.h"

/* A zero diagonal forces interchanges and pivots of order 2. */
static void fill_symmetric(lp_matrix matrix, bool zero_diagonal)
{
    random_source random = {matrix.rows};
    for (size_t j = 0; j < matrix.rows; j++)
        for (size_t i = j + zero_diagonal; i < matrix.rows; i++) {
            const double real = uniform(&random, -1.0, 1.0);
            *lp_at(matrix, i, j) = *lp_at(matrix, j, i) = real + uniform(&random, -1.0, 1.0) * I;
        }
}

static const size_t orders[] = {2, 15, 16, 17, 100, 650};

START_TEST(solve_recovers_a_known_vector)
{
    const size_t order = orders[_i / 2];
    lp_arena arena = {0};
    const lp_matrix matrix = lp_matrix_create(&arena, order, order);
    const lp_matrix known = lp_matrix_create(&arena, order, 1),
                    loads = lp_matrix_create(&arena, order, 1);
    fill_symmetric(matrix, _i % 2);
    for (size_t i = 0; i < order; i++)
        *lp_at(known, i, 0) = cexp((double)i * I);
    lp_add_product(matrix, known, loads);

    lp_job job;
    lp_job_start(&job, NULL);
    assert_ok(lp_solve_symmetric(&job, 2, 1.0, matrix, loads));
    for (size_t i = 0; i < order; i++)
        assert_close(*lp_at(loads, i, 0), *lp_at(known, i, 0), 1e-9);
    lp_arena_release(&arena);
}
END_TEST

/* A flexibility between points on a line, whose condition grows as they draw together. Single
 * precision must solve the first two, and must say that it cannot solve the last. */
START_TEST(single_precision_is_refined_or_declined)
{
    const size_t order = (size_t[]){130, 1300, 300}[_i];
    const double own = _i == 2 ? 1e-10 : 0.05;
    lp_arena arena = {0};
    const lp_matrix matrix = lp_matrix_create(&arena, order, order),
                    known = lp_matrix_create(&arena, order, 2),
                    loads = lp_matrix_create(&arena, order, 2);
    double *scales = LP_NEW(&arena, double, order);
    for (size_t j = 0; j < order; j++) {
        scales[j] = 1.0;
        for (size_t i = 0; i < order; i++)
            *lp_at(matrix, i, j) = (1.0 - 0.1 * I) / (1.0 + 0.01 * pow((double)i - (double)j, 2)) +
                                   (i == j ? own : 0.0);
        *lp_at(known, j, 0) = cexp((double)j * I);
    }
    lp_add_product(matrix, known, loads);
    const lp_matrix alone = lp_matrix_copy(&arena, loads), before = lp_matrix_copy(&arena, loads);
    lp_job job;
    lp_job_start(&job, NULL);
    bool solved = false;
    assert_ok(lp_blas_hold(&job.options));
    assert_ok(lp_solve_mixed(&job, 1, 0.5, matrix, scales, alone, &solved));
    assert_ok(lp_solve_mixed(&job, 3, 0.5, matrix, scales, loads, &solved));
    assert_ok(lp_blas_release(&job.options, PERIODIC_OK));
    ck_assert(solved == (_i < 2));
    for (size_t i = 0; i < 2 * order; i++) {
        assert_close(loads.values[i], solved ? known.values[i] : before.values[i], 1e-9);
        ck_assert(loads.values[i] == alone.values[i]);
    }
    lp_arena_release(&arena);
}
END_TEST

START_TEST(bad_matrices_never_reach_an_answer)
{
    lp_arena arena = {0};
    const lp_matrix matrix = lp_matrix_create(&arena, 3, 3), loads = lp_matrix_create(&arena, 3, 1);
    lp_job job;
    lp_job_start(&job, NULL);
    assert_fails(lp_solve_symmetric(&job, 2, 1.0, matrix, loads), PERIODIC_NOT_CONVERGED,
                 "singular");
    *lp_at(matrix, 2, 1) = INFINITY;
    assert_fails(lp_solve_symmetric(&job, 2, 1.0, matrix, loads), PERIODIC_NOT_CONVERGED,
                 "not finite");
    assert_fails(lp_null_vector(matrix, loads.values), PERIODIC_NOT_CONVERGED, "not finite");
    lp_arena_release(&arena);
}
END_TEST

/* A full matrix, one with a zero diagonal, one of rank 3, and zero. */
START_TEST(root_times_its_transpose_is_the_matrix)
{
    const size_t order = 9, filled[] = {order, order, 3, 0};
    lp_arena arena = {0};
    const lp_matrix matrix = lp_matrix_create(&arena, order, order),
                    copy = lp_matrix_create(&arena, order, order);
    const lp_matrix root = lp_matrix_create(&arena, order, order);
    fill_symmetric(lp_rows(matrix, 0, filled[_i]), _i == 1);
    fill_symmetric(lp_rows(copy, 0, filled[_i]), _i == 1);
    lp_symmetric_root(copy, root);
    for (size_t i = 0; i < order; i++)
        for (size_t j = 0; j < order; j++) {
            double complex product = 0.0;
            for (size_t k = 0; k < order; k++)
                product += *lp_at(root, i, k) * *lp_at(root, j, k);
            ck_assert_double_lt(cabs(product - *lp_at(matrix, i, j)), 1e-12);
        }
    lp_arena_release(&arena);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with("symmetric", &tests);
    tcase_add_loop_test(tests, solve_recovers_a_known_vector, 0, 2 * COUNT(orders));
    tcase_add_loop_test(tests, single_precision_is_refined_or_declined, 0, 3);
    tcase_add_test(tests, bad_matrices_never_reach_an_answer);
    tcase_add_loop_test(tests, root_times_its_transpose_is_the_matrix, 0, 4);
    return suite;
}

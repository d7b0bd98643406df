#include "numeric/fft.h"
#include "support/random_cases.h"
#include "support/support.h"

static const size_t sizes[] = {16, 32, 48, 64, 80, 96, 160, 384, 640, 1024};

START_TEST(agrees_with_the_definition_and_inverts)
{
    const size_t size = sizes[_i], count = size - 3;
    ck_assert_uint_eq(lp_fft_size(size - 1), size);
    double values[1024] = {0.0}, restored[1024];
    double complex spectrum[513];
    random_source random = {size};
    for (size_t n = 0; n < count; n++)
        values[n] = uniform(&random, -1.0, 1.0);

    lp_arena arena = {0};
    lp_fft fft;
    assert_ok(lp_fft_create(&arena, size, &fft));
    lp_fft_forward(&fft, count, values, spectrum);
    for (size_t k = 0; k <= size / 2; k++) {
        double complex sum = 0.0;
        for (size_t n = 0; n < count; n++)
            sum += values[n] * cexp(-2.0 * PI * I * (double)(k * n % size) / (double)size);
        ck_assert_double_lt(cabs(spectrum[k] - sum), 1e-12);
    }
    lp_fft_inverse(&fft, size / 2 + 1, spectrum, restored);
    for (size_t n = 0; n < size; n++)
        ck_assert_double_eq_tol(restored[n], values[n], 1e-14);
    lp_arena_release(&arena);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with("fft", &tests);
    tcase_add_loop_test(tests, agrees_with_the_definition_and_inverts, 0, COUNT(sizes));
    return suite;
}

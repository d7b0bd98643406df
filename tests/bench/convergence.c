/* Random foundations at default accuracy against a mesh for 0.2%, and interpolated sweeps against
 * solved ones. Fails if any is over its allowance without a warning.
 * Usage: convergence [cases [first seed]] */
#include "support/random_cases.h"

#include <stdio.h>
#include <stdlib.h>

enum {
    SWEEP = 121,
    SWEEP_EVERY = 10
};

static int by_value(const void *left, const void *right)
{
    const double a = *(const double *)left, b = *(const double *)right;
    return (a > b) - (a < b);
}

/* The finer mesh keeps a fifth of the error, so the difference is four fifths of it. */
static double mesh_error(const random_case *test, bool *warned)
{
    const impedance fine = impedance_to(&test->model, 0.002, test->frequency_hz);
    const impedance coarse = impedance_of(&test->model, NULL, test->frequency_hz);
    *warned = periodic_warning_count() > 0;
    return diagonal_difference(&coarse, &fine) / 0.8;
}

static double interpolation_error(const random_case *test, int *solved_count)
{
    static double frequency_hz[SWEEP];
    static impedance direct[SWEEP], swept[SWEEP];
    static int solved[SWEEP];
    for (int i = 0; i < SWEEP; i++)
        frequency_hz[i] = test->frequency_hz * i / (SWEEP - 1);
    periodic_foundation *foundation = create_foundation(&test->model);
    periodic_options *options = create_options(0.01, 0);
    must(periodic_options_set_interpolation(options, 0));
    must(periodic_foundation_impedance(foundation, options, SWEEP, frequency_hz, (double *)direct));
    must(periodic_foundation_impedance_detailed(foundation, NULL, SWEEP, frequency_hz,
                                                (double *)swept, solved, NULL));
    periodic_options_free(options);
    periodic_foundation_free(foundation);

    double error = 0.0;
    for (int i = 0; i < SWEEP; i++) {
        *solved_count += solved[i];
        if (!solved[i])
            error = fmax(error, difference(&swept[i], &direct[i]));
    }
    return error;
}

int main(int argc, char **argv)
{
    const size_t count = argc > 1 ? strtoul(argv[1], NULL, 10) : 100;
    const size_t first = argc > 2 ? strtoul(argv[2], NULL, 10) : 0;
    double *errors = count > 0 ? calloc(count, sizeof *errors) : NULL;
    if (!errors)
        return EXIT_FAILURE;

    double worst_interpolation = 0.0;
    int silent = 0, sweeps = 0, solved = 0;
    for (size_t i = 0; i < count; i++) {
        const random_case test = random_foundation(first + i);
        bool warned = false;
        errors[i] = mesh_error(&test, &warned);
        silent += errors[i] > 0.01 && !warned;
        if (errors[i] > 0.008)
            printf("seed %zu: mesh error %.2f%%%s\n", first + i, 100.0 * errors[i],
                   warned ? ", with a warning" : "");
        if (i % SWEEP_EVERY == 0 && test.frequency_hz > 0.0) {
            worst_interpolation = fmax(worst_interpolation, interpolation_error(&test, &solved));
            sweeps++;
        }
        (void)fflush(stdout);
    }
    qsort(errors, count, sizeof *errors, by_value);
    printf("%zu foundations: mesh error median %.2f%%, 90th percentile %.2f%%, largest %.2f%%; %d "
           "over 1%% in silence\n",
           count, 100.0 * errors[count / 2], 100.0 * errors[count * 9 / 10],
           100.0 * errors[count - 1], silent);
    printf("%d sweeps: %d of %d frequencies solved; largest interpolation error %.3f%%\n", sweeps,
           solved, sweeps * SWEEP, 100.0 * worst_interpolation);
    free(errors);
    return silent == 0 && worst_interpolation <= 0.0025 ? EXIT_SUCCESS : EXIT_FAILURE;
}

/* Random foundations at default accuracy against a mesh for 0.2%, and interpolated sweeps against
 * solved ones. Fails if any is over its allowance without a warning.
 * Odd seeds are embedded, raked or on a free length.
 * Usage: convergence [cases [first seed]] */
#include "support/random_cases.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    SWEEP = 121,
    SWEEP_EVERY = 15
};

/* Warnings about piles concern the theory, not the mesh. */
static bool warned_of_accuracy(void)
{
    for (size_t i = 0; i < periodic_warning_count(); i++)
        if (strncmp(periodic_warning_message(i), "a pile", 6) != 0)
            return true;
    return false;
}

static int by_value(const void *left, const void *right)
{
    const double a = *(const double *)left, b = *(const double *)right;
    return (a > b) - (a < b);
}

/* The finer mesh keeps a fifth of the error, so the difference is four fifths of it. NaN if that
 * mesh does not fit in the memory that keeps this study short. */
static double mesh_error(const random_case *test, bool *warned)
{
    periodic_foundation *foundation = create_foundation(&test->model);
    periodic_options *options = create_options(0.002, 0);
    must(periodic_options_set_memory_limit(options, 1500000000));
    impedance fine;
    const periodic_status status =
        periodic_foundation_impedance(foundation, options, 1, &test->frequency_hz, (double *)&fine);
    periodic_options_free(options);
    periodic_foundation_free(foundation);
    if (status == PERIODIC_TOO_LARGE || warned_of_accuracy())
        return NAN;
    must(status);
    const impedance coarse = impedance_of(&test->model, NULL, test->frequency_hz);
    *warned = warned_of_accuracy();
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
    size_t judged = 0;
    for (size_t i = 0; i < count; i++) {
        const random_case test =
            ((first + i) % 2 ? random_deep_foundation : random_foundation)(first + i);
        bool warned = false;
        const double error = mesh_error(&test, &warned);
        if (isnan(error)) {
            printf("seed %zu: no finer solution to compare with\n", first + i);
            continue;
        }
        errors[judged++] = error;
        silent += error > 0.01 && !warned;
        if (error > 0.008)
            printf("seed %zu: mesh error %.2f%%%s\n", first + i, 100.0 * error,
                   warned ? ", with a warning" : "");
        if (i % SWEEP_EVERY == 0 && test.frequency_hz > 0.0) {
            worst_interpolation = fmax(worst_interpolation, interpolation_error(&test, &solved));
            sweeps++;
        }
        (void)fflush(stdout);
    }
    qsort(errors, judged, sizeof *errors, by_value);
    printf("%zu foundations: mesh error median %.2f%%, 90th percentile %.2f%%, largest %.2f%%; %d "
           "over 1%% in silence\n",
           judged, 100.0 * errors[judged / 2], 100.0 * errors[judged * 9 / 10],
           100.0 * errors[judged - (judged > 0)], silent);
    printf("%d sweeps: %d of %d frequencies solved; largest interpolation error %.3f%%\n", sweeps,
           solved, sweeps * SWEEP, 100.0 * worst_interpolation);
    free(errors);
    return judged > 0 && silent == 0 && worst_interpolation <= 0.0025 ? EXIT_SUCCESS : EXIT_FAILURE;
}

/* Random foundations at default accuracy against a solve for 0.2%, interpolated sweeps against
 * solved ones, and earthquakes likewise. Fails if any is over its allowance without a warning.
 * Usage: convergence [family [cases [first seed]]]   The families are those of the table below. */
#include "support/seismic_cases.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    SWEEP = 121,
    SWEEP_EVERY = 15
};

/* The second is for a model that is too large for the first. */
static const double finer_accuracies[] = {0.002, 0.004};

/* A finer solve keeps a part of the error, so the difference is only the rest of it. */
static double seen_share(double finer_accuracy)
{
    return 1.0 - finer_accuracy / 0.01;
}

/* Warnings about piles and ground motion concern the theory, not the mesh. */
static bool warned_of_accuracy(void)
{
    for (size_t i = 0; i < periodic_warning_count(); i++) {
        const char *warning = periodic_warning_message(i);
        if (strncmp(warning, "a pile", 6) != 0 &&
            (strstr(warning, "meshed for") || strstr(warning, "accuracy")))
            return true;
    }
    return false;
}

static int by_value(const void *left, const void *right)
{
    const double a = *(const double *)left, b = *(const double *)right;
    return (a > b) - (a < b);
}

/* With the memory that keeps this study short. */
static periodic_options *create_finer_options(double finer_accuracy)
{
    periodic_options *options = create_options(finer_accuracy, 0);
    must(periodic_options_set_memory_limit(options, 3000000000));
    return options;
}

static bool is_usable(periodic_status finer)
{
    if (finer == PERIODIC_TOO_LARGE || finer == PERIODIC_NOT_CONVERGED)
        return false;
    must(finer);
    return !warned_of_accuracy();
}

/* NaN if there is no finer solution to compare with. */
static double impedance_error(random_case test, bool *warned)
{
    periodic_foundation *foundation = create_random_foundation(&test);
    impedance coarse, fine;
    double error = NAN;
    for (size_t i = 0; i < 2 && isnan(error); i++) {
        periodic_options *options = create_finer_options(finer_accuracies[i]);
        if (is_usable(periodic_foundation_impedance(foundation, options, 1, &test.frequency_hz,
                                                    (double *)&fine))) {
            must(periodic_foundation_impedance(foundation, NULL, 1, &test.frequency_hz,
                                               (double *)&coarse));
            *warned = warned_of_accuracy();
            error = diagonal_difference(&coarse, &fine) / seen_share(finer_accuracies[i]);
        }
        periodic_options_free(options);
    }
    periodic_foundation_free(foundation);
    return error;
}

/* Odd seeds are embedded, raked or on a free length. */
static random_case small_case(uint64_t seed)
{
    return seed % 2 ? random_deep_foundation(seed) : random_foundation(seed);
}

static double small_error(uint64_t seed, bool *warned)
{
    return impedance_error(small_case(seed), warned);
}

static double raft_error(uint64_t seed, bool *warned)
{
    return impedance_error(random_wide_raft(seed), warned);
}

static double damped_error(uint64_t seed, bool *warned)
{
    return impedance_error(random_damped_basement(seed), warned);
}

static double field_error(uint64_t seed, bool *warned)
{
    return impedance_error(random_pile_field(seed), warned);
}

static double edge_error(uint64_t seed, bool *warned)
{
    return impedance_error(random_with_edges(seed), warned);
}

static double large_edge_error(uint64_t seed, bool *warned)
{
    return impedance_error(random_large_with_edges(seed), warned);
}

static double earthquake_error(uint64_t seed, bool *warned)
{
    periodic_system *system = create_random_system(seed);
    periodic_options *options = create_finer_options(finer_accuracies[0]);
    periodic_motion *records[3];
    for (uint64_t axis = 0; axis < 3; axis++)
        records[axis] = create_synthetic_motion(3 * seed + axis, 2000, 0.01, seed % 3 ? 20.0 : 8.0);
    periodic_response *coarse = NULL, *fine = NULL;
    double error = NAN;
    if (is_usable(
            periodic_system_respond(system, options, records[0], records[1], records[2], &fine))) {
        must(periodic_system_respond(system, NULL, records[0], records[1], records[2], &coarse));
        *warned = warned_of_accuracy();
        const response_difference found = compare_responses(coarse, fine);
        error = fmax(found.peaks, found.spectra) / seen_share(finer_accuracies[0]);
    }
    periodic_response_free(coarse);
    periodic_response_free(fine);
    for (int axis = 0; axis < 3; axis++)
        periodic_motion_free(records[axis]);
    periodic_options_free(options);
    periodic_system_free(system);
    return error;
}

static double interpolation_error(uint64_t seed, bool *warned)
{
    static double frequency_hz[SWEEP];
    static impedance direct[SWEEP], swept[SWEEP];
    const random_case test = small_case(SWEEP_EVERY * seed);
    if (test.frequency_hz == 0.0)
        return NAN;
    for (int i = 0; i < SWEEP; i++)
        frequency_hz[i] = test.frequency_hz * i / (SWEEP - 1);
    periodic_foundation *foundation = create_random_foundation(&test);
    periodic_options *options = create_options(0.01, 0);
    must(periodic_options_set_interpolation(options, 0));
    must(periodic_foundation_impedance(foundation, options, SWEEP, frequency_hz, (double *)direct));
    must(periodic_foundation_impedance(foundation, NULL, SWEEP, frequency_hz, (double *)swept));
    periodic_options_free(options);
    periodic_foundation_free(foundation);

    double error = 0.0;
    for (int i = 0; i < SWEEP; i++)
        error = fmax(error, difference(&swept[i], &direct[i]));
    *warned = false;
    return error;
}

typedef struct {
    const char *name;
    double (*error_of)(uint64_t seed, bool *warned);
    size_t count;
    double allowance;
} family;

static const family families[] = {
    {"small", small_error, 240, 0.01},           {"rafts", raft_error, 40, 0.01},
    {"fields", field_error, 30, 0.01},           {"edges", edge_error, 100, 0.01},
    {"large-edges", large_edge_error, 20, 0.01}, {"earthquakes", earthquake_error, 12, 0.01},
    {"sweeps", interpolation_error, 16, 0.0025}, {"damped", damped_error, 30, 0.01}};

static bool study(const family *kind, size_t count, size_t first)
{
    double *errors = calloc(count + 1, sizeof *errors);
    if (!errors)
        return false;
    int silent = 0;
    size_t judged = 0;
    for (size_t seed = first; seed < first + count; seed++) {
        bool warned = false;
        const double error = kind->error_of(seed, &warned);
        if (isnan(error)) {
            printf("%s, seed %zu: nothing to compare with\n", kind->name, seed);
            continue;
        }
        errors[judged++] = error;
        silent += error > kind->allowance && !warned;
        if (error > 0.7 * kind->allowance)
            printf("%s, seed %zu: error %.2f%%%s\n", kind->name, seed, 100.0 * error,
                   warned ? ", with a warning" : "");
        (void)fflush(stdout);
    }
    qsort(errors, judged, sizeof *errors, by_value);
    printf("%s: %zu of %zu judged; error median %.2f%%, 90th percentile %.2f%%, largest %.2f%%; %d "
           "over %g%% in silence\n",
           kind->name, judged, count, 100.0 * errors[judged / 2], 100.0 * errors[judged * 9 / 10],
           100.0 * errors[judged - (judged > 0)], silent, 100.0 * kind->allowance);
    free(errors);
    return judged > 0 && silent == 0;
}

int main(int argc, char **argv)
{
    int studies = 0, failures = 0;
    for (size_t i = 0; i < sizeof families / sizeof *families; i++) {
        if (argc > 1 && strcmp(argv[1], families[i].name) != 0)
            continue;
        studies++;
        failures += !study(&families[i], argc > 2 ? strtoul(argv[2], NULL, 10) : families[i].count,
                           argc > 3 ? strtoul(argv[3], NULL, 10) : 0);
    }
    return studies > 0 && failures == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}

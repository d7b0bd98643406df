/* Prints the seconds that the paper's baseline takes: at 10 Hz on one thread, and at 201
 * frequencies on two. It uses only the public interface, so it runs on any release's library. */
#include "support/cases.h"

#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum {
    ROUNDS = 5,
    SWEEP = 201
};

static double best_time(size_t count, int threads)
{
    static double frequency_hz[SWEEP];
    static impedance results[SWEEP];
    for (size_t i = 0; i < count; i++)
        frequency_hz[i] = 10.0 - 0.05 * (double)i;
    const foundation_case model = paper_baseline();
    double best = INFINITY;
    for (int round = 0; round < ROUNDS; round++) {
        struct timespec start, end;
        clock_gettime(CLOCK_MONOTONIC, &start);
        periodic_options *options = create_options(0.01, threads);
        periodic_foundation *foundation = create_foundation(&model);
        must(periodic_foundation_impedance(foundation, options, count, frequency_hz,
                                           (double *)results));
        periodic_foundation_free(foundation);
        periodic_options_free(options);
        clock_gettime(CLOCK_MONOTONIC, &end);
        best = fmin(best, (double)(end.tv_sec - start.tv_sec) +
                              1e-9 * (double)(end.tv_nsec - start.tv_nsec));
    }
    return best;
}

int main(void)
{
    const double sweep = best_time(SWEEP, 2);
    printf("%.6f %.6f\n", best_time(1, 1), sweep);
    return EXIT_SUCCESS;
}

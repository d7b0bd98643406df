#include "bench/timing.h"

#include "numeric/blas_threads.h"
#include "numeric/matrix.h"
#include "support/cases.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

double time_unit(void)
{
    lp_arena arena = {0};
    const lp_matrix factor = lp_matrix_create(&arena, 1000, 1000),
                    product = lp_matrix_create(&arena, 1000, 1000);
    must(arena.failed ? PERIODIC_OUT_OF_MEMORY : PERIODIC_OK);
    for (size_t i = 0; i < factor.rows * factor.columns; i++)
        factor.values[i] = product.values[i] = cexp((double)(i % 97) * I);
    const periodic_options options = lp_options_resolve(NULL);
    (void)lp_blas_hold(&options);
    const double start = now();
    lp_add_product(factor, factor, product);
    const double seconds = now() - start;
    (void)lp_blas_release(&options, PERIODIC_OK);
    lp_arena_release(&arena);
    return seconds;
}

void report_heading(double unit)
{
    printf("Y = %.1f ms\n\n%-48s %8s %8s %7s\n", 1e3 * unit, "case", "ms", "Y", "target");
}

void report(const char *name, double seconds, double unit, double target)
{
    printf("%-48s %8.1f %8.3f", name, 1e3 * seconds, seconds / unit);
    if (target > 0.0)
        printf(" %7.2f %s", target, seconds <= target * unit ? "met" : "MISSED");
    printf("\n");
}

double peak_megabytes(void)
{
    double peak = NAN;
    FILE *status = fopen("/proc/self/status", "r");
    for (char line[200]; status && fgets(line, sizeof line, status);)
        if (strncmp(line, "VmHWM:", 6) == 0)
            peak = strtod(line + 6, NULL) * 1024e-6;
    if (status)
        (void)fclose(status);
    return peak;
}

bool run_apart(void (*run)(const void *test), const void *test)
{
    (void)fflush(stdout);
    const pid_t child = fork();
    if (child == 0) {
        run(test);
        exit(EXIT_SUCCESS);
    }
    int status = -1;
    return child > 0 && waitpid(child, &status, 0) == child && status == 0;
}

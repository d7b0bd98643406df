/* Clocks and reports for the benchmarks. */
#ifndef TESTS_TIMING_H
#define TESTS_TIMING_H

#include <stdbool.h>

/* In seconds. */
double now(void);

/* Y: the time of one single-threaded zgemm of order 1000. */
double time_unit(void);

/* `target` is in Y, or 0 for none. */
void report_heading(double unit);
void report(const char *name, double seconds, double unit, double target);

/* The most memory that the whole process has held; NaN where Linux's figure is not to be had. */
double peak_megabytes(void);

/* Runs a case in a process of its own, so that it has its own peak of memory. False if it fails. */
bool run_apart(void (*run)(const void *test), const void *test);

#endif

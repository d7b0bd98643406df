/* The contents of the options handle. */
#ifndef LP_CORE_OPTIONS_H
#define LP_CORE_OPTIONS_H

#include <periodic/options.h>
#include <stdbool.h>

#define LP_DEFAULT_ACCURACY 0.01
#define LP_FINEST_ACCURACY 1e-4
#define LP_COARSEST_ACCURACY 0.1

/* For tests, which compare the two solvers of a foundation on one model. */
typedef enum {
    LP_SOLVER_BY_SIZE,
    LP_ALWAYS_ITERATE,
    LP_ALWAYS_STALL /* asks the iteration for a residual of 0, in short cycles */
} lp_solver_choice;

struct periodic_options {
    double accuracy;
    int threads;
    size_t memory_limit; /* bytes */
    periodic_progress_callback progress;
    void *user_data;
    bool interpolation;
    bool symmetry;
    bool blas_control;
    lp_solver_choice solver;
};

/* A copy in which the defaults stand for NULL, and this machine's figures for 0. */
periodic_options lp_options_resolve(const periodic_options *options);

#endif

/* Holds OpenBLAS at one thread while the library's own workers run. */
#ifndef LP_NUMERIC_BLAS_THREADS_H
#define LP_NUMERIC_BLAS_THREADS_H

#include "core/options.h"

/* Calls nest and may overlap between threads: the last release restores the host's count. They do
 * nothing with another BLAS, or if the options say so. */
void lp_blas_hold(const periodic_options *options);
void lp_blas_release(const periodic_options *options);

#endif

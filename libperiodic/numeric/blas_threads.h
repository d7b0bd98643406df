/* Keeps OpenBLAS safe under the library's threads. With another BLAS, none of this does anything.
 *
 * Each call to OpenBLAS takes a buffer from a table. Its serial build does not lock that table, its
 * threaded builds crash when it is full, and all of them retry for ever if a new buffer cannot be
 * had. So calls pass through a gate, which lets in only as many at once as is safe. */
#ifndef LP_NUMERIC_BLAS_THREADS_H
#define LP_NUMERIC_BLAS_THREADS_H

#include "core/options.h"
#include "core/status.h"

/* Every call to BLAS or LAPACK is made within a hold. That finds buffers for the options' threads,
 * or for fewer, and fails if there is no memory for one. Unless the options say not to, it also
 * keeps OpenBLAS's own threads out of the way. Holds nest, and may overlap between threads. */
periodic_status lp_blas_hold(const periodic_options *options);

/* For work that has no options, and whose matrices are small. */
static const periodic_options lp_small_work = {.threads = 1};

/* Ends a hold that succeeded, and returns `status`. */
periodic_status lp_blas_release(const periodic_options *options, periodic_status status);

void lp_blas_enter(void);
void lp_blas_leave(void);

/* Makes one call through the gate. */
#define LP_BLAS(call) (lp_blas_enter(), (call), lp_blas_leave())

#endif

/* Settings of a computation. Wherever options are taken, NULL means the defaults. */
#ifndef PERIODIC_OPTIONS_H
#define PERIODIC_OPTIONS_H

#include <periodic/status.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct periodic_options periodic_options;

/* Told the fraction done, which rises from 0 to 1. Return non-zero to cancel. It is only ever
 * called on the thread that started the computation, and may be called many times a second. */
typedef int (*periodic_progress_callback)(double fraction, void *user_data);

/* New options that hold the defaults. Release them with periodic_options_free. */
PERIODIC_API periodic_status periodic_options_create(periodic_options **options);
PERIODIC_API void periodic_options_free(periodic_options *options);

/* The relative error to mesh for, from 1e-4 to 0.1; 0.01 by default. For an impedance it applies to
 * the complex value of each diagonal term. For an earthquake it applies to the peaks of the
 * outputs, and to floor spectra at 5% damping. */
PERIODIC_API periodic_status periodic_options_set_accuracy(periodic_options *options,
                                                           double accuracy);

/* The most threads to use, up to 1024. The default, 0, is one for each available processor. */
PERIODIC_API periodic_status periodic_options_set_threads(periodic_options *options, int threads);

/* The most working memory in bytes. The default, 0, is half of the machine's. Fewer frequencies run
 * at once if need be; a model that still does not fit gives PERIODIC_TOO_LARGE, with an accuracy or
 * a highest frequency that would. */
PERIODIC_API periodic_status periodic_options_set_memory_limit(periodic_options *options,
                                                               size_t bytes);

/* A NULL callback, the default, switches progress reports off. */
PERIODIC_API periodic_status periodic_options_set_progress(periodic_options *options,
                                                           periodic_progress_callback callback,
                                                           void *user_data);

/* Whether a sweep may solve some frequencies and interpolate the rest. On by default. */
PERIODIC_API periodic_status periodic_options_set_interpolation(periodic_options *options,
                                                                int enabled);

/* Whether mirror symmetry may be used to split the equations. On by default. A small
 * foundation has the same mesh and answer either way, and a large one agrees within the accuracy.
 */
PERIODIC_API periodic_status periodic_options_set_symmetry(periodic_options *options, int enabled);

/* Whether OpenBLAS is held at one thread during a computation and then restored. On by default.
 * That count is process-wide: switch this off if your program manages it. */
PERIODIC_API periodic_status periodic_options_set_blas_control(periodic_options *options,
                                                               int enabled);

#ifdef __cplusplus
}
#endif

#endif

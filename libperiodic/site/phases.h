/* exp(i omega time) at many frequencies, in batches that become vector code. */
#ifndef LP_SITE_PHASES_H
#define LP_SITE_PHASES_H

#include "numeric/vector.h"

enum {
    LP_BATCH = 64
};

typedef struct {
    double real[LP_BATCH], imaginary[LP_BATCH];
} lp_batch;

/* A batch is `common` times `each`. In equal steps only `common` changes from one batch to the
 * next, by `advance`. */
typedef struct {
    lp_batch each;
    double complex common, advance;
} lp_phases;

/* The first batch. If `frequency_hz` is NULL, they are 0, `step_hz`, twice that and so on. */
static inline void lp_set_phases(lp_phases *turns, double complex time, size_t count,
                                 const double *frequency_hz, double step_hz)
{
    const double complex rate = lp_complex(0.0, 2.0 * LP_PI) * time, step = cexp(rate * step_hz);
    turns->common = 1.0;
    turns->advance = cexp(rate * (LP_BATCH * step_hz));
    double complex value = 1.0;
    for (size_t j = 0; j < count; j++, value *= step)
        LP_PUT(turns->each, j, frequency_hz ? cexp(rate * frequency_hz[j]) : value);
}

#endif

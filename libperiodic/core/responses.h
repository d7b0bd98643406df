/* Handing complex results to the caller. */
#ifndef LP_CORE_RESPONSES_H
#define LP_CORE_RESPONSES_H

#include "core/status.h"

#include <complex.h>

/* Copies count x width values out, unless an undamped resonance has made one infinite. */
periodic_status lp_deliver_responses(size_t count, size_t width, const double *frequency_hz,
                                     const double complex *values, double *responses);

#endif

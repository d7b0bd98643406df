#include "core/responses.h"

#include <math.h>
#include <string.h>

periodic_status lp_deliver_responses(size_t count, size_t width, const double *frequency_hz,
                                     const double complex *values, double *responses)
{
    for (size_t i = 0; i < count * width; i++)
        if (!isfinite(creal(values[i])) || !isfinite(cimag(values[i])))
            return LP_FAIL(PERIODIC_INVALID_MODEL,
                           "the response is infinite at %.10g Hz, as at an undamped resonance",
                           frequency_hz[i / width]);
    memcpy(responses, values, count * width * sizeof *values);
    return PERIODIC_OK;
}

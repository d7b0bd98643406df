#include "fuzz/checks.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    periodic_curves *curves = NULL;
    const periodic_status status = periodic_curves_read_memory(size, (const char *)data, &curves);
    double ratio = 0.0, damping = -1.0;
    if (check_call(status, curves))
        require(periodic_curves_evaluate(curves, 1, &(double){1e-3}, &ratio, &damping) ==
                    PERIODIC_OK &&
                ratio > 0.0 && ratio < 1.1 && damping >= 0.0 && damping <= 0.5);
    periodic_curves_free(curves);
    return 0;
}

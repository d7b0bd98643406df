/* The contents of the handle for the settings of the equivalent-linear iteration. */
#ifndef LP_SITE_SOFTENING_H
#define LP_SITE_SOFTENING_H

#include <periodic/softening.h>
#include <stdbool.h>

struct periodic_softening {
    double strain_ratio, tolerance;
    size_t most_passes;
    bool divides;
};

extern const periodic_softening lp_usual_softening;

#endif

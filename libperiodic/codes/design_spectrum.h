/* The contents of the design spectrum's handle. */
#ifndef LP_CODES_DESIGN_SPECTRUM_H
#define LP_CODES_DESIGN_SPECTRUM_H

#include "core/bands.h"

#include <periodic/design_spectrum.h>

typedef enum {
    LP_GB_50011,
    LP_GBT_51408,
    LP_ASCE_7,
    LP_EN_1998,
    LP_SPECTRUM_TABLE
} lp_spectrum_source;

typedef struct {
    double period, acceleration;
} lp_spectrum_point;

struct periodic_design_spectrum {
    lp_spectrum_source source;
    lp_band periods;    /* over which it can be read, s */
    double plateau;     /* at 5% damping, m/s^2 */
    lp_band flat;       /* the plateau's periods; of a table, both are that of its peak */
    double long_period; /* where the last branch starts */
    double own_damping; /* of a table */
    size_t count;
    lp_spectrum_point points[];
};

periodic_status lp_design_spectrum_copy(const periodic_design_spectrum *spectrum,
                                        periodic_design_spectrum **copy);

/* The pseudo-acceleration, at a period within `periods`. */
double lp_design_acceleration(const periodic_design_spectrum *spectrum, double damping,
                              double period);

/* That a period can be read. It warns of one past the end of EN 1998-1. */
periodic_status lp_check_design_period(const periodic_design_spectrum *spectrum, const char *name,
                                       double period);

periodic_status lp_check_spectrum_damping(double damping);

#endif

/* The contents of the handle for what a soil's file leaves open. */
#ifndef LP_READER_PROFILE_HINTS_H
#define LP_READER_PROFILE_HINTS_H

#include "reader/text/units.h"

#include <periodic/reader.h>

/* What is NaN or NULL was not given. */
struct periodic_soil_hints {
    double poisson, damping, density;
    const lp_unit *units[LP_UNIT_KINDS];
    bool has_model;
    size_t model;
};

extern const periodic_soil_hints lp_no_hints;

/* The name by which the caller gives a unit of this kind. */
const char *lp_unit_hint_name(lp_unit_kind kind);

#endif

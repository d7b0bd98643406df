/* The contents of the handle for what a soil's file leaves open. */
#ifndef LP_READER_PROFILE_HINTS_H
#define LP_READER_PROFILE_HINTS_H

#include "reader/text/units.h"
#include "soil/soil.h"

#include <periodic/reader.h>

typedef struct {
    lp_key key; /* of its name */
    periodic_curves curves;
} lp_given_curves;

/* What is NaN or NULL was not given. */
struct periodic_soil_hints {
    double poisson, damping, density, water_table, k0;
    const lp_unit *units[LP_UNIT_KINDS];
    bool has_model;
    size_t model;
    lp_given_curves *curves;
    size_t curves_count, curves_capacity;
    lp_arena storage;
};

extern const periodic_soil_hints lp_no_hints;

/* Whether they give anything that only curves need. */
bool lp_hints_want_curves(const periodic_soil_hints *hints);

/* The name by which the caller gives a unit of this kind. */
const char *lp_unit_hint_name(lp_unit_kind kind);

#endif

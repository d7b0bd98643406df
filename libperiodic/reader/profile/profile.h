/* A soil profile as its file gives it, which the reader of each format fills. */
#ifndef LP_READER_PROFILE_PROFILE_H
#define LP_READER_PROFILE_PROFILE_H

#include "core/arena.h"
#include "reader/profile/hints.h"
#include "reader/text/lines.h"

typedef enum {
    LP_THICKNESS,
    LP_TOP_DEPTH,
    LP_BOTTOM_DEPTH,
    LP_VS,
    LP_VP,
    LP_DENSITY,
    LP_UNIT_WEIGHT,
    LP_POISSON,
    LP_DAMPING,
    LP_QUALITY, /* Qs */
    LP_SHEAR_MODULUS,
    LP_PROPERTIES
} lp_property;

typedef struct {
    const char *name;
    lp_unit_kind kind;
    const char *headings; /* as keys */
} lp_property_facts;

extern const lp_property_facts lp_properties[LP_PROPERTIES];

typedef struct {
    size_t line;
    double value[LP_PROPERTIES];        /* NaN where the file has none */
    const lp_unit *unit[LP_PROPERTIES]; /* NULL where the file states none */
    const periodic_curves *curves;      /* or NULL */
    double k0;
    periodic_damping_form damping_form;
} lp_profile_row;

typedef struct {
    const char *format;
    const periodic_soil_hints *hints;
    lp_arena *arena;
    size_t count, capacity;
    lp_profile_row *rows; /* from the top down */
    size_t model_count;
    bool has_rigid_base; /* so that the last row is a layer */
    bool drops_curves;   /* since some could not be understood */
} lp_profile;

/* A row for the present line, with no values yet. */
lp_profile_row lp_empty_row(const lp_lines *lines);

/* Gives the row a value in the unit of that name, or in no stated unit if it is NULL. */
void lp_set_property(lp_profile_row *row, lp_property property, double value, const char *unit);

/* Whether the rows that are being read are of the model that is asked for. */
bool lp_is_chosen_model(const lp_profile *profile);

/* Leaves out a row of any other model than the one that is asked for. */
periodic_status lp_add_row(lp_profile *profile, const lp_profile_row *row);

#endif

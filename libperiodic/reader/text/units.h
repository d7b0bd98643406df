/* Units in their usual spellings. */
#ifndef LP_READER_TEXT_UNITS_H
#define LP_READER_TEXT_UNITS_H

#include "core/status.h"
#include "reader/text/span.h"

typedef enum {
    LP_ACCELERATION_UNIT,
    LP_TIME_UNIT,
    LP_LENGTH_UNIT,
    LP_VELOCITY_UNIT,
    LP_DENSITY_UNIT, /* unit weights too */
    LP_RATIO_UNIT,
    LP_STRESS_UNIT,
    LP_UNIT_KINDS
} lp_unit_kind;

/* There is one of these for each size, so units can be compared by address. */
typedef struct {
    lp_unit_kind kind;
    const char *name;
    double size; /* in SI */
    const char *spellings;
} lp_unit;

typedef struct {
    char text[96];
} lp_key;

/* Text in lower case without blanks or punctuation, so that "Vs (m/s)" and "vs_m_s" are alike. It
 * is "?" if it would not fit. */
lp_key lp_key_of(lp_span text);

/* NULL if the text is not a unit of this kind. */
const lp_unit *lp_find_unit(lp_unit_kind kind, lp_span text);
const lp_unit *lp_unit_named(lp_unit_kind kind, const char *name);

/* A unit that the caller gave as the argument `argument`. The error lists those that are known. */
periodic_status lp_check_unit(const char *argument, lp_unit_kind kind, const char *name,
                              const lp_unit **unit);

#endif

/* What a line of free words says the numbers under it are, and in which unit. */
#ifndef LP_READER_RECORD_STATED_UNIT_H
#define LP_READER_RECORD_STATED_UNIT_H

#include "reader/text/units.h"

#define LP_ACCELERATION_WORDS "acc|加速度"
#define LP_OTHER_QUANTITY_WORDS "veloc|displ|速度|位移"
#define LP_OTHER_SUBJECT_WORDS                                                                     \
    "station|site|file|name|code|sensor|sensitivity|trigger|threshold|range|resolution|noise|台站"

/* Starts as {0}. */
typedef struct {
    const lp_unit *unit;
    bool units_differ;
    bool names_acceleration;
} lp_stated_unit;

/* Adds what the line says. Returns whether it names velocity or displacement. */
bool lp_read_stated_unit(lp_span line, lp_stated_unit *stated);

/* Such as "cm/s2", which unlike "g" or "Gal" can hardly be a name or an initial. */
static inline bool lp_is_compound_unit(lp_span word)
{
    return lp_has_any(word, "/2");
}

#endif

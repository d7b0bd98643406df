/* The headings over the columns of a record in plain text. */
#ifndef LP_READER_PLAIN_HEADINGS_H
#define LP_READER_PLAIN_HEADINGS_H

#include "reader/text/cells.h"
#include "reader/text/lines.h"
#include "reader/text/units.h"

typedef enum {
    LP_UNKNOWN_COLUMN,
    LP_TIME_COLUMN,
    LP_ACCELERATION_COLUMN,
    LP_OTHER_COLUMN, /* velocity, displacement and the like */
    LP_SPECTRUM_COLUMN
} lp_column_role;

typedef struct {
    lp_span text;
    lp_column_role role;
    const lp_unit *unit; /* or NULL */
    bool has_unknown_unit;
    bool names_component; /* such as "NS" or "vertical", whatever its role */
} lp_heading;

typedef struct {
    size_t count;       /* the number of columns, or 0 if they have no headings */
    lp_lines place;     /* of their first line */
    bool name_channels; /* they are surely not a title that happens to have as many words */
    size_t unit_count;  /* how many state a unit of acceleration */
    lp_heading column[LP_MAX_CELLS];
} lp_headings;

/* `unit_cell` is the heading's cell in a row of units, or is empty. */
lp_heading lp_describe_heading(lp_span text, lp_span unit_cell);

/* Finds headings for `width` columns in the last line of a header, or in the line above it if the
 * last is a row of units. */
periodic_status lp_find_headings(const lp_lines *above, const lp_lines *last, size_t width,
                                 lp_headings *headings);

#endif

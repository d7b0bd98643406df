/* The rows of a soil table that are not layers of its profile. */
#ifndef LP_READER_PROFILE_ASIDES_H
#define LP_READER_PROFILE_ASIDES_H

#include "reader/profile/columns.h"

/* A comment, a rule, a note, a row of totals or averages, or a row of a table to one side. */
bool lp_is_aside(lp_span line, const lp_soil_columns *columns);

/* What the columns that are not used say about where one profile ends and the next starts. It
 * starts as {0}. */
typedef struct {
    size_t rows; /* of the present profile */
    lp_span name;
    bool names_rows; /* the names differ from row to row, so they are not those of boreholes */
    double first[LP_MAX_CELLS], last[LP_MAX_CELLS]; /* in columns that count or measure down */
} lp_boreholes;

/* Whether this row has another borehole's name. It warns if the row starts again without one. */
bool lp_starts_borehole(const lp_lines *lines, const lp_soil_columns *columns,
                        const lp_cells *cells, lp_boreholes *seen);

#endif

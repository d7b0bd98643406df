/* The columns of a sheet that are read together. A sheet may hold tables side by side, and columns
 * of words such as remarks or a station's name. */
#ifndef LP_READER_PLAIN_SELECTION_H
#define LP_READER_PLAIN_SELECTION_H

#include "core/arena.h"
#include "reader/text/cells.h"
#include "reader/text/lines.h"

typedef struct {
    char separator;
    const char *start;             /* of the headings */
    size_t table_count;            /* of those that may hold a history of acceleration */
    size_t table_of[LP_MAX_CELLS]; /* each column's, from 1; or 0 if it is not read */
} lp_selection;

/* False if the text is not a separated table, or if all its columns are read together. */
bool lp_select_columns(lp_lines lines, lp_selection *selection);

/* Points `lines` at a copy with the columns of one table, from 1. The lines keep their numbers. */
periodic_status lp_copy_table(lp_arena *arena, const lp_selection *selection, size_t table,
                              lp_lines *lines);

#endif

/* Splitting a line into the cells of a table. */
#ifndef LP_READER_TEXT_CELLS_H
#define LP_READER_TEXT_CELLS_H

#include "reader/text/span.h"

/* A separator is ';', ',', '\t' or one of these. Cells between blanks may go on with a unit in
 * brackets, as in "Vs (m/s)". */
enum {
    LP_ANY_BLANK = ' ',
    LP_WIDE_BLANK = 'W' /* a tab, or two blanks or more */
};

enum {
    LP_MAX_CELLS = 260
};

typedef struct {
    size_t count;
    lp_span cell[LP_MAX_CELLS];
} lp_cells;

/* Takes one cell and its separator from `line`. The cell has no quotes or blanks around it. */
lp_span lp_take_cell(lp_span *line, char separator);

/* The first LP_MAX_CELLS cells, without the empty ones at the end. */
void lp_split(lp_span line, char separator, lp_cells *cells);

/* A cell, which is empty past the last. */
lp_span lp_cell(const lp_cells *cells, size_t index);

#endif

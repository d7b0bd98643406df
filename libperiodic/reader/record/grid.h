/* The block of numbers under a record's header. */
#ifndef LP_READER_RECORD_GRID_H
#define LP_READER_RECORD_GRID_H

#include "reader/record/record.h"
#include "reader/text/lines.h"

typedef struct {
    uint32_t line;  /* its number in the file */
    uint32_t count; /* of its values */
} lp_grid_row;

typedef struct {
    const char *format;
    size_t count;
    double *values; /* in the file's order */
    size_t row_count;
    lp_grid_row *rows;
    size_t width; /* the number of columns: at first, the count of the first row */
    bool ends_mid_line;
} lp_grid;

/* Reads at least two numbers from the lines after this one, up to the end or to one that contains
 * `stop` (or NULL). It leaves `lines` on the last line that it used. */
periodic_status lp_read_grid(lp_arena *arena, lp_lines *lines, const char *stop, lp_grid *grid);

/* The same, but it stops at the end of the line on which it has `enough`. */
periodic_status lp_read_grid_of(lp_arena *arena, lp_lines *lines, const char *stop, size_t enough,
                                lp_grid *grid);

/* Takes away the first of several rows. */
void lp_drop_first_row(lp_grid *grid);

static inline size_t lp_grid_height(const lp_grid *grid)
{
    return grid->count / grid->width;
}

static inline double lp_grid_at(const lp_grid *grid, size_t row, size_t column)
{
    return grid->values[row * grid->width + column];
}

/* The line of the file that holds value `index`. */
size_t lp_grid_line(const lp_grid *grid, size_t index);

/* Fails at the first line that has more or fewer values than the first. */
periodic_status lp_check_rows(const lp_grid *grid, bool last_may_be_short);

/* Adds `channel` to the record with one column for its values, or with all of them in turn. */
periodic_status lp_add_column(periodic_record *record, const lp_grid *grid, size_t column,
                              lp_channel channel);
periodic_status lp_add_series(periodic_record *record, const lp_grid *grid, lp_channel channel);

/* lp_read_grid and then lp_add_series. */
periodic_status lp_read_series(periodic_record *record, lp_lines *lines, const char *stop,
                               lp_channel channel);

#endif

/* A small table of comma-separated values under a row of headings, with comments after "#". A file
 * that is missing or too large ends the program. */
#ifndef TESTS_CSV_H
#define TESTS_CSV_H

#include <stdbool.h>
#include <stddef.h>

enum {
    MOST_CSV_COLUMNS = 16,
    CSV_CELL_SIZE = 32
};

typedef struct {
    int line;
    char cells[MOST_CSV_COLUMNS][CSV_CELL_SIZE];
} csv_row;

typedef struct {
    csv_row headings, *rows;
    size_t count;
} csv_table;

/* The caller frees the rows. */
csv_table read_csv(const char *path);

/* The cell under a heading, or "" if there is no such column. */
const char *csv_text(const csv_table *table, size_t row, const char *heading);
double csv_number(const csv_table *table, size_t row, const char *heading, double otherwise);

/* Whether two rows agree in all the columns before this one. */
bool csv_same_before(const csv_table *table, size_t a, size_t b, const char *heading);

#endif

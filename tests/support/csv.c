#include "support/csv.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    MOST_ROWS = 1000
};

static _Noreturn void give_up(const char *path, const char *fault)
{
    (void)fprintf(stderr, "%s %s\n", path, fault);
    exit(EXIT_FAILURE);
}

static void split(const char *path, const char *text, csv_row *row)
{
    for (size_t column = 0;; column++) {
        const size_t length = strcspn(text, ",\r\n");
        if (column == MOST_CSV_COLUMNS || length >= CSV_CELL_SIZE)
            give_up(path, "is too wide");
        memcpy(row->cells[column], text, length);
        if (text[length] != ',')
            return;
        text += length + 1;
    }
}

csv_table read_csv(const char *path)
{
    csv_table table = {.rows = calloc(MOST_ROWS, sizeof(csv_row))};
    FILE *file = fopen(path, "r");
    if (!file || !table.rows)
        give_up(path, "cannot be read");
    char text[500];
    for (int line = 1; fgets(text, sizeof text, file); line++) {
        if (*text == '#')
            continue;
        if (table.count == MOST_ROWS)
            give_up(path, "is too long");
        csv_row *row = table.headings.line == 0 ? &table.headings : &table.rows[table.count++];
        row->line = line;
        split(path, text, row);
    }
    (void)fclose(file);
    return table;
}

static size_t column_of(const csv_table *table, const char *heading)
{
    size_t column = 0;
    while (column < MOST_CSV_COLUMNS && strcmp(table->headings.cells[column], heading) != 0)
        column++;
    return column;
}

const char *csv_text(const csv_table *table, size_t row, const char *heading)
{
    const size_t column = column_of(table, heading);
    return column < MOST_CSV_COLUMNS ? table->rows[row].cells[column] : "";
}

double csv_number(const csv_table *table, size_t row, const char *heading, double otherwise)
{
    const char *text = csv_text(table, row, heading);
    return *text ? strtod(text, NULL) : otherwise;
}

bool csv_same_before(const csv_table *table, size_t a, size_t b, const char *heading)
{
    return memcmp(table->rows[a].cells, table->rows[b].cells,
                  column_of(table, heading) * CSV_CELL_SIZE) == 0;
}

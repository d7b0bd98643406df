#include "reader/plain/selection.h"

#include "reader/plain/headings.h"
#include "reader/text/numbers.h"

#include <string.h>

#define TEXT_HEADINGS "remark|note|comment|station|event|record|quality|status|备注|台站"

enum {
    MOST_TABLES = 32
};

/* A row of headings, and what is under it. */
typedef struct {
    lp_cells headings;
    lp_column_role roles[LP_MAX_CELLS];
    bool has_numbers[LP_MAX_CELLS];
} sheet;

/* Whether a history's heading is over a number, in the next row or under a row of units.
 * One such word alone may be a title's, unless the row fills its columns. */
static bool is_heading_row(lp_lines lines, char separator, sheet *found)
{
    lp_split(lines.line, separator, &found->headings);
    for (size_t i = 0; i < found->headings.count; i++)
        found->roles[i] = lp_describe_heading(found->headings.cell[i], lp_span_of("")).role;
    for (int row = 0; row < 2 && lp_next_line(&lines); row++) {
        lp_cells cells;
        lp_split(lines.line, separator, &cells);
        size_t known = 0, filled = 0;
        for (size_t i = 0; i < found->headings.count; i++)
            if (found->roles[i] == LP_TIME_COLUMN || found->roles[i] == LP_ACCELERATION_COLUMN) {
                known++;
                filled += lp_count_numbers(lp_cell(&cells, i)) > 0;
            }
        if (filled > 0)
            return filled == known && (known >= 2 || cells.count >= found->headings.count);
        if (lp_has_any(lines.line, "0456789"))
            return false;
    }
    return false;
}

/* Under most headings, one word may be a spoilt sample. So only a column with no number is text. */
static void find_numbers(lp_lines lines, char separator, sheet *found)
{
    size_t open = 0;
    for (size_t i = 0; i < found->headings.count; i++) {
        found->has_numbers[i] = found->roles[i] != LP_UNKNOWN_COLUMN;
        open += !found->has_numbers[i];
    }
    for (size_t row = 0; open > 0 && lp_next_line(&lines); row++) {
        lp_span rest = lines.line;
        for (size_t i = 0; i < found->headings.count && !lp_is_empty(rest); i++) {
            const lp_span cell = lp_take_cell(&rest, separator);
            if (found->has_numbers[i] || lp_count_numbers(cell) == 0 ||
                (row > 0 && lp_starts_with(found->headings.cell[i], TEXT_HEADINGS)))
                continue;
            found->has_numbers[i] = true;
            open--;
        }
    }
}

/* A table starts at times after an empty column, or at periods or frequencies. */
static bool starts_table(const sheet *found, size_t column)
{
    if (column == 0)
        return true;
    const bool after_gap =
        lp_is_empty(found->headings.cell[column - 1]) && !found->has_numbers[column - 1];
    return found->roles[column] == LP_SPECTRUM_COLUMN ||
           (after_gap && found->roles[column] == LP_TIME_COLUMN);
}

static bool assign_tables(const sheet *found, lp_selection *selection)
{
    const size_t count = found->headings.count;
    bool is_whole = true;
    for (size_t first = 0, end = 1; first < count; first = end++) {
        while (end < count && !starts_table(found, end))
            end++;
        bool has_values = false;
        for (size_t i = first; i < end; i++)
            has_values =
                has_values || (found->has_numbers[i] && found->roles[i] != LP_TIME_COLUMN &&
                               found->roles[i] != LP_OTHER_COLUMN);
        const bool is_read = has_values && found->roles[first] != LP_SPECTRUM_COLUMN;
        selection->table_count += is_read;
        for (size_t i = first; i < end; i++) {
            selection->table_of[i] = is_read && found->has_numbers[i] ? selection->table_count : 0;
            is_whole = is_whole && selection->table_of[i] == 1;
        }
    }
    /* Values past the last heading stay, so that they are refused. */
    for (size_t i = count; i < LP_MAX_CELLS; i++)
        selection->table_of[i] = selection->table_count;
    return !is_whole && selection->table_count > 0 && selection->table_count <= MOST_TABLES;
}

bool lp_select_columns(lp_lines lines, lp_selection *selection)
{
    const size_t reach = 50; /* lines */
    for (size_t i = 0; i < reach && lp_next_line(&lines); i++) {
        if (lp_span_size(lines.line) > LP_MAX_HEADER_LINE_SIZE || lp_count_numbers(lines.line) > 0)
            return false;
        const lp_span from_separator = {lp_before(lines.line, ";\t,").end, lines.line.end};
        *selection = (lp_selection){lp_first(from_separator), .start = lines.line.start};
        sheet found = {0};
        if (selection->separator && !lp_has_any(lines.line, ":=") &&
            is_heading_row(lines, selection->separator, &found)) {
            find_numbers(lines, selection->separator, &found);
            return assign_tables(&found, selection);
        }
    }
    return false;
}

static char *append(char *out, lp_span text)
{
    memcpy(out, text.start, lp_span_size(text));
    return out + lp_span_size(text);
}

static char *copy_line(lp_span line, const lp_selection *selection, size_t table, char *out)
{
    for (size_t i = 0; !lp_is_empty(line); i++) {
        const char *start = line.start;
        (void)lp_take_cell(&line, selection->separator);
        if (i >= LP_MAX_CELLS || selection->table_of[i] == table)
            out = append(out, (lp_span){start, line.start});
    }
    return out;
}

periodic_status lp_copy_table(lp_arena *arena, const lp_selection *selection, size_t table,
                              lp_lines *lines)
{
    char *copy = LP_NEW(arena, char, lp_span_size(lines->rest)), *out = copy;
    LP_CHECK_ARENA(arena);
    for (lp_span rest = lines->rest; !lp_is_empty(rest);) {
        const lp_span line = lp_before(rest, "\n");
        const bool is_row = line.start >= selection->start && !lp_is_comment(line);
        out = is_row ? copy_line(line, selection, table, out) : append(out, line);
        rest.start = line.end;
        if (lp_take(&rest, "\n"))
            *out++ = '\n';
    }
    lines->rest = (lp_span){copy, out};
    lines->line = (lp_span){copy, copy};
    return PERIODIC_OK;
}

#include "reader/plain/text_columns.h"

#include "reader/plain/headings.h"
#include "reader/text/numbers.h"

#include <string.h>

/* Under any other heading a word may be a spoilt sample, so its column is kept and refused. */
#define TEXT_HEADINGS "remark|note|comment|station|event|record|quality|status|备注|台站"

typedef struct {
    char separator;
    const char *start; /* of the headings */
    bool is_text[LP_MAX_CELLS];
} layout;

/* Whether these are the headings and first row of a record with a column of words. */
static bool find_text_columns(lp_span heading_line, lp_span row, layout *found)
{
    lp_cells headings, cells;
    lp_split(heading_line, found->separator, &headings);
    lp_split(row, found->separator, &cells);
    size_t texts = 0, known = 0;
    for (size_t i = 0; i < LP_MAX_CELLS; i++) {
        const lp_span heading = lp_cell(&headings, i), cell = lp_cell(&cells, i);
        const bool is_known =
            lp_describe_heading(heading, lp_span_of("")).role != LP_UNKNOWN_COLUMN;
        if (is_known && lp_count_numbers(cell) == 0)
            return false;
        found->is_text[i] = lp_starts_with(heading, TEXT_HEADINGS) && lp_count_numbers(cell) == 0;
        texts += found->is_text[i];
        known += is_known;
    }
    found->start = heading_line.start;
    return texts > 0 && known > 0;
}

static bool find_layout(lp_lines lines, layout *found)
{
    const size_t reach = 50; /* lines */
    for (size_t i = 0; i < reach && lp_next_line(&lines); i++) {
        lp_lines row = lines;
        if (lp_span_size(lines.line) > LP_MAX_HEADER_LINE_SIZE ||
            lp_count_numbers(lines.line) > 0 || !lp_next_line(&row))
            return false;
        const lp_span from_separator = {lp_before(lines.line, ";\t,").end, lines.line.end};
        found->separator = lp_first(from_separator);
        if (found->separator && find_text_columns(lines.line, row.line, found))
            return true;
    }
    return false;
}

static char *append(char *out, lp_span text)
{
    memcpy(out, text.start, lp_span_size(text));
    return out + lp_span_size(text);
}

static char *copy_line(lp_span line, const layout *columns, char *out)
{
    for (size_t i = 0; !lp_is_empty(line); i++) {
        const char *start = line.start;
        (void)lp_take_cell(&line, columns->separator);
        if (i >= LP_MAX_CELLS || !columns->is_text[i])
            out = append(out, (lp_span){start, line.start});
    }
    return out;
}

periodic_status lp_drop_text_columns(lp_arena *arena, lp_lines *lines)
{
    layout columns;
    if (!find_layout(*lines, &columns))
        return PERIODIC_OK;
    char *copy = LP_NEW(arena, char, lp_span_size(lines->rest)), *out = copy;
    LP_CHECK_ARENA(arena);
    for (lp_span rest = lines->rest; !lp_is_empty(rest);) {
        const lp_span line = lp_before(rest, "\n");
        const bool is_row = line.start >= columns.start && !lp_is_comment(line);
        out = is_row ? copy_line(line, &columns, out) : append(out, line);
        rest.start = line.end;
        if (lp_take(&rest, "\n"))
            *out++ = '\n';
    }
    lines->rest = (lp_span){copy, out};
    lines->line = (lp_span){copy, copy};
    return PERIODIC_OK;
}

#include "reader/text/cells.h"

static bool separates(lp_span rest, char separator)
{
    if (separator != LP_ANY_BLANK && separator != LP_WIDE_BLANK)
        return *rest.start == separator;
    const lp_span next = lp_strip_start(rest, LP_BLANKS);
    if (separator == LP_WIDE_BLANK)
        return *rest.start == '\t' || next.start - rest.start >= 2;
    return next.start > rest.start && !lp_is_one_of(lp_first(next), "([");
}

lp_span lp_take_cell(lp_span *line, char separator)
{
    lp_span rest = lp_strip_start(*line, separator == '\t' ? " " : LP_BLANKS);
    const char *start = rest.start;
    const bool starts_with_quote = lp_first(rest) == '"';
    bool quoted = false, bracketed = false;
    while (!lp_is_empty(rest)) {
        const char c = *rest.start;
        quoted ^= starts_with_quote && c == '"';
        bracketed = lp_is_one_of(c, "([") || (bracketed && !lp_is_one_of(c, ")]"));
        if (!quoted && !(bracketed && separator == LP_ANY_BLANK) && separates(rest, separator))
            break;
        const lp_span next = lp_strip_start(rest, separator == LP_ANY_BLANK ? LP_BLANKS : "");
        rest.start = next.start > rest.start ? next.start : rest.start + 1;
    }
    line->start = lp_is_empty(rest) ? rest.start : rest.start + 1;
    return lp_strip((lp_span){start, rest.start}, LP_BLANKS "\"");
}

void lp_split(lp_span line, char separator, lp_cells *cells)
{
    cells->count = 0;
    for (size_t i = 0; i < LP_MAX_CELLS && !lp_is_empty(line); i++) {
        cells->cell[i] = lp_take_cell(&line, separator);
        if (!lp_is_empty(cells->cell[i]))
            cells->count = i + 1;
    }
}

lp_span lp_cell(const lp_cells *cells, size_t index)
{
    return index < cells->count ? cells->cell[index] : lp_span_of("");
}

#include "reader/record/preamble.h"

#include "reader/record/prose.h"
#include "reader/text/cells.h"
#include "reader/text/number.h"
#include "reader/text/numbers.h"
#include "reader/text/unicode.h"

#define NO_VALUE_WORDS                                                                             \
    "nan|-nan|inf|-inf|+inf|infinity|-infinity|n/a|na|null|none|#n/a|#div/0!|#value!|#ref!|#num!"

/* A title may start with a year, a count or a date, but hardly with a fraction or a zero. */
static bool starts_like_sample(lp_span field)
{
    field = lp_strip_start(field, "+-");
    if (lp_equals(field, "0") || lp_starts_with(field, "0,|0."))
        return true;
    const lp_span rest = lp_strip_start(field, "0123456789");
    return lp_first(rest) == '.' && lp_span_size(rest) > 1 && lp_is_digit(rest.start[1]) &&
           !lp_has_any((lp_span){rest.start + 1, rest.end}, ".");
}

static void split_fields(lp_span line, size_t width, lp_cells *fields)
{
    const bool has_commas = lp_has_any(line, ",") && !lp_has_any(line, "\t") && width > 1;
    lp_split(line, (char)(lp_has_any(line, ";") ? ';' : has_commas ? ',' : LP_ANY_BLANK), fields);
}

/* Whether a line that is not all numbers was meant as a row like those of `width` under it. */
static bool is_spoilt_row(lp_span line, size_t width)
{
    if (lp_is_comment(line))
        return false;
    lp_cells fields;
    split_fields(line, width, &fields);
    size_t samples = 0, voids = 0;
    for (size_t i = 0; i < fields.count; i++) {
        samples += starts_like_sample(fields.cell[i]);
        voids += lp_equals(fields.cell[i], NO_VALUE_WORDS);
    }
    const lp_span first = lp_cell(&fields, 0);
    if (lp_equals(first, NO_VALUE_WORDS) || (width == 1 && lp_equals(line, LP_EMPTY_CELL)))
        return true;
    if (starts_like_sample(first))
        return fields.count <= width || 2 * samples > fields.count;
    if (lp_count_numbers(first) == 1 && voids > 0)
        return true;
    return fields.count == width && samples >= 2 && samples + 1 == width;
}

/* A line such as "about 0.25" may be a title or a spoilt row. One that gives the step is neither.
 */
static bool may_be_row(const lp_lines *lines, size_t width)
{
    lp_cells fields;
    lp_prose prose = {0};
    split_fields(lines->line, width, &fields);
    lp_read_prose(lines, &prose);
    if (lp_is_comment(lines->line) || lp_has_any(lines->line, ":=") || prose.time_step > 0.0 ||
        fields.count < width || fields.count > width + 1)
        return false;
    for (size_t i = 1; i < fields.count; i++)
        if (lp_count_numbers(fields.cell[i]) == 0)
            return false;
    return fields.count > 1 && starts_like_sample(fields.cell[fields.count - 1]);
}

periodic_status lp_skip_preamble(lp_lines *lines)
{
    const lp_lines start = *lines;
    lp_lines data = start;
    size_t width = 0;
    for (size_t i = 0; width == 0; i++) {
        *lines = data;
        if (i == LP_MAX_HEADER_LINES || !lp_next_line(&data))
            return LP_BAD_LINE(lines,
                               "no line up to here holds only numbers, with no words, units or "
                               "dates among them; this one is \"%s\"",
                               lp_quote(lines->line).text);
        width = lp_count_numbers(data.line);
    }
    for (lp_lines above = start; lp_next_line(&above) && above.number < data.number;)
        if (is_spoilt_row(above.line, width))
            return LP_BAD_LINE(&above,
                               "\"%s\" has a value that is missing or is not a number; if it is a "
                               "title, start it with #",
                               lp_quote(above.line).text);
    if (may_be_row(lines, width))
        lp_warn("%s, line %zu: \"%s\" was read as a title; if it is a row, a sample is lost",
                lines->format, lines->number, lp_quote(lines->line).text);
    return PERIODIC_OK;
}

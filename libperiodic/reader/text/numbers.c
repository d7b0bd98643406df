#include "reader/text/numbers.h"

#include "reader/text/cells.h"
#include "reader/text/number.h"
#include "reader/text/unicode.h"

typedef struct {
    char mark;
    size_t capacity;
    double *values;
    size_t count;
    lp_span bad; /* the field that is not a number */
} scan;

static bool take_value(scan *s, lp_span *text)
{
    double value = 0.0;
    if (!lp_take_number(text, s->mark, &value))
        return false;
    if (s->count < s->capacity)
        s->values[s->count] = value;
    s->count++;
    return true;
}

static bool scan_one(scan *s, lp_span field)
{
    return take_value(s, &field) && lp_is_empty(field);
}

/* Numbers with only signs between them. Each needs its decimal mark, or a date would pass. */
static bool scan_joined(scan *s, lp_span field)
{
    const char marks[] = {s->mark, '\0'};
    for (lp_span rest = field; !lp_is_empty(rest);) {
        lp_span number = rest;
        if (!take_value(s, &rest))
            return false;
        number.end = rest.start;
        if (lp_span_size(number) == lp_span_size(field))
            return true;
        if (!lp_has_any(number, marks) || !(lp_is_empty(rest) || lp_is_one_of(*rest.start, "+-")))
            return false;
    }
    return !lp_is_empty(field);
}

static char separator_of(lp_span line, char mark)
{
    if (lp_has_any(line, ";"))
        return ';';
    lp_span rest = line;
    (void)lp_take_cell(&rest, ',');
    const bool quoted = lp_first(line) == '"' || lp_has_any(rest, "\"");
    return !lp_is_empty(rest) && (mark == '.' || (quoted && !lp_has_any(line, "\t")))
               ? ','
               : LP_ANY_BLANK;
}

static bool scan_fields(scan *s, lp_span line)
{
    line = lp_strip_start(line, s->mark == ',' ? LP_BLANKS ";" : LP_BLANKS ";,");
    const char separator = separator_of(line, s->mark);
    s->bad = (lp_span){line.start, line.start};
    while (!lp_is_empty(lp_strip_start(line, LP_BLANKS ",;\""))) {
        s->bad = lp_take_cell(&line, separator);
        if (!(separator == LP_ANY_BLANK ? scan_joined(s, s->bad) : scan_one(s, s->bad)))
            return false;
    }
    return s->count > 0;
}

/* Fortran fields that are full, so that not even a sign parts them. Each has one point. */
static bool scan_fixed_width(scan *s, lp_span line)
{
    const size_t narrowest = 7;
    size_t points = 0;
    for (const char *c = line.start; c < line.end; c++)
        points += *c == '.';
    if (points < 2 || lp_span_size(line) % points != 0 || lp_span_size(line) / points < narrowest)
        return false;
    const size_t width = lp_span_size(line) / points;
    s->count = 0;
    for (; !lp_is_empty(line); line.start += width) {
        const lp_span field = {line.start, line.start + width};
        if (!lp_has_any(field, ".") || !scan_one(s, lp_strip_start(field, " ")))
            return false;
    }
    return true;
}

static bool scan_line(scan *s, lp_span line)
{
    return scan_fields(s, line) || (s->mark == '.' && scan_fixed_width(s, line));
}

static size_t count_with(lp_span line, char mark)
{
    scan s = {.mark = mark};
    return scan_line(&s, line) ? s.count : 0;
}

size_t lp_count_numbers(lp_span line)
{
    const size_t count = lp_has_decimal_point(line) ? 0 : count_with(line, ',');
    return count > 0 ? count : count_with(line, '.');
}

char lp_decimal_mark(lp_lines lines, const char *stop)
{
    char mark = '.';
    while (lp_next_line(&lines) && !(stop && lp_contains(lines.line, stop))) {
        if (lp_is_comment(lines.line) || !lp_has_any(lines.line, ".,"))
            continue;
        if (count_with(lines.line, ',') > 0)
            mark = ',';
        else if (count_with(lines.line, '.') > 0)
            return '.';
    }
    return mark;
}

periodic_status lp_read_numbers(const lp_lines *lines, char mark, size_t capacity, double *values,
                                size_t *count)
{
    scan s = {.mark = mark, .capacity = capacity, .values = values};
    if (scan_line(&s, lines->line)) {
        *count = s.count;
        return PERIODIC_OK;
    }
    if (lp_is_empty(s.bad))
        return LP_BAD_LINE(lines, "a value is missing");
    if (lp_count_numbers(s.bad) == 1)
        return LP_BAD_LINE(lines, "\"%s\" has another decimal mark than the rest of the file",
                           lp_quote(s.bad).text);
    return LP_BAD_LINE(lines, "\"%s\" is not a number", lp_quote(s.bad).text);
}

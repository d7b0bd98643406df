#include "reader/profile/columns.h"

#include "reader/text/unicode.h"

#define QUALIFIERS                                                                                    \
    "layer|soil|total|bulk|mass|wet|moist|natural|initial|smallstrain|material|土层|分层|天然|" \
    "质量|"                                                                                         \
    "土体|动"

/* A heading is a name, perhaps with a qualifier before it, and a symbol and a unit after it. */
static bool names_property(lp_span key, lp_property property, const lp_unit **unit)
{
    const lp_property_facts *facts = &lp_properties[property];
    while (!lp_starts_with(key, facts->headings) && lp_take(&key, QUALIFIERS))
        continue;
    for (int names = 0; names < 2 && lp_take(&key, facts->headings); names++) {
        lp_span after_in = key;
        *unit = lp_find_unit(facts->kind, key);
        if (!*unit && lp_take(&after_in, "in"))
            *unit = lp_find_unit(facts->kind, after_in);
        if (*unit || lp_is_empty(key))
            return true;
    }
    return false;
}

/* A prime marks a buoyant weight, as in γ', but a wave moves the water too. */
static bool is_buoyant(lp_span heading, lp_property property)
{
    return lp_properties[property].kind == LP_DENSITY_UNIT && lp_first(heading) != '\'' &&
           lp_has_any(heading, "'`");
}

static lp_soil_column describe(lp_span heading)
{
    const lp_key key = lp_key_of(heading);
    const lp_span text = lp_span_of(key.text);
    for (int property = 0; property < LP_PROPERTIES; property++) {
        const lp_unit *unit = NULL;
        if (!names_property(text, (lp_property)property, &unit))
            continue;
        /* A bare D may as well be a depth, and "D1" or "Q1" is not a ratio to one. */
        const bool is_vague = lp_equals(text, "d|ds|d1|q1|v1") || lp_starts_with(heading, "1/");
        if (is_vague || is_buoyant(heading, (lp_property)property))
            break;
        return (lp_soil_column){(lp_property)property, unit};
    }
    return (lp_soil_column){LP_PROPERTIES, NULL};
}

/* Joins the words of headings such as "Unit weight (kN/m3)" or "Soil type", which blanks have
 * split. "Layer" before "Thickness" stays a heading of its own. */
static void join_words(lp_cells *words)
{
    const size_t most_words = 4;
    size_t count = 0;
    for (size_t first = 0; first < words->count;) {
        size_t last = first;
        for (size_t i = first + 1; i < first + most_words && i < words->count; i++) {
            const lp_span joined = {words->cell[first].start, words->cell[i].end};
            const bool starts_with_layer =
                lp_equals(words->cell[first], "layer|soil|material|土层");
            if (starts_with_layer
                    ? lp_equals(words->cell[i], "type|name|no|no.|number") && i == first + 1
                    : describe(joined).property != LP_PROPERTIES)
                last = i;
        }
        words->cell[count++] = (lp_span){words->cell[first].start, words->cell[last].end};
        first = last + 1;
    }
    words->count = count;
}

/* The number of columns that are recognised. */
static size_t split_headings(lp_span line, char separator, lp_soil_columns *columns)
{
    lp_split(lp_without_comment_mark(line), separator, &columns->headings);
    if (separator == LP_ANY_BLANK)
        join_words(&columns->headings);
    columns->separator = separator;
    columns->count = columns->headings.count;
    size_t known = 0;
    for (size_t i = 0; i < columns->count; i++) {
        columns->column[i] = describe(columns->headings.cell[i]);
        known += columns->column[i].property != LP_PROPERTIES;
    }
    return known;
}

/* Splits by whichever separator shows the most properties, and gives their number. Blanks are tried
 * only where no other separator is in use, since they would lose the place of empty cells. */
static size_t read_headings(lp_span line, lp_soil_columns *columns)
{
    static const char separators[] = {';', '\t', ',', LP_WIDE_BLANK, LP_ANY_BLANK};
    char best = separators[0];
    size_t most = 0;
    for (size_t i = 0; i < sizeof separators; i++) {
        if (separators[i] == LP_WIDE_BLANK && most >= 2)
            break;
        const size_t known = split_headings(line, separators[i], columns);
        if (known > most) {
            most = known;
            best = separators[i];
        }
    }
    return split_headings(line, best, columns);
}

size_t lp_column_of(const lp_soil_columns *columns, lp_property property)
{
    size_t index = 0;
    while (index < columns->count && columns->column[index].property != property)
        index++;
    return index;
}

static bool has(const lp_soil_columns *columns, lp_property property)
{
    return lp_column_of(columns, property) < columns->count;
}

bool lp_find_soil_columns(lp_lines *lines, lp_soil_columns *columns)
{
    const size_t reach = 100; /* lines */
    lp_lines next = *lines, best = *lines;
    size_t most = 1;
    for (size_t i = 0; i < reach && lp_next_line(&next); i++) {
        if (lp_span_size(next.line) > LP_MAX_HEADER_LINE_SIZE / 4)
            continue;
        const size_t known = read_headings(next.line, columns);
        if (known > most || (known == most && most > 1 && lp_is_comment(best.line))) {
            most = known;
            best = next;
        }
    }
    *lines = best;
    return most > 1 && read_headings(best.line, columns) > 1;
}

/* Whether the columns from `first` to `end` are a table of their own, and not more of one before.
 */
static bool is_another_table(const lp_soil_columns *columns, size_t first, size_t end)
{
    for (size_t i = first; i < end; i++) {
        const lp_property property = columns->column[i].property;
        if (lp_contains(columns->headings.cell[i], "strain|应变") &&
            !lp_contains(columns->headings.cell[i], "small|ref"))
            return true;
        if (property != LP_PROPERTIES && lp_column_of(columns, property) < first)
            return true;
    }
    return false;
}

static size_t next_gap(const lp_soil_columns *columns, size_t column)
{
    while (column < columns->count && !lp_is_empty(columns->headings.cell[column]))
        column++;
    return column;
}

static size_t end_of_table(const lp_soil_columns *columns, size_t first)
{
    size_t end = next_gap(columns, first);
    while (end < columns->count && !is_another_table(columns, end + 1, next_gap(columns, end + 1)))
        end = next_gap(columns, end + 1);
    return end;
}

void lp_choose_soil_table(lp_soil_columns *columns, size_t chosen)
{
    columns->table_count = columns->first = 0;
    columns->end = columns->count;
    for (size_t first = 0, end = 0; first < columns->count; first = end + 1) {
        end = end_of_table(columns, first);
        bool has_vs = false;
        for (size_t i = first; i < end; i++)
            has_vs = has_vs || columns->column[i].property == LP_VS;
        if (has_vs && columns->table_count++ <= chosen) {
            columns->first = first;
            columns->end = end;
        }
    }
    for (size_t i = 0; i < columns->count; i++) {
        lp_soil_column *column = &columns->column[i];
        const bool is_spare_check =
            column->property == LP_SHEAR_MODULUS && lp_column_of(columns, LP_SHEAR_MODULUS) < i;
        if (i < columns->first || i >= columns->end || is_spare_check)
            column->property = LP_PROPERTIES;
    }
}

/* Whether the table has the property, or another that stands for it. */
static bool is_given(const lp_soil_columns *columns, lp_property property)
{
    static const lp_property alike[][2] = {{LP_THICKNESS, LP_TOP_DEPTH},
                                           {LP_THICKNESS, LP_BOTTOM_DEPTH},
                                           {LP_TOP_DEPTH, LP_BOTTOM_DEPTH},
                                           {LP_DENSITY, LP_UNIT_WEIGHT},
                                           {LP_VP, LP_POISSON},
                                           {LP_DAMPING, LP_QUALITY},
                                           {LP_VS, LP_SHEAR_MODULUS}};
    bool given = has(columns, property);
    for (size_t i = 0; i < sizeof alike / sizeof *alike; i++)
        for (size_t side = 0; side < 2; side++)
            given = given || (alike[i][side] == property && has(columns, alike[i][1 - side]));
    return property == LP_VS ? has(columns, LP_VS) : given;
}

/* Names the first heading that starts like the property's but goes on with something unknown. */
static periodic_status check_units_are_known(const lp_lines *lines, const lp_soil_columns *columns,
                                             lp_property property)
{
    for (size_t i = columns->first; i < columns->end && !is_given(columns, property); i++) {
        const lp_span heading = columns->headings.cell[i], name = lp_before(heading, "([");
        if (columns->column[i].property == LP_PROPERTIES && lp_span_size(name) > 2 &&
            describe(name).property == property && !is_buoyant(heading, property))
            return LP_BAD_LINE(lines, "the unit in \"%s\" is not one that is known for %s",
                               lp_quote(heading).text, lp_properties[property].name);
    }
    return PERIODIC_OK;
}

periodic_status lp_check_soil_columns(const lp_lines *lines, const lp_soil_columns *columns)
{
    for (int property = 0; property < LP_PROPERTIES; property++)
        LP_TRY(check_units_are_known(lines, columns, (lp_property)property));
    for (size_t i = 0; i < columns->count; i++) {
        const lp_property property = columns->column[i].property;
        const size_t first = lp_column_of(columns, property);
        if (property != LP_PROPERTIES && first != i)
            return LP_BAD_LINE(lines, "both \"%s\" and \"%s\" give %s; keep one of them",
                               lp_quote(columns->headings.cell[first]).text,
                               lp_quote(columns->headings.cell[i]).text,
                               lp_properties[property].name);
    }
    if (!has(columns, LP_VS))
        return LP_BAD_LINE(lines, "no heading is the shear-wave velocity, such as \"Vs (m/s)\"");
    if (!has(columns, LP_THICKNESS) && !has(columns, LP_TOP_DEPTH) &&
        !has(columns, LP_BOTTOM_DEPTH))
        return LP_BAD_LINE(lines, "no heading is a \"Thickness (m)\"; a column of depths must be "
                                  "headed \"Top depth (m)\" or \"Bottom depth (m)\"");
    return PERIODIC_OK;
}

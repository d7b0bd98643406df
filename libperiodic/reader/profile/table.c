/* A soil table: titles, a row of headings, perhaps a row of units, and a row for each layer. */
#include "reader/profile/asides.h"
#include "reader/profile/curve_columns.h"
#include "reader/profile/formats.h"
#include "reader/text/number.h"
#include "reader/text/numbers.h"
#include "reader/text/unicode.h"

#include <math.h>

#define RIGID_WORDS "rigid|rigid base|刚性基底|刚性基岩"
#define HALFSPACE_WORDS                                                                            \
    "inf|infinity|infinite|∞|halfspace|half-space|half "                                         \
    "space|hs|bedrock|n/a|半空间|半无限|无限|基岩"

typedef struct {
    lp_soil_columns columns;
    lp_curve_columns curve_columns;
    bool has_point, has_comma;
    lp_lines doubtful; /* the first number whose mark could part thousands, unless its line is 0 */
} table;

bool lp_is_soil_table(lp_lines lines)
{
    lp_soil_columns columns;
    return lp_find_soil_columns(&lines, &columns);
}

static bool is_used(const lp_soil_columns *columns, size_t index)
{
    return columns->column[index].property != LP_PROPERTIES;
}

static bool is_last_line(lp_lines lines, const lp_soil_columns *columns)
{
    while (lp_next_line(&lines))
        if (!lp_is_aside(lines.line, columns))
            return false;
    return true;
}

/* Blanks cannot show an empty cell or one of several words. Only these cases are plain: words in
 * the first or the last column, and the half-space's missing thickness. */
static bool align_words(const lp_lines *lines, const lp_soil_columns *columns, lp_cells *cells)
{
    const size_t count = columns->count, thickness = lp_column_of(columns, LP_THICKNESS);
    while (cells->count > 2 && !is_used(columns, 0) && lp_count_numbers(cells->cell[0]) == 0 &&
           lp_is_letter(lp_first(cells->cell[1])) && is_used(columns, 1) &&
           !lp_equals(cells->cell[1], HALFSPACE_WORDS "|nan")) {
        cells->count--;
        for (size_t i = 1; i < cells->count; i++)
            cells->cell[i] = cells->cell[i + 1];
    }
    if (cells->count > count && !is_used(columns, count - 1) &&
        lp_is_letter(lp_first(cells->cell[count - 1])))
        cells->count = count;
    if (cells->count + 1 == count && thickness < count && is_used(columns, count - 1) &&
        is_last_line(*lines, columns)) {
        for (size_t i = cells->count++; i > thickness; i--)
            cells->cell[i] = cells->cell[i - 1];
        cells->cell[thickness] = lp_span_of("");
    }
    return cells->count == count;
}

/* False if the cells cannot be matched with the headings. */
static bool split_row(const lp_lines *lines, const lp_soil_columns *columns, lp_cells *cells)
{
    lp_split(lines->line, columns->separator, cells);
    if (columns->separator != LP_ANY_BLANK && columns->separator != LP_WIDE_BLANK)
        return cells->count <= columns->count ||
               (columns->separator != ',' && !lp_is_digit(lp_first(cells->cell[columns->count])));
    if (cells->count == columns->count)
        return true;
    lp_split(lines->line, LP_WIDE_BLANK, cells);
    if (cells->count == columns->count)
        return true;
    lp_split(lines->line, LP_ANY_BLANK, cells);
    return align_words(lines, columns, cells);
}

/* Takes the units from a row such as ",m,m/s,-", if the next line is one. `units` is out. */
static void read_units_row(lp_lines *lines, lp_soil_columns *columns, lp_cells *units)
{
    units->count = 0;
    lp_lines next = *lines;
    if (!lp_next_line(&next))
        return;
    lp_cells cells;
    const bool by_blanks = columns->separator == LP_ANY_BLANK;
    lp_split(lp_without_comment_mark(next.line), columns->separator, &cells);
    if (by_blanks && cells.count == 1) /* "(m) (m/s)" */
        lp_split(lp_without_comment_mark(next.line), lp_has_any(next.line, "[") ? ']' : ')',
                 &cells);
    lp_soil_columns with_units = *columns;
    for (size_t i = 0; i < columns->count; i++) {
        lp_soil_column *column = &with_units.column[i];
        if (!is_used(columns, i) || !lp_key_of(lp_cell(&cells, i)).text[0])
            continue;
        const lp_unit *unit = lp_find_unit(lp_properties[column->property].kind, cells.cell[i]);
        if (!unit || (column->unit && column->unit != unit))
            return;
        column->unit = unit;
    }
    if (!lp_has_any(next.line, "0456789")) {
        *columns = with_units;
        *units = cells;
        *lines = next;
    }
}

/* In a file that uses both marks, a number such as 1.250 could be either of two values. */
static periodic_status check_mark(const lp_lines *lines, lp_span number, table *t)
{
    const lp_span whole = lp_before(number, ".,");
    t->has_point = t->has_point || lp_has_any(number, ".");
    t->has_comma = t->has_comma || lp_has_any(number, ",");
    if (t->doubtful.number == 0 && number.end - whole.end == 4 && !lp_is_empty(whole) &&
        lp_first(whole) != '0') {
        t->doubtful = *lines;
        t->doubtful.line = number;
    }
    if (t->has_point && t->has_comma && t->doubtful.number > 0)
        return LP_BAD_LINE(&t->doubtful,
                           "the file uses both decimal marks, so \"%s\" is unclear; write "
                           "thousands without a mark",
                           lp_quote(t->doubtful.line).text);
    return PERIODIC_OK;
}

/* A cell may repeat or give its unit, as in "3%". */
static periodic_status read_cell(const lp_lines *lines, lp_span cell, lp_soil_column column,
                                 table *t, lp_profile_row *row)
{
    const lp_property_facts *facts = &lp_properties[column.property];
    const bool is_extent = column.property == LP_THICKNESS || column.property == LP_BOTTOM_DEPTH;
    if (lp_is_empty(cell) || lp_equals(cell, LP_NO_VALUE_WORDS) ||
        (is_extent && lp_equals(cell, HALFSPACE_WORDS)))
        return PERIODIC_OK;
    lp_span rest = cell;
    const double value = lp_take_header_number(&rest);
    const lp_span suffix = lp_strip_start(rest, LP_BLANKS);
    const bool has_unit = lp_is_letter(lp_first(suffix)) || lp_first(suffix) == '%';
    const lp_unit *unit = has_unit ? lp_find_unit(facts->kind, suffix) : column.unit;
    if (isnan(value) || (has_unit ? !unit : !lp_is_empty(suffix)))
        return LP_BAD_LINE(lines, "the %s \"%s\" is not a number", facts->name,
                           lp_quote(cell).text);
    if (column.unit && unit != column.unit)
        return LP_BAD_LINE(lines, "the %s \"%s\" is not in its heading's unit, %s", facts->name,
                           lp_quote(cell).text, column.unit->name);
    row->value[column.property] = value;
    row->unit[column.property] = unit;
    return check_mark(lines, (lp_span){cell.start, rest.start}, t);
}

static periodic_status read_row(const lp_lines *lines, const lp_cells *cells, table *t,
                                lp_profile *profile)
{
    lp_profile_row row = lp_empty_row(lines);
    for (size_t i = 0; i < t->columns.count; i++) {
        const lp_soil_column column = t->columns.column[i];
        const lp_span cell = lp_cell(cells, i);
        const bool is_check = column.property == LP_SHEAR_MODULUS; /* which need not be there */
        if (is_used(&t->columns, i) && !(is_check && lp_count_numbers(cell) != 1))
            LP_TRY(read_cell(lines, cell, column, t, &row));
    }
    if (isnan(row.value[LP_VS]))
        return LP_BAD_LINE(lines, "\"%s\" has no Vs; if it is a note, start it with #",
                           lp_quote(lines->line).text);
    if (profile->has_rigid_base && lp_is_chosen_model(profile))
        return LP_BAD_LINE(lines, "there is a layer under the rigid base");
    LP_TRY(lp_read_curve_cells(lines, &t->curve_columns, cells, profile, &row));
    return lp_add_row(profile, &row);
}

/* A row that says so, and has no Vs. */
static bool is_rigid_base(lp_span line, const lp_soil_columns *columns)
{
    lp_cells cells;
    lp_split(line, columns->separator, &cells);
    bool is_rigid = lp_equals(lp_strip(line, LP_BLANKS), RIGID_WORDS);
    for (size_t i = columns->first; i < columns->end; i++)
        is_rigid = is_rigid || lp_equals(lp_cell(&cells, i), RIGID_WORDS);
    return is_rigid && lp_count_numbers(lp_cell(&cells, lp_column_of(columns, LP_VS))) == 0;
}

periodic_status lp_read_soil_table(lp_lines lines, lp_profile *profile)
{
    table t = {0};
    lp_soil_columns *columns = &t.columns;
    (void)lp_find_soil_columns(&lines, columns);
    lp_choose_soil_table(columns, profile->hints->model);
    LP_TRY(lp_check_soil_columns(&lines, columns));
    lp_cells units;
    read_units_row(&lines, columns, &units);
    t.curve_columns = lp_find_curve_columns(columns, &units);
    const bool are_side_by_side = columns->table_count > 1;
    if (are_side_by_side)
        profile->model_count = profile->hints->model + 1;
    lp_boreholes boreholes = {0};
    while (lp_next_line(&lines)) {
        const bool is_rigid = is_rigid_base(lines.line, columns);
        if (is_rigid && lp_is_chosen_model(profile))
            profile->has_rigid_base = true;
        if (is_rigid || lp_is_aside(lines.line, columns))
            continue;
        lp_cells cells;
        if (!split_row(&lines, columns, &cells))
            return LP_BAD_LINE(&lines, "there are %zu cells under %zu headings", cells.count,
                               columns->count);
        const bool starts_borehole = lp_starts_borehole(&lines, columns, &cells, &boreholes);
        if (starts_borehole && are_side_by_side)
            return LP_BAD_LINE(&lines, "boreholes stand both side by side and one under another");
        profile->model_count += starts_borehole;
        LP_TRY(read_row(&lines, &cells, &t, profile));
    }
    if (are_side_by_side)
        profile->model_count = columns->table_count;
    if (boreholes.rows == 0)
        return LP_BAD_LINE(&lines, "there are no layers under the headings");
    return PERIODIC_OK;
}

#include "reader/profile/asides.h"

#include "reader/text/number.h"
#include "reader/text/unicode.h"

#include <string.h>

/* As keys. A summary's label has one of the first, and nothing but those and the second. */
#define SUMMARY_WORDS                                                                              \
    "total|totals|subtotal|sum|summary|average|averages|averaged|avg|ave|mean|median|min|minimum|" \
    "max|maximum|std|stdev|stddev|overall|equivalent|vs30|vse|合计|总计|小计|平均|等效|最大|最小"
#define SUMMARY_FILLERS                                                                            \
    "weighted|harmonic|time|value|values|of|all|over|top|upper|the|layers|site|profile|depth|"     \
    "thickness|vs|30|20|m|ms|加权|值|厚度|剪切波速|波速"

#define BOREHOLE_HEADINGS                                                                          \
    "borehole|boring|hole|bh|site|profile|station|location|钻孔|孔号|测孔|场地"
#define ORDER_HEADINGS "layer|layerno|layernumber|no|depth|depthm|depthft|层号|序号|深度|深度m"

static bool is_summary_label(lp_span cell)
{
    const lp_key key = lp_key_of(cell);
    lp_span rest = lp_span_of(key.text);
    bool is_summary = false;
    for (lp_span word = rest; lp_take(&rest, SUMMARY_WORDS "|" SUMMARY_FILLERS); word = rest) {
        word.end = rest.start;
        is_summary = is_summary || lp_equals(word, SUMMARY_WORDS);
    }
    return is_summary && lp_is_empty(rest);
}

/* A first cell such as "#1" names a layer, and does not make its row a comment. */
static bool is_comment(lp_span line)
{
    const lp_span text = lp_strip_start(line, LP_BLANKS "\"");
    return lp_is_comment(line) && !(lp_span_size(text) > 1 && lp_is_digit(text.start[1]));
}

/* Whether all that the row holds is past an empty column, or in another table. */
static bool is_beside_table(const lp_cells *cells, const lp_soil_columns *columns)
{
    size_t end = columns->end;
    while (end > columns->first && columns->column[end - 1].property == LP_PROPERTIES)
        end--;
    while (end < columns->end && !lp_is_empty(columns->headings.cell[end]))
        end++;
    for (size_t i = columns->first; i < end; i++)
        if (!lp_is_empty(lp_cell(cells, i)))
            return false;
    return true;
}

bool lp_is_aside(lp_span line, const lp_soil_columns *columns)
{
    if (is_comment(line) || lp_is_empty(lp_strip_start(line, LP_BLANKS "-=_*+,;\"")))
        return true;
    lp_cells cells;
    lp_split(line, columns->separator, &cells);
    if (is_beside_table(&cells, columns))
        return true;
    size_t label = columns->first;
    while (lp_is_empty(lp_cell(&cells, label)) && label < cells.count)
        label++;
    const bool by_blanks = columns->separator == LP_ANY_BLANK;
    const lp_span first = by_blanks ? lp_before(line, "0123456789") : lp_cell(&cells, label);
    return is_summary_label(first) ||
           lp_starts_with(lp_cell(&cells, label), "note:|notes:|source:|注:|备注:|说明:");
}

static bool is_headed(const lp_soil_columns *columns, size_t column, const char *names)
{
    const lp_key key = lp_key_of(columns->headings.cell[column]);
    lp_span rest = lp_span_of(key.text);
    return lp_take(&rest, names) && (lp_is_empty(rest) || lp_equals(rest, "no|id|name|编号|号"));
}

static bool has_new_name(const lp_soil_columns *columns, const lp_cells *cells, lp_boreholes *seen)
{
    size_t column = columns->first;
    while (column < columns->end && !is_headed(columns, column, BOREHOLE_HEADINGS))
        column++;
    const lp_span name = lp_cell(cells, column), last = seen->name;
    if (column == columns->end || lp_is_empty(name)) /* as under a merged cell */
        return false;
    seen->name = name;
    if (lp_is_empty(last) || (lp_span_size(name) == lp_span_size(last) &&
                              memcmp(name.start, last.start, lp_span_size(name)) == 0))
        return false;
    seen->names_rows = seen->names_rows || seen->rows < 2;
    return !seen->names_rows;
}

bool lp_starts_borehole(const lp_lines *lines, const lp_soil_columns *columns,
                        const lp_cells *cells, lp_boreholes *seen)
{
    const bool starts = has_new_name(columns, cells, seen);
    if (starts)
        seen->rows = 0;
    for (size_t i = columns->first; i < columns->end; i++) {
        if (columns->column[i].property != LP_PROPERTIES || !is_headed(columns, i, ORDER_HEADINGS))
            continue;
        lp_span cell = lp_cell(cells, i);
        const double value = lp_take_header_number(&cell);
        if (seen->rows == 0)
            seen->first[i] = value;
        else if (seen->last[i] > seen->first[i] && value < 0.5 * (seen->first[i] + seen->last[i]))
            lp_warn("%s, line %zu: \"%s\" starts again, as in a second borehole, but the rows were "
                    "read as one profile",
                    lines->format, lines->number, lp_quote(columns->headings.cell[i]).text);
        seen->last[i] = value;
    }
    seen->rows++;
    return starts;
}

/* Geopsy's layered models: the number of layers with the half-space, then for each its thickness,
 * Vp, Vs and density in SI, and perhaps Qp and Qs. Models may follow one another. */
#include "reader/profile/formats.h"
#include "reader/text/number.h"
#include "reader/text/numbers.h"

enum {
    THICKNESS,
    VP,
    VS,
    DENSITY,
    QP,
    QS,
    COLUMNS_WITH_Q,
    COLUMNS = QP
};

/* Moves to the next line that is more than a comment, and cuts off any comment at its end. */
static bool next_entry(lp_lines *lines)
{
    while (lp_next_line(lines)) {
        if (!lp_is_comment(lines->line)) {
            const lp_span entry = lp_strip_end(lp_before(lines->line, "#"), LP_BLANKS);
            lines->line = lp_is_empty(entry) ? lines->line : entry;
            return true;
        }
    }
    return false;
}

/* Moves to the first model's number of layers. A number under a table's headings is not one. */
static bool find_first_model(lp_lines *lines)
{
    for (size_t i = 0; i < LP_MAX_HEADER_LINES && next_entry(lines); i++) {
        const size_t count = lp_count_numbers(lines->line);
        if (count == 0)
            continue;
        lp_lines layer = *lines;
        if (count > 1 || lp_has_any(lines->line, ".,") || !next_entry(&layer))
            return false;
        const size_t width = lp_count_numbers(layer.line);
        const bool is_spoilt = width == 0 && !lp_is_soil_table(*lines);
        return width == COLUMNS || width == COLUMNS_WITH_Q || (is_spoilt && i == 0);
    }
    return false;
}

bool lp_is_geopsy(lp_lines lines)
{
    return find_first_model(&lines);
}

static periodic_status add_layer(const lp_lines *lines, const double *values, size_t count,
                                 lp_profile *profile)
{
    lp_profile_row row = lp_empty_row(lines);
    lp_set_property(&row, LP_THICKNESS, values[THICKNESS], "m");
    lp_set_property(&row, LP_VP, values[VP], "m/s");
    lp_set_property(&row, LP_VS, values[VS], "m/s");
    lp_set_property(&row, LP_DENSITY, values[DENSITY], "kg/m3");
    if (count == COLUMNS_WITH_Q)
        lp_set_property(&row, LP_QUALITY, values[QS], NULL);
    return lp_add_row(profile, &row);
}

periodic_status lp_read_geopsy(lp_lines lines, lp_profile *profile)
{
    (void)find_first_model(&lines);
    const char mark = lp_decimal_mark(lines, NULL);
    double stated = 0.0;
    profile->model_count = 0;
    do {
        double values[COLUMNS_WITH_Q] = {0.0};
        size_t count = 0;
        LP_TRY(lp_read_numbers(&lines, mark, COLUMNS_WITH_Q, values, &count));
        const bool starts_model = count == 1 && lp_as_count(values[0]) > 0;
        if (!starts_model && count != COLUMNS && count != COLUMNS_WITH_Q)
            return LP_BAD_LINE(&lines, "expected a count of layers, or a layer's thickness, Vp, Vs "
                                       "and density with or without Qp and Qs");
        profile->model_count += starts_model;
        if (profile->model_count - 1 != profile->hints->model)
            continue;
        if (starts_model)
            stated = values[0];
        else
            LP_TRY(add_layer(&lines, values, count, profile));
    } while (next_entry(&lines));
    if (stated != (double)profile->count)
        lp_warn("%s: the model's first line gives %.0f rows, but it holds %zu, which were all read",
                lines.format, stated, profile->count);
    return PERIODIC_OK;
}

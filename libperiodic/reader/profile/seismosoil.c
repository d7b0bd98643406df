/* PySeismoSoil: no header, and for each layer its thickness (m), Vs (m/s), damping, density and a
 * material's number. Damping is a ratio and density is in kg/m^3, unless the user says otherwise.
 * The short form has the first two alone. */
#include "reader/profile/formats.h"
#include "reader/text/cells.h"
#include "reader/text/numbers.h"
#include "reader/text/unicode.h"

#include <math.h>

enum {
    THICKNESS,
    VS,
    DAMPING,
    DENSITY,
    MATERIAL,
    COLUMNS,
    SHORT_COLUMNS = DAMPING
};

/* A row with a spoilt value still has most of its numbers, which a title has not. */
static bool is_row(lp_span line)
{
    lp_cells cells;
    size_t most = lp_count_numbers(line);
    for (const char *separator = ";, "; *separator; separator++) {
        lp_split(line, *separator, &cells);
        size_t numbers = 0;
        for (size_t i = 0; i < cells.count; i++)
            numbers += lp_count_numbers(cells.cell[i]) == 1;
        most = numbers > most ? numbers : most;
    }
    return (most >= COLUMNS - 2 || lp_count_numbers(line) == SHORT_COLUMNS) && !lp_is_comment(line);
}

/* Moves to the line before the first row. */
static bool skip_titles(lp_lines *lines)
{
    lp_lines next = *lines;
    for (size_t i = 0; i < LP_MAX_HEADER_LINES && lp_next_line(&next); i++, *lines = next)
        if (is_row(next.line))
            return true;
    return false;
}

/* The number of columns, or 0. `lines` is before the first row. */
static size_t width_of(lp_lines lines)
{
    for (int row = 0; row < 2 && lp_next_line(&lines); row++) {
        const size_t count = lp_count_numbers(lines.line);
        if (count == COLUMNS || count == SHORT_COLUMNS)
            return count;
    }
    return 0;
}

bool lp_is_seismosoil(lp_lines lines)
{
    return skip_titles(&lines) && width_of(lines) > 0;
}

static periodic_status read_row(const lp_lines *lines, char mark, size_t width, lp_profile *profile)
{
    double values[COLUMNS] = {0.0};
    size_t count = 0;
    LP_TRY(lp_read_numbers(lines, mark, COLUMNS, values, &count));
    if (count != width || values[MATERIAL] != floor(values[MATERIAL]))
        return LP_BAD_LINE(lines,
                           "expected thickness and Vs, in every row or in none with damping, "
                           "density and a material's number; other columns need a row of "
                           "headings");
    const bool is_short = width == SHORT_COLUMNS;
    const lp_unit *const *given = profile->hints->units;
    lp_profile_row row = lp_empty_row(lines);
    lp_set_property(&row, LP_THICKNESS, values[THICKNESS],
                    is_short && given[LP_LENGTH_UNIT] ? NULL : "m");
    lp_set_property(&row, LP_VS, values[VS], is_short && given[LP_VELOCITY_UNIT] ? NULL : "m/s");
    if (!is_short) {
        lp_set_property(&row, LP_DAMPING, values[DAMPING], NULL);
        lp_set_property(&row, LP_DENSITY, values[DENSITY], given[LP_DENSITY_UNIT] ? NULL : "kg/m3");
    }
    return lp_add_row(profile, &row);
}

periodic_status lp_read_seismosoil(lp_lines lines, lp_profile *profile)
{
    (void)skip_titles(&lines);
    const size_t width = width_of(lines);
    if (width == SHORT_COLUMNS && lp_is_digit(lp_first(lp_strip_start(lines.line, LP_BLANKS))))
        return LP_BAD_LINE(&lines,
                           "\"%s\" is not a row of two numbers; if it is a title, start it "
                           "with #",
                           lp_quote(lines.line).text);
    const char mark = lp_decimal_mark(lines, NULL);
    while (lp_next_line(&lines))
        if (!lp_is_comment(lines.line))
            LP_TRY(read_row(&lines, mark, width, profile));
    /* Only the half-space's 0 tells thicknesses from depths. */
    if (width == SHORT_COLUMNS && profile->count > 0 &&
        profile->rows[profile->count - 1].value[LP_THICKNESS] != 0.0)
        return LP_BAD_LINE(&lines, "of two columns with no headings, the first must be a thickness "
                                   "that ends in 0; otherwise head them, as \"Bottom depth (m), Vs "
                                   "(m/s)\"");
    return PERIODIC_OK;
}

/* PySeismoSoil: no header, and for each layer its thickness (m), Vs (m/s), damping, density and a
 * material's number. Damping is a ratio and density is in kg/m^3, unless the user says otherwise.
 */
#include "reader/profile/formats.h"
#include "reader/text/cells.h"
#include "reader/text/numbers.h"

#include <math.h>

enum {
    THICKNESS,
    VS,
    DAMPING,
    DENSITY,
    MATERIAL,
    COLUMNS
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
    return most >= COLUMNS - 2 && !lp_is_comment(line);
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

bool lp_is_seismosoil(lp_lines lines)
{
    if (!skip_titles(&lines))
        return false;
    for (int row = 0; row < 2 && lp_next_line(&lines); row++)
        if (lp_count_numbers(lines.line) == COLUMNS)
            return true;
    return false;
}

periodic_status lp_read_seismosoil(lp_lines lines, lp_profile *profile)
{
    (void)skip_titles(&lines);
    const char mark = lp_decimal_mark(lines, NULL);
    const char *density_unit = profile->hints->units[LP_DENSITY_UNIT] ? NULL : "kg/m3";
    while (lp_next_line(&lines)) {
        if (lp_is_comment(lines.line))
            continue;
        double values[COLUMNS] = {0.0};
        size_t count = 0;
        LP_TRY(lp_read_numbers(&lines, mark, COLUMNS, values, &count));
        if (count != COLUMNS || values[MATERIAL] != floor(values[MATERIAL]))
            return LP_BAD_LINE(&lines, "expected thickness, Vs, damping, density and a material's "
                                       "number; other columns need a row of headings");
        lp_profile_row row = lp_empty_row(&lines);
        lp_set_property(&row, LP_THICKNESS, values[THICKNESS], "m");
        lp_set_property(&row, LP_VS, values[VS], "m/s");
        lp_set_property(&row, LP_DAMPING, values[DAMPING], NULL);
        lp_set_property(&row, LP_DENSITY, values[DENSITY], density_unit);
        LP_TRY(lp_add_row(profile, &row));
    }
    return PERIODIC_OK;
}

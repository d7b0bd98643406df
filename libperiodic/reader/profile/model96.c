/* model96, of Computer Programs in Seismology: 12 lines of header, then for each layer H, Vp, Vs,
 * density, Qp, Qs, their exponents in frequency and their reference frequencies. The last layer is
 * the half-space whatever its thickness. */
#include "reader/profile/formats.h"
#include "reader/text/numbers.h"
#include "reader/text/unicode.h"

enum {
    THICKNESS,
    VP,
    VS,
    DENSITY,
    QP,
    QS,
    ETA_P,
    ETA_S,
    COLUMNS = 10
};

bool lp_is_model96(lp_lines lines)
{
    return lp_find_line(&lines, "model") && lp_find_line(&lines, "isotropic|anisotropic") &&
           lp_find_line(&lines, "flat earth|spherical earth");
}

/* Moves to the line of headings, which is the twelfth. Lines 2 and 8 to 11 may say anything. */
static periodic_status read_header(lp_lines *lines)
{
    size_t fifth = 0; /* the number of "FLAT EARTH", which a title above the file would move */
    lp_lines headings = {0};
    while (lp_next_line(lines) && (fifth == 0 || lines->number <= fifth + 7)) {
        const lp_span line = lp_strip(lines->line, LP_BLANKS "\"");
        const bool is_free = fifth > 0 && lines->number > fifth + 2;
        if (!is_free &&
            lp_equals(line, "transverse isotropic|anisotropic|variable velocity|2-d|3-d|mks"))
            return LP_BAD_LINE(lines,
                               "the model is \"%s\", but must be ISOTROPIC, KGS, 1-D and of "
                               "CONSTANT VELOCITY",
                               lp_quote(line).text);
        if (fifth > 0 && lp_contains(line, "vs"))
            headings = *lines;
        if (fifth == 0 && lp_starts_with(line, "flat earth|spherical earth"))
            fifth = lines->number;
    }
    while (headings.number == 0 && !lp_contains(lines->line, "vs") && lp_next_line(lines))
        continue;
    if (headings.number > 0)
        *lines = headings;
    if (lp_contains(lines->line, "vs"))
        return PERIODIC_OK;
    return LP_BAD_LINE(lines, "the file ends before its headings, H(KM) VP(KM/S) VS(KM/S) ...");
}

periodic_status lp_read_model96(lp_lines lines, lp_profile *profile)
{
    LP_TRY(read_header(&lines));
    const char mark = lp_decimal_mark(lines, NULL);
    while (lp_next_line(&lines)) {
        if (lp_is_comment(lines.line))
            continue;
        double values[COLUMNS] = {0.0};
        size_t count = 0;
        LP_TRY(lp_read_numbers(&lines, mark, COLUMNS, values, &count));
        if (count != COLUMNS)
            return LP_BAD_LINE(&lines, "there are %zu numbers, but a layer has %d", count, COLUMNS);
        lp_profile_row row = lp_empty_row(&lines);
        lp_set_property(&row, LP_THICKNESS, values[THICKNESS], "km");
        lp_set_property(&row, LP_VP, values[VP], "km/s");
        lp_set_property(&row, LP_VS, values[VS], "km/s");
        lp_set_property(&row, LP_DENSITY, values[DENSITY], "g/cm3");
        /* The format takes a value up to 1 as 1/Q. */
        const double quality = values[QS];
        lp_set_property(&row, LP_QUALITY, quality > 0.0 && quality <= 1.0 ? 1.0 / quality : quality,
                        NULL);
        if (values[ETA_S] != 0.0)
            lp_warn("%s: Qs varies with frequency, but its value at the reference frequency was "
                    "used for all",
                    lines.format);
        LP_TRY(lp_add_row(profile, &row));
    }
    if (profile->count == 0)
        return LP_BAD_LINE(&lines, "there are no layers under the headings");
    profile->rows[profile->count - 1].value[LP_THICKNESS] = 0.0;
    return PERIODIC_OK;
}

/* K-NET and KiK-net ASCII: 17 labelled lines, then counts of the digitiser with their offset. */
#include "reader/agency/formats.h"
#include "reader/record/grid.h"
#include "reader/text/number.h"

#include <math.h>

/* Under a header that is quoted in comments, the counts may have been converted. */
bool lp_is_knet(lp_lines lines)
{
    if (!lp_find_line(&lines, "sampling freq(hz)") || !lp_find_line(&lines, "scale factor"))
        return false;
    const bool is_quoted = lp_is_comment(lines.line);
    while (lp_is_comment(lines.line) && lp_next_line(&lines))
        continue;
    return !is_quoted || lp_is_empty(lp_strip_start(lines.line, LP_BLANKS "+-0123456789"));
}

/* From "Scale Factor 2000(gal)/8388608". */
static periodic_status read_scale(lp_lines lines, double *scale, const lp_unit **unit)
{
    lp_span text = lp_header_value(lines, "scale factor");
    const double full_scale = lp_take_header_number(&text);
    *unit = lp_find_unit(LP_ACCELERATION_UNIT, lp_before(text, ")"));
    const bool divided = lp_seek(&text, ")/|) /");
    *scale = full_scale / lp_take_header_number(&text);
    if (*unit && divided && *scale > 0.0 && isfinite(*scale))
        return PERIODIC_OK;
    (void)lp_find_line(&lines, "scale factor");
    return LP_BAD_LINE(&lines, "\"%s\" is not a scale of acceleration, such as 2000(gal)/8388608",
                       lp_quote(lines.line).text);
}

static double header_number(lp_lines lines, const char *label)
{
    lp_span text = lp_header_value(lines, label);
    return lp_take_header_number(&text);
}

/* KiK-net numbers its six sensors. */
static lp_quoted direction(lp_lines lines)
{
    static const char *const sensors[] = {"N-S borehole", "E-W borehole", "U-D borehole",
                                          "N-S surface",  "E-W surface",  "U-D surface"};
    const lp_span text = lp_header_value(lines, "dir.");
    return lp_quote(lp_equals(text, "1|2|3|4|5|6") ? lp_span_of(sensors[*text.start - '1']) : text);
}

static periodic_status convert_counts(lp_grid *grid, double scale)
{
    double sum = 0.0;
    for (size_t i = 0; i < grid->count; i++) {
        const double count = grid->values[i];
        if (count != floor(count) || fabs(count) > 0x1p32)
            return LP_BAD_FILE(grid->format, lp_grid_line(grid, i),
                               "%g is not a whole count of a digitiser", count);
        sum += count;
    }
    const double mean = sum / (double)grid->count;
    for (size_t i = 0; i < grid->count; i++)
        grid->values[i] = (grid->values[i] - mean) * scale;
    return PERIODIC_OK;
}

periodic_status lp_read_knet(lp_lines lines, periodic_record *record)
{
    const double rate = header_number(lines, "sampling freq(hz)");
    lp_channel channel = {.name = direction(lines),
                          .time_step = 1.0 / rate,
                          .stated_count =
                              lp_as_count(round(rate * header_number(lines, "duration time(s)")))};
    double scale = 0.0;
    LP_TRY(read_scale(lines, &scale, &channel.unit));
    (void)lp_find_line(&lines, "sampling freq(hz)");
    if (!(rate > 0.0))
        return LP_BAD_LINE(&lines, "the sampling frequency is not a positive number");
    if (!lp_find_line(&lines, "memo"))
        return LP_BAD_LINE(&lines, "the header does not go on to its last line, \"Memo.\"");

    lp_grid grid;
    LP_TRY(lp_read_grid(&record->storage, &lines, NULL, &grid));
    LP_TRY(convert_counts(&grid, scale));
    return lp_add_series(record, &grid, channel);
}

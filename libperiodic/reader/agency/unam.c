/* Mexico's ASA 2.0: lines of "KEY : value", then a column for each channel. A value for each
 * channel stands between slashes, on one line for the first six and on another for the rest. */
#include "reader/agency/formats.h"
#include "reader/record/grid.h"
#include "reader/record/preamble.h"
#include "reader/text/number.h"

#include <math.h>

enum {
    CHANNELS_A_LINE = 6,
    SPARE_ROWS = 2 /* by which real files exceed their count */
};

bool lp_is_unam(lp_lines lines)
{
    return lp_find_line(&lines, "archivo estandar de aceleracion") && !lp_is_comment(lines.line);
}

static lp_span after_colon(lp_span line)
{
    line.start = lp_before(line, ":").end;
    return lp_strip(line, LP_BLANKS ":\"");
}

/* Empty if there is none. */
static lp_span entry_of(lp_lines lines, const char *key, size_t channel)
{
    for (size_t line = 0; line <= channel / CHANNELS_A_LINE; line++)
        if (!lp_find_line(&lines, key))
            return lp_span_of("");
    lp_span rest = after_colon(lines.line);
    (void)lp_take(&rest, "/");
    for (size_t i = 0; i < channel % CHANNELS_A_LINE; i++)
        if (!lp_seek(&rest, "/"))
            return lp_span_of("");
    return lp_before(rest, "/");
}

static double number_of(lp_lines lines, const char *key, size_t channel)
{
    lp_span entry = entry_of(lines, key, channel);
    return lp_take_header_number(&entry);
}

static lp_channel describe(lp_lines header, size_t index, size_t rows)
{
    lp_channel channel = {.name = lp_quote(entry_of(header, "orientacion c", index))};
    lp_lines units = header;
    if (lp_find_line(&units, "unidades de los datos"))
        channel.unit = lp_find_unit(LP_ACCELERATION_UNIT, lp_before(after_colon(units.line), "("));
    const double rate = number_of(header, "vel. de muestreo", index),
                 step = rate > 0.0 ? 1.0 / rate : number_of(header, "intervalo de muestreo", index);
    channel.time_step = step > 0.0 ? step : 0.0;
    const size_t stated = lp_as_count(number_of(header, "total de muestras", index));
    channel.stated_count = rows > stated && rows <= stated + SPARE_ROWS ? rows : stated;
    const double gal = 0.01, peak = fabs(number_of(header, "acel. max.(gal)", index));
    channel.stated_peak = peak > 0.0 ? peak * gal : 0.0;
    channel.peak_rounding = 0.01 * gal;
    return channel;
}

periodic_status lp_read_unam(lp_lines lines, periodic_record *record)
{
    const lp_lines header = lines;
    if (!lp_find_line(&lines, "datos de aceleracion"))
        return LP_BAD_LINE(&lines, "the header does not go on to \"DATOS DE ACELERACION\"");
    for (int rules = 0; rules < 2; rules++) /* round the channels' names, which may be numbers */
        (void)lp_find_line(&lines, "-----+");
    LP_TRY(lp_skip_preamble(&lines));
    lp_grid grid;
    LP_TRY(lp_read_grid(&record->storage, &lines, NULL, &grid));
    LP_TRY(lp_check_rows(&grid, false));
    const double stated = number_of(header, "numero de canales", 0);
    if (stated != (double)grid.width)
        return LP_BAD_FILE(grid.format, grid.rows[0].line,
                           "the header gives %g channels, but this line has %zu values", stated,
                           grid.width);
    for (size_t i = 0; i < grid.width; i++)
        LP_TRY(lp_add_column(record, &grid, i, describe(header, i, grid.row_count)));
    return PERIODIC_OK;
}

/* USGS SMC: 11 lines of text, 48 integers, 50 reals, comments that start with "|", and values in
 * cm/s^2. A record with no sampling rate holds pairs of a time and a value. */
#include "reader/agency/formats.h"
#include "reader/record/prose.h"
#include "reader/record/time_column.h"
#include "reader/text/number.h"
#include "reader/text/numbers.h"

#define ACCELERATION_TYPES "1 uncorrected accelerogram|2 corrected accelerogram"
#define OTHER_TYPES "0 unknown|3 velocity|4 displacement|5 response spectra|6 fourier|7 fourier"

enum {
    INTEGERS = 48,
    INTEGERS_A_LINE = 8,
    REALS = 50,
    COUNT_AT = 16,
    RATE_AT = INTEGERS + 1
};

/* Moves to the line that gives the type of data. */
static bool find_type(lp_lines *lines)
{
    return lp_find_line(lines, ACCELERATION_TYPES "|" OTHER_TYPES) &&
           !lp_contains(lines->line, "pts") &&
           lp_starts_with(lp_strip_start(lines->line, LP_BLANKS "\""),
                          ACCELERATION_TYPES "|" OTHER_TYPES);
}

bool lp_is_smc(lp_lines lines)
{
    return find_type(&lines);
}

static periodic_status read_header(lp_lines *lines, double header[INTEGERS + REALS])
{
    for (lp_lines next = *lines; lp_next_line(&next); *lines = next)
        if (lp_count_numbers(next.line) == INTEGERS_A_LINE)
            break;
    const char mark = lp_decimal_mark(*lines, NULL);
    for (size_t filled = 0, count = 0; filled < INTEGERS + REALS; filled += count) {
        if (!lp_next_line(lines))
            return LP_BAD_LINE(lines, "the file ends within its header");
        const size_t expected = filled < INTEGERS ? INTEGERS_A_LINE : 5;
        LP_TRY(lp_read_numbers(lines, mark, expected, header + filled, &count));
        if (count != expected)
            return LP_BAD_LINE(lines, "this line of the header has %zu numbers, but must have %zu",
                               count, expected);
    }
    for (lp_lines next = *lines; lp_next_line(&next); *lines = next)
        if (lp_first(lp_strip_start(next.line, LP_BLANKS "\"")) != '|')
            break;
    return PERIODIC_OK;
}

periodic_status lp_read_smc(lp_lines lines, periodic_record *record)
{
    (void)find_type(&lines);
    if (!lp_contains(lines.line, ACCELERATION_TYPES))
        return lp_not_acceleration(&lines);
    lp_channel channel = {.name = lp_quote(lp_header_value(lines, "component")),
                          .unit = lp_unit_named(LP_ACCELERATION_UNIT, "cm/s2")};
    double header[INTEGERS + REALS] = {0.0};
    LP_TRY(read_header(&lines, header));
    lp_grid grid;
    LP_TRY(lp_read_grid(&record->storage, &lines, NULL, &grid));

    channel.stated_count = lp_as_count(header[COUNT_AT]);
    const double rate = header[RATE_AT], undefined = 1e38;
    if (rate > 0.0 && rate < undefined) {
        channel.time_step = 1.0 / rate;
        return lp_add_series(record, &grid, channel);
    }
    lp_grid pairs = grid;
    pairs.width = 2;
    if (!lp_runs_one_way(&pairs, 0))
        return lp_add_series(record, &grid, channel);
    channel.stated_count /= 2;
    LP_TRY(lp_require_even_step(&pairs, 0, &channel.time_step));
    return lp_add_column(record, &pairs, 1, channel);
}

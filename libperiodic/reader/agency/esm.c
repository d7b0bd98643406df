/* The ASCII files of ESM and ITACA: lines of "KEY: value", then one value a line. */
#include "reader/agency/formats.h"
#include "reader/record/grid.h"
#include "reader/record/prose.h"
#include "reader/text/number.h"

bool lp_is_esm(lp_lines lines)
{
    return lp_find_line(&lines, "sampling interval s:") && !lp_is_comment(lines.line) &&
           lp_find_line(&lines, "ndata:");
}

static periodic_status read_entry(const lp_lines *lines, lp_channel *channel)
{
    lp_span value = lp_strip(lines->line, LP_BLANKS "\"");
    if (lp_take(&value, "sampling interval s:")) {
        channel->time_step = lp_take_header_number(&value);
        if (!(channel->time_step > 0.0))
            return LP_BAD_LINE(lines, "the sampling interval is not a positive number");
    } else if (lp_take(&value, "ndata:")) {
        channel->stated_count = lp_as_count(lp_take_header_number(&value));
    } else if (lp_take(&value, "stream:")) {
        channel->name = lp_quote(value);
    } else if (lp_take(&value, "units:")) {
        channel->unit = lp_find_unit(LP_ACCELERATION_UNIT, value);
        if (!channel->unit && !lp_is_empty(value))
            return lp_not_acceleration(lines);
    } else if (lp_take(&value, "data type:")) {
        if (lp_contains(value, LP_OTHER_QUANTITY_WORDS "|spectr"))
            return lp_not_acceleration(lines);
    }
    return PERIODIC_OK;
}

/* A spectrum's header has no sampling interval, so its type is looked at first. */
periodic_status lp_read_esm(lp_lines lines, periodic_record *record)
{
    lp_channel channel = {0};
    lp_lines type = lines;
    if (lp_find_line(&type, "data type:"))
        LP_TRY(read_entry(&type, &channel));
    (void)lp_find_line(&lines, "sampling interval s:");
    LP_TRY(read_entry(&lines, &channel));
    for (lp_lines next = lines; lp_next_line(&next) && lp_has_any(next.line, ":"); lines = next)
        LP_TRY(read_entry(&next, &channel));
    return lp_read_series(record, &lines, NULL, channel);
}

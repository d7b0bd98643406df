/* CSMIP Volume 2: for each channel a header, then blocks of acceleration, velocity and displacement
 * that each follow a line such as "3000 points of accel data equally spaced at .020 sec, in
 * cm/sec2", and last a line that starts with "/&". */
#include "reader/agency/formats.h"
#include "reader/record/grid.h"
#include "reader/record/prose.h"
#include "reader/text/cells.h"

#define END_OF_CHANNEL "/&"

bool lp_is_csmip(lp_lines lines)
{
    return lp_find_line(&lines, "points of accel data|points of veloc data|points of displ data") &&
           lp_contains(lines.line, "equally spaced at");
}

/* From "Chan  1:  90 Deg", which may be followed by other words further along. */
static lp_quoted channel_name(lp_span line)
{
    line.start = lp_before(line, ":").end;
    lp_span name = lp_strip_start(line, LP_BLANKS ":");
    return lp_quote(lp_take_cell(&name, LP_WIDE_BLANK));
}

static periodic_status read_acceleration(lp_lines *lines, lp_quoted name, periodic_record *record)
{
    lp_prose prose = {0};
    lp_channel channel = {.name = name};
    lp_read_prose(lines, &prose);
    LP_TRY(lp_apply_prose(&prose, &channel));
    if (channel.time_step == 0.0)
        return LP_BAD_LINE(lines, "the spacing of the points is not a positive number");
    return lp_read_series(record, lines, "points of|" END_OF_CHANNEL, channel);
}

periodic_status lp_read_csmip(lp_lines lines, periodic_record *record)
{
    lp_quoted name = {{0}};
    bool closed = false;
    while (lp_next_line(&lines)) {
        const lp_span line = lp_strip_start(lines.line, LP_BLANKS "\"");
        closed = lp_starts_with(line, END_OF_CHANNEL);
        if (closed)
            name = (lp_quoted){{0}};
        else if (lp_starts_with(line, "chan") && lp_has_any(line, ":") && !name.text[0])
            name = channel_name(line);
        else if (lp_contains(line, "points of accel data"))
            LP_TRY(read_acceleration(&lines, name, record));
    }
    if (record->channel_count == 0)
        return LP_BAD_LINE(&lines, "the file ends with no block of acceleration, only velocity or "
                                   "displacement");
    if (!closed)
        lp_warn("%s, line %zu: the file ends within a channel, so it may be cut short and lack "
                "others",
                lines.format, lines.number);
    return PERIODIC_OK;
}

/* PEER AT2: a title, the event and component, the quantity and unit, then the count and step as
 * "NPTS= 4000, DT= .0050 SEC" or, in older files, "4000 0.0050 NPTS, DT". */
#include "reader/agency/formats.h"
#include "reader/record/grid.h"
#include "reader/record/prose.h"
#include "reader/text/number.h"
#include "reader/text/numbers.h"

#include <math.h>

typedef struct {
    lp_lines event, quantity, sizes;
} peer_header;

static bool find_header(lp_lines lines, peer_header *header)
{
    *header = (peer_header){lines, lines, lines};
    if (!lp_find_line(&header->sizes, "npts") || !lp_contains(header->sizes.line, "dt"))
        return false;
    while (lp_next_line(&lines) && lines.number < header->sizes.number) {
        header->event = header->quantity;
        header->quantity = lines;
    }
    return lp_contains(header->quantity.line, "time series|time history|units of") ||
           (lp_is_digit(lp_first(lp_strip_start(header->sizes.line, LP_BLANKS))) &&
            lp_contains(header->sizes.line, "npts, dt|npts,dt"));
}

/* A table of times and values that has kept a PEER header is plain text. */
bool lp_is_peer(lp_lines lines)
{
    peer_header header;
    if (!find_header(lines, &header))
        return false;
    lp_lines data = header.sizes;
    return !lp_next_line(&data) ||
           !(lp_count_numbers(data.line) == 2 || lp_contains(data.line, "time")) ||
           !lp_next_line(&data);
}

static lp_span after_last_comma(lp_span line)
{
    const char *start = line.end;
    while (start > line.start && start[-1] != ',')
        start--;
    return lp_strip((lp_span){start, line.end}, LP_BLANKS "\"");
}

/* The next number on the line, or NaN. */
static double take_next_number(lp_span *line, char mark)
{
    double value = NAN;
    while (!lp_is_empty(*line) && !lp_take_number(line, mark, &value))
        line->start++;
    return value;
}

periodic_status lp_read_peer(lp_lines lines, periodic_record *record)
{
    peer_header header;
    (void)find_header(lines, &header);
    if (lp_contains(header.quantity.line, LP_OTHER_QUANTITY_WORDS))
        return lp_not_acceleration(&header.quantity);
    lp_prose prose = {0};
    lp_channel channel = {.name = lp_quote(after_last_comma(header.event.line))};
    lp_read_prose(&header.quantity, &prose);
    lp_read_prose(&header.sizes, &prose);
    LP_TRY(lp_apply_prose(&prose, &channel));

    lp_span sizes = lp_strip_start(lp_without_comment_mark(header.sizes.line), LP_BLANKS "\"");
    if (lp_is_digit(lp_first(sizes))) {
        channel.stated_count = lp_as_count(take_next_number(&sizes, '.'));
        channel.time_step = take_next_number(&sizes, lp_has_decimal_point(sizes) ? '.' : ',');
    }
    if (!(channel.time_step > 0.0))
        return LP_BAD_LINE(&header.sizes, "\"%s\" does not give a positive time step DT",
                           lp_quote(header.sizes.line).text);
    return lp_read_series(record, &header.sizes, NULL, channel);
}

/* The China Strong Motion Network Centre: labelled lines, among them "NO. OF POINTS: 4000  EQUALLY
 * SPACED INTERVALS OF: 0.005 SEC", then eight values a line. */
#include "reader/agency/formats.h"
#include "reader/record/grid.h"
#include "reader/record/preamble.h"
#include "reader/record/prose.h"

static bool find_sizes(lp_lines *lines)
{
    return lp_find_line(lines, "no. of points") && !lp_is_comment(lines->line) &&
           lp_contains(lines->line, "equally spaced intervals");
}

bool lp_is_csmnc(lp_lines lines)
{
    return find_sizes(&lines);
}

periodic_status lp_read_csmnc(lp_lines lines, periodic_record *record)
{
    lp_channel channel = {.name = lp_quote(lp_header_value(lines, "comp."))};
    lp_prose prose = {0};
    lp_lines quantity = lines;
    if (lp_find_line(&quantity, "unit:|units:|unit :"))
        lp_read_prose(&quantity, &prose);
    (void)find_sizes(&lines);
    lp_read_prose(&lines, &prose);
    LP_TRY(lp_apply_prose(&prose, &channel));
    if (channel.time_step == 0.0)
        return LP_BAD_LINE(&lines, "the interval is not a positive number");
    LP_TRY(lp_skip_preamble(&lines));
    return lp_read_series(record, &lines, NULL, channel);
}

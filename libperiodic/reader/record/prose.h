/* What a header in free words, English or Chinese, says of the numbers under it. */
#ifndef LP_READER_RECORD_PROSE_H
#define LP_READER_RECORD_PROSE_H

#include "reader/record/record.h"
#include "reader/record/stated_unit.h"
#include "reader/text/lines.h"

/* Starts as {0}. */
typedef struct {
    lp_stated_unit quantity;
    double time_step; /* s */
    size_t count;
    bool steps_differ, names_spectrum;
    size_t scale_line; /* one that speaks of a factor on the values, or 0 */
    lp_lines
        other_quantity; /* a line that names velocity or displacement, if its number is not 0 */
} lp_prose;

/* Adds what the present line says. */
void lp_read_prose(const lp_lines *lines, lp_prose *prose);

/* Gives the channel what was said. A unit or a step that was given two values stays open. Fails if
 * the header speaks of velocity or displacement and never of acceleration. */
periodic_status lp_apply_prose(const lp_prose *prose, lp_channel *channel);

/* Fails at the present line, which shows that the file holds something else. */
periodic_status lp_not_acceleration(const lp_lines *lines);

#endif

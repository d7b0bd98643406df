/* The layouts that descend from Caltech's volumes of the 1970s. Each channel has lines of text,
 * lines of integers and of reals, perhaps a line that announces its values, and then those. */
#ifndef LP_READER_AGENCY_LAYOUTS_H
#define LP_READER_AGENCY_LAYOUTS_H

#include "reader/text/lines.h"

/* Strings are words as lp_contains takes them. What is NULL or 0 is not in the layout. */
typedef struct {
    const char *name;
    const char *marks[2], *unless; /* the header has both of the first, and not the last */

    /* In the header's text. The name's label starts its line. */
    const char *name_label, *count_label, *unit_label, *peak_label;
    /* Among its reals, counted from 1. */
    size_t rate_at, step_at, step_in_ms_at, peak_at;

    const char *announcement; /* in the line over the accelerations, which may give all of these */
    size_t number_lines;      /* after which the accelerations may start without that line */
    const char *unit;         /* where the file states none */
    const char *stop;         /* in the line after the values */
    bool others_follow;       /* velocity and displacement come next, with no line between */
    bool is_closed;           /* a whole file ends with LP_END_OF_CHANNEL */
} lp_agency_layout;

#define LP_END_OF_CHANNEL "/&|end-of-data"

/* NULL if the text has none of them. */
const lp_agency_layout *lp_find_agency_layout(lp_lines lines);

#endif

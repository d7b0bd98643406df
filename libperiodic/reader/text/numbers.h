/* Lines that hold nothing but numbers. */
#ifndef LP_READER_TEXT_NUMBERS_H
#define LP_READER_TEXT_NUMBERS_H

#include "reader/text/lines.h"

/* How many numbers the line holds, or 0 if it holds anything else. Fields may run together. */
size_t lp_count_numbers(lp_span line);

/* The decimal mark of the lines after this one, up to one that contains `stop` (or NULL). A comma
 * is the mark only if no number has a point and no line needs commas to separate its numbers. */
char lp_decimal_mark(lp_lines lines, const char *stop);

/* The numbers of the present line. `count` is out, and may be more than the `capacity` stored. */
periodic_status lp_read_numbers(const lp_lines *lines, char mark, size_t capacity, double *values,
                                size_t *count);

#endif

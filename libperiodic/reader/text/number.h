/* One number as people and Fortran write it, correctly rounded, whatever the host's locale. */
#ifndef LP_READER_TEXT_NUMBER_H
#define LP_READER_TEXT_NUMBER_H

#include "reader/text/span.h"

/* Takes a finite number from the start of `text`, or returns false and leaves both alone.
 * `mark` is the decimal mark. The exponent may have E, D or, as in 0.25-103, no letter. */
bool lp_take_number(lp_span *text, char mark, double *value);

/* Whether the text has a point beside a digit. */
bool lp_has_decimal_point(lp_span text);

/* The number that starts a value in a header, with either decimal mark; NaN if there is none. */
double lp_take_header_number(lp_span *text);

/* A whole number from 1 to 10^9 as a count, and anything else as 0. */
size_t lp_as_count(double value);

#endif

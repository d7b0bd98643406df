/* Finding where free text ends and a record's numbers begin. */
#ifndef LP_READER_RECORD_PREAMBLE_H
#define LP_READER_RECORD_PREAMBLE_H

#include "reader/text/lines.h"

/* Moves to the line before the first that is all numbers. A spoilt row of data above that one is an
 * error, since to take it for a title would lose samples. */
periodic_status lp_skip_preamble(lp_lines *lines);

#endif

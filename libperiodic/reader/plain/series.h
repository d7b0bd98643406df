/* What else bare numbers could be, when no times and no count vouch that they are one series. */
#ifndef LP_READER_PLAIN_DOUBTS_H
#define LP_READER_PLAIN_DOUBTS_H

#include "reader/record/grid.h"

/* Warns of columns that may be channels, values that may be times, and gaps that may be samples. */
void lp_warn_of_doubts(const lp_grid *grid);

#endif

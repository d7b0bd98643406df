/* Numbers with no times and no headings. */
#ifndef LP_READER_PLAIN_SERIES_H
#define LP_READER_PLAIN_SERIES_H

#include "reader/record/grid.h"

/* Takes off the numbers with which Fortran's cards end, if each line has one. */
void lp_drop_line_numbers(lp_grid *grid);

/* Adds them as one series, or as channels side by side where they plainly are. Unless the channel's
 * count vouches for a series, it warns of whatever else they could be. */
periodic_status lp_add_bare_numbers(periodic_record *record, const lp_grid *grid,
                                    lp_channel channel);

/* The count is that of all the numbers, give or take padding, and not that of the rows. */
bool lp_count_means_series(const lp_grid *grid, size_t stated);

#endif

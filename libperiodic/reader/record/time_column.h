/* Telling a column of times from one of accelerations, and finding its step. */
#ifndef LP_READER_RECORD_TIME_COLUMN_H
#define LP_READER_RECORD_TIME_COLUMN_H

#include "reader/record/grid.h"

/* The column goes one way, but for a slip or two, as times do and accelerations do not. */
bool lp_runs_one_way(const lp_grid *grid, size_t column);

/* The step of a column that rises evenly, to within the rounding of its digits; or else 0. */
double lp_even_step(const lp_grid *grid, size_t column);

/* The same, but it fails at the line where the step is most uneven. */
periodic_status lp_require_even_step(const lp_grid *grid, size_t column, double *step);

/* If the grid is pairs of a time and a value, several to a line, makes it two columns wide. */
bool lp_fold_into_pairs(lp_grid *grid);

/* Equal but for the rounding of a printed time step. */
bool lp_same_step(double a, double b);

/* Whether a column with no unit is sample numbers, seconds or milliseconds at this step (s). */
bool lp_column_step_fits(double column_step, double time_step);

#endif

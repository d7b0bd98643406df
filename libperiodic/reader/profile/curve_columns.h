/* The columns of a soil table that say how its layers soften. */
#ifndef LP_READER_PROFILE_CURVE_COLUMNS_H
#define LP_READER_PROFILE_CURVE_COLUMNS_H

#include "reader/profile/columns.h"

typedef enum {
    LP_CURVE_NAME,
    LP_PLASTICITY,
    LP_OCR,
    LP_UNIFORMITY,
    LP_GRAIN_SIZE,
    LP_MEAN_STRESS,
    LP_K0,
    LP_DAMPING_FORM,
    LP_CURVE_COLUMNS
} lp_curve_column;

typedef struct {
    size_t place[LP_CURVE_COLUMNS];        /* LP_MAX_CELLS if there is none */
    const lp_unit *unit[LP_CURVE_COLUMNS]; /* or NULL */
} lp_curve_columns;

/* `units` is the row of units under the headings, which may be empty. */
lp_curve_columns lp_find_curve_columns(const lp_soil_columns *columns, const lp_cells *units);

/* Sets the row's curves, K0 and form of damping. */
periodic_status lp_read_curve_cells(const lp_lines *lines, const lp_curve_columns *columns,
                                    const lp_cells *cells, lp_profile *profile,
                                    lp_profile_row *row);

#endif

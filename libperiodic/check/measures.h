/* The measures of one run, or of a statistic, in one row of numbers. */
#ifndef LP_CHECK_MEASURES_H
#define LP_CHECK_MEASURES_H

#include "response/response.h"

#include <periodic/assessment.h>

enum {
    LP_MEASURES = PERIODIC_MEASURE_SLIP + 1
};

/* Where each measure's values start in a row. The last is the row's width. */
typedef struct {
    size_t starts[LP_MEASURES + 1];
} lp_row_layout;

lp_row_layout lp_layout_for(const periodic_system *system);

static inline size_t lp_measure_count(const lp_row_layout *layout, size_t measure)
{
    return layout->starts[measure + 1] - layout->starts[measure];
}

/* Writes the measures that are peaks. The ratios and the layer's are left alone. */
periodic_status lp_measure_run(lp_job *job, const periodic_response *response,
                               const lp_row_layout *layout, double *row);

/* Writes the storey shears and moments on a fixed base where their ratios go; NaN if the building
 * would never come to rest there. */
periodic_status lp_measure_fixed_base(lp_job *job, const periodic_response *response,
                                      const lp_row_layout *layout, double *row);

/* Once a row has its peaks: turns those on a fixed base into ratios, and adds the layer's measures.
 */
periodic_status lp_derive_measures(const lp_superstructure *structure, const lp_row_layout *layout,
                                   double *row);

#endif

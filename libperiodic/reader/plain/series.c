#include "reader/plain/doubts.h"

#include "reader/record/time_column.h"

#include <math.h>

/* Neighbours in time differ less than others, so channels side by side are smoother downwards. */
static bool is_smoother_downwards(const lp_grid *grid)
{
    double across = 0.0, down = 0.0;
    for (size_t i = grid->width; i < grid->count; i++) {
        across += fabs(grid->values[i] - grid->values[i - 1]);
        down += fabs(grid->values[i] - grid->values[i - grid->width]);
    }
    return grid->row_count >= 8 && grid->count % grid->width == 0 && down < 0.8 * across;
}

void lp_warn_of_doubts(const lp_grid *grid)
{
    if (grid->width > 1 && grid->row_count > 1 && (grid->width <= 3 || is_smoother_downwards(grid)))
        lp_warn("%s: no column holds times, so the %zu values on each line were read as samples in "
                "turn; if they are channels, give each column a heading",
                grid->format, grid->width);
    if (grid->width > 1)
        return;
    if (grid->count >= 20 && lp_runs_one_way(grid, 0))
        lp_warn("%s: the values go one way, as times do; check that they are accelerations",
                grid->format);
    for (size_t i = 2; i < grid->row_count; i++) {
        const lp_grid_row *row = &grid->rows[i];
        const uint32_t gap = row->line - row[-1].line, gap_before = row[-1].line - row[-2].line;
        if (gap != gap_before) {
            lp_warn("%s, line %u: a line with no value was skipped; if a sample is missing there, "
                    "all later ones are early",
                    grid->format, (unsigned)row[gap > gap_before ? 0 : -1].line - 1);
            return;
        }
    }
}

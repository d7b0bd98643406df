#include "reader/plain/series.h"

#include "reader/record/time_column.h"

#include <math.h>
#include <string.h>

enum {
    FEWEST_ROWS_TO_JUDGE = 8
};

/* The mean change between neighbours. Those in time differ less than others. */
typedef struct {
    double along, to_next_line, down;
} changes;

static changes changes_in(const lp_grid *grid, size_t columns)
{
    changes mean = {0.0, 0.0, 0.0};
    const size_t rows = lp_grid_height(grid);
    for (size_t row = 1; row < rows; row++)
        for (size_t column = 0; column < columns; column++) {
            const double value = lp_grid_at(grid, row, column);
            mean.down += fabs(value - lp_grid_at(grid, row - 1, column)) / (double)columns;
            if (column == 0)
                mean.to_next_line += fabs(value - lp_grid_at(grid, row - 1, columns - 1));
            else
                mean.along +=
                    fabs(value - lp_grid_at(grid, row, column - 1)) / (double)(columns - 1);
        }
    return mean;
}

static bool looks_like_series(changes mean)
{
    return mean.along < 0.8 * mean.down && mean.to_next_line < 2.0 * mean.along;
}

static bool looks_like_channels(changes mean, size_t width)
{
    const double in_turn = ((double)(width - 1) * mean.along + mean.to_next_line) / (double)width;
    return mean.down < 0.8 * in_turn;
}

void lp_drop_line_numbers(lp_grid *grid)
{
    if (grid->width < 5 || grid->row_count < 3)
        return;
    for (size_t row = 0, end = 0; row < grid->row_count; row++) {
        end += grid->rows[row].count;
        if (grid->rows[row].count < 2 || grid->values[end - 1] != (double)(row + 1))
            return;
    }
    if (!looks_like_series(changes_in(grid, grid->width - 1)))
        return;
    grid->count = 0;
    for (size_t row = 0; row < grid->row_count; row++) {
        const size_t kept = --grid->rows[row].count;
        memmove(grid->values + grid->count, grid->values + grid->count + row,
                kept * sizeof *grid->values);
        grid->count += kept;
    }
    grid->width--;
}

bool lp_count_means_series(const lp_grid *grid, size_t stated)
{
    return stated > grid->row_count + 1 && stated <= grid->count &&
           stated + grid->width > grid->count;
}

static void warn_of_column(const lp_grid *grid)
{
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

periodic_status lp_add_bare_numbers(periodic_record *record, const lp_grid *grid,
                                    lp_channel channel)
{
    LP_TRY(lp_add_series(record, grid, channel));
    if (channel.stated_count == grid->count || lp_count_means_series(grid, channel.stated_count))
        return PERIODIC_OK;
    if (grid->width == 1)
        warn_of_column(grid);
    if (grid->width == 1 || grid->row_count == 1 || grid->width > LP_MAX_CHANNELS ||
        record->channel_count > 1)
        return PERIODIC_OK;

    const bool is_full = grid->count == grid->width * grid->row_count,
               can_judge = is_full && grid->row_count >= FEWEST_ROWS_TO_JUDGE;
    const changes mean = changes_in(grid, grid->width);
    const bool are_channels = (is_full && channel.stated_count == grid->row_count) ||
                              (can_judge && looks_like_channels(mean, grid->width));
    record->bare = (lp_bare_columns){
        grid->width, record->channels[0],
        .is_doubtful =
            !are_channels && (grid->width <= 3 || (can_judge && !looks_like_series(mean)))};
    return lp_arrange_bare_columns(record, are_channels);
}

#include "reader/record/grid.h"

#include "motion/motion.h"
#include "reader/text/numbers.h"

/* Such as "*** End of data ***", as the file's last line. */
static bool is_closing_line(lp_lines lines)
{
    return lp_starts_with(lp_strip_start(lines.line, LP_BLANKS "*-=/&"), "end|eof") &&
           !lp_next_line(&lines);
}

typedef struct {
    size_t values, rows;
} capacities;

static periodic_status add_row(lp_arena *arena, const lp_lines *lines, char mark, lp_grid *grid,
                               capacities *capacity)
{
    const size_t most = grid->count + lp_span_size(lines->line) / 2 + 1;
    double *values = lp_arena_grow(arena, grid->values, &capacity->values,
                                   most < LP_MAX_SAMPLES ? most : LP_MAX_SAMPLES, sizeof *values);
    lp_grid_row *rows =
        lp_arena_grow(arena, grid->rows, &capacity->rows, grid->row_count + 1, sizeof *rows);
    if (!values || !rows)
        return LP_OUT_OF_MEMORY();
    grid->values = values;
    grid->rows = rows;

    size_t count = 0;
    LP_TRY(
        lp_read_numbers(lines, mark, capacity->values - grid->count, values + grid->count, &count));
    if (grid->count + count > LP_MAX_SAMPLES)
        return LP_FAIL(PERIODIC_TOO_LARGE, "%s, line %zu: past the limit of %d numbers",
                       lines->format, lines->number, LP_MAX_SAMPLES);
    rows[grid->row_count++] = (lp_grid_row){(uint32_t)lines->number, (uint32_t)count};
    grid->count += count;
    grid->ends_mid_line = lines->line.end == lines->rest.end;
    return PERIODIC_OK;
}

periodic_status lp_read_grid(lp_arena *arena, lp_lines *lines, const char *stop, lp_grid *grid)
{
    return lp_read_grid_of(arena, lines, stop, SIZE_MAX, grid);
}

periodic_status lp_read_grid_of(lp_arena *arena, lp_lines *lines, const char *stop, size_t enough,
                                lp_grid *grid)
{
    *grid = (lp_grid){.format = lines->format};
    const char mark = lp_decimal_mark(*lines, stop);
    capacities capacity = {0, 0};
    for (lp_lines next = *lines; grid->count < enough && lp_next_line(&next); *lines = next) {
        if (stop && lp_contains(next.line, stop))
            break;
        if (!lp_is_comment(next.line) && !is_closing_line(next))
            LP_TRY(add_row(arena, &next, mark, grid, &capacity));
    }
    if (grid->count < 2)
        return LP_BAD_LINE(lines, "the data end after %zu values, but a record needs at least 2",
                           grid->count);
    grid->width = grid->rows[0].count;
    return PERIODIC_OK;
}

void lp_drop_first_row(lp_grid *grid)
{
    grid->values += grid->rows[0].count;
    grid->count -= grid->rows[0].count;
    grid->rows++;
    grid->row_count--;
    grid->width = grid->rows[0].count;
}

size_t lp_grid_line(const lp_grid *grid, size_t index)
{
    size_t row = 0;
    while (row + 1 < grid->row_count && index >= grid->rows[row].count)
        index -= grid->rows[row++].count;
    return grid->rows[row].line;
}

/* NULL if there is none. */
static const lp_grid_row *first_uneven_row(const lp_grid *grid, bool last_may_be_short)
{
    for (size_t i = 1; i < grid->row_count; i++) {
        const bool excused = last_may_be_short && i + 1 == grid->row_count &&
                             grid->rows[i].count < grid->rows[0].count;
        if (grid->rows[i].count != grid->rows[0].count && !excused)
            return &grid->rows[i];
    }
    return NULL;
}

periodic_status lp_check_rows(const lp_grid *grid, bool last_may_be_short)
{
    const lp_grid_row *uneven = first_uneven_row(grid, last_may_be_short), *first = grid->rows;
    if (uneven)
        return LP_BAD_FILE(grid->format, uneven->line,
                           "a value is missing or extra: this line has %u and line %u has %u",
                           (unsigned)uneven->count, (unsigned)first->line, (unsigned)first->count);
    return PERIODIC_OK;
}

periodic_status lp_add_column(periodic_record *record, const lp_grid *grid, size_t column,
                              lp_channel channel)
{
    const size_t line = grid->rows[0].line;
    if (lp_grid_height(grid) < 2)
        return LP_BAD_FILE(grid->format, line, "there is 1 sample, but a record needs at least 2");
    if (channel.time_step != 0.0 &&
        !(channel.time_step >= LP_MIN_TIME_STEP && channel.time_step <= LP_MAX_TIME_STEP))
        return LP_BAD_FILE(grid->format, line,
                           "these data have a time step of %g s, but it must be from %g to %g s",
                           channel.time_step, LP_MIN_TIME_STEP, LP_MAX_TIME_STEP);
    channel.count = lp_grid_height(grid);
    channel.stride = grid->width;
    channel.values = grid->values + column;
    channel.ends_mid_line = grid->ends_mid_line && column + 1 == grid->width;
    return lp_add_channel(record, &channel);
}

periodic_status lp_add_series(periodic_record *record, const lp_grid *grid, lp_channel channel)
{
    const lp_grid_row *uneven = first_uneven_row(grid, true);
    if (channel.stated_count == 0)
        LP_TRY(lp_check_rows(grid, true));
    else if (uneven && channel.stated_count != grid->count)
        lp_warn("%s, line %u: a value may be missing or extra, which would shift all later ones",
                grid->format, (unsigned)uneven->line);
    lp_grid series = *grid;
    series.width = 1;
    return lp_add_column(record, &series, 0, channel);
}

periodic_status lp_read_series(periodic_record *record, lp_lines *lines, const char *stop,
                               lp_channel channel)
{
    lp_grid grid;
    LP_TRY(lp_read_grid(&record->storage, lines, stop, &grid));
    return lp_add_series(record, &grid, channel);
}

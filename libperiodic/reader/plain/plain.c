/* Plain text and CSV: free text, perhaps headings, and then one column, columns with or without
 * times, or several values a line. DEEPSOIL's files are times and values in g under a line that
 * gives their count and step. */
#include "reader/plain/plain.h"

#include "reader/plain/doubts.h"
#include "reader/plain/headings.h"
#include "reader/plain/text_columns.h"
#include "reader/record/preamble.h"
#include "reader/record/prose.h"
#include "reader/record/time_column.h"
#include "reader/text/number.h"

#include <stdio.h>

#define NO_COLUMN SIZE_MAX

typedef struct {
    lp_grid grid;
    lp_headings headings;
    lp_channel common;  /* what holds for every channel */
    size_t time, index; /* the columns of times and of sample numbers, or NO_COLUMN */
} table;

static lp_heading heading_of(const table *t, size_t column)
{
    return column < t->headings.count ? t->headings.column[column]
                                      : (lp_heading){.text = lp_span_of("")};
}

/* Whether the first row is a count, or a count and a step, rather than samples. */
static bool starts_with_sizes(const lp_grid *grid)
{
    const size_t stated = lp_as_count(grid->values[0]);
    if (grid->row_count < 3 || grid->width > 2 || stated < 2)
        return false;
    lp_grid rest = *grid;
    lp_drop_first_row(&rest);
    if (grid->width == 1)
        return stated >= 5 && (stated == rest.count || stated == rest.row_count);
    if (!(grid->values[1] > 0.0 && grid->values[1] < 1.0))
        return false;
    const bool has_times = rest.width == 2 && lp_runs_one_way(&rest, 0);
    return has_times ? rest.values[0] < grid->values[0] : stated == rest.count;
}

static void read_sizes(table *t, periodic_record *record)
{
    const bool has_step = t->grid.width == 2;
    t->common.stated_count = lp_as_count(t->grid.values[0]);
    if (has_step)
        t->common.time_step = t->grid.values[1];
    else
        lp_warn("%s, line %u: its number was taken for the count of the samples, which it equals",
                t->grid.format, (unsigned)t->grid.rows[0].line);
    lp_drop_first_row(&t->grid);
    if (has_step && t->grid.width == 2 && lp_runs_one_way(&t->grid, 0)) {
        record->format = t->grid.format = "DEEPSOIL";
        t->time = 0;
        t->common.unit_is_custom = !t->common.unit;
        if (!t->common.unit)
            t->common.unit = lp_unit_named(LP_ACCELERATION_UNIT, "g");
    }
}

/* A title with as many words as there are columns must not pass for their headings. */
static bool headings_are_sure(const table *t)
{
    for (size_t i = 0; i < t->headings.count; i++)
        if (t->headings.column[i].role == LP_TIME_COLUMN && lp_runs_one_way(&t->grid, i))
            return true;
    return t->headings.name_channels || t->headings.unit_count > 0;
}

/* Reads the text from `lines` down to the line `last`. */
static periodic_status read_header(lp_lines lines, const lp_lines *last, table *t)
{
    lp_lines above = lines;
    for (lp_lines next = lines; lp_next_line(&next) && next.number < last->number;)
        above = next;
    LP_TRY(lp_find_headings(&above, last, t->grid.width, &t->headings));

    if (t->headings.count > 1 && !headings_are_sure(t))
        t->headings.count = 0;

    /* Headings are not read as prose, so that one column's unit cannot be taken for another's. */
    const size_t end = t->headings.count > 1 ? t->headings.place.number : last->number + 1;
    lp_prose prose = {0};
    while (lp_next_line(&lines) && lines.number < end)
        lp_read_prose(&lines, &prose);
    for (size_t i = 0; i < t->headings.count; i++)
        prose.names_acceleration |= t->headings.column[i].role == LP_ACCELERATION_COLUMN;
    if (prose.scale_line > 0)
        lp_warn("%s, line %zu: the header speaks of a factor, which was not applied", lines.format,
                prose.scale_line);
    return lp_apply_prose(&prose, &t->common);
}

/* The header's count is that of all the numbers, give or take padding, and not that of the rows. */
static bool count_means_series(const table *t)
{
    const size_t stated = t->common.stated_count;
    return stated > t->grid.row_count + 1 && stated <= t->grid.count &&
           stated + t->grid.width > t->grid.count;
}

/* A few rows of a series may rise by chance, so they must also look like a table of times. */
static bool first_column_is_time(const lp_grid *grid)
{
    const size_t height = lp_grid_height(grid);
    if (!lp_runs_one_way(grid, 0))
        return false;
    if (height >= 8 || grid->width == 2)
        return true;
    if (grid->count % grid->width != 0)
        return false;
    return height == 2 ? grid->values[0] == 0.0 && grid->width <= 4
                       : grid->width <= 4 || lp_even_step(grid, 0) > 0.0;
}

static bool may_count_rows(const table *t, size_t column)
{
    return heading_of(t, column).role == LP_UNKNOWN_COLUMN && lp_grid_height(&t->grid) >= 3;
}

static void find_time_column(table *t)
{
    const lp_grid *grid = &t->grid;
    const size_t last = grid->width - 1;
    for (size_t i = 0; i < t->headings.count && t->time == NO_COLUMN && last > 0; i++)
        if (t->headings.column[i].role == LP_TIME_COLUMN &&
            (t->headings.name_channels || lp_runs_one_way(grid, i)))
            t->time = i;
    if (t->time == NO_COLUMN && last > 0 && !count_means_series(t)) {
        if (lp_fold_into_pairs(&t->grid)) {
            t->headings.count = 0;
            t->time = 0;
        } else if (last >= 2 && may_count_rows(t, 1) && lp_even_step(grid, 0) == 1.0 &&
                   lp_runs_one_way(grid, 1)) {
            t->time = 1;
        } else if (!(heading_of(t, 0).unit && t->headings.name_channels) &&
                   first_column_is_time(grid)) {
            t->time = 0;
        } else if (may_count_rows(t, last) && lp_even_step(grid, last) > 0.0) {
            t->time = last;
        }
    }
    if (t->time != NO_COLUMN && t->time > 0 && grid->width > 2 && may_count_rows(t, 0) &&
        lp_even_step(grid, 0) == 1.0)
        t->index = 0;
}

static periodic_status read_time_step(table *t)
{
    double step = 0.0;
    LP_TRY(lp_require_even_step(&t->grid, t->time, &step));
    const lp_heading heading = heading_of(t, t->time);
    const lp_unit *unit = heading.role == LP_TIME_COLUMN ? heading.unit : NULL;
    const bool is_open = !unit && (step >= 1.0 || heading.has_unknown_unit);
    const double seconds = unit ? step * unit->size : step;
    const double stated = t->common.time_step;
    if (stated > 0.0 &&
        !(is_open ? lp_column_step_fits(step, stated) : lp_same_step(seconds, stated)))
        return LP_BAD_FILE(t->grid.format, lp_grid_line(&t->grid, t->grid.width),
                           "the times rise by %g, but the header gives a time step of %g s", step,
                           stated);
    if (stated == 0.0 && is_open)
        t->common.column_step = step;
    else if (stated == 0.0)
        t->common.time_step = seconds;
    return PERIODIC_OK;
}

static bool repeats_times(const table *t, size_t column)
{
    if (t->time == NO_COLUMN)
        return false;
    for (size_t row = 0; row < lp_grid_height(&t->grid); row++)
        if (lp_grid_at(&t->grid, row, column) != lp_grid_at(&t->grid, row, t->time))
            return false;
    return true;
}

static periodic_status add_columns(table *t, periodic_record *record)
{
    for (size_t i = 0; i < t->headings.count; i++)
        if (t->headings.column[i].role == LP_SPECTRUM_COLUMN)
            return lp_not_acceleration(&t->headings.place);
    if (t->grid.width == t->grid.rows[0].count)
        LP_TRY(lp_check_rows(&t->grid, false));
    if (t->time != NO_COLUMN)
        LP_TRY(read_time_step(t));

    for (size_t i = 0; i < t->grid.width; i++) {
        const lp_heading heading = heading_of(t, i);
        if (i == t->time || i == t->index || heading.role == LP_OTHER_COLUMN ||
            (t->grid.width > 2 && heading.role != LP_ACCELERATION_COLUMN && repeats_times(t, i)))
            continue;
        if (heading.role == LP_TIME_COLUMN && t->headings.name_channels && t->grid.width > 2)
            return LP_BAD_LINE(&t->headings.place,
                               "columns %zu and %zu hold different times; keep one of them",
                               t->time + 1, i + 1);
        lp_channel channel = t->common;
        channel.name = lp_quote(heading.text);
        if (lp_is_empty(heading.text))
            (void)snprintf(channel.name.text, sizeof channel.name.text, "column %zu", i + 1);
        if (heading.role == LP_ACCELERATION_COLUMN && (heading.unit || heading.has_unknown_unit)) {
            channel.unit = heading.unit;
            channel.unit_is_custom = false;
        }
        LP_TRY(lp_add_column(record, &t->grid, i, channel));
    }
    return record->channel_count > 0 ? PERIODIC_OK : lp_not_acceleration(&t->headings.place);
}

static periodic_status add_series(table *t, periodic_record *record)
{
    const lp_heading heading = heading_of(t, t->grid.width == 1 ? 0 : NO_COLUMN);
    const bool is_bare = !lp_has_any(lp_before(heading.text, "(["), "0123456789");
    if (is_bare && (heading.role == LP_OTHER_COLUMN || heading.role == LP_SPECTRUM_COLUMN) &&
        !t->common.unit)
        return lp_not_acceleration(&t->headings.place);
    if (is_bare && heading.role == LP_ACCELERATION_COLUMN) {
        t->common.name = lp_quote(heading.text);
        t->common.unit = heading.unit || heading.has_unknown_unit ? heading.unit : t->common.unit;
    }
    if (t->common.stated_count != t->grid.count && !count_means_series(t))
        lp_warn_of_doubts(&t->grid);
    return lp_add_series(record, &t->grid, t->common);
}

periodic_status lp_read_plain(lp_lines lines, periodic_record *record)
{
    table t = {.time = NO_COLUMN, .index = NO_COLUMN};
    LP_TRY(lp_drop_text_columns(&record->storage, &lines));
    lp_lines header_end = lines;
    LP_TRY(lp_skip_preamble(&header_end));
    lp_lines data = header_end;
    LP_TRY(lp_read_grid(&record->storage, &data, NULL, &t.grid));
    LP_TRY(read_header(lines, &header_end, &t));
    if (starts_with_sizes(&t.grid)) {
        read_sizes(&t, record);
        t.headings.count = t.headings.count == t.grid.width ? t.headings.count : 0;
    }
    find_time_column(&t);
    const bool has_channels =
        t.headings.count > 1 && t.headings.name_channels && !count_means_series(&t);
    return t.time != NO_COLUMN || has_channels ? add_columns(&t, record) : add_series(&t, record);
}

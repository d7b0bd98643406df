/* Reads every layout of reader/agency/layouts.h, one channel's section after another. */
#include "numeric/scalar.h"
#include "reader/agency/formats.h"
#include "reader/record/prose.h"
#include "reader/record/time_column.h"
#include "reader/text/cells.h"
#include "reader/text/number.h"
#include "reader/text/numbers.h"
#include "reader/text/words.h"

enum {
    MOST_REALS = 100
};

static const lp_unit tenth_of_g = {LP_ACCELERATION_UNIT, "g/10", 0.1 * LP_GRAVITY, ""};

/* What has been read since the last values. */
typedef struct {
    lp_channel channel;
    lp_span peak;        /* the text after its label */
    bool has_text;       /* or else numbers are those of a block that is skipped */
    size_t number_lines; /* since the last text */
    size_t real_count;
    double reals[MOST_REALS];
} header;

static bool seek_label(lp_span *line, const char *label)
{
    if (!label || !lp_seek(line, label))
        return false;
    *line = lp_strip_start(*line, LP_BLANKS "=:");
    return true;
}

/* From "  1:  90 Deg", which may be followed by other words further along. */
static lp_quoted name_in(lp_span text)
{
    const char *end_of_number = lp_strip_start(text, LP_BLANKS "0123456789?:").start;
    for (const char *c = text.start; c < end_of_number; c++)
        if (*c == ':')
            text.start = c + 1;
    text = lp_before(text, "(");
    lp_span rest = text;
    if (lp_seek(&rest, "- profile"))
        text = lp_before(text, "-");
    return lp_quote(lp_take_cell(&text, LP_WIDE_BLANK));
}

/* From "are sec and g/10." */
static const lp_unit *unit_in(lp_span text)
{
    (void)lp_seek(&text, "and |is ");
    const lp_span word = lp_take_word(&text);
    return lp_equals(word, "g/10|g/10.") ? &tenth_of_g : lp_find_unit(LP_ACCELERATION_UNIT, word);
}

static void read_text(const lp_agency_layout *layout, lp_span line, header *found)
{
    lp_span name = line, count = line, unit = line, peak = line;
    if (lp_take(&name, layout->name_label))
        found->channel.name = name_in(name);
    if (seek_label(&count, layout->count_label))
        found->channel.stated_count = lp_as_count(lp_take_header_number(&count));
    if (seek_label(&unit, layout->unit_label))
        found->channel.unit = unit_in(unit);
    if (seek_label(&peak, layout->peak_label))
        found->peak = peak;
    found->has_text = true;
    found->number_lines = 0;
}

/* A header's integers may run together, so only their characters are judged. */
static bool is_numbers(lp_span line)
{
    return lp_is_empty(lp_strip_start(line, LP_BLANKS "0123456789+-.,;\"Ee"));
}

static void read_numbers(const lp_lines *lines, header *found)
{
    if (found->number_lines++ == 0)
        found->real_count = 0;
    if (!lp_has_decimal_point(lines->line) || found->real_count >= MOST_REALS)
        return;
    size_t count = MOST_REALS; /* a line that cannot be read hides the place of all later reals */
    for (size_t i = found->real_count; i < MOST_REALS; i++)
        found->reals[i] = 0.0;
    if (lp_count_numbers(lines->line) > 0)
        (void)lp_read_numbers(lines, '.', MOST_REALS - found->real_count,
                              found->reals + found->real_count, &count);
    found->real_count += count;
}

/* 0 if the layout or the file has none. */
static double real_at(const header *found, size_t place)
{
    const double unknown = -999.0;
    if (place == 0 || place > found->real_count || found->reals[place - 1] == unknown)
        return 0.0;
    return found->reals[place - 1];
}

static double step_of(const lp_agency_layout *layout, const header *found)
{
    const double rate = real_at(found, layout->rate_at);
    if (rate > 0.0)
        return 1.0 / rate;
    return real_at(found, layout->step_at) + real_at(found, layout->step_in_ms_at) / 1000.0;
}

/* A peak with no unit of its own is in that of the values. */
static void find_peak(const lp_agency_layout *layout, header *found)
{
    lp_channel *channel = &found->channel;
    if (!channel->unit)
        return;
    channel->stated_peak = fabs(real_at(found, layout->peak_at)) * channel->unit->size;
    lp_span rest = found->peak;
    const double peak = lp_is_empty(rest) ? NAN : lp_take_header_number(&rest);
    if (isnan(peak))
        return;
    const lp_span number = {found->peak.start, rest.start};
    const double decimals = fmax((double)(number.end - lp_before(number, ".,").end) - 1.0, 0.0);
    const lp_unit *own = lp_find_unit(LP_ACCELERATION_UNIT, lp_take_word(&rest));
    const double size = own ? own->size : channel->unit->size;
    channel->stated_peak = fabs(peak) * size;
    channel->peak_rounding = pow(10.0, -decimals) * size;
}

static periodic_status read_announcement(const lp_lines *lines, lp_channel *channel)
{
    if (lp_contains(lines->line, "counts|volts"))
        return LP_BAD_LINE(lines,
                           "the values are a recorder's counts or volts; use the same "
                           "record's file of Volume 1 or 2, which is in units of acceleration");
    lp_prose prose = {0};
    lp_read_prose(lines, &prose);
    lp_span line = lines->line;
    const size_t count = lp_as_count(lp_take_header_number(&line));
    channel->stated_count = count > 0 ? count : channel->stated_count;
    channel->time_step = prose.time_step;
    if (prose.quantity.unit || lp_contains(line, "units"))
        channel->unit = prose.quantity.unit;
    return PERIODIC_OK;
}

/* Each value follows its time, and the last line may be filled up with zeros. */
static periodic_status add_pairs(periodic_record *record, lp_grid grid, lp_channel channel)
{
    const size_t stated = 2 * channel.stated_count;
    if (stated > 0 && grid.count > stated && grid.count < stated + grid.width)
        grid.count = stated;
    grid.width = 2;
    if (!lp_runs_one_way(&grid, 0))
        return LP_BAD_FILE(grid.format, grid.rows[0].line,
                           "the header gives no positive time step, and the values have no times");
    LP_TRY(lp_require_even_step(&grid, 0, &channel.time_step));
    return lp_add_column(record, &grid, 1, channel);
}

/* `lines` is on the line over the values. */
static periodic_status read_values(const lp_agency_layout *layout, lp_lines *lines,
                                   bool is_announced, header *found, periodic_record *record)
{
    lp_channel *channel = &found->channel;
    if (layout->unit) {
        channel->unit = lp_unit_named(LP_ACCELERATION_UNIT, layout->unit);
        channel->unit_is_custom = is_announced && !lp_contains(lines->line, "units|, in ");
    }
    if (is_announced)
        LP_TRY(read_announcement(lines, channel));
    if (channel->time_step == 0.0)
        channel->time_step = step_of(layout, found);
    find_peak(layout, found);
    if (layout->others_follow && channel->stated_count == 0)
        return LP_BAD_LINE(lines, "the header does not give the number of points");

    lp_grid grid;
    LP_TRY(lp_read_grid_of(&record->storage, lines, layout->stop,
                           layout->others_follow ? channel->stated_count : SIZE_MAX, &grid));
    return channel->time_step > 0.0 ? lp_add_series(record, &grid, *channel)
                                    : add_pairs(record, grid, *channel);
}

static bool values_follow_numbers(const lp_agency_layout *layout, lp_lines lines,
                                  const header *found)
{
    return found->has_text && found->number_lines == layout->number_lines && lp_next_line(&lines) &&
           !(layout->announcement && lp_contains(lines.line, layout->announcement));
}

periodic_status lp_read_sections(const lp_agency_layout *layout, lp_lines lines,
                                 periodic_record *record)
{
    header found = {0};
    bool is_closed = false;
    while (lp_next_line(&lines)) {
        const lp_span line = lp_strip_start(lines.line, LP_BLANKS "\"");
        const bool is_text = !is_numbers(line);
        const bool is_announced =
            is_text && layout->announcement && lp_contains(line, layout->announcement);
        is_closed = lp_starts_with(line, LP_END_OF_CHANNEL);
        if (is_text)
            read_text(layout, line, &found);
        else
            read_numbers(&lines, &found);
        const bool has_values =
            is_announced || (!is_text && values_follow_numbers(layout, lines, &found));
        if (has_values)
            LP_TRY(read_values(layout, &lines, is_announced, &found, record));
        if (has_values || is_closed)
            found = (header){0};
    }
    if (record->channel_count == 0)
        return LP_BAD_LINE(&lines, "the file ends with no history of acceleration; a velocity, a "
                                   "displacement or a spectrum cannot be read as a record");
    if (layout->is_closed && !is_closed)
        lp_warn("%s, line %zu: the file ends within a channel, so it may be cut short and lack "
                "others",
                lines.format, lines.number);
    return PERIODIC_OK;
}

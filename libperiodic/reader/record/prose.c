#include "reader/record/prose.h"

#include "reader/record/time_column.h"
#include "reader/text/number.h"

#include <math.h>

#define STEP_WORDS                                                                                  \
    "dt|δt|Δt|delta|delta t|deltat|step|timestep|step size|increment|interval|intervals|spacing|" \
    "spaced|sampling period|sample period|sampling time|间隔|步长|采样周期"
#define RATE_WORDS                                                                                 \
    "fs|sample rate|samplerate|sampling rate|sampling freq|sampling frequency|sample frequency|"   \
    "sampled|samples per second|采样率|采样频率"
#define COUNT_WORDS "npts|ndata|nsamples|points|samples|of values|of steps|点数"
#define PEAK_WORDS "peak|pga|pgv|pgd|max|min|rms|scale|target|original|峰值|最大"
#define UNIT_WORDS "unit|units|单位|单位为"

static bool is_in_word(char c)
{
    return lp_is_letter(c) || lp_is_digit(c) || lp_is_one_of(c, "/^*-.'%");
}

/* A run of Chinese, or of what may spell a word, a number or a unit. Empty at the end. */
static lp_span take_word(lp_span *text)
{
    while (!lp_is_empty(*text) && lp_is_ascii(*text->start) && !is_in_word(*text->start))
        text->start++;
    const char *start = text->start;
    const bool ascii = lp_is_ascii(lp_first(*text));
    while (!lp_is_empty(*text) && (ascii ? is_in_word(*text->start) : !lp_is_ascii(*text->start)))
        text->start++;
    return (lp_span){start, text->start};
}

/* A unit in this word, or in this and the next as in "m s-2". */
static const lp_unit *acceleration_unit(lp_span word, lp_span rest)
{
    const lp_span next = take_word(&rest);
    const lp_unit *unit = lp_find_unit(LP_ACCELERATION_UNIT, word);
    if (lp_starts_with(next, "/|*|x1") || lp_equals(next, "x")) /* scaled, as in "g x 1000" */
        return NULL;
    return unit ? unit : lp_find_unit(LP_ACCELERATION_UNIT, (lp_span){word.start, next.end});
}

/* A unit after a number is that number's, and a lone "g" may be anything. */
static bool is_unit_of_data(lp_span previous, lp_span word)
{
    const lp_span between = {previous.end, word.start};
    if (lp_has_any(previous, "0123456789") && !lp_has_any(between, "([,;:"))
        return false;
    return lp_span_size(word) > 2 || lp_equals(previous, "in|of|is|are") ||
           lp_contains(previous, UNIT_WORDS "|" LP_ACCELERATION_WORDS);
}

static bool is_other_quantity(lp_span previous, lp_span word)
{
    if (lp_equals(previous, UNIT_WORDS))
        return lp_find_unit(LP_VELOCITY_UNIT, word) || lp_find_unit(LP_LENGTH_UNIT, word);
    return lp_contains(word, LP_OTHER_QUANTITY_WORDS) && !lp_contains(previous, "wave|shear|vs") &&
           !lp_contains(word, "wave|波");
}

static void read_quantity(const lp_lines *lines, lp_prose *prose)
{
    lp_span rest = lines->line, previous = {rest.start, rest.start};
    bool of_peak = false; /* the clause is about a peak, which may be in another unit */
    for (lp_span word = take_word(&rest); !lp_is_empty(word); word = take_word(&rest)) {
        if (lp_has_any((lp_span){previous.end, word.start}, ",;") || lp_contains(word, UNIT_WORDS))
            of_peak = false;
        of_peak = of_peak || lp_contains(word, PEAK_WORDS);
        const lp_unit *unit = of_peak ? NULL : acceleration_unit(word, rest);
        if (unit && is_unit_of_data(previous, word)) {
            prose->units_differ = prose->units_differ || (prose->unit && prose->unit != unit);
            prose->unit = unit;
        } else if (!of_peak && lp_contains(word, "accel|加速度")) {
            prose->names_acceleration = true;
        } else if (!of_peak && is_other_quantity(previous, word)) {
            prose->other_quantity = *lines;
        }
        previous = word;
    }
}

typedef struct {
    double value; /* NaN if there is none */
    const lp_unit *time_unit;
    lp_span next_word;
} statement;

/* The number after a keyword, as in "dt (ms) = 5" or "intervals of 0.005 sec". */
static statement statement_in(lp_span rest)
{
    statement found = {NAN, NULL, rest};
    for (int fillers = 0; fillers < 4; fillers++) {
        const lp_span spaced = lp_strip_start(rest, LP_BLANKS "=:");
        const bool starts_with_mark = spaced.start > rest.start && lp_starts_with(spaced, ",0");
        rest = starts_with_mark ? spaced : lp_strip_start(rest, LP_BLANKS "=:,;()[]\"_");
        found.value = lp_take_header_number(&rest);
        found.next_word = take_word(&rest);
        const lp_unit *unit = lp_find_unit(LP_TIME_UNIT, found.next_word);
        found.time_unit = unit ? unit : found.time_unit;
        if (!isnan(found.value) || !(unit || lp_equals(found.next_word, "of|is|at|in|hz|dt|为|是")))
            break;
    }
    return found;
}

/* 0 unless the statement is plainly a step in a known unit, or a rate in hertz. */
static double time_step_of(statement said, bool is_rate)
{
    if (!(said.value > 0.0) || lp_first(said.next_word) == '/')
        return 0.0;
    if (said.time_unit)
        return said.value * said.time_unit->size;
    if (is_rate || lp_equals(said.next_word, "hz"))
        return said.value < 1.0 ? 0.0
                                : (lp_equals(said.next_word, "khz") ? 1e-3 : 1.0) / said.value;
    return said.value < 1.0 ? said.value : 0.0;
}

static void read_steps(lp_span line, const char *words, bool is_rate, lp_prose *prose)
{
    while (lp_seek(&line, words)) {
        const double step = time_step_of(statement_in(line), is_rate);
        if (step > 0.0 && prose->time_step > 0.0 && !lp_same_step(step, prose->time_step))
            prose->steps_differ = true;
        else if (step > 0.0)
            prose->time_step = step;
    }
}

/* From "1559 points" or "NPTS = 1559", but not "8 values per line". 0 if there is none. */
static size_t count_in(lp_span line)
{
    lp_span rest = line, previous = {line.start, line.start};
    for (lp_span word = take_word(&rest); !lp_is_empty(word); word = take_word(&rest)) {
        const lp_span after = lp_strip_start(rest, LP_BLANKS);
        double value = 0.0;
        if (lp_equals(word, "points|samples|values|pts") &&
            !lp_starts_with(after, "per|a |across|in |on |each|:|=") &&
            lp_take_number(&previous, '.', &value) && lp_is_empty(previous))
            return lp_as_count(value);
        previous = word;
    }
    return lp_seek(&line, COUNT_WORDS) ? lp_as_count(statement_in(line).value) : 0;
}

void lp_read_prose(const lp_lines *lines, lp_prose *prose)
{
    if (lp_span_size(lines->line) > LP_MAX_HEADER_LINE_SIZE / 8)
        return;
    read_quantity(lines, prose);
    read_steps(lines->line, STEP_WORDS, false, prose);
    read_steps(lines->line, RATE_WORDS, true, prose);
    if (lp_contains(lines->line, "scale factor|scaling factor|multiply|divide by|比例系数|乘以"))
        prose->scale_line = lines->number;
    if (prose->count == 0)
        prose->count = count_in(lines->line);
}

periodic_status lp_apply_prose(const lp_prose *prose, lp_channel *channel)
{
    if (prose->other_quantity.number > 0 && !prose->names_acceleration && !prose->unit)
        return lp_not_acceleration(&prose->other_quantity);
    channel->unit = prose->units_differ ? NULL : prose->unit;
    channel->time_step = prose->steps_differ ? 0.0 : prose->time_step;
    channel->stated_count = prose->count;
    return PERIODIC_OK;
}

periodic_status lp_not_acceleration(const lp_lines *lines)
{
    return LP_BAD_LINE(lines,
                       "\"%s\" is not a history of acceleration; velocity, displacement and "
                       "spectra cannot be read",
                       lp_quote(lines->line).text);
}

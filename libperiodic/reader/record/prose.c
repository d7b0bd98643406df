#include "reader/record/prose.h"

#include "reader/record/time_column.h"
#include "reader/text/number.h"
#include "reader/text/words.h"

#include <math.h>

#define COUNT_WORDS "npts|ndata|nsamples|points|samples|of values|of steps|of data|点数"

/* A vague word may be about anything, so its number needs a unit, or else to be set with = or :. */
typedef struct {
    const char *words;
    bool is_rate, is_vague;
} step_keyword;

static const step_keyword step_keywords[] = {
    {.words = "dt|δt|Δt|delta t|deltat|time step|timestep|time increment|time interval|"
              "sampling interval|sample interval|sampling period|sample period|sampling time|"
              "equal spacing|equally spaced|spaced intervals|时间间隔|采样间隔|步长|采样周期"},
    {"delta|step|step size|increment|interval|intervals|spacing|spaced|间隔", .is_vague = true},
    {"sample rate|samplerate|sampling rate|sampling freq|sampling frequency|sample frequency|"
     "samples per second|采样率|采样频率",
     .is_rate = true},
    {"fs|sampled", .is_rate = true, .is_vague = true},
};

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
        found.next_word = lp_take_word(&rest);
        const lp_unit *unit = lp_find_unit(LP_TIME_UNIT, found.next_word);
        found.time_unit = unit ? unit : found.time_unit;
        if (!isnan(found.value) || !(unit || lp_equals(found.next_word, "of|is|at|in|hz|dt|为|是")))
            break;
    }
    return found;
}

static bool is_other_unit(lp_span word)
{
    return lp_find_unit(LP_ACCELERATION_UNIT, word) || lp_find_unit(LP_LENGTH_UNIT, word) ||
           lp_starts_with(word, "deg|%|/");
}

/* From what follows a keyword. 0 unless it is plainly a step, or a rate in hertz. */
static double time_step_in(lp_span rest, const step_keyword *keyword)
{
    const statement said = statement_in(rest);
    if (!(said.value > 0.0) || is_other_unit(said.next_word))
        return 0.0;
    if (said.time_unit)
        return said.value * said.time_unit->size;
    const bool is_in_hertz = lp_equals(said.next_word, "hz|khz"),
               is_set = lp_is_one_of(lp_first(lp_strip_start(rest, LP_BLANKS)), ":=");
    if (keyword->is_vague && !(is_in_hertz ? keyword->is_rate : is_set))
        return 0.0;
    if (keyword->is_rate || is_in_hertz)
        return said.value < 1.0 ? 0.0
                                : (lp_equals(said.next_word, "khz") ? 1e-3 : 1.0) / said.value;
    return said.value < (keyword->is_vague ? 0.11 : 1.0) ? said.value : 0.0;
}

static void add_step(double step, lp_prose *prose)
{
    if (step > 0.0 && prose->time_step > 0.0 && !lp_same_step(step, prose->time_step))
        prose->steps_differ = true;
    else if (step > 0.0)
        prose->time_step = step;
}

/* The number that is the word before one of `words`, unless one of `unless` follows; or 0. */
static double number_before(lp_span line, const char *words, const char *unless)
{
    lp_span previous = {line.start, line.start};
    for (lp_span word = lp_take_word(&line); !lp_is_empty(word); word = lp_take_word(&line)) {
        double value = 0.0;
        if (lp_equals(word, words) && !lp_starts_with(lp_strip_start(line, LP_BLANKS), unless) &&
            lp_take_number(&previous, '.', &value) && lp_is_empty(previous))
            return value;
        previous = word;
    }
    return 0.0;
}

static void read_steps(lp_span line, lp_prose *prose)
{
    const bool of_spectrum = lp_contains(line, "period|spectr|周期");
    for (size_t i = 0; i < sizeof step_keywords / sizeof *step_keywords; i++) {
        const step_keyword *keyword = &step_keywords[i];
        if (keyword->is_vague && of_spectrum)
            continue;
        for (lp_span rest = line; lp_seek(&rest, keyword->words);)
            add_step(time_step_in(rest, keyword), prose);
    }
    const double rate = number_before(line, "pts/sec|samples/sec|samples/s|sps", ":|=");
    if (rate >= 1.0)
        add_step(1.0 / rate, prose);
}

/* From "1559 points" or "NPTS = 1559", but not "8 values per line". 0 if there is none. */
static size_t count_in(lp_span line)
{
    const size_t count = lp_as_count(
        number_before(line, "points|samples|values|pts", "per|a |across|in |on |each|:|="));
    return count == 0 && lp_seek(&line, COUNT_WORDS) ? lp_as_count(statement_in(line).value)
                                                     : count;
}

void lp_read_prose(const lp_lines *lines, lp_prose *prose)
{
    char copy[LP_MAX_HEADER_LINE_SIZE / 8];
    if (lp_span_size(lines->line) > sizeof copy)
        return;
    const lp_span line = lp_without_paths(lines->line, copy);
    if (lp_read_stated_unit(line, &prose->quantity))
        prose->other_quantity = *lines;
    read_steps(line, prose);
    if (lp_contains(line, "scale factor|scaling factor|multiply|divide by|比例系数|乘以"))
        prose->scale_line = lines->number;
    if (lp_contains(line, "spectr|period|psa|fourier|谱|周期"))
        prose->names_spectrum = true;
    if (prose->count == 0)
        prose->count = count_in(line);
}

periodic_status lp_apply_prose(const lp_prose *prose, lp_channel *channel)
{
    const lp_stated_unit *quantity = &prose->quantity;
    if (prose->other_quantity.number > 0 && !quantity->names_acceleration && !quantity->unit)
        return lp_not_acceleration(&prose->other_quantity);
    channel->unit = quantity->units_differ ? NULL : quantity->unit;
    channel->time_step = prose->steps_differ ? 0.0 : prose->time_step;
    channel->stated_count = prose->count;
    return PERIODIC_OK;
}

periodic_status lp_not_acceleration(const lp_lines *lines)
{
    return LP_BAD_LINE(lines,
                       "\"%s\" is not a history of acceleration; a velocity, a displacement or a "
                       "spectrum cannot be read as a record",
                       lp_quote(lines->line).text);
}

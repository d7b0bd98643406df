/* A unit counts only from a statement about the data:
 * - after the word for it, as in "Units: g" or "in units of g";
 * - after the data's name, as in "values in g" or "acceleration (g)";
 * - by itself at the end of a clause, as in "Kobe NS, cm/s2", if it can be nothing else. */
#include "reader/record/stated_unit.h"

#include "reader/text/words.h"

#define PEAK_WORDS "peak|pga|pgv|pgd|max|min|rms|scale|target|original|峰值|最大"
#define UNIT_WORDS "unit|units|单位"
#define DATA_WORDS                                                                                 \
    "a|value|values|data|record|series|history|motion|amplitude|amplitudes|ordinates|points|"      \
    "samples|given|expressed|数据"

/* What the words before the present one have set up. */
typedef struct {
    lp_span previous;
    bool starts_clause;
    bool of_peak;         /* which may be in another unit */
    bool of_other_thing;  /* such as a station or a sensor */
    bool of_data;         /* in this line */
    bool unit_is_awaited; /* its word was just said */
} context;

/* A unit in this word, or in this and the next as in "m s-2". Moves past the latter. */
static const lp_unit *take_unit(lp_span *word, lp_span *rest)
{
    lp_span after = *rest;
    const lp_span next = lp_take_word(&after), both = {word->start, next.end};
    if (lp_starts_with(next, "/|*|x1") || lp_equals(next, "x")) /* scaled, as in "g x 1000" */
        return NULL;
    const lp_unit *unit = lp_find_unit(LP_ACCELERATION_UNIT, *word);
    if (unit || !lp_is_compound_unit(both))
        return unit;
    unit = lp_find_unit(LP_ACCELERATION_UNIT, both);
    if (unit) {
        *word = both;
        *rest = after;
    }
    return unit;
}

static bool names_data(lp_span word)
{
    return lp_equals(word, DATA_WORDS) || lp_contains(word, LP_ACCELERATION_WORDS);
}

static bool ends_phrase(lp_span word, lp_span rest)
{
    const lp_span after = lp_strip_start(rest, LP_BLANKS);
    return word.end[-1] == '.' || !lp_is_letter(lp_first(after)) ||
           lp_equals(lp_take_word(&rest), "and|at|with|unit|units|for|every|dt|time");
}

static bool is_about_data(const context *said, lp_span word, lp_span rest)
{
    if (said->of_peak)
        return false;
    if (said->unit_is_awaited)
        return true;
    const lp_span between = {said->previous.end, word.start},
                  after = lp_strip_start(rest, LP_BLANKS ")]");
    const bool is_bracketed =
        lp_has_any(between, "([") && lp_is_one_of(lp_first(lp_strip_start(rest, LP_BLANKS)), ")]");
    const bool is_of_a_number =
        (lp_has_any(said->previous, "0123456789") && !lp_has_any(between, "([,;:")) ||
        (lp_is_one_of(lp_first(after), ":=") && lp_has_any(after, "0123456789"));
    if (said->of_other_thing || is_of_a_number || !ends_phrase(word, rest) ||
        lp_equals(said->previous, "from|to|per"))
        return false;
    if (lp_is_compound_unit(word))
        return true;
    if (lp_equals(said->previous, "in"))
        return said->of_data;
    if (names_data(said->previous))
        return is_bracketed || lp_equals(said->previous, "acc|acc.|accel|acceleration|加速度");
    const bool is_alone = lp_is_empty(said->previous) && lp_is_empty(after);
    return (is_bracketed || is_alone) && lp_span_size(word) > 2;
}

/* "Unit" may also be part of a name, as in "Reactor Unit G". */
static bool announces_unit(const context *said, lp_span word, lp_span rest)
{
    if (said->unit_is_awaited && (lp_equals(word, "of|is|are|in|the|为|是") || names_data(word)))
        return true;
    if (!lp_equals(word, UNIT_WORDS) && !lp_contains(word, "单位"))
        return false;
    return said->starts_clause || !lp_equals(word, "unit") || said->of_data ||
           lp_starts_with(lp_strip_start(rest, LP_BLANKS), ":|=|is |of ");
}

static bool is_other_quantity(const context *said, lp_span word)
{
    if (lp_equals(said->previous, UNIT_WORDS))
        return lp_find_unit(LP_VELOCITY_UNIT, word) || lp_find_unit(LP_LENGTH_UNIT, word);
    return lp_contains(word, LP_OTHER_QUANTITY_WORDS) &&
           !lp_contains(said->previous, "wave|shear|vs") && !lp_contains(word, "wave|波");
}

static void enter_word(context *said, lp_span word)
{
    said->starts_clause =
        lp_is_empty(said->previous) || lp_has_any((lp_span){said->previous.end, word.start}, ",;");
    if (said->starts_clause || lp_contains(word, UNIT_WORDS))
        said->of_peak = said->of_other_thing = false;
    said->of_peak = said->of_peak || lp_contains(word, PEAK_WORDS);
    said->of_other_thing =
        said->of_other_thing || (!said->of_data && lp_contains(word, LP_OTHER_SUBJECT_WORDS));
    if (lp_contains(word, LP_ACCELERATION_WORDS))
        said->of_other_thing = false;
}

bool lp_read_stated_unit(lp_span line, lp_stated_unit *stated)
{
    context said = {.previous = {line.start, line.start}};
    bool names_other = false;
    for (lp_span word = lp_take_word(&line); !lp_is_empty(word); word = lp_take_word(&line)) {
        enter_word(&said, word);
        const lp_unit *unit = take_unit(&word, &line);
        if (unit && is_about_data(&said, word, line)) {
            stated->units_differ = stated->units_differ || (stated->unit && stated->unit != unit);
            stated->unit = unit;
        } else if (!said.of_peak && lp_contains(word, "accel|加速度")) {
            stated->names_acceleration = true;
        } else if (!said.of_peak && is_other_quantity(&said, word)) {
            names_other = true;
        }
        said.unit_is_awaited = announces_unit(&said, word, line);
        said.of_data = said.of_data || names_data(word);
        said.previous = word;
    }
    return names_other;
}

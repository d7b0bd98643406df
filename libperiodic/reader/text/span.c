#include "reader/text/span.h"

#include <limits.h>
#include <string.h>

lp_span lp_span_of(const char *text)
{
    return (lp_span){text, text + strlen(text)};
}

lp_span lp_strip_start(lp_span span, const char *characters)
{
    while (!lp_is_empty(span) && lp_is_one_of(*span.start, characters))
        span.start++;
    return span;
}

lp_span lp_strip_end(lp_span span, const char *characters)
{
    while (!lp_is_empty(span) && lp_is_one_of(span.end[-1], characters))
        span.end--;
    return span;
}

lp_span lp_strip(lp_span span, const char *characters)
{
    return lp_strip_end(lp_strip_start(span, characters), characters);
}

lp_span lp_before(lp_span span, const char *characters)
{
    const char *end = span.start;
    while (end < span.end && !lp_is_one_of(*end, characters))
        end++;
    return (lp_span){span.start, end};
}

bool lp_has_any(lp_span span, const char *characters)
{
    return lp_before(span, characters).end != span.end;
}

/* How many bytes at the start of `span` match the first of the alternatives; 0 if it differs. */
static size_t match(lp_span span, const char *word)
{
    lp_span rest = span;
    for (; *word && *word != '|'; word++) {
        if (*word == ' ' && lp_is_one_of(lp_first(rest), LP_BLANKS "_"))
            rest = lp_strip_start(rest, LP_BLANKS "_");
        else if (lp_lower(lp_first(rest)) == *word)
            rest.start++;
        else
            return 0;
    }
    return (size_t)(rest.start - span.start);
}

/* The alternative after this one, or the end of the words. */
static const char *next_word(const char *word)
{
    while (*word && *word != '|')
        word++;
    return *word ? word + 1 : word;
}

bool lp_take(lp_span *span, const char *words)
{
    size_t longest = 0;
    for (const char *word = words; *word; word = next_word(word)) {
        const size_t size = match(*span, word);
        longest = size > longest ? size : longest;
    }
    span->start += longest;
    return longest > 0;
}

bool lp_starts_with(lp_span span, const char *words)
{
    return lp_take(&span, words);
}

bool lp_equals(lp_span span, const char *words)
{
    return lp_take(&span, words) && lp_is_empty(span);
}

bool lp_seek(lp_span *span, const char *words)
{
    bool starts_a_word[UCHAR_MAX + 1] = {false};
    for (const char *word = words; *word; word = next_word(word))
        starts_a_word[(unsigned char)*word] = true;
    for (lp_span rest = *span; !lp_is_empty(rest); rest.start++) {
        if (!starts_a_word[(unsigned char)lp_lower(*rest.start)])
            continue;
        const bool inside_word =
            rest.start > span->start && lp_is_letter(rest.start[-1]) && lp_is_letter(*rest.start);
        if (!inside_word && lp_take(&rest, words)) {
            *span = rest;
            return true;
        }
    }
    return false;
}

bool lp_contains(lp_span span, const char *words)
{
    return lp_seek(&span, words);
}

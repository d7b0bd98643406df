/* Stretches of UTF-8 text, and finding words in them whatever the host's locale. */
#ifndef LP_READER_TEXT_SPAN_H
#define LP_READER_TEXT_SPAN_H

#include <stdbool.h>
#include <stddef.h>

#define LP_BLANKS " \t"

typedef struct {
    const char *start, *end;
} lp_span;

static inline size_t lp_span_size(lp_span span)
{
    return (size_t)(span.end - span.start);
}

static inline bool lp_is_empty(lp_span span)
{
    return span.start == span.end;
}

/* The first byte, or 0 if there is none. */
static inline char lp_first(lp_span span)
{
    return (char)(lp_is_empty(span) ? 0 : *span.start);
}

static inline bool lp_is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static inline char lp_lower(char c)
{
    return (char)(c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c);
}

static inline bool lp_is_letter(char c)
{
    return lp_lower(c) >= 'a' && lp_lower(c) <= 'z';
}

static inline bool lp_is_ascii(char c)
{
    return (unsigned char)c < 0x80;
}

static inline bool lp_is_one_of(char c, const char *characters)
{
    while (*characters && *characters != c)
        characters++;
    return *characters != '\0';
}

lp_span lp_span_of(const char *text);

/* Without any of `characters` at the start, at the end, or at both. */
lp_span lp_strip_start(lp_span span, const char *characters);
lp_span lp_strip_end(lp_span span, const char *characters);
lp_span lp_strip(lp_span span, const char *characters);

/* What comes before the first of `characters`, or all of it. */
lp_span lp_before(lp_span span, const char *characters);
bool lp_has_any(lp_span span, const char *characters);

/* `words` are alternatives in lower case, as in "dt|time step", and the longest that fits counts.
 * They match in any letter case, but never from the middle of a word. A space in them matches any
 * run of blanks or underscores. */
bool lp_starts_with(lp_span span, const char *words);
bool lp_equals(lp_span span, const char *words);
bool lp_contains(lp_span span, const char *words);

/* Each moves `span` past the words, or returns false and leaves it alone. lp_take wants them at the
 * start, and lp_seek finds their first place. */
bool lp_take(lp_span *span, const char *words);
bool lp_seek(lp_span *span, const char *words);

#endif

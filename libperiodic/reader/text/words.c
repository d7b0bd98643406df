#include "reader/text/words.h"

#include <string.h>

static bool is_in_word(char c)
{
    return lp_is_letter(c) || lp_is_digit(c) || lp_is_one_of(c, "/^*-.'%");
}

lp_span lp_take_word(lp_span *text)
{
    while (!lp_is_empty(*text) && lp_is_ascii(*text->start) && !is_in_word(*text->start))
        text->start++;
    const char *start = text->start;
    const bool ascii = lp_is_ascii(lp_first(*text));
    while (!lp_is_empty(*text) && (ascii ? is_in_word(*text->start) : !lp_is_ascii(*text->start)))
        text->start++;
    return (lp_span){start, text->start};
}

static bool is_path(lp_span token)
{
    const char *extension = token.end;
    while (extension > token.start && (lp_is_letter(extension[-1]) || lp_is_digit(extension[-1])))
        extension--;
    const bool has_extension = token.end - extension == 3 && extension - token.start >= 2 &&
                               extension[-1] == '.' && lp_is_letter(*extension) &&
                               !lp_starts_with((lp_span){extension, token.end}, "sec");
    return has_extension || lp_has_any(token, "\\") || lp_contains(token, ":/") ||
           lp_starts_with(token, "./|../|~/") ||
           (lp_first(token) == '/' && lp_span_size(token) > 4);
}

lp_span lp_without_paths(lp_span line, char *copy)
{
    const char *separators = LP_BLANKS ",;\"";
    memcpy(copy, line.start, lp_span_size(line));
    for (lp_span rest = lp_strip_start(line, separators); !lp_is_empty(rest);) {
        const lp_span token = lp_before(rest, separators);
        if (is_path(token))
            memset(copy + (token.start - line.start), ' ', lp_span_size(token));
        rest = lp_strip_start((lp_span){token.end, rest.end}, separators);
    }
    return (lp_span){copy, copy + lp_span_size(line)};
}

/* Characters in UTF-8, and quoting a file's text in a message. */
#ifndef LP_READER_TEXT_UNICODE_H
#define LP_READER_TEXT_UNICODE_H

#include "reader/text/span.h"

#include <stdint.h>

enum {
    LP_UNKNOWN_CHARACTER = 0xFFFD,
    LP_MAX_CHARACTER_SIZE = 4
};

/* Takes one character from text that is not empty. If the text does not start with valid UTF-8, it
 * takes one byte, gives that byte's value and returns false. */
bool lp_take_character(lp_span *text, uint32_t *character);

/* Writes a character and returns the address after it. */
char *lp_put_character(char *out, uint32_t character);

/* The plain form of a full-width letter, a superscript, a typographic minus or a special space, and
 * LP_UNKNOWN_CHARACTER for a control character other than a tab or a line feed. */
uint32_t lp_plain_character(uint32_t character);

typedef struct {
    char text[64];
} lp_quoted;

/* Any bytes as valid UTF-8 with no control character, trimmed, and cut short with "..." if long. */
lp_quoted lp_quote(lp_span span);

#endif

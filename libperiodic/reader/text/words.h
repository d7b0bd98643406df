/* The words of free text. */
#ifndef LP_READER_TEXT_WORDS_H
#define LP_READER_TEXT_WORDS_H

#include "reader/text/span.h"

/* Takes a run of Chinese, or of what may spell a word, a number or a unit. Empty at the end. */
lp_span lp_take_word(lp_span *text);

/* Copies a line to `copy`, which has room for it, with blanks for its paths and files' names. */
lp_span lp_without_paths(lp_span line, char *copy);

#endif

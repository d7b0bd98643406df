/* Columns of words, such as remarks or a station's name, in a table of accelerations. */
#ifndef LP_READER_PLAIN_TEXT_COLUMNS_H
#define LP_READER_PLAIN_TEXT_COLUMNS_H

#include "core/arena.h"
#include "reader/text/lines.h"

/* If the text is a separated table with such columns, points `lines` at a copy without them. The
 * lines keep their numbers. */
periodic_status lp_drop_text_columns(lp_arena *arena, lp_lines *lines);

#endif

/* From a file's bytes, in whichever encoding, to plain text. */
#ifndef LP_READER_TEXT_DECODE_H
#define LP_READER_TEXT_DECODE_H

#include "core/arena.h"
#include "reader/text/span.h"

/* `text` is out and lives in `arena`: valid UTF-8 in plain characters, with lines that end in "\n".
 */
periodic_status lp_decode(lp_arena *arena, lp_span bytes, lp_span *text);

#endif

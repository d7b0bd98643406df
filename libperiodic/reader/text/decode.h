/* From a file's bytes, in whichever encoding, to plain text. */
#ifndef LP_READER_TEXT_DECODE_H
#define LP_READER_TEXT_DECODE_H

#include "core/arena.h"
#include "reader/text/span.h"

#define LP_WAVEFORM_ADVICE                                                                         \
    "this format cannot be read, and seldom states its unit; take off the instrument's response, " \
    "as ObsPy does, and save the accelerations as text"

/* `text` is out and lives in `arena`: valid UTF-8 in plain characters, with lines that end in "\n".
 */
periodic_status lp_decode(lp_arena *arena, lp_span bytes, lp_span *text);

#endif

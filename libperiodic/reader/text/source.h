/* Where a file's bytes come from: a path or memory. */
#ifndef LP_READER_TEXT_SOURCE_H
#define LP_READER_TEXT_SOURCE_H

#include "core/arena.h"
#include "reader/text/span.h"

/* Each starts a reading: it clears the warnings, and gives the decoded `text` in `arena`. */
periodic_status lp_text_from_path(lp_arena *arena, const char *path, lp_span *text);
periodic_status lp_text_from_memory(lp_arena *arena, size_t size, const char *bytes, lp_span *text);

#endif

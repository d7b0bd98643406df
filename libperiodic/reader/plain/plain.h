/* Records in any other text than an agency's, and DEEPSOIL's, which only its numbers tell apart. */
#ifndef LP_READER_PLAIN_PLAIN_H
#define LP_READER_PLAIN_PLAIN_H

#include "reader/record/record.h"
#include "reader/text/lines.h"

/* Starts from the place before the text's first line. */
periodic_status lp_read_plain(lp_lines lines, periodic_record *record);

#endif

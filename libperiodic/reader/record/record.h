/* The contents of the record handle, which the reader of each format fills. */
#ifndef LP_READER_RECORD_RECORD_H
#define LP_READER_RECORD_RECORD_H

#include "core/arena.h"
#include "reader/text/unicode.h"
#include "reader/text/units.h"

#include <periodic/reader.h>

enum {
    LP_MAX_CHANNELS = 256,
    LP_MAX_RECORD_WARNINGS = 4
};

/* What is zero or NULL here is left open by the file. */
typedef struct {
    lp_quoted name;
    const lp_unit *unit;
    bool unit_is_custom; /* only usual for the format, so that the caller may overrule it */
    double time_step;    /* s */
    double column_step;  /* of a column that may be sample numbers or milliseconds */
    size_t stated_count;
    size_t count, stride;
    const double *values; /* in `unit`, `stride` apart */
    bool ends_mid_line;   /* the last value is the last thing in the file, with no line end */
} lp_channel;

struct periodic_record {
    const char *format;
    size_t channel_count;
    lp_channel channels[LP_MAX_CHANNELS];
    size_t warning_count;
    char warnings[LP_MAX_RECORD_WARNINGS][LP_MESSAGE_SIZE]; /* for periodic_record_motion */
    lp_arena storage;
};

periodic_status lp_add_channel(periodic_record *record, const lp_channel *channel);

/* NULL if there is no such channel. */
const lp_channel *lp_channel_at(const periodic_record *record, int index);

#endif

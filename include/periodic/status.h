/* Results of calls, error text and warnings. */
#ifndef PERIODIC_STATUS_H
#define PERIODIC_STATUS_H

#include <periodic/export.h>
#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef enum periodic_status {
    PERIODIC_OK = 0,
    PERIODIC_INVALID_ARGUMENT = 1, /* NULL, not finite, or out of range */
    PERIODIC_INVALID_MODEL = 2,    /* parts that are missing or do not fit together */
    PERIODIC_OUT_OF_MEMORY = 3,    /* the system refused an allocation */
    PERIODIC_TOO_LARGE = 4,        /* past the memory limit or a stated size limit */
    PERIODIC_NOT_CONVERGED = 5,    /* a solver could not vouch for its answer */
    PERIODIC_CANCELLED = 6,        /* the progress callback asked to stop */
    PERIODIC_CANNOT_OPEN = 7,      /* a file is missing, forbidden or not a regular file */
    PERIODIC_INVALID_FILE = 8      /* a file's content cannot be understood or used */
} periodic_status;

/* Why this thread's latest failed call failed; "" if none has. The library owns the text, which
 * lasts until this thread's next failure. */
PERIODIC_API const char *periodic_error_message(void);

/* How many warnings this thread's latest computation gave. A computation is any call that takes
 * options, reads a file or takes a motion from a record. A warning means that a result may be less
 * accurate than was asked, or that a file is doubtful: show it to the user. */
PERIODIC_API size_t periodic_warning_count(void);

/* Warning `index`, or "" past the last. The text lasts until this thread's next computation. */
PERIODIC_API const char *periodic_warning_message(size_t index);

#ifdef __cplusplus
}
#endif

#endif

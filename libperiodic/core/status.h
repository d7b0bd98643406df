/* Recording errors and warnings for the calling thread. */
#ifndef LP_CORE_STATUS_H
#define LP_CORE_STATUS_H

#include <periodic/status.h>

#if defined(__GNUC__)
#define LP_PRINTF(format_index) __attribute__((format(printf, format_index, (format_index) + 1)))
#define LP_PRINTF_LIST(format_index) __attribute__((format(printf, format_index, 0)))
#else
#define LP_PRINTF(format_index)
#define LP_PRINTF_LIST(format_index)
#endif

enum {
    LP_MESSAGE_SIZE = 400
};

/* Returns from the enclosing function if `call` fails. */
#define LP_TRY(call)                                                                               \
    do {                                                                                           \
        const periodic_status tried = (call);                                                      \
        if (tried != PERIODIC_OK)                                                                  \
            return tried;                                                                          \
    } while (0)

/* Records the message, and is `status`. A macro, so that analysers see which status it is. */
#define LP_FAIL(status, ...) (lp_set_error(__VA_ARGS__), (status))
#define LP_OUT_OF_MEMORY() LP_FAIL(PERIODIC_OUT_OF_MEMORY, "out of memory")

LP_PRINTF(1) void lp_set_error(const char *format, ...);

/* Call these on the thread that the user called from, never on a worker. */
LP_PRINTF(1) void lp_warn(const char *format, ...);
void lp_clear_warnings(void);

#endif

/* Checks of arguments. Each failure names the argument, its value and the allowed range. */
#ifndef LP_CORE_VALIDATE_H
#define LP_CORE_VALIDATE_H

#include "core/status.h"

/* Bounds far outside engineering practice, within which no intermediate value overflows. */
#define LP_MIN_LENGTH 1e-6    /* m */
#define LP_MAX_LENGTH 1e6     /* m */
#define LP_MAX_COORDINATE 1e8 /* m; admits map coordinates */
#define LP_MAX_FREQUENCY 1e9  /* Hz */
#define LP_MAX_COUNT 100000000

/* Returns from the enclosing function if `pointer` is NULL. */
#define LP_REQUIRE(pointer)                                                                        \
    do {                                                                                           \
        if (!(pointer))                                                                            \
            return LP_FAIL(PERIODIC_INVALID_ARGUMENT, "%s is NULL", #pointer);                     \
    } while (0)

periodic_status lp_check_range(const char *name, double value, double low, double high,
                               const char *unit);
periodic_status lp_check_length(const char *name, double value);
periodic_status lp_check_count(const char *name, size_t count, size_t low, size_t high);
/* That `count`, from 1 up, can be added to the `present` ones of at most `most`. */
periodic_status lp_check_room(const char *things, size_t count, size_t present, size_t most);
periodic_status lp_check_array(const char *name, size_t count, const double *values, double low,
                               double high, const char *unit);
periodic_status lp_check_coordinates(const char *name, size_t count, const double *values);

/* Both ends are within the range, and the first is not above the second. */
periodic_status lp_check_interval(const char *start_name, double start, const char *end_name,
                                  double end, double low, double high, const char *unit);

/* From 1 to LP_MAX_COUNT values named frequency_hz, none under `lowest`. */
periodic_status lp_check_frequencies(size_t count, const double *frequency_hz, double lowest);

#endif

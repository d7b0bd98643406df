#include "core/validate.h"

#include <stdio.h>

periodic_status lp_check_range(const char *name, double value, double low, double high,
                               const char *unit)
{
    if (value >= low && value <= high)
        return PERIODIC_OK;
    return LP_FAIL(PERIODIC_INVALID_ARGUMENT, "%s is %.10g, but must be from %.10g to %.10g%s%s",
                   name, value, low, high, *unit ? " " : "", unit);
}

periodic_status lp_check_length(const char *name, double value)
{
    return lp_check_range(name, value, LP_MIN_LENGTH, LP_MAX_LENGTH, "m");
}

periodic_status lp_check_count(const char *name, size_t count, size_t low, size_t high)
{
    if (count >= low && count <= high)
        return PERIODIC_OK;
    if (low == high)
        return LP_FAIL(PERIODIC_INVALID_ARGUMENT, "%s is %zu, but must be %zu", name, count, low);
    return LP_FAIL(PERIODIC_INVALID_ARGUMENT, "%s is %zu, but must be from %zu to %zu", name, count,
                   low, high);
}

periodic_status lp_check_room(const char *things, size_t count, size_t present, size_t most)
{
    if (present > 0 && count > most - present)
        return LP_FAIL(PERIODIC_INVALID_ARGUMENT,
                       "count is %zu, but there are %zu %s already, and the limit is %zu", count,
                       present, things, most);
    return lp_check_count("count", count, 1, most);
}

periodic_status lp_check_array(const char *name, size_t count, const double *values, double low,
                               double high, const char *unit)
{
    if (!values)
        return LP_FAIL(PERIODIC_INVALID_ARGUMENT, "%s is NULL", name);
    for (size_t i = 0; i < count; i++) {
        if (values[i] >= low && values[i] <= high)
            continue;
        char element[80];
        (void)snprintf(element, sizeof element, "%s[%zu]", name, i);
        return lp_check_range(element, values[i], low, high, unit);
    }
    return PERIODIC_OK;
}

periodic_status lp_check_coordinates(const char *name, size_t count, const double *values)
{
    return lp_check_array(name, count, values, -LP_MAX_COORDINATE, LP_MAX_COORDINATE, "m");
}

periodic_status lp_check_interval(const char *start_name, double start, const char *end_name,
                                  double end, double low, double high, const char *unit)
{
    LP_TRY(lp_check_range(start_name, start, low, high, unit));
    LP_TRY(lp_check_range(end_name, end, low, high, unit));
    if (start > end)
        return LP_FAIL(PERIODIC_INVALID_ARGUMENT,
                       "the range is reversed: %s is %g, above %s, which is %g", start_name, start,
                       end_name, end);
    return PERIODIC_OK;
}

periodic_status lp_check_frequencies(size_t count, const double *frequency_hz, double lowest)
{
    LP_TRY(lp_check_count("count", count, 1, LP_MAX_COUNT));
    return lp_check_array("frequency_hz", count, frequency_hz, lowest, LP_MAX_FREQUENCY, "Hz");
}

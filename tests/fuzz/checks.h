/* What the fuzz targets require of every call. A breach aborts, which libFuzzer reports. */
#ifndef TESTS_FUZZ_CHECKS_H
#define TESTS_FUZZ_CHECKS_H

#include <locale.h>
#include <periodic/periodic.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static inline void require(bool holds)
{
    if (!holds)
        abort();
}

/* Valid UTF-8 with no control character. */
static inline void require_clean(const char *text)
{
    static bool has_locale;
    has_locale = has_locale || setlocale(LC_CTYPE, "C.UTF-8");
    require(has_locale && mbstowcs(NULL, text, 0) != (size_t)-1);
    for (; *text; text++)
        require((unsigned char)*text >= ' ' && *text != 0x7F);
}

/* A failure leaves the output alone and says why. Returns whether the call succeeded. */
static inline bool check_call(periodic_status status, const void *output)
{
    require((status == PERIODIC_OK) == (output != NULL));
    require(status == PERIODIC_OK || *periodic_error_message());
    require_clean(periodic_error_message());
    for (size_t i = 0; i < periodic_warning_count(); i++)
        require_clean(periodic_warning_message(i));
    return status == PERIODIC_OK;
}

#endif

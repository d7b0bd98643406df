#include "core/status.h"

#include <locale.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

/* More than any one computation has kinds of warning. */
enum {
    MAX_WARNINGS = 24
};

static _Thread_local char error_text[LP_MESSAGE_SIZE];
static _Thread_local char warning_text[MAX_WARNINGS][LP_MESSAGE_SIZE];
static _Thread_local size_t warning_count;

/* With a decimal point, whatever the host's locale is. Without memory for that, as the host has it.
 */
LP_PRINTF_LIST(2) static void write_message(char *text, const char *format, va_list arguments)
{
    locale_t plain = newlocale(LC_ALL_MASK, "C", (locale_t)0), hosts = uselocale(plain);
    (void)vsnprintf(text, LP_MESSAGE_SIZE, format, arguments);
    (void)uselocale(hosts);
    if (plain)
        freelocale(plain);
}

void lp_set_error(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    write_message(error_text, format, arguments);
    va_end(arguments);
}

void lp_warn(const char *format, ...)
{
    if (warning_count == MAX_WARNINGS)
        return;
    char *text = warning_text[warning_count];
    va_list arguments;
    va_start(arguments, format);
    write_message(text, format, arguments);
    va_end(arguments);

    for (size_t i = 0; i < warning_count; i++)
        if (strcmp(warning_text[i], text) == 0)
            return;
    warning_count++;
}

void lp_clear_warnings(void)
{
    warning_count = 0;
}

const char *periodic_error_message(void)
{
    return error_text;
}

size_t periodic_warning_count(void)
{
    return warning_count;
}

const char *periodic_warning_message(size_t index)
{
    return index < warning_count ? warning_text[index] : "";
}

#include "core/status.h"

#include <locale.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

static _Thread_local char error_text[LP_MESSAGE_SIZE];
static _Thread_local lp_warnings warnings;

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
    if (warnings.count == LP_MOST_WARNINGS)
        return;
    char *text = warnings.texts[warnings.count];
    va_list arguments;
    va_start(arguments, format);
    write_message(text, format, arguments);
    va_end(arguments);

    for (size_t i = 0; i < warnings.count; i++)
        if (strcmp(warnings.texts[i], text) == 0)
            return;
    warnings.count++;
}

void lp_clear_warnings(void)
{
    warnings.count = 0;
}

void lp_keep_warnings(lp_warnings *kept)
{
    *kept = warnings;
}

void lp_give_warnings(const lp_warnings *kept)
{
    for (size_t i = 0; i < kept->count; i++)
        lp_warn("%s", kept->texts[i]);
}

const char *periodic_error_message(void)
{
    return error_text;
}

size_t periodic_warning_count(void)
{
    return warnings.count;
}

const char *periodic_warning_message(size_t index)
{
    return index < warnings.count ? warnings.texts[index] : "";
}

#include "reader/text/number.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    MAX_DIGITS = 400 /* holds any double that is printed without an exponent */
};

static lp_span take_digits(lp_span *text)
{
    lp_span digits = {text->start, text->start};
    while (digits.end < text->end && lp_is_digit(*digits.end))
        digits.end++;
    text->start = digits.end;
    return digits;
}

/* -1 or 1, or 0 if there is no sign. */
static int take_sign(lp_span *text)
{
    const int sign = lp_first(*text) == '-' ? -1 : lp_first(*text) == '+' ? 1 : 0;
    text->start += sign != 0;
    return sign;
}

/* 0 if there is none. Without a letter, only the lack of a decimal mark after it tells an exponent
 * from the next field. */
static int take_exponent(lp_span *text, char mark, bool after_mark)
{
    lp_span rest = *text;
    const bool lettered = lp_is_one_of(lp_first(rest), "EeDd");
    rest.start += lettered;
    const int sign = take_sign(&rest);
    const lp_span digits = take_digits(&rest);
    const size_t size = lp_span_size(digits);
    const bool bare = after_mark && sign != 0 && size >= 2 && size <= 3 && lp_first(rest) != mark;
    if (size == 0 || size > 4 || !(lettered || bare))
        return 0;
    int exponent = 0;
    for (size_t i = 0; i < size; i++)
        exponent = 10 * exponent + (digits.start[i] - '0');
    *text = rest;
    return sign < 0 ? -exponent : exponent;
}

/* The digits times ten to the exponent. `digits` has room for an exponent after its `count`. */
static double to_double(char *digits, size_t count, size_t room, int exponent)
{
    /* With two exact operands, the one operation rounds correctly (Clinger, 1990). */
    static const double powers[] = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                    1e8,  1e9,  1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
                                    1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};
    if (count <= 15 && abs(exponent) <= 22) {
        double whole = 0.0;
        for (size_t i = 0; i < count; i++)
            whole = 10.0 * whole + (digits[i] - '0');
        return exponent < 0 ? whole / powers[-exponent] : whole * powers[exponent];
    }
    /* With no decimal mark in its text, strtod reads alike in every locale. */
    (void)snprintf(digits + count, room - count, "e%d", exponent);
    return strtod(digits, NULL);
}

bool lp_take_number(lp_span *text, char mark, double *value)
{
    lp_span rest = *text;
    const int sign = take_sign(&rest);
    const lp_span whole = take_digits(&rest);
    const bool digit_follows = lp_span_size(rest) > 1 && lp_is_digit(rest.start[1]);
    const bool marked = lp_first(rest) == mark && (mark == '.' || digit_follows);
    rest.start += marked;
    const lp_span fraction = take_digits(&rest);
    const size_t count = lp_span_size(whole) + lp_span_size(fraction);
    if (count == 0 || count > MAX_DIGITS)
        return false;

    char digits[MAX_DIGITS + 16];
    memcpy(digits, whole.start, lp_span_size(whole));
    memcpy(digits + lp_span_size(whole), fraction.start, lp_span_size(fraction));
    const int exponent = take_exponent(&rest, mark, marked) - (int)lp_span_size(fraction);
    const double size = to_double(digits, count, sizeof digits, exponent);
    if (!isfinite(size))
        return false;
    *value = sign < 0 ? -size : size;
    *text = rest;
    return true;
}

bool lp_has_decimal_point(lp_span text)
{
    for (const char *c = text.start; c + 1 < text.end; c++)
        if ((c[0] == '.' && lp_is_digit(c[1])) || (lp_is_digit(c[0]) && c[1] == '.'))
            return true;
    return false;
}

double lp_take_header_number(lp_span *text)
{
    *text = lp_strip_start(*text, LP_BLANKS "\"");
    double value = NAN;
    (void)lp_take_number(text, lp_has_decimal_point(lp_before(*text, LP_BLANKS)) ? '.' : ',',
                         &value);
    return value;
}

size_t lp_as_count(double value)
{
    return value >= 1.0 && value <= 1e9 && value == floor(value) ? (size_t)value : 0;
}

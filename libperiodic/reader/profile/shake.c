/* SHAKE91's option 2: a line with the option's number, one with the count of layers in columns 6 to
 * 10, and for each layer fixed columns (2I5, 5X, 5F10.0). The last is the half-space. A deck may
 * have the option several times. */
#include "numeric/scalar.h"
#include "reader/profile/formats.h"
#include "reader/text/number.h"
#include "reader/text/unicode.h"

static const struct {
    size_t first_column; /* from 0, of ten */
    lp_property property;
    const char *unit;
} fields[] = {{15, LP_THICKNESS, "ft"},
              {25, LP_SHEAR_MODULUS, "ksf"},
              {35, LP_DAMPING, "ratio"},
              {45, LP_UNIT_WEIGHT, "kcf"},
              {55, LP_VS, "ft/s"}};

static lp_span field_of(lp_span line, size_t first, size_t width)
{
    const size_t size = lp_span_size(line);
    return lp_strip((lp_span){line.start + lp_min_size(first, size),
                              line.start + lp_min_size(first + width, size)},
                    " ");
}

/* NaN unless the field is one number. */
static double number_in(lp_span field)
{
    const double value = lp_take_header_number(&field);
    return lp_is_empty(field) ? value : NAN;
}

static size_t integer_at(lp_span line, size_t first)
{
    return lp_as_count(number_in(field_of(line, first, 5)));
}

/* Moves to the line with the next profile's count of layers, and returns that; or else 0. */
static size_t find_profile(lp_lines *lines)
{
    while (lp_next_line(lines)) {
        lp_lines count = *lines;
        if (!lp_equals(lines->line, " 2") || !lp_next_line(&count))
            continue;
        lp_lines top = count;
        if (integer_at(count.line, 5) > 0 && lp_next_line(&top) && integer_at(top.line, 0) == 1 &&
            integer_at(top.line, 5) > 0 && lp_span_size(top.line) > fields[3].first_column) {
            *lines = count;
            return integer_at(count.line, 5);
        }
    }
    return 0;
}

bool lp_is_shake(lp_lines lines)
{
    return find_profile(&lines) > 0;
}

/* The caller's units overrule the program's own, since its successors also take SI. */
static periodic_status read_layer(const lp_lines *lines, lp_profile *profile)
{
    lp_profile_row row = lp_empty_row(lines);
    for (size_t i = 0; i < sizeof fields / sizeof *fields; i++) {
        const lp_property_facts *facts = &lp_properties[fields[i].property];
        const lp_span field = field_of(lines->line, fields[i].first_column, 10);
        const double value = number_in(field);
        if (!lp_is_empty(field) && isnan(value))
            return LP_BAD_LINE(lines, "the %s \"%s\", in columns %zu to %zu, is not a number",
                               facts->name, lp_quote(field).text, fields[i].first_column + 1,
                               fields[i].first_column + 10);
        if (value != 0.0 || fields[i].property == LP_DAMPING) /* Fortran reads a blank as 0 */
            lp_set_property(&row, fields[i].property, value,
                            profile->hints->units[facts->kind] ? NULL : fields[i].unit);
    }
    if (isnan(row.value[LP_VS]) && isnan(row.value[LP_SHEAR_MODULUS]))
        return LP_BAD_LINE(lines, "the layer has no modulus in columns 26 to 35, and no Vs in "
                                  "columns 56 to 65");
    return lp_add_row(profile, &row);
}

periodic_status lp_read_shake(lp_lines lines, lp_profile *profile)
{
    profile->model_count = 0;
    for (size_t count = find_profile(&lines); count > 0; count = find_profile(&lines)) {
        profile->model_count++;
        for (size_t layer = 1; layer <= count; layer++) {
            if (!lp_next_line(&lines) || integer_at(lines.line, 0) != layer)
                return LP_BAD_LINE(&lines, "expected layer %zu of %zu, numbered in columns 1 to 5",
                                   layer, count);
            LP_TRY(read_layer(&lines, profile));
        }
    }
    return PERIODIC_OK;
}

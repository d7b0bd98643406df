/* DEEPSOIL's .dp: pairs of [KEY]:[value]. Each [LAYER] is followed by its properties, and so is the
 * [HALFSPACE]. The [UNITS] come last. */
#include "reader/profile/formats.h"
#include "reader/text/number.h"
#include "reader/text/unicode.h"

#include <math.h>

typedef struct {
    const char *length, *velocity, *weight, *modulus; /* NULL if the file does not say */
    bool shear_is_modulus;
    lp_profile_row row; /* whose line is 0 outside a layer and the half-space */
    bool is_halfspace, has_base;
    size_t layer_count;
} reading;

bool lp_is_deepsoil(lp_lines lines)
{
    return lp_find_line(&lines, "[layer]:[") && lp_find_line(&lines, "[thickness]:[");
}

/* The first value of a key anywhere in the file. Empty if there is none. */
static lp_span value_of(lp_span text, const char *key)
{
    return lp_seek(&text, key) ? lp_before(text, "]\n") : lp_span_of("");
}

static periodic_status finish_row(reading *state, lp_profile *profile)
{
    lp_profile_row row = state->row;
    state->row.line = 0;
    if (row.line == 0)
        return PERIODIC_OK;
    if (isnan(row.value[LP_VS]) && isnan(row.value[LP_SHEAR_MODULUS]))
        return LP_BAD_FILE(profile->format, row.line, "the layer has no [SHEAR]");
    return lp_add_row(profile, &row);
}

static periodic_status read_property(const lp_lines *lines, lp_span key, lp_span value,
                                     reading *state)
{
    const struct {
        const char *key, *unit;
        lp_property property;
    } keys[] = {
        {"thickness", state->length, LP_THICKNESS},
        {"weight|unit weight", state->weight, LP_UNIT_WEIGHT},
        {"shear", state->shear_is_modulus ? state->modulus : state->velocity,
         state->shear_is_modulus ? LP_SHEAR_MODULUS : LP_VS},
        {state->is_halfspace ? "damping" : "ss damp", "ratio", LP_DAMPING},
    };
    for (size_t i = 0; i < sizeof keys / sizeof *keys; i++) {
        if (!lp_equals(key, keys[i].key) || !isnan(state->row.value[keys[i].property]))
            continue;
        lp_span rest = value;
        const double number = lp_take_header_number(&rest);
        if (isnan(number) || !lp_is_empty(rest))
            return LP_BAD_LINE(lines, "the [%s] \"%s\" is not a number", lp_quote(key).text,
                               lp_quote(value).text);
        lp_set_property(&state->row, keys[i].property, number, keys[i].unit);
    }
    return PERIODIC_OK;
}

static periodic_status read_pair(const lp_lines *lines, lp_span key, lp_span value, reading *state,
                                 lp_profile *profile)
{
    if (!lp_equals(key, "layer|halfspace"))
        return state->row.line > 0 ? read_property(lines, key, value, state) : PERIODIC_OK;
    LP_TRY(finish_row(state, profile));
    if (state->has_base)
        return LP_BAD_LINE(lines, "a second profile starts here; keep one in a file");
    state->has_base = state->is_halfspace = lp_equals(key, "halfspace");
    if (state->has_base && !lp_equals(value, "rigid|elastic"))
        return LP_BAD_LINE(lines, "the [HALFSPACE] must be RIGID or ELASTIC");
    profile->has_rigid_base = lp_equals(value, "rigid");
    if (!lp_equals(value, "rigid|top of rock"))
        state->row = lp_empty_row(lines);
    state->layer_count += state->row.line > 0 && !state->is_halfspace;
    return PERIODIC_OK;
}

periodic_status lp_read_deepsoil(lp_lines lines, lp_profile *profile)
{
    const lp_span text = lines.rest, units = value_of(text, "[units]:[");
    reading state = {0};
    if (lp_equals(units, "metric"))
        state = (reading){"m", "m/s", "kN/m3", .modulus = "kPa"};
    else if (lp_equals(units, "english"))
        state = (reading){"ft", "ft/s", "pcf", .modulus = "psf"};
    state.shear_is_modulus = lp_equals(value_of(text, "[shear type]:["), "modulus");
    while (lp_next_line(&lines))
        for (lp_span rest = lines.line; lp_seek(&rest, "[");) {
            const lp_span key = lp_before(rest, "]");
            rest.start = key.end;
            if (lp_take(&rest, "]:["))
                LP_TRY(read_pair(&lines, key, lp_before(rest, "[]"), &state, profile));
        }
    LP_TRY(finish_row(&state, profile));
    if (!state.has_base)
        return LP_BAD_LINE(&lines, "the file ends before its [HALFSPACE]");
    lp_span stated = value_of(text, "[num layers]:[");
    const size_t count = lp_as_count(lp_take_header_number(&stated));
    if (count > 0 && count != state.layer_count)
        lp_warn("%s: [NUM_LAYERS] is %zu, but the file holds %zu, which were all read",
                lines.format, count, state.layer_count);
    return PERIODIC_OK;
}

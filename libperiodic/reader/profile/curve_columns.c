#include "reader/profile/curve_columns.h"

#include "curves/published.h"
#include "reader/text/number.h"
#include "reader/text/unicode.h"

#include <math.h>
#include <string.h>

/* Headings are keys. A column that has a usual unit must state its own. */
static const struct {
    const char *name, *headings;
    lp_unit_kind kind;
    const char *usual_unit;
} facts[LP_CURVE_COLUMNS] = {
    [LP_CURVE_NAME] = {"curve",
                       "curve|curves|curvename|soilcurve|soilcurves|曲线|动力曲线|非线性曲线|"
                       "土动力曲线|曲线名称",
                       LP_RATIO_UNIT, NULL},
    [LP_PLASTICITY] = {"PI", "pi|ip|plasticityindex|plasticity|塑性指数", LP_RATIO_UNIT, NULL},
    [LP_OCR] = {"OCR", "ocr|overconsolidationratio|超固结比", LP_RATIO_UNIT, NULL},
    [LP_UNIFORMITY] = {"Cu",
                       "cu|uniformity|uniformitycoefficient|coefficientofuniformity|不均匀系数",
                       LP_RATIO_UNIT, NULL},
    [LP_GRAIN_SIZE] = {"D50", "d50|grainsize|meangrainsize|mediangrainsize|平均粒径|中值粒径",
                       LP_LENGTH_UNIT, "mm"},
    [LP_MEAN_STRESS] = {"Mean stress",
                        "meanstress|meaneffectivestress|effectivemeanstress|confiningstress|"
                        "confiningpressure|σm|平均有效应力|平均应力|围压",
                        LP_STRESS_UNIT, "kPa"},
    [LP_K0] = {"K0", "k0|ko|静止土压力系数|静止侧压力系数|侧压力系数", LP_RATIO_UNIT, NULL},
    [LP_DAMPING_FORM] = {"damping form", "dampingform", LP_RATIO_UNIT, NULL},
};

/* A name, perhaps its symbol, and perhaps a unit of its kind. So "Cu (kPa)" is not the uniformity.
 */
static bool is_heading_of(lp_span heading, lp_curve_column column, const lp_unit **unit)
{
    const lp_key key = lp_key_of(heading);
    lp_span rest = lp_span_of(key.text);
    for (int names = 0; names < 2 && lp_take(&rest, facts[column].headings); names++) {
        *unit = lp_find_unit(facts[column].kind, rest);
        if (*unit || lp_is_empty(rest))
            return true;
    }
    return false;
}

lp_curve_columns lp_find_curve_columns(const lp_soil_columns *columns, const lp_cells *units)
{
    lp_curve_columns found;
    for (lp_curve_column column = 0; column < LP_CURVE_COLUMNS; column++) {
        found.place[column] = LP_MAX_CELLS;
        found.unit[column] = NULL;
        for (size_t i = columns->end; i-- > columns->first;) {
            const lp_unit *unit = NULL;
            if (!is_heading_of(columns->headings.cell[i], column, &unit))
                continue;
            found.place[column] = i;
            found.unit[column] = unit ? unit : lp_find_unit(facts[column].kind, lp_cell(units, i));
        }
    }
    return found;
}

typedef struct {
    const lp_lines *lines;
    const lp_curve_columns *columns;
    const lp_cells *cells;
} reading;

static lp_span cell_of(const reading *row, lp_curve_column column)
{
    const lp_span cell = lp_cell(row->cells, row->columns->place[column]);
    return lp_equals(cell, LP_NO_VALUE_WORDS) ? lp_span_of("") : cell;
}

/* `value` is in and out: it stays for an empty cell. The plasticity index is always in percent. */
static periodic_status read_optional(const reading *row, lp_curve_column column, double *value)
{
    const lp_span cell = cell_of(row, column);
    if (lp_is_empty(cell))
        return PERIODIC_OK;
    const bool is_plasticity = column == LP_PLASTICITY;
    lp_span rest = is_plasticity && lp_equals(cell, "np|n.p.|non-plastic|nonplastic")
                       ? lp_span_of("0")
                       : lp_strip_end(cell, is_plasticity ? "% " : "");
    const double number = lp_take_header_number(&rest);
    if (isnan(number) || !lp_is_empty(rest))
        return LP_BAD_LINE(row->lines, "the %s \"%s\" is not a number", facts[column].name,
                           lp_quote(cell).text);
    const char *usual = facts[column].usual_unit;
    if (usual && !row->columns->unit[column])
        return LP_BAD_LINE(row->lines, "a heading lacks its unit; write \"%s (%s)\"",
                           facts[column].name, usual);
    *value = usual ? number * row->columns->unit[column]->size : number;
    return PERIODIC_OK;
}

static periodic_status read_needed(const reading *row, lp_curve_column column, double *value)
{
    *value = NAN;
    LP_TRY(read_optional(row, column, value));
    if (isnan(*value))
        return LP_BAD_LINE(row->lines, "the curve \"%s\" needs a value in a column \"%s\"",
                           lp_quote(cell_of(row, LP_CURVE_NAME)).text, facts[column].name);
    return PERIODIC_OK;
}

/* `curves` is out, even if its stress is then refused. */
static periodic_status create_formula(const reading *row, bool is_menq, periodic_curves **curves)
{
    double first = NAN, second = 1.0, stress = NAN;
    LP_TRY(read_needed(row, is_menq ? LP_UNIFORMITY : LP_PLASTICITY, &first));
    LP_TRY(is_menq ? read_needed(row, LP_GRAIN_SIZE, &second)
                   : read_optional(row, LP_OCR, &second));
    LP_TRY(read_optional(row, LP_MEAN_STRESS, &stress));
    LP_TRY(is_menq ? periodic_curves_create_menq(first, second, curves)
                   : periodic_curves_create_darendeli(first, second, curves));
    return isnan(stress) ? PERIODIC_OK : periodic_curves_set_mean_stress(*curves, stress);
}

static bool has_key(const char *name, const lp_key *key)
{
    return strcmp(lp_key_of(lp_span_of(name)).text, key->text) == 0;
}

/* `curves` stays NULL for a linear layer. */
static periodic_status create_curves(const reading *row, const periodic_soil_hints *hints,
                                     periodic_curves **curves)
{
    const lp_span cell = cell_of(row, LP_CURVE_NAME);
    const lp_key key = lp_key_of(cell);
    const lp_span name = lp_span_of(key.text);
    for (size_t i = hints->curves_count; i-- > 0;)
        if (strcmp(hints->curves[i].key.text, key.text) == 0)
            return lp_curves_clone(&hints->curves[i].curves, curves);
    if (lp_is_empty(name) || lp_equals(name, "linear|elastic|none|na|线性|线弹性|弹性|无"))
        return PERIODIC_OK;
    if (lp_equals(name, "darendeli|darendeli2001|menq|menq2003"))
        return create_formula(row, lp_starts_with(name, "menq"), curves);
    for (size_t i = 0; *periodic_curves_published_name(i); i++)
        if (has_key(periodic_curves_published_name(i), &key))
            return periodic_curves_create_named(periodic_curves_published_name(i), curves);
    return LP_BAD_LINE(row->lines,
                       "the curve \"%s\" is not one of the given curves, nor linear, darendeli, "
                       "menq or " LP_PUBLISHED_NAMES,
                       lp_quote(cell).text);
}

static periodic_status keep_curves(lp_arena *arena, const periodic_curves *curves,
                                   lp_profile_row *row)
{
    periodic_curves *kept = LP_NEW(arena, periodic_curves, 1);
    LP_CHECK_ARENA(arena);
    LP_TRY(lp_curves_copy(arena, curves, kept));
    row->curves = kept;
    return PERIODIC_OK;
}

static periodic_status read_curves(const reading *cells, lp_profile *profile, lp_profile_row *row)
{
    periodic_curves *curves = NULL;
    periodic_status status = create_curves(cells, profile->hints, &curves);
    if (status == PERIODIC_OK && curves && lp_needs_stress(curves))
        status = read_optional(cells, LP_K0, &row->k0);
    if (status == PERIODIC_OK && !isnan(row->k0))
        status = lp_check_k0(row->k0);
    if (status == PERIODIC_OK && curves)
        status = keep_curves(profile->arena, curves, row);
    periodic_curves_free(curves);
    if (status == PERIODIC_INVALID_ARGUMENT)
        return LP_BAD_LINE(cells->lines, "%s", periodic_error_message());
    return status;
}

/* A table may have such columns for another program, and must still open. So a fault in them is an
 * error only if the caller shows that the curves are wanted. Otherwise all of them are dropped. */
periodic_status lp_read_curve_cells(const lp_lines *lines, const lp_curve_columns *columns,
                                    const lp_cells *cells, lp_profile *profile, lp_profile_row *row)
{
    const reading from = {lines, columns, cells};
    if (lp_equals(cell_of(&from, LP_DAMPING_FORM), "shake"))
        row->damping_form = PERIODIC_DAMPING_SHAKE;
    if (profile->drops_curves || !lp_is_chosen_model(profile))
        return PERIODIC_OK;
    const periodic_status status = read_curves(&from, profile, row);
    if (status != PERIODIC_INVALID_FILE || lp_hints_want_curves(profile->hints))
        return status;
    lp_warn("no curves were read, so the soil is linear: %s", periodic_error_message());
    profile->drops_curves = true;
    return PERIODIC_OK;
}

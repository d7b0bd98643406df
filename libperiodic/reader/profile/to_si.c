#include "reader/profile/to_si.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

/* A damping with no unit is a ratio up to here, and past it may be either that or a percentage. */
#define LARGEST_PLAIN_DAMPING 0.25

typedef struct {
    bool is_open[LP_UNIT_KINDS];            /* some value needs the hint */
    const lp_unit *contrary[LP_UNIT_KINDS]; /* a unit of the file's that is not the hint */
    bool lacks[LP_UNIT_KINDS];
} unit_survey;

static void convert(lp_profile_row *row, lp_property property, const periodic_soil_hints *hints,
                    unit_survey *survey)
{
    const lp_unit_kind kind = lp_properties[property].kind;
    const lp_unit *stated = row->unit[property], *hint = hints->units[kind];
    double *value = &row->value[property];
    if (isnan(*value))
        return;
    if (stated)
        *value *= stated->size;
    if (property == LP_POISSON || property == LP_QUALITY)
        return;
    if (stated && hint && stated != hint)
        survey->contrary[kind] = stated;
    if (stated || *value == 0.0)
        return;
    survey->is_open[kind] = true;
    if (hint)
        *value *= hint->size;
    else if (property != LP_DAMPING || *value > LARGEST_PLAIN_DAMPING)
        survey->lacks[kind] = true;
}

static periodic_status check_none_lacks(const char *format, const unit_survey *survey)
{
    static const char *const examples[LP_UNIT_KINDS] = {[LP_LENGTH_UNIT] = "m or ft",
                                                        [LP_VELOCITY_UNIT] = "m/s or ft/s",
                                                        [LP_DENSITY_UNIT] =
                                                            "kg/m3, g/cm3, kN/m3 or pcf",
                                                        [LP_RATIO_UNIT] = "ratio or %"};
    char list[LP_MESSAGE_SIZE / 2] = "";
    for (int kind = LP_LENGTH_UNIT; kind <= LP_RATIO_UNIT; kind++) {
        const size_t used = strlen(list);
        if (survey->lacks[kind])
            (void)snprintf(list + used, sizeof list - used, "%s%s (%s)", used ? ", " : "",
                           lp_unit_hint_name((lp_unit_kind)kind), examples[kind]);
    }
    if (list[0])
        return LP_FAIL(PERIODIC_INVALID_ARGUMENT,
                       "%s: the file does not fix all its units; give %s", format, list);
    return PERIODIC_OK;
}

/* A column that only repeats another is a check on it. So it is never asked for its unit: with none
 * it takes the other's, or else is dropped. */
static void convert_spare(lp_profile_row *row, lp_property spare, const lp_unit *otherwise)
{
    const lp_unit *unit = row->unit[spare] ? row->unit[spare] : otherwise;
    row->value[spare] = unit ? row->value[spare] * unit->size : NAN;
}

static void convert_row(lp_profile_row *row, bool has_thickness, const periodic_soil_hints *hints,
                        unit_survey *survey)
{
    if (isnan(row->value[LP_DENSITY])) {
        lp_set_property(row, LP_DENSITY, row->value[LP_UNIT_WEIGHT], NULL);
        row->unit[LP_DENSITY] = row->unit[LP_UNIT_WEIGHT];
        row->value[LP_UNIT_WEIGHT] = NAN;
    }
    const lp_unit *of_thickness =
        row->unit[LP_THICKNESS] ? row->unit[LP_THICKNESS] : hints->units[LP_LENGTH_UNIT];
    for (lp_property property = 0; property < LP_PROPERTIES; property++) {
        if (has_thickness && (property == LP_TOP_DEPTH || property == LP_BOTTOM_DEPTH))
            convert_spare(row, property, of_thickness);
        else if (property == LP_UNIT_WEIGHT || property == LP_SHEAR_MODULUS)
            convert_spare(row, property, NULL);
        else
            convert(row, property, hints, survey);
    }
}

periodic_status lp_profile_to_si(lp_profile *profile)
{
    const bool has_thickness = !isnan(profile->rows[0].value[LP_THICKNESS]);
    unit_survey survey = {0};
    for (size_t i = 0; i < profile->count; i++)
        convert_row(&profile->rows[i], has_thickness, profile->hints, &survey);
    for (int kind = 0; kind < LP_UNIT_KINDS; kind++)
        if (survey.contrary[kind] && !survey.is_open[kind])
            return LP_FAIL(PERIODIC_INVALID_ARGUMENT, "%s: %s is %s, but the file is in %s",
                           profile->format, lp_unit_hint_name((lp_unit_kind)kind),
                           profile->hints->units[kind]->name, survey.contrary[kind]->name);
    return check_none_lacks(profile->format, &survey);
}

#include "reader/profile/to_soil.h"

#include "reader/profile/agreement.h"
#include "reader/profile/to_si.h"
#include "soil/strain_dependence.h"

#include <math.h>

static periodic_status find_thicknesses(lp_profile *profile)
{
    const bool has_thickness = !isnan(profile->rows[0].value[LP_THICKNESS]);
    if (has_thickness)
        LP_TRY(lp_check_depths(profile));
    double depth = 0.0;
    for (size_t i = 0; i < profile->count; i++) {
        lp_profile_row *row = &profile->rows[i];
        double *thickness = &row->value[LP_THICKNESS];
        const bool is_last = i + 1 == profile->count && !profile->has_rigid_base;
        const double top = has_thickness ? NAN : row->value[LP_TOP_DEPTH],
                     bottom = has_thickness ? NAN : row->value[LP_BOTTOM_DEPTH];
        if (fabs(top - depth) > 1e-6)
            return LP_BAD_FILE(profile->format, row->line,
                               "the layer's top is at %g m, but what is above it ends at %g m", top,
                               depth);
        if (!isnan(bottom))
            *thickness = bottom - depth;
        else if (!isnan(top) && !is_last)
            *thickness = row[1].value[LP_TOP_DEPTH] - top;
        if (!is_last && !(*thickness > 0.0))
            return LP_BAD_FILE(profile->format, row->line,
                               "the thickness is missing or not positive, but only the last row is "
                               "the half-space");
        if (is_last && *thickness < 0.0 && isnan(bottom))
            return LP_BAD_FILE(profile->format, row->line, "the thickness is negative");
        if (is_last && *thickness > 0.0)
            lp_warn("%s, line %zu: the last row has a thickness, but was read as the half-space; "
                    "check that the file is whole",
                    profile->format, row->line);
        depth += *thickness;
    }
    return PERIODIC_OK;
}

/* Poisson's ratio from Vp, which is the more exact of the two in wet soil, and damping from Q. */
static periodic_status derive_properties(const char *format, lp_profile_row *row)
{
    double *value = row->value;
    if (isnan(value[LP_VS]))
        value[LP_VS] = sqrt(value[LP_SHEAR_MODULUS] / value[LP_DENSITY]);
    if (isnan(value[LP_VS]))
        return LP_BAD_FILE(format, row->line, "a modulus gives Vs only with its unit and a weight");
    const double ratio = value[LP_VP] / value[LP_VS];
    if (!(value[LP_VS] > 0.0))
        return LP_BAD_FILE(format, row->line, "Vs is %g m/s, but must be positive", value[LP_VS]);
    if (ratio < 1.16)
        return LP_BAD_FILE(format, row->line, "Vp is %g m/s, which is too low for a Vs of %g m/s",
                           value[LP_VP], value[LP_VS]);
    if (!isnan(ratio)) {
        const double poisson = 0.5 - 0.5 / (ratio * ratio - 1.0);
        if (fabs(poisson - value[LP_POISSON]) > 0.02)
            lp_warn("%s: Vp and Poisson's ratio disagree in some layers; Vp was used", format);
        value[LP_POISSON] = fabs(poisson - LP_MAX_POISSON) < 1e-9 ? LP_MAX_POISSON : poisson;
    }
    if (value[LP_QUALITY] < 0.0)
        return LP_BAD_FILE(format, row->line, "Qs is negative");
    if (isnan(value[LP_DAMPING]) && value[LP_QUALITY] > 0.0)
        value[LP_DAMPING] = 0.5 / value[LP_QUALITY];
    return PERIODIC_OK;
}

/* The half-space has no use for curves. */
static void sort_out_curves(lp_profile *profile)
{
    for (size_t i = 0; i < profile->count; i++) {
        lp_profile_row *row = &profile->rows[i];
        const bool is_halfspace = i + 1 == profile->count && !profile->has_rigid_base;
        if (row->curves && is_halfspace && !profile->drops_curves)
            lp_warn("%s, line %zu: the half-space stays linear, so its curve is not used",
                    profile->format, row->line);
        if (is_halfspace || profile->drops_curves)
            row->curves = NULL;
    }
}

static bool takes_damping_from_curves(const lp_profile_row *row, lp_property property)
{
    return property == LP_DAMPING && row->curves && isnan(row->value[LP_DAMPING]);
}

/* Gives `hint` to the rows that lack the property. Returns the first that still does, or NULL. */
static const lp_profile_row *fill_in(lp_profile *profile, lp_property property, double hint)
{
    bool used = false, differs = false;
    for (size_t i = 0; i < profile->count; i++) {
        double *value = &profile->rows[i].value[property];
        if (takes_damping_from_curves(&profile->rows[i], property))
            continue;
        if (isnan(*value) && isnan(hint))
            return &profile->rows[i];
        used = used || isnan(*value);
        differs = differs || fabs(*value - hint) > 1e-9 * fabs(hint);
        *value = isnan(*value) ? hint : *value;
    }
    if (differs && !used)
        lp_warn("%s: the given %s of %g was not used, since every layer has its own",
                profile->format, lp_properties[property].name, hint);
    return NULL;
}

/* A Q of 0 says that a layer has no damping, which is not the same as an empty cell. */
static void fill_in_no_damping(lp_profile *profile)
{
    bool has_any = false, has_curves = false;
    for (size_t i = 0; i < profile->count; i++) {
        has_any = has_any || !isnan(profile->rows[i].value[LP_DAMPING]);
        has_curves = has_curves || profile->rows[i].curves;
    }
    for (size_t i = 0; i < profile->count; i++) {
        double *value = profile->rows[i].value;
        if (takes_damping_from_curves(&profile->rows[i], LP_DAMPING))
            continue;
        if (isnan(value[LP_DAMPING]) && (!has_any || value[LP_QUALITY] == 0.0)) {
            value[LP_DAMPING] = 0.0;
            lp_warn("%s: the file gives no damping%s, so it is zero; give damping for another "
                    "value",
                    profile->format, has_any || has_curves ? " for some layers" : "");
        }
    }
}

static periodic_status fill_in_from_hints(lp_profile *profile)
{
    const periodic_soil_hints *hints = profile->hints;
    if (isnan(hints->damping))
        fill_in_no_damping(profile);
    const lp_profile_row *no_poisson = fill_in(profile, LP_POISSON, hints->poisson);
    const lp_profile_row *no_density = fill_in(profile, LP_DENSITY, hints->density);
    const lp_profile_row *no_damping = fill_in(profile, LP_DAMPING, hints->damping);
    const lp_profile_row *row = no_poisson ? no_poisson : no_density ? no_density : no_damping;
    if (!row)
        return PERIODIC_OK;
    return LP_FAIL(
        PERIODIC_INVALID_ARGUMENT, "%s, line %zu: the layer is incomplete%s%s%s", profile->format,
        row->line, no_poisson == row ? "; it has no Vp or Poisson's ratio, so give poisson" : "",
        no_density == row
            ? "; it has no density, so give density in kg/m3 (the total one, not the buoyant)"
            : "",
        no_damping != row ? ""
        : profile->drops_curves
            ? "; it has no damping, and the curves were not understood: give water_table to see why"
            : "; it has no damping, so give damping as a ratio");
}

/* Values that no ground has are most often in another unit, or have a mark between thousands. */
static periodic_status check_is_ground(const char *format, const lp_profile_row *row)
{
    const double density = row->value[LP_DENSITY], vs = row->value[LP_VS];
    if (density < 5.0 || density > 25000.0)
        return LP_BAD_FILE(format, row->line,
                           "no ground has a density of %g kg/m3; check the number and its unit "
                           "(density_unit)",
                           density);
    if (vs < 5.0 || vs > 20000.0)
        return LP_BAD_FILE(format, row->line,
                           "no ground has a Vs of %g m/s; check the number and its unit", vs);
    if (density < 1150.0 || density > 6000.0)
        lp_warn("%s: a density is outside 1150 to 6000 kg/m3; check its unit, and that it is the "
                "total one and not the buoyant",
                format);
    if (row->value[LP_POISSON] < 0.0)
        lp_warn("%s: a layer has a negative Poisson's ratio; check its Vp", format);
    return PERIODIC_OK;
}

static periodic_status add_layer(const char *format, const lp_profile_row *row, bool is_halfspace,
                                 periodic_soil *soil)
{
    LP_TRY(check_is_ground(format, row));
    const double *value = row->value;
    periodic_material *material = NULL;
    periodic_status status = periodic_material_create_from_vs(
        value[LP_VS], value[LP_POISSON], value[LP_DENSITY],
        takes_damping_from_curves(row, LP_DAMPING) ? 0.0 : value[LP_DAMPING], &material);
    if (status == PERIODIC_OK)
        status = periodic_material_set_damping_form(material, row->damping_form);
    if (status == PERIODIC_OK)
        status = is_halfspace ? periodic_soil_set_halfspace(soil, material)
                              : periodic_soil_add_layer(soil, value[LP_THICKNESS], material);
    periodic_material_free(material);
    if (status == PERIODIC_INVALID_ARGUMENT)
        return LP_BAD_FILE(format, row->line, "%s", periodic_error_message());
    return status;
}

/* A layer with no damping of its own has that of its curves at small strain. */
static periodic_status add_curves(const lp_profile *profile, periodic_soil *soil)
{
    const periodic_soil_hints *hints = profile->hints;
    if (!isnan(hints->water_table))
        LP_TRY(periodic_soil_set_water_table(soil, hints->water_table));
    const double *stresses = lp_overburden_stresses(profile->arena, soil);
    LP_CHECK_ARENA(profile->arena);
    double bottom = 0.0;
    for (size_t i = 0; i < soil->layer_count; i++) {
        const lp_profile_row *row = &profile->rows[i];
        bottom += soil->layers[i].thickness;
        if (!row->curves)
            continue;
        LP_TRY(periodic_soil_set_curves(soil, i, row->curves));
        const double k0 = isnan(row->k0) ? hints->k0 : row->k0;
        if (!isnan(k0))
            LP_TRY(periodic_soil_set_k0(soil, i, k0));
        const lp_soil_point middle = {i, bottom - 0.5 * soil->layers[i].thickness,
                                      0.5 * (stresses[i] + stresses[i + 1])};
        if (takes_damping_from_curves(row, LP_DAMPING))
            soil->layers[i].material.damping =
                fmin(lp_curves_at(row->curves, lp_curve_stress(soil, middle), 0.0).damping,
                     LP_MAX_DAMPING);
    }
    return PERIODIC_OK;
}

periodic_status lp_profile_to_soil(lp_profile *profile, periodic_soil **soil)
{
    if (profile->count == 0)
        return LP_FAIL(PERIODIC_INVALID_FILE, "%s: the model has no layers", profile->format);
    LP_TRY(lp_profile_to_si(profile));
    LP_TRY(find_thicknesses(profile));
    for (size_t i = 0; i < profile->count; i++)
        LP_TRY(derive_properties(profile->format, &profile->rows[i]));
    lp_warn_of_contradictions(profile);
    lp_warn_of_average(profile);
    sort_out_curves(profile);
    LP_TRY(fill_in_from_hints(profile));

    periodic_soil *created = NULL;
    periodic_status status = periodic_soil_create(&created);
    for (size_t i = 0; i < profile->count && status == PERIODIC_OK; i++)
        status = add_layer(profile->format, &profile->rows[i],
                           i + 1 == profile->count && !profile->has_rigid_base, created);
    if (status == PERIODIC_OK && profile->has_rigid_base)
        status = periodic_soil_set_rigid_base(created);
    if (status == PERIODIC_OK)
        status = add_curves(profile, created);
    if (status == PERIODIC_OK)
        *soil = created;
    else
        periodic_soil_free(created);
    return status;
}

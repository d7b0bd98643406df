#include "reader/profile/profile.h"

#include <math.h>

enum {
    MAX_LAYERS = 10000
};

const lp_property_facts lp_properties[LP_PROPERTIES] = {
    [LP_THICKNESS] = {"thickness", LP_LENGTH_UNIT,
                      "thickness|thick|thk|h|dz|height|厚度|层厚|层厚度"},
    [LP_TOP_DEPTH] = {"top depth", LP_LENGTH_UNIT,
                      "top|topdepth|depthtop|depthtotop|depthoftop|ztop|depthfrom|from|层顶深度|"
                      "层顶埋深|顶深"},
    [LP_BOTTOM_DEPTH] = {"bottom depth", LP_LENGTH_UNIT,
                         "bottom|bottomdepth|depthbottom|depthtobottom|depthofbottom|basedepth|"
                         "depthtobase|zbottom|zbot|depthto|to|层底深度|层底埋深|底深"},
    [LP_VS] = {"Vs", LP_VELOCITY_UNIT,
               "vs|cs|shearwavevelocity|shearvelocity|shearwavespeed|shearwavevel|swavevelocity|"
               "swavespeed|svelocity|velocitys|velshear|剪切波速|剪切波速度|横波波速|横波速度|"
               "s波波速|s波速度|s波速"},
    [LP_VP] = {"Vp", LP_VELOCITY_UNIT,
               "vp|cp|compressionwavevelocity|compressionalwavevelocity|compressionalvelocity|"
               "pwavevelocity|pwavespeed|pvelocity|velocityp|velcomp|压缩波速|压缩波速度|纵波波速|"
               "纵波速度|p波波速|p波速度|p波速"},
    [LP_DENSITY] = {"density", LP_DENSITY_UNIT, "density|dens|rho|ρ|密度"},
    [LP_UNIT_WEIGHT] =
        {"unit weight", LP_DENSITY_UNIT,
         "unitweight|unitwt|specificweight|weightdensity|gamma|γ|重度|容重|重力密度"},
    [LP_POISSON] = {"Poisson's ratio", LP_RATIO_UNIT,
                    "poisson|poissons|poissonratio|poissonsratio|nu|pr|ν|υ|μ|v|泊松比"},
    [LP_DAMPING] = {"damping", LP_RATIO_UNIT,
                    "damping|dampingratio|damp|mindamping|minimumdamping|dmin|d|ds|xi|zeta|ξ|ζ|λ|"
                    "阻尼|阻尼比"},
    [LP_QUALITY] = {"Qs", LP_RATIO_UNIT, "q|qs|qualityfactor|品质因子|品质因数"},
    [LP_SHEAR_MODULUS] = {"shear modulus", LP_STRESS_UNIT,
                          "gmax|g0|shearmodulus|剪切模量|最大剪切模量"},
};

lp_profile_row lp_empty_row(const lp_lines *lines)
{
    lp_profile_row row = {.line = lines->number, .k0 = NAN};
    for (int property = 0; property < LP_PROPERTIES; property++)
        row.value[property] = NAN;
    return row;
}

void lp_set_property(lp_profile_row *row, lp_property property, double value, const char *unit)
{
    row->value[property] = value;
    row->unit[property] = unit ? lp_unit_named(lp_properties[property].kind, unit) : NULL;
}

bool lp_is_chosen_model(const lp_profile *profile)
{
    return profile->model_count - 1 == profile->hints->model;
}

periodic_status lp_add_row(lp_profile *profile, const lp_profile_row *row)
{
    if (!lp_is_chosen_model(profile))
        return PERIODIC_OK;
    if (profile->count > MAX_LAYERS)
        return LP_FAIL(PERIODIC_TOO_LARGE, "%s, line %zu: past the limit of %d layers",
                       profile->format, row->line, MAX_LAYERS);
    lp_profile_row *rows = lp_arena_grow(profile->arena, profile->rows, &profile->capacity,
                                         profile->count + 1, sizeof *rows);
    if (!rows)
        return LP_OUT_OF_MEMORY();
    rows[profile->count++] = *row;
    profile->rows = rows;
    return PERIODIC_OK;
}

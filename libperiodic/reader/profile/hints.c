#include "reader/profile/hints.h"

#include "core/validate.h"

#include <math.h>
#include <stdlib.h>

const periodic_soil_hints lp_no_hints = {
    .poisson = NAN, .damping = NAN, .density = NAN, .water_table = NAN, .k0 = NAN};

periodic_status periodic_soil_hints_create(periodic_soil_hints **hints)
{
    LP_REQUIRE(hints);
    periodic_soil_hints *created = malloc(sizeof *created);
    if (!created)
        return LP_OUT_OF_MEMORY();
    *created = lp_no_hints;
    *hints = created;
    return PERIODIC_OK;
}

void periodic_soil_hints_free(periodic_soil_hints *hints)
{
    if (hints)
        lp_arena_release(&hints->storage);
    free(hints);
}

/* Lets a material judge the values, so that their ranges are stated in one place. */
static periodic_status check_properties(double poisson, double density, double damping)
{
    periodic_material *material = NULL;
    LP_TRY(periodic_material_create_from_vs(1.0, poisson, density, damping, &material));
    periodic_material_free(material);
    return PERIODIC_OK;
}

periodic_status periodic_soil_hints_set_poisson(periodic_soil_hints *hints, double poisson)
{
    LP_REQUIRE(hints);
    LP_TRY(check_properties(poisson, 1.0, 0.0));
    hints->poisson = poisson;
    return PERIODIC_OK;
}

periodic_status periodic_soil_hints_set_damping(periodic_soil_hints *hints, double damping)
{
    LP_REQUIRE(hints);
    LP_TRY(check_properties(0.0, 1.0, damping));
    hints->damping = damping;
    return PERIODIC_OK;
}

periodic_status periodic_soil_hints_set_density(periodic_soil_hints *hints, double density)
{
    LP_REQUIRE(hints);
    LP_TRY(check_properties(0.0, density, 0.0));
    hints->density = density;
    return PERIODIC_OK;
}

const char *lp_unit_hint_name(lp_unit_kind kind)
{
    static const char *const names[LP_UNIT_KINDS] = {[LP_LENGTH_UNIT] = "length_unit",
                                                     [LP_VELOCITY_UNIT] = "velocity_unit",
                                                     [LP_DENSITY_UNIT] = "density_unit",
                                                     [LP_RATIO_UNIT] = "damping_unit"};
    return names[kind];
}

static periodic_status set_unit(periodic_soil_hints *hints, lp_unit_kind kind, const char *unit)
{
    LP_REQUIRE(hints);
    return lp_check_unit(lp_unit_hint_name(kind), kind, unit, &hints->units[kind]);
}

periodic_status periodic_soil_hints_set_length_unit(periodic_soil_hints *hints, const char *unit)
{
    return set_unit(hints, LP_LENGTH_UNIT, unit);
}

periodic_status periodic_soil_hints_set_velocity_unit(periodic_soil_hints *hints, const char *unit)
{
    return set_unit(hints, LP_VELOCITY_UNIT, unit);
}

periodic_status periodic_soil_hints_set_density_unit(periodic_soil_hints *hints, const char *unit)
{
    return set_unit(hints, LP_DENSITY_UNIT, unit);
}

periodic_status periodic_soil_hints_set_damping_unit(periodic_soil_hints *hints, const char *unit)
{
    return set_unit(hints, LP_RATIO_UNIT, unit);
}

periodic_status periodic_soil_hints_set_model(periodic_soil_hints *hints, size_t model)
{
    LP_REQUIRE(hints);
    hints->model = model;
    hints->has_model = true;
    return PERIODIC_OK;
}

periodic_status periodic_soil_hints_set_water_table(periodic_soil_hints *hints, double water_table)
{
    LP_REQUIRE(hints);
    LP_TRY(lp_check_water_table(water_table));
    hints->water_table = water_table;
    return PERIODIC_OK;
}

periodic_status periodic_soil_hints_set_k0(periodic_soil_hints *hints, double k0)
{
    LP_REQUIRE(hints);
    LP_TRY(lp_check_k0(k0));
    hints->k0 = k0;
    return PERIODIC_OK;
}

periodic_status periodic_soil_hints_add_curves(periodic_soil_hints *hints, const char *name,
                                               const periodic_curves *curves)
{
    LP_REQUIRE(hints);
    LP_REQUIRE(name);
    LP_REQUIRE(curves);
    const lp_key key = lp_key_of(lp_span_of(name));
    if (!key.text[0] || key.text[0] == '?')
        return LP_FAIL(PERIODIC_INVALID_ARGUMENT,
                       "name must be UTF-8 of under %zu bytes, with a letter or a digit",
                       sizeof key.text);
    lp_given_curves *given = lp_arena_grow(&hints->storage, hints->curves, &hints->curves_capacity,
                                           hints->curves_count + 1, sizeof *given);
    if (!given)
        return LP_OUT_OF_MEMORY();
    hints->curves = given;
    LP_TRY(lp_curves_copy(&hints->storage, curves, &given[hints->curves_count].curves));
    given[hints->curves_count++].key = key;
    return PERIODIC_OK;
}

bool lp_hints_want_curves(const periodic_soil_hints *hints)
{
    return hints->curves_count > 0 || !isnan(hints->water_table) || !isnan(hints->k0);
}

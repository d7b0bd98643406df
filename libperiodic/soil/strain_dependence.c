#include "soil/strain_dependence.h"

#include "core/validate.h"
#include "numeric/scalar.h"

static const double water_density = 1000.0; /* kg/m^3 */

periodic_status periodic_soil_set_curves(periodic_soil *soil, size_t index,
                                         const periodic_curves *curves)
{
    LP_TRY(lp_check_layer(soil, index));
    LP_REQUIRE(curves);
    return lp_curves_copy(&soil->storage, curves, &soil->behaviours[index].curves);
}

periodic_status periodic_soil_curves(const periodic_soil *soil, size_t index,
                                     periodic_curves **curves)
{
    LP_TRY(lp_check_layer(soil, index));
    LP_REQUIRE(curves);
    if (lp_layer_curves(soil, index)->kind != LP_NO_CURVES)
        return lp_curves_clone(lp_layer_curves(soil, index), curves);
    *curves = NULL;
    return PERIODIC_OK;
}

periodic_status periodic_soil_set_k0(periodic_soil *soil, size_t index, double k0)
{
    LP_TRY(lp_check_layer(soil, index));
    LP_TRY(lp_check_k0(k0));
    soil->behaviours[index].k0 = k0;
    return PERIODIC_OK;
}

double periodic_soil_k0(const periodic_soil *soil, size_t index)
{
    return soil && index < soil->layer_count ? soil->behaviours[index].k0 : NAN;
}

periodic_status periodic_soil_set_water_table(periodic_soil *soil, double water_table)
{
    LP_REQUIRE(soil);
    LP_TRY(lp_check_water_table(water_table));
    soil->water_table = water_table;
    soil->has_water_table = true;
    return PERIODIC_OK;
}

double periodic_soil_water_table(const periodic_soil *soil)
{
    return soil && soil->has_water_table ? soil->water_table : NAN;
}

periodic_status periodic_soil_set_compatible_strain(periodic_soil *soil, double compatible_strain)
{
    LP_REQUIRE(soil);
    LP_TRY(lp_check_range("compatible_strain", compatible_strain, 0.0, 1.0, "(a ratio)"));
    soil->compatible_strain = compatible_strain;
    return PERIODIC_OK;
}

double periodic_soil_compatible_strain(const periodic_soil *soil)
{
    return soil ? soil->compatible_strain : NAN;
}

const periodic_curves *lp_layer_curves(const periodic_soil *soil, size_t layer)
{
    return &soil->behaviours[layer].curves;
}

bool lp_has_curves(const periodic_soil *soil)
{
    for (size_t i = 0; i < soil->layer_count; i++)
        if (lp_layer_curves(soil, i)->kind != LP_NO_CURVES)
            return true;
    return false;
}

double *lp_overburden_stresses(lp_arena *arena, const periodic_soil *soil)
{
    double *stresses = LP_NEW(arena, double, soil->layer_count + 1);
    for (size_t i = 0; stresses && i < soil->layer_count; i++)
        stresses[i + 1] =
            stresses[i] + LP_GRAVITY * soil->layers[i].material.density * soil->layers[i].thickness;
    return stresses;
}

/* (1 + 2 K0) / 3 times the vertical effective stress, with hydrostatic pore water. */
double lp_curve_stress(const periodic_soil *soil, lp_soil_point point)
{
    const lp_layer_behaviour *behaviour = &soil->behaviours[point.layer];
    if (!lp_is_formula(&behaviour->curves))
        return NAN;
    if (!lp_needs_stress(&behaviour->curves))
        return behaviour->curves.parameters[PERIODIC_MEAN_STRESS];
    const double head = soil->has_water_table ? fmax(point.depth - soil->water_table, 0.0) : 0.0;
    const double vertical = point.total_stress - water_density * LP_GRAVITY * head;
    return fmax(vertical * (1.0 + 2.0 * behaviour->k0) / 3.0, LP_LEAST_MEAN_STRESS);
}

/* Water carries P waves at 1480 m/s. Dry rock is as fast, but has a low Poisson's ratio. */
bool lp_is_saturated(const periodic_soil *soil, const periodic_material *material, double depth)
{
    return (soil->has_water_table && depth > soil->water_table) ||
           (periodic_material_vp(material) > 1300.0 && material->poisson > 0.4);
}

/* Poisson's ratio is (r - 2) / (2 r - 2), with r = (Vp / Vs)^2. A stiffening that would make it
 * negative raises Vp after all. */
periodic_material lp_with_modulus_factor(periodic_material material, double factor,
                                         bool is_saturated)
{
    material.shear *= factor;
    if (is_saturated && factor != 1.0) {
        const double r = (2.0 - 2.0 * material.poisson) / (1.0 - 2.0 * material.poisson) / factor;
        material.poisson = r > 2.0 ? fmin((r - 2.0) / (2.0 * r - 2.0), LP_MAX_POISSON)
                                   : fmin(material.poisson, 0.0);
    }
    return material;
}

periodic_status periodic_soil_scale_modulus(periodic_soil *soil, double factor)
{
    LP_TRY(lp_soil_check(soil));
    LP_TRY(lp_check_range("factor", factor, 0.1, 10.0, ""));
    double top = 0.0;
    for (lp_layer *layer = soil->layers; layer < soil->layers + soil->layer_count; layer++) {
        const double middle = top + 0.5 * layer->thickness;
        layer->material = lp_with_modulus_factor(layer->material, factor,
                                                 lp_is_saturated(soil, &layer->material, middle));
        top += layer->thickness;
    }
    if (soil->base == LP_BASE_HALFSPACE) /* in rock the skeleton outweighs the water */
        soil->halfspace = lp_with_modulus_factor(soil->halfspace, factor, false);
    return PERIODIC_OK;
}

/* What a soil needs in order to soften: its layers' curves, its stresses and its water. */
#ifndef LP_SOIL_STRAIN_DEPENDENCE_H
#define LP_SOIL_STRAIN_DEPENDENCE_H

#include "soil/soil.h"

/* Of kind LP_NO_CURVES for a linear layer. */
const periodic_curves *lp_layer_curves(const periodic_soil *soil, size_t layer);

bool lp_has_curves(const periodic_soil *soil);

/* The total vertical stress in Pa at the top of each layer, in `arena`. */
double *lp_overburden_stresses(lp_arena *arena, const periodic_soil *soil);

/* A point in a layer. */
typedef struct {
    size_t layer;
    double depth;
    double total_stress; /* Pa, vertical */
} lp_soil_point;

/* That which the layer's formula takes there, in Pa, or NaN if it has none. */
double lp_curve_stress(const periodic_soil *soil, lp_soil_point point);

/* Whether pore water carries the P waves: under the water table, or by their speed. */
bool lp_is_saturated(const periodic_soil *soil, const periodic_material *material, double depth);

/* With its shear modulus multiplied. It keeps its P-wave speed if saturated, and else its Poisson's
 * ratio. */
periodic_material lp_with_modulus_factor(periodic_material material, double factor,
                                         bool is_saturated);

#endif

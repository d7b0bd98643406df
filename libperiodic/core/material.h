/* The contents of the material handle, which other handles keep by value. */
#ifndef LP_CORE_MATERIAL_H
#define LP_CORE_MATERIAL_H

#include <complex.h>
#include <periodic/material.h>
#include <stdbool.h>

#define LP_MAX_POISSON 0.4999
#define LP_MAX_DAMPING 0.5

struct periodic_material {
    double shear; /* Pa */
    double poisson;
    double density; /* kg/m^3 */
    double damping;
    periodic_damping_form form;
};

/* Moduli with damping, in Pa. */
double complex lp_complex_shear(const periodic_material *material);
double complex lp_complex_young(const periodic_material *material);
double complex lp_complex_lame(const periodic_material *material);

/* A new handle. */
periodic_status lp_material_copy(const periodic_material *material, periodic_material **copy);

bool lp_same_material(const periodic_material *a, const periodic_material *b);

#endif

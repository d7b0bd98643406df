#include "core/material.h"

#include "core/validate.h"

#include <math.h>
#include <stdlib.h>

periodic_status lp_material_copy(const periodic_material *material, periodic_material **copy)
{
    periodic_material *created = malloc(sizeof *created);
    if (!created)
        return LP_OUT_OF_MEMORY();
    *created = *material;
    *copy = created;
    return PERIODIC_OK;
}

static periodic_status create(double shear, double poisson, double density, double damping,
                              periodic_material **material)
{
    LP_REQUIRE(material);
    LP_TRY(lp_check_range("poisson", poisson, -0.99, LP_MAX_POISSON, ""));
    LP_TRY(lp_check_range("density", density, 1e-6, 1e8, "kg/m^3"));
    LP_TRY(lp_check_range("damping", damping, 0.0, LP_MAX_DAMPING, "(a ratio: 0.05 for 5%)"));
    return lp_material_copy(
        &(periodic_material){shear, poisson, density, damping, PERIODIC_DAMPING_STANDARD},
        material);
}

static periodic_status check_modulus(const char *name, double modulus)
{
    return lp_check_range(name, modulus, 1e-3, 1e18, "Pa");
}

periodic_status periodic_material_create_from_young(double young, double poisson, double density,
                                                    double damping, periodic_material **material)
{
    LP_TRY(check_modulus("young", young));
    return create(young / (2.0 * (1.0 + poisson)), poisson, density, damping, material);
}

periodic_status periodic_material_create_from_shear(double shear, double poisson, double density,
                                                    double damping, periodic_material **material)
{
    LP_TRY(check_modulus("shear", shear));
    return create(shear, poisson, density, damping, material);
}

periodic_status periodic_material_create_from_vs(double vs, double poisson, double density,
                                                 double damping, periodic_material **material)
{
    LP_TRY(lp_check_range("vs", vs, 1e-2, 1e7, "m/s"));
    return create(density * vs * vs, poisson, density, damping, material);
}

void periodic_material_free(periodic_material *material)
{
    free(material);
}

periodic_status periodic_material_set_damping_form(periodic_material *material,
                                                   periodic_damping_form form)
{
    LP_REQUIRE(material);
    LP_TRY(
        lp_check_range("form", (int)form, PERIODIC_DAMPING_STANDARD, PERIODIC_DAMPING_SHAKE, ""));
    material->form = form;
    return PERIODIC_OK;
}

int periodic_material_damping_form(const periodic_material *material)
{
    return material ? (int)material->form : -1;
}

static double young_over_shear(const periodic_material *material)
{
    return 2.0 * (1.0 + material->poisson);
}

static double lame_over_shear(const periodic_material *material)
{
    return 2.0 * material->poisson / (1.0 - 2.0 * material->poisson);
}

double periodic_material_young(const periodic_material *material)
{
    return material ? material->shear * young_over_shear(material) : NAN;
}

double periodic_material_shear(const periodic_material *material)
{
    return material ? material->shear : NAN;
}

double periodic_material_poisson(const periodic_material *material)
{
    return material ? material->poisson : NAN;
}

double periodic_material_density(const periodic_material *material)
{
    return material ? material->density : NAN;
}

double periodic_material_damping(const periodic_material *material)
{
    return material ? material->damping : NAN;
}

double periodic_material_vs(const periodic_material *material)
{
    return material ? sqrt(material->shear / material->density) : NAN;
}

double periodic_material_vp(const periodic_material *material)
{
    return material ? periodic_material_vs(material) * sqrt(lame_over_shear(material) + 2.0) : NAN;
}

double complex lp_complex_shear(const periodic_material *material)
{
    const double xi = material->damping;
    if (material->form == PERIODIC_DAMPING_SHAKE)
        return material->shear * (1.0 - 2.0 * xi * xi + 2.0 * xi * sqrt(1.0 - xi * xi) * I);
    return material->shear * (1.0 + 2.0 * xi * I);
}

double complex lp_complex_young(const periodic_material *material)
{
    return lp_complex_shear(material) * young_over_shear(material);
}

double complex lp_complex_lame(const periodic_material *material)
{
    return lp_complex_shear(material) * lame_over_shear(material);
}

bool lp_same_material(const periodic_material *a, const periodic_material *b)
{
    return a->shear == b->shear && a->poisson == b->poisson && a->density == b->density &&
           a->damping == b->damping && a->form == b->form;
}

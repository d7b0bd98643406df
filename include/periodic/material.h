/* Isotropic, linear materials with hysteretic damping. */
#ifndef PERIODIC_MATERIAL_H
#define PERIODIC_MATERIAL_H

#include <periodic/status.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct periodic_material periodic_material;

/* How the damping ratio xi makes the moduli complex, at every frequency. */
typedef enum periodic_damping_form {
    PERIODIC_DAMPING_STANDARD = 0, /* G (1 + 2 i xi), the default */
    PERIODIC_DAMPING_SHAKE = 1     /* G (1 - 2 xi^2 + 2 i xi sqrt(1 - xi^2)), which keeps |G| */
} periodic_damping_form;

/* A material from Young's modulus (Pa), the shear modulus (Pa) or the shear-wave velocity (m/s).
 *   poisson  from -0.99 to 0.4999
 *   density  kg/m^3
 *   damping  a ratio from 0 to 0.5, so 0.05 for 5%
 * Release it with periodic_material_free. */
PERIODIC_API periodic_status periodic_material_create_from_young(double young, double poisson,
                                                                 double density, double damping,
                                                                 periodic_material **material);
PERIODIC_API periodic_status periodic_material_create_from_shear(double shear, double poisson,
                                                                 double density, double damping,
                                                                 periodic_material **material);
PERIODIC_API periodic_status periodic_material_create_from_vs(double vs, double poisson,
                                                              double density, double damping,
                                                              periodic_material **material);
PERIODIC_API void periodic_material_free(periodic_material *material);

PERIODIC_API periodic_status periodic_material_set_damping_form(periodic_material *material,
                                                                periodic_damping_form form);

/* A periodic_damping_form, or -1 for NULL. */
PERIODIC_API int periodic_material_damping_form(const periodic_material *material);

/* Properties without damping, in Pa, m/s and kg/m^3. NaN for a NULL material. */
PERIODIC_API double periodic_material_young(const periodic_material *material);
PERIODIC_API double periodic_material_shear(const periodic_material *material);
PERIODIC_API double periodic_material_poisson(const periodic_material *material);
PERIODIC_API double periodic_material_density(const periodic_material *material);
PERIODIC_API double periodic_material_damping(const periodic_material *material);
PERIODIC_API double periodic_material_vs(const periodic_material *material);
PERIODIC_API double periodic_material_vp(const periodic_material *material);

#ifdef __cplusplus
}
#endif

#endif

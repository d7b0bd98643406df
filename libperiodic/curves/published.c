/* Seed and Idriss 1970 and Vucetic and Dobry 1991 as pyStrata digitised them, and the two curves of
 * SHAKE91's example. All were read off drawn figures, so they hold two digits. */
#include "curves/published.h"

#include <periodic/curves.h>
#include <string.h>

static const double half_decades[] = {1e-6,    3.16e-6, 1e-5,    3.16e-5, 1e-4,
                                      3.16e-4, 1e-3,    3.16e-3, 1e-2};
static const double shake_strains[] = {1e-6, 3e-6, 1e-5, 3e-5, 1e-4, 3e-4,
                                       1e-3, 3e-3, 1e-2, 3e-2, 0.1};
static const double shake_clay_strains[] = {1e-6, 3e-6, 1e-5, 3e-5,    1e-4, 3e-4,
                                            1e-3, 3e-3, 1e-2, 3.16e-2, 0.1};
static const double shake_damping[] = {0.0024, 0.0042, 0.008, 0.014, 0.028, 0.051,
                                       0.098,  0.155,  0.21,  0.25,  0.28};

/* These two bounds are used together, under either name. */
static const double upper_sand_modulus[] = {1, 1, 0.99, 0.94, 0.84, 0.65, 0.36, 0.19, 0.08};
static const double lower_sand_damping[] = {0.005, 0.006, 0.008, 0.014, 0.028,
                                            0.053, 0.1,   0.158, 0.215};

static const lp_curve_tables published[] = {
    {"seed_idriss_sand_mean",
     {9, half_decades, (const double[]){1, 0.99, 0.96, 0.88, 0.74, 0.52, 0.29, 0.15, 0.06}},
     {9, half_decades,
      (const double[]){0.0057, 0.0086, 0.017, 0.031, 0.055, 0.095, 0.155, 0.211, 0.246}}},
    {"seed_idriss_sand_upper",
     {9, half_decades, upper_sand_modulus},
     {9, half_decades, lower_sand_damping}},
    {"seed_idriss_sand_lower",
     {9, half_decades, upper_sand_modulus},
     {9, half_decades, lower_sand_damping}},
    {"vucetic_dobry_pi0",
     {9, half_decades, (const double[]){1, 1, 0.96, 0.88, 0.7, 0.47, 0.26, 0.11, 0.03}},
     {9, half_decades, (const double[]){0.01, 0.01, 0.01, 0.03, 0.054, 0.098, 0.15, 0.203, 0.24}}},
    {"vucetic_dobry_pi15",
     {9, half_decades, (const double[]){1, 1, 0.99, 0.94, 0.81, 0.64, 0.41, 0.22, 0.1}},
     {9, half_decades, (const double[]){0.01, 0.01, 0.01, 0.026, 0.045, 0.075, 0.116, 0.16, 0.2}}},
    {"vucetic_dobry_pi30",
     {9, half_decades, (const double[]){1, 1, 1, 0.98, 0.9, 0.75, 0.53, 0.35, 0.17}},
     {9, half_decades,
      (const double[]){0.01, 0.01, 0.01, 0.021, 0.038, 0.059, 0.088, 0.125, 0.169}}},
    {"vucetic_dobry_pi50",
     {9, half_decades, (const double[]){1, 1, 1, 1, 0.95, 0.84, 0.67, 0.47, 0.25}},
     {9, half_decades,
      (const double[]){0.01, 0.01, 0.01, 0.018, 0.029, 0.043, 0.062, 0.095, 0.135}}},
    {"vucetic_dobry_pi100",
     {9, half_decades, (const double[]){1, 1, 1, 1, 0.98, 0.92, 0.81, 0.63, 0.37}},
     {9, half_decades,
      (const double[]){0.01, 0.01, 0.01, 0.015, 0.02, 0.029, 0.041, 0.065, 0.098}}},
    {"vucetic_dobry_pi200",
     {9, half_decades, (const double[]){1, 1, 1, 1, 1, 0.96, 0.89, 0.75, 0.53}},
     {9, half_decades,
      (const double[]){0.01, 0.01, 0.01, 0.013, 0.016, 0.021, 0.03, 0.048, 0.081}}},
    {"shake91_clay",
     {11, shake_strains,
      (const double[]){1, 1, 1, 0.981, 0.941, 0.847, 0.656, 0.438, 0.238, 0.144, 0.11}},
     {11, shake_clay_strains, shake_damping}},
    {"shake91_sand",
     {11, shake_strains,
      (const double[]){1, 1, 0.99, 0.96, 0.85, 0.64, 0.37, 0.18, 0.08, 0.05, 0.035}},
     {11, shake_strains, shake_damping}},
};

enum {
    PUBLISHED = sizeof published / sizeof *published
};

const char *periodic_curves_published_name(size_t index)
{
    return index < PUBLISHED ? published[index].name : "";
}

const lp_curve_tables *lp_published_tables(const char *name)
{
    for (size_t i = 0; i < PUBLISHED; i++)
        if (strcmp(published[i].name, name) == 0)
            return &published[i];
    return NULL;
}

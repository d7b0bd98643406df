/* Opens the library at run time, computes on its threads, closes it, and does all that again.
 * Usage: load_and_unload LIBRARY */
#include <dlfcn.h>
#include <math.h>
#include <periodic/periodic.h>
#include <stdio.h>
#include <stdlib.h>

#define CALL(name) (__extension__(__typeof__(&(name))) dlsym(library, #name))

/* The torsion of a disk on a half-space, over its exact value of 16 G R^3 / 3. */
static double torsion_ratio(void *library)
{
    periodic_material *material = NULL;
    periodic_soil *soil = NULL;
    periodic_foundation *disk = NULL;
    double frequency_hz = 0.0, k[6][6][2];
    const int failed = CALL(periodic_material_create_from_shear)(3.0, 0.3, 1.0, 0.0, &material) ||
                       CALL(periodic_soil_create)(&soil) ||
                       CALL(periodic_soil_set_halfspace)(soil, material) ||
                       CALL(periodic_foundation_create)(soil, &disk) ||
                       CALL(periodic_foundation_set_circular_raft)(disk, 1.0) ||
                       CALL(periodic_foundation_impedance)(disk, NULL, 1, &frequency_hz, **k);
    CALL(periodic_foundation_free)(disk);
    CALL(periodic_soil_free)(soil);
    CALL(periodic_material_free)(material);
    return failed ? NAN : k[5][5][0] / 16.0;
}

int main(int argc, char **argv)
{
    for (int round = 0; argc == 2 && round < 3; round++) {
        void *library = dlopen(argv[1], RTLD_NOW | RTLD_LOCAL);
        if (!library || !(fabs(torsion_ratio(library) - 1.0) < 0.01) || dlclose(library) != 0 ||
            dlopen(argv[1], RTLD_NOW | RTLD_NOLOAD)) {
            const char *cause = dlerror();
            printf("round %d: %s\n", round, cause ? cause : "a wrong result, or it stayed loaded");
            return EXIT_FAILURE;
        }
    }
    return argc == 2 ? EXIT_SUCCESS : EXIT_FAILURE;
}

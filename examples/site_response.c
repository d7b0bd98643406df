/* Softens a clay site to an earthquake, and prints its profiles.
 * Usage: site_response [RECORD]   Without a record's file, it uses a pulse. */
#include <math.h>
#include <periodic/periodic.h>
#include <stdio.h>
#include <stdlib.h>

static void check(periodic_status status)
{
    if (status != PERIODIC_OK) {
        (void)fprintf(stderr, "error: %s\n", periodic_error_message());
        exit(EXIT_FAILURE);
    }
}

/* The curves give the damping, and take their stress from the layers and the water table. */
static void add_clay(periodic_soil *soil, double thickness, double vs, double plasticity_index)
{
    periodic_material *clay = NULL;
    periodic_curves *curves = NULL;
    check(periodic_material_create_from_vs(vs, 0.45, 1850.0, 0.0, &clay));
    check(periodic_curves_create_darendeli(plasticity_index, 1.5, &curves));
    check(periodic_soil_add_layer(soil, thickness, clay));
    check(periodic_soil_set_curves(soil, periodic_soil_layer_count(soil) - 1, curves));
    periodic_curves_free(curves);
    periodic_material_free(clay);
}

static periodic_soil *create_soil(void)
{
    periodic_soil *soil = NULL;
    periodic_material *rock = NULL;
    check(periodic_soil_create(&soil));
    add_clay(soil, 6.0, 170.0, 15.0);
    add_clay(soil, 14.0, 260.0, 30.0);
    check(periodic_material_create_from_vs(760.0, 0.3, 2200.0, 0.01, &rock));
    check(periodic_soil_set_halfspace(soil, rock));
    check(periodic_soil_set_water_table(soil, 2.0));
    periodic_material_free(rock);
    return soil;
}

static periodic_motion *create_motion(const char *path)
{
    periodic_motion *motion = NULL;
    if (path) {
        periodic_record *record = NULL;
        check(periodic_record_read(path, &record));
        check(periodic_record_motion(record, PERIODIC_ONLY_CHANNEL, NULL, 0.0, &motion));
        periodic_record_free(record);
        return motion;
    }
    double pulse[400]; /* Ricker's, of 1.5 m/s^2 */
    for (int i = 0; i < 400; i++) {
        const double square = pow(8.0 * (0.01 * i - 1.0), 2.0);
        pulse[i] = 1.5 * (1.0 - 2.0 * square) * exp(-square);
    }
    check(periodic_motion_create(400, pulse, 0.01, &motion));
    return motion;
}

static double *profile_of(const periodic_site *site, periodic_site_profile profile)
{
    const size_t count = periodic_site_count(site) + (profile >= PERIODIC_TOP_OF_SUBLAYER);
    double *values = malloc(count * sizeof *values);
    check(periodic_site_get(site, profile, count, values));
    return values;
}

int main(int argc, char **argv)
{
    periodic_soil *soil = create_soil();
    periodic_motion *motion = create_motion(argc > 1 ? argv[1] : NULL);
    periodic_site *site = NULL;
    check(periodic_soil_equivalent_linear(soil, NULL, NULL, periodic_soil_depth(soil),
                                          PERIODIC_OUTCROP, motion, NULL, &site));
    for (size_t i = 0; i < periodic_warning_count(); i++)
        printf("warning: %s\n", periodic_warning_message(i));

    double *top = profile_of(site, PERIODIC_TOP_OF_SUBLAYER),
           *strain = profile_of(site, PERIODIC_PEAK_STRAIN),
           *modulus = profile_of(site, PERIODIC_MODULUS_RATIO),
           *damping = profile_of(site, PERIODIC_SOIL_DAMPING),
           *acceleration = profile_of(site, PERIODIC_PEAK_ACCELERATION);
    printf("Vs30 is %.0f m/s. Converged in %zu passes.\n", periodic_soil_vs30(soil),
           periodic_site_passes(site));
    printf("top (m)  strain (%%)  G/Gmax  damping (%%)  acceleration (m/s^2)\n");
    for (size_t i = 0; i < periodic_site_count(site); i++)
        printf("%7.2f %11.4f %7.3f %12.1f %21.2f\n", top[i], 100.0 * strain[i], modulus[i],
               100.0 * damping[i], acceleration[i]);

    free(top);
    free(strain);
    free(modulus);
    free(damping);
    free(acceleration);
    periodic_site_free(site);
    periodic_motion_free(motion);
    periodic_soil_free(soil);
    return EXIT_SUCCESS;
}

/* A five-storey building on lead-rubber bearings and sliders, at the lower and upper bounds of
 * their properties, under a pulse like those near a fault. The building and the pulse are invented.
 */
#include <math.h>
#include <periodic/periodic.h>
#include <stdio.h>
#include <stdlib.h>

enum {
    STOREYS = 5,
    CORNERS = 4,
    SLIDERS = 2,
    ISOLATORS = CORNERS + SLIDERS,
    SAMPLES = 600
};

static void check(periodic_status status)
{
    if (status != PERIODIC_OK) {
        (void)fprintf(stderr, "error: %s\n", periodic_error_message());
        exit(EXIT_FAILURE);
    }
}

/* Ricker's wavelet, of 0.2 g and 0.5 Hz. */
static periodic_motion *create_pulse(void)
{
    const double step = 0.01, pi = 3.141592653589793;
    double values[SAMPLES];
    for (int i = 0; i < SAMPLES; i++) {
        const double square = pow(0.5 * pi * (step * i - 3.0), 2);
        values[i] = 1.96 * (1.0 - 2.0 * square) * exp(-square);
    }
    periodic_motion *pulse = NULL;
    check(periodic_motion_create(SAMPLES, values, step, &pulse));
    return pulse;
}

static periodic_system *create_system(void)
{
    static const double heights[STOREYS] = {3.5, 3.0, 3.0, 3.0, 3.0},
                        masses[STOREYS] = {3e5, 3e5, 3e5, 3e5, 2e5},
                        stiffnesses[STOREYS] = {8e8, 8e8, 7e8, 6e8, 4e8};
    periodic_building *building = NULL;
    periodic_system *system = NULL;
    check(periodic_building_create_storeys(STOREYS, heights, masses, stiffnesses, stiffnesses, NULL,
                                           &building));
    check(periodic_building_set_damping(building, PERIODIC_VISCOUS, 0.03));
    check(periodic_system_create(building, &system));
    check(periodic_system_set_slab(system, 4e5, (const double[]){5e6, 1.3e7, 8e7}));
    periodic_building_free(building);
    return system;
}

/* The factor is on the lead's strength and on the friction. */
static void isolate(periodic_system *system, double factor)
{
    static const double corners[CORNERS][2] = {{-9, -5}, {9, -5}, {-9, 5}, {9, 5}},
                        middle[SLIDERS][2] = {{0, -5}, {0, 5}};
    periodic_isolator *lead = NULL, *slider = NULL;
    check(periodic_isolator_create_bouc_wen(1.6e7, 1.3e6, 1.5e5, &lead)); /* K1, Kd and Qd */
    check(periodic_isolator_set_vertical_stiffness(lead, 3.7e9));
    check(periodic_isolator_set_rubber(lead, 0.8, 0.2));
    check(periodic_isolator_scale(lead, factor, 1.0));
    check(periodic_system_add_isolators(system, lead, CORNERS, corners[0]));

    check(periodic_isolator_create_slider(3e8, 0.02, 0.05, 40.0, &slider));
    check(periodic_isolator_set_vertical_stiffness(slider, 5e9));
    check(periodic_isolator_scale(slider, factor, 1.0));
    check(periodic_system_add_isolators(system, slider, SLIDERS, middle[0]));
    periodic_isolator_free(slider);
    periodic_isolator_free(lead);
}

static void report(const char *title, double factor, const periodic_motion *pulse)
{
    periodic_system *system = create_system();
    periodic_response *response = NULL;
    isolate(system, factor);
    check(periodic_system_respond(system, NULL, pulse, NULL, NULL, &response));
    printf("%s\n", title);
    for (size_t i = 0; i < periodic_warning_count(); i++)
        printf("  warning: %s\n", periodic_warning_message(i));

    double demands[ISOLATORS][PERIODIC_TENSION_RATIO + 1], shears[STOREYS];
    check(periodic_response_demands(response, ISOLATORS, demands[0]));
    check(periodic_response_peaks(response, PERIODIC_STOREY_SHEAR, PERIODIC_UX, STOREYS, shears));
    const double *corner = demands[0], sway = corner[PERIODIC_LARGEST_DISPLACEMENT];
    printf("  a corner moves %.0f mm, and carries %.0f to %.0f kN\n", 1e3 * sway,
           1e-3 * corner[PERIODIC_LEAST_LOAD], 1e-3 * corner[PERIODIC_GREATEST_LOAD]);
    printf("  that is %.2f of its buckling load\n", corner[PERIODIC_BUCKLING_RATIO]);
    printf("  the lowest storey's shear is %.0f kN\n", 1e-3 * shears[0]);

    double stiffness = 0.0, damping = 0.0, period = 0.0;
    check(periodic_system_secant(system, PERIODIC_X, sway, &stiffness, &damping, &period));
    printf("  the secant period is %.2f s, with %.0f%% damping\n", period, 100.0 * damping);
    periodic_response_free(response);
    periodic_system_free(system);
}

int main(void)
{
    periodic_motion *pulse = create_pulse();
    report("Lower bound", 0.8, pulse);
    report("Upper bound", 1.5, pulse);
    periodic_motion_free(pulse);
    return EXIT_SUCCESS;
}

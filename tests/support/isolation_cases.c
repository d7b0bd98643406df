#include "support/isolation_cases.h"

#include <stdlib.h>

periodic_isolator *create_bilinear(double initial_stiffness, double post_yield_stiffness,
                                   double strength)
{
    periodic_isolator *isolator = NULL;
    must(periodic_isolator_create_bilinear(initial_stiffness, post_yield_stiffness, strength,
                                           &isolator));
    return isolator;
}

periodic_isolator *create_bouc_wen(double initial_stiffness, double post_yield_stiffness,
                                   double strength)
{
    periodic_isolator *isolator = NULL;
    must(periodic_isolator_create_bouc_wen(initial_stiffness, post_yield_stiffness, strength,
                                           &isolator));
    return isolator;
}

periodic_isolator *create_linear_isolator(double stiffness, double damping)
{
    periodic_isolator *isolator = NULL;
    must(periodic_isolator_create_linear(stiffness, damping, &isolator));
    return isolator;
}

periodic_isolator *create_slider(double initial_stiffness, double friction)
{
    periodic_isolator *isolator = NULL;
    must(periodic_isolator_create_slider(initial_stiffness, friction, friction, 0.0, &isolator));
    return isolator;
}

void place_isolators(periodic_system *system, periodic_isolator *isolator, size_t count,
                     const double *xy)
{
    must(periodic_system_add_isolators(system, isolator, count, xy));
    periodic_isolator_free(isolator);
}

static periodic_system *system_of(periodic_building *building)
{
    periodic_system *system = NULL;
    must(periodic_system_create(building, &system));
    must(periodic_system_set_centre(system, 0.0, 0.0));
    periodic_building_free(building);
    return system;
}

periodic_system *create_block(double mass, double centre_height)
{
    periodic_building *building = NULL;
    must(periodic_building_create_rigid(mass, centre_height, &building));
    return system_of(building);
}

periodic_system *create_five_storeys(double scale)
{
    double floors[3][5] = {
        {4e5, 4e5, 4e5, 4e5, 3e5}, {9e8, 8.5e8, 7.5e8, 6e8, 4e8}, {7e8, 6.5e8, 6e8, 5e8, 3.5e8}};
    for (size_t i = 0; i < 15; i++)
        floors[i / 5][i % 5] *= scale;
    periodic_building *building = NULL;
    must(periodic_building_create_storeys(5, (double[]){3.0, 3.0, 3.0, 3.0, 3.0}, floors[0],
                                          floors[1], floors[2], NULL, &building));
    must(periodic_building_set_damping(building, PERIODIC_VISCOUS, 0.03));
    periodic_system *system = system_of(building);
    must(periodic_system_set_slab(system, scale * 5e5, (double[]){0.0, 0.0, scale * 1.6e8}));
    return system;
}

periodic_system *create_mixed_isolation(size_t copies)
{
    static const char kinds[] = "LLLLSLRSRRRL"; /* lead, slider and rubber, by columns of three */
    periodic_system *system = create_five_storeys((double)copies);
    for (size_t i = 0; i < 12 * copies; i++) {
        const size_t copy = i / 12, column = i % 12 / 3;
        periodic_isolator *isolator = NULL;
        if (kinds[i % 12] == 'S') {
            must(periodic_isolator_create_slider(1e8, 0.02, 0.05, 30.0, &isolator));
            must(periodic_isolator_set_load(isolator, 2.5e6));
        } else
            isolator = kinds[i % 12] == 'L' ? create_bilinear(15.6e6, 1.2e6, 1.5e5)
                                            : create_linear_isolator(1.1e6, 0.0);
        place_isolators(system, isolator, 1,
                        (double[]){8.0 * (double)column - 12.0 + 0.003 * (double)copy,
                                   7.0 * (double)(i % 3) - 7.0});
    }
    return system;
}

periodic_response *respond_to(const periodic_system *system, const periodic_motion *along_x,
                              const periodic_motion *along_y, const periodic_motion *along_z)
{
    periodic_response *response = NULL;
    must(periodic_system_respond(system, NULL, along_x, along_y, along_z, &response));
    return response;
}

static double *allocate_samples(const periodic_response *response)
{
    double *values = calloc(periodic_response_count(response), sizeof *values);
    if (!values)
        abort();
    return values;
}

static double take_peak(const periodic_response *response, double *values)
{
    double peak = 0.0;
    for (size_t i = 0; i < periodic_response_count(response); i++)
        peak = fabs(values[i]) <= peak ? peak : fabs(values[i]);
    free(values);
    return peak;
}

double *history_of(const periodic_response *response, periodic_output output, int dof, size_t index)
{
    double *values = allocate_samples(response);
    must(periodic_response_history(response, output, (periodic_dof)dof, index,
                                   periodic_response_count(response), values));
    return values;
}

double peak_of(const periodic_response *response, periodic_output output, int dof, size_t index)
{
    return take_peak(response, history_of(response, output, dof, index));
}

double energy_imbalance(const periodic_response *response)
{
    const size_t count = periodic_response_count(response);
    double *left = allocate_samples(response), *term = allocate_samples(response);
    must(periodic_response_energy(response, PERIODIC_INPUT_ENERGY, count, left));
    for (periodic_energy kind = PERIODIC_KINETIC_ENERGY; kind <= PERIODIC_FOUNDATION_WORK; kind++) {
        must(periodic_response_energy(response, kind, count, term));
        for (size_t i = 0; i < count; i++)
            left[i] -= term[i];
    }
    must(periodic_response_energy(response, PERIODIC_INPUT_ENERGY, count, term));
    const double input = take_peak(response, term);
    return take_peak(response, left) / input;
}

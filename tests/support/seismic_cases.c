#include "support/seismic_cases.h"

#include "support/periodic_cases.h"

#include <stdlib.h>

static double *allocate(size_t count)
{
    double *values = calloc(count, sizeof *values);
    if (!values)
        abort();
    return values;
}

periodic_motion *create_synthetic_motion(uint64_t seed, size_t count, double time_step,
                                         double highest_hz)
{
    random_source random = {seed};
    double *values = allocate(count);
    for (int wave = 0; wave < 60; wave++) {
        const double omega = 2.0 * PI * highest_hz * log_uniform(&random, 0.03, 1.0),
                     phase = uniform(&random, 0.0, 2.0 * PI);
        for (size_t i = 0; i < count; i++)
            values[i] += sin(omega * time_step * (double)i + phase);
    }
    for (size_t i = 0; i < count; i++)
        values[i] *= pow(sin(PI * (double)i / (double)(count - 1)), 2);
    periodic_motion *motion = NULL;
    must(periodic_motion_create(count, values, time_step, &motion));
    must(periodic_motion_scale_to_peak(motion, PERIODIC_ACCELERATION, 1.0));
    free(values);
    return motion;
}

periodic_motion *read_motion(const char *path)
{
    periodic_record *record = NULL;
    periodic_motion *motion = NULL;
    must(periodic_record_read(path, &record));
    must(periodic_record_motion(record, PERIODIC_ONLY_CHANNEL, NULL, 0.0, &motion));
    periodic_record_free(record);
    return motion;
}

double *samples_of(const periodic_motion *motion)
{
    const size_t count = periodic_motion_count(motion);
    double *values = allocate(count);
    must(periodic_motion_history(motion, PERIODIC_ACCELERATION, count, values));
    return values;
}

periodic_building *create_storeys(size_t count, double mass, double frequency_hz,
                                  periodic_damping_kind kind, double damping)
{
    enum {
        MOST = 8
    };
    double heights[MOST], masses[MOST], sway[MOST], vertical[MOST];
    for (size_t i = 0; i < MOST; i++) {
        heights[i] = 3.0;
        masses[i] = mass;
        sway[i] = mass * pow(2.0 * PI * frequency_hz, 2);
        vertical[i] = 100.0 * sway[i];
    }
    periodic_building *building = NULL;
    must(periodic_building_create_storeys(count, heights, masses, sway, sway, vertical, &building));
    must(periodic_building_set_damping(building, kind, damping));
    return building;
}

periodic_system *create_isolated_baseline(void)
{
    const foundation_case baseline = paper_baseline();
    periodic_foundation *foundation = create_foundation(&baseline);
    periodic_building *building = create_storeys(8, 8e4, 8.0, PERIODIC_VISCOUS, 0.05);
    periodic_material *rubber = create_material(from_young(1.2e6, 0.4997, 1100.0, 0.1));
    periodic_bearing *bearing = NULL;
    periodic_system *system = NULL;
    double xy[4][4][2];
    for (int i = 0; i < 4; i++)
        for (int j = 0; j < 4; j++)
            xy[i][j][0] = xy[j][i][1] = 2.6 * (i - 1.5);
    must(periodic_bearing_create_circular(0.5, &bearing));
    must(periodic_bearing_add_layers(bearing, 20, 0.008, rubber, 0.003, 4.6));
    must(periodic_system_create(building, &system));
    must(periodic_system_set_foundation(system, foundation));
    must(periodic_system_set_raft(system, 2e5, (double[]){1.37e6, 1.37e6, 2.7e6}, 1.0));
    must(periodic_system_set_slab(system, 8e4, (double[]){5.4e5, 5.4e5, 1.08e6}));
    must(periodic_system_add_bearings(system, bearing, 16, (double *)xy));
    periodic_bearing_free(bearing);
    periodic_material_free(rubber);
    periodic_building_free(building);
    periodic_foundation_free(foundation);
    return system;
}

periodic_system *create_paper_system(int foundation)
{
    const layer_case concrete = {4.8, paper_concrete(0.02)};
    periodic_cell *cell = foundation == 0   ? create_paper_cell(0.75, 1.65, 0.02)
                          : foundation == 1 ? create_paper_cell(0.2, 0.2, 0.02)
                                            : create_cell(1, &concrete);
    periodic_building *frame = create_paper_frame(1.0, 0.02);
    periodic_stack *stack = NULL;
    periodic_system *system = NULL;
    must(periodic_stack_create(cell, (size_t[]){2, 12, 1}[foundation], 4.0, 4.0, &stack));
    must(periodic_system_create(frame, &system));
    must(periodic_system_set_stack(system, stack));
    must(periodic_system_set_rocking(system, 0));
    periodic_stack_free(stack);
    periodic_building_free(frame);
    periodic_cell_free(cell);
    return system;
}

double paper_roof_peak(int foundation, const periodic_motion *motion)
{
    periodic_system *system = create_paper_system(foundation);
    periodic_response *response = NULL;
    double peaks[4];
    must(periodic_system_respond(system, NULL, motion, NULL, NULL, &response));
    must(periodic_response_peaks(response, PERIODIC_FLOOR_ACCELERATION, PERIODIC_UX, 4, peaks));
    periodic_response_free(response);
    periodic_system_free(system);
    return peaks[3];
}

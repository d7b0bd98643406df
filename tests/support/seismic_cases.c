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

periodic_record_set *create_record_set(size_t records, size_t samples, double time_step,
                                       size_t components)
{
    periodic_record_set *set = NULL;
    must(periodic_record_set_create(&set));
    for (size_t record = 0; record < records; record++) {
        periodic_motion *along[3] = {NULL, NULL, NULL};
        for (size_t axis = 0; axis < components; axis++)
            along[axis] =
                create_synthetic_motion(1 + 3 * record + axis, samples, time_step, 0.2 / time_step);
        must(periodic_record_set_add(set, along[0], along[1], along[2]));
        for (size_t axis = 0; axis < components; axis++)
            periodic_motion_free(along[axis]);
    }
    return set;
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

periodic_motion *create_repeated_motion(const periodic_motion *motion, size_t times)
{
    const size_t count = periodic_motion_count(motion);
    double *values = allocate(count * times);
    periodic_motion *longer = NULL;
    for (size_t i = 0; i < times; i++)
        must(periodic_motion_history(motion, PERIODIC_ACCELERATION, count, values + i * count));
    must(periodic_motion_create(count * times, values, periodic_motion_time_step(motion), &longer));
    free(values);
    return longer;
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
    return create_baseline_on(NULL);
}

periodic_system *create_baseline_on(const periodic_isolator *isolator)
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
    must(isolator ? periodic_system_add_isolators(system, isolator, 16, (double *)xy)
                  : periodic_system_add_bearings(system, bearing, 16, (double *)xy));
    periodic_bearing_free(bearing);
    periodic_material_free(rubber);
    periodic_building_free(building);
    periodic_foundation_free(foundation);
    return system;
}

/* Returns its slowest shear wave. */
static double damp_soil(foundation_case *model)
{
    material_case *materials[MAX_LAYERS + 2] = {&model->soil.halfspace, &model->cushion.material};
    for (int i = 0; i < MAX_LAYERS; i++)
        materials[i + 2] = &model->soil.layers[i].material;
    double slowest = INFINITY;
    for (int i = 0; i < MAX_LAYERS + 2; i++) {
        materials[i]->damping = fmax(materials[i]->damping, 0.02);
        if (materials[i]->vs > 0.0)
            slowest = fmin(slowest, materials[i]->vs);
    }
    return slowest;
}

/* `sides` is out: of the box round it. */
static void measure_plan(const random_case *drawn, double sides[2])
{
    const foundation_case *model = &drawn->model;
    sides[0] = fmax(2.0 * model->radius, drawn->field.count_x * drawn->field.spacing);
    sides[1] = fmax(2.0 * model->radius, drawn->field.count_y * drawn->field.spacing);
    for (size_t i = 0; i < 2 * model->vertex_count * model->vertex_count; i++) {
        const size_t axis = i % 2, a = i / 2 % model->vertex_count, b = i / 2 / model->vertex_count;
        sides[axis] = fmax(sides[axis], model->vertices[a][axis] - model->vertices[b][axis]);
    }
}

/* Four bearings that give the mass a period of about 2.5 s. */
static void isolate(periodic_system *system, double mass, const double sides[2])
{
    const double shear = 0.4e6, rubber_height = 0.2,
                 stiffness = 0.25 * mass * pow(2.0 * PI / 2.5, 2);
    periodic_material *rubber = create_material(from_young(3.0 * shear, 0.4997, 1100.0, 0.1));
    periodic_bearing *bearing = NULL;
    must(periodic_bearing_create_circular(sqrt(4.0 * stiffness * rubber_height / (PI * shear)),
                                          &bearing));
    must(periodic_bearing_add_layers(bearing, 20, rubber_height / 20.0, rubber, 0.003, 5.0));
    for (int i = 0; i < 4; i++)
        must(periodic_system_add_bearings(
            system, bearing, 1,
            (double[]){(i % 2 ? 0.3 : -0.3) * sides[0], (i / 2 ? 0.3 : -0.3) * sides[1]}));
    periodic_bearing_free(bearing);
    periodic_material_free(rubber);
}

periodic_system *create_random_system(uint64_t seed)
{
    random_source random = {seed + 0x30000};
    random_case drawn = {0};
    for (uint64_t own = seed; drawn.model.radius == 0.0 && drawn.model.vertex_count == 0;
         own += 1000)
        drawn = seed % 4 == 3   ? random_pile_field(own)
                : seed % 4 == 2 ? random_wide_raft(own)
                                : random_foundation(own);
    if (drawn.field.count_x > 0) {
        drawn.field = (pile_grid){6, 4, drawn.field.spacing, 0.0};
        set_rectangle(&drawn.model, 6.5 * drawn.field.spacing, 4.5 * drawn.field.spacing);
    }
    const double slowest = damp_soil(&drawn.model);
    double sides[2];
    measure_plan(&drawn, sides);

    const size_t storeys = (size_t)uniform(&random, 2.0, 9.0);
    const double floor_mass = 1000.0 * sides[0] * sides[1];
    periodic_foundation *foundation = create_random_foundation(&drawn);
    periodic_building *building = create_storeys(storeys, floor_mass, uniform(&random, 4.0, 12.0),
                                                 PERIODIC_VISCOUS, uniform(&random, 0.02, 0.05));
    periodic_system *system = NULL;
    must(periodic_system_create(building, &system));
    must(periodic_system_set_foundation(system, foundation));
    must(
        periodic_system_set_raft(system, 2.0 * floor_mass, NULL, fmax(drawn.model.embedment, 1.0)));
    must(periodic_system_set_slab(system, floor_mass, NULL));
    must(periodic_system_set_highest_frequency(
        system, fmin(25.0, 5.0 * slowest / fmax(sides[0], sides[1]))));
    if (uniform(&random, 0.0, 1.0) < 0.5)
        isolate(system, (double)(storeys + 1) * floor_mass, sides);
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

/* Over the translations (`first` is PERIODIC_UX) or the rotations of one output. `largest` is in
 * and out: the peak whose tenth is the least that any is judged against. */
static double compare_peaks(const periodic_response *const responses[2], periodic_output output,
                            periodic_dof first, size_t dofs, double *largest)
{
    const size_t count = periodic_response_output_count(responses[0], output);
    double *peaks[2] = {allocate(dofs * count + 1), allocate(dofs * count + 1)};
    for (size_t i = 0; count > 0 && i < 2 * dofs; i++)
        must(periodic_response_peaks(responses[i / dofs], output, (periodic_dof)(first + i % dofs),
                                     count, peaks[i / dofs] + i % dofs * count));
    double worst = 0.0;
    for (size_t i = 0; i < dofs * count; i++)
        *largest = fmax(*largest, peaks[1][i]);
    for (size_t i = 0; i < dofs * count; i++)
        worst = fmax(worst, fabs(peaks[0][i] - peaks[1][i]) / fmax(peaks[1][i], 0.1 * *largest));
    free(peaks[0]);
    free(peaks[1]);
    return worst;
}

static double compare_spectra(const periodic_response *const responses[2], periodic_dof dof,
                              size_t floor)
{
    enum {
        PERIODS = 80
    };
    double periods[PERIODS], spectra[2][PERIODS], worst = 0.0;
    for (int i = 0; i < PERIODS; i++)
        periods[i] = 0.03 * pow(200.0, i / (PERIODS - 1.0));
    for (int i = 0; i < 2; i++) {
        periodic_motion *motion = NULL;
        must(periodic_response_motion(responses[i], PERIODIC_FLOOR_ACCELERATION, dof, floor,
                                      &motion));
        must(periodic_motion_spectrum(motion, NULL, PERIODIC_PSEUDO_ACCELERATION, 0.05, PERIODS,
                                      periods, spectra[i]));
        periodic_motion_free(motion);
    }
    for (int i = 0; i < PERIODS; i++)
        worst = fmax(worst, fabs(spectra[0][i] - spectra[1][i]) / fmax(spectra[1][i], 1e-9));
    return worst;
}

response_difference compare_responses(const periodic_response *found,
                                      const periodic_response *expected)
{
    const periodic_response *const responses[2] = {found, expected};
    const double lever = 100.0; /* m */
    response_difference worst = {0.0, 0.0};
    for (periodic_output output = PERIODIC_RAFT_ACCELERATION; output <= PERIODIC_ISOLATOR_STRAIN;
         output++) {
        const bool is_strain = output == PERIODIC_ISOLATOR_STRAIN,
                   is_of_floors =
                       output >= PERIODIC_FLOOR_ACCELERATION && output <= PERIODIC_DRIFT_RATIO;
        const bool is_force = output == PERIODIC_BASE_FORCE || output == PERIODIC_FOUNDATION_FORCE;
        double largest = 1e-9;
        worst.peaks = fmax(worst.peaks, compare_peaks(responses, output, PERIODIC_UX,
                                                      is_strain ? 2 : 3, &largest));
        largest = is_force ? largest : largest / lever;
        if (!is_strain && !is_of_floors)
            worst.peaks =
                fmax(worst.peaks, compare_peaks(responses, output, PERIODIC_RX, 3, &largest));
    }
    const size_t top = periodic_response_output_count(found, PERIODIC_FLOOR_ACCELERATION) - 1;
    for (periodic_dof dof = PERIODIC_UX; dof <= PERIODIC_UZ; dof++)
        worst.spectra = fmax(worst.spectra, fmax(compare_spectra(responses, dof, 0),
                                                 compare_spectra(responses, dof, top)));
    return worst;
}

/* The public handle on one family of thin-layer modes. */
#include "core/validate.h"
#include "soil/mode_set.h"
#include "soil/resonance.h"

#include <periodic/modes.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    double complex wavenumber;
    size_t row; /* in the set */
} listed_mode;

struct periodic_modes {
    periodic_surface_wave wave;
    lp_mode_set set;
    listed_mode *list;
    size_t count;
    double *depths;
    size_t depth_count;
    lp_arena storage;
};

/* Rounded, so that modes which all travel without loss fall in order of speed, slowest first. */
static double attenuation(const listed_mode *mode)
{
    return round(1e3 * fabs(cimag(mode->wavenumber)) / lp_abs(mode->wavenumber));
}

static int by_attenuation(const void *left, const void *right)
{
    const listed_mode *a = left, *b = right;
    const double difference = attenuation(a) != attenuation(b)
                                  ? attenuation(a) - attenuation(b)
                                  : lp_norm(b->wavenumber) - lp_norm(a->wavenumber);
    return (difference > 0.0) - (difference < 0.0);
}

static periodic_status mesh_for(lp_arena *arena, const periodic_soil *soil, double frequency_hz,
                                double depth, double accuracy, lp_depth_mesh *mesh)
{
    const lp_resonances resonances = lp_resonances_of(soil);
    const lp_focus foci[] = {{0.0, 0.01 * depth}, {depth, INFINITY}};
    const lp_mesh_request request = {
        .foci = foci,
        .focus_count = 2,
        .buried_bottom = depth,
        .buried_size = 0.05 * depth,
        .buried_slope = 0.5,
        .frequency_hz = frequency_hz,
        .speed_error = 0.1 * lp_allowed_speed_error(&resonances, frequency_hz, accuracy),
        .width =
            depth +
            (frequency_hz > 0.0 ? fmin(lp_soil_slowest(soil) / frequency_hz, LP_MAX_LENGTH) : 0.0),
        .accuracy = 0.1 * accuracy,
        .mismatch = 0.01 * accuracy};
    return lp_depth_mesh_create(arena, soil, &request, mesh);
}

static periodic_status fill(lp_job *job, const periodic_soil *given, double frequency_hz,
                            double depth, periodic_modes *modes)
{
    lp_arena *arena = &modes->storage;
    periodic_soil soil;
    lp_depth_mesh mesh;
    LP_TRY(lp_soil_copy(arena, given, NULL, 0.0, &soil));
    if (lp_soil_is_under_base(&soil, depth))
        depth = periodic_soil_depth(&soil);
    LP_TRY(mesh_for(arena, &soil, frequency_hz, depth, job->options.accuracy, &mesh));
    const size_t deepest = lp_nearest_boundary(&mesh, depth);
    LP_TRY(lp_job_check_memory(job, lp_mode_set_bytes(&mesh, frequency_hz, deepest), "the soil"));
    LP_TRY(lp_mode_set_create(job, arena, &mesh, frequency_hz, deepest, &modes->set));
    const lp_resonances resonances = lp_resonances_of(&soil);
    (void)lp_warn_of_resonance(&resonances, frequency_hz, modes->set.sensitivity);

    const bool love = modes->wave == PERIODIC_LOVE;
    const size_t first = love ? modes->set.rayleigh_count : 0;
    modes->count = (love ? modes->set.count : modes->set.rayleigh_count) - first;
    modes->depth_count = 2 * deepest + 1;
    modes->list = LP_NEW(arena, listed_mode, modes->count);
    modes->depths = LP_NEW(arena, double, modes->depth_count);
    LP_CHECK_ARENA(arena);
    for (size_t j = 0; j < modes->count; j++)
        modes->list[j] = (listed_mode){-I * modes->set.decay[first + j], first + j};
    qsort(modes->list, modes->count, sizeof *modes->list, by_attenuation);
    for (size_t node = 0; node < modes->depth_count; node++)
        modes->depths[node] =
            0.5 * (lp_boundary_depth(&mesh, node / 2) + lp_boundary_depth(&mesh, (node + 1) / 2));
    return lp_job_finish(job);
}

periodic_status periodic_modes_create(const periodic_soil *soil, const periodic_options *options,
                                      periodic_surface_wave wave, double frequency_hz, double depth,
                                      periodic_modes **modes)
{
    lp_job job;
    lp_job_start(&job, options);
    LP_TRY(lp_soil_check(soil));
    LP_REQUIRE(modes);
    LP_TRY(lp_check_wave(wave));
    LP_TRY(lp_check_range("frequency_hz", frequency_hz, 0.0, LP_MAX_FREQUENCY, "Hz"));
    LP_TRY(lp_check_length("depth", depth));

    periodic_modes *created = calloc(1, sizeof *created);
    if (!created)
        return LP_OUT_OF_MEMORY();
    created->wave = wave;
    const periodic_status status = fill(&job, soil, frequency_hz, depth, created);
    if (status == PERIODIC_OK)
        *modes = created;
    else
        periodic_modes_free(created);
    return status;
}

void periodic_modes_free(periodic_modes *modes)
{
    if (modes)
        lp_arena_release(&modes->storage);
    free(modes);
}

size_t periodic_modes_count(const periodic_modes *modes)
{
    return modes ? modes->count : 0;
}

size_t periodic_modes_depth_count(const periodic_modes *modes)
{
    return modes ? modes->depth_count : 0;
}

periodic_status periodic_modes_wavenumbers(const periodic_modes *modes, size_t count,
                                           double *wavenumbers)
{
    LP_REQUIRE(modes);
    LP_REQUIRE(wavenumbers);
    LP_TRY(lp_check_count("count", count, modes->count, modes->count));
    for (size_t j = 0; j < count; j++)
        memcpy(wavenumbers + 2 * j, &modes->list[j].wavenumber, sizeof(double complex));
    return PERIODIC_OK;
}

periodic_status periodic_modes_depths(const periodic_modes *modes, size_t count, double *depths)
{
    LP_REQUIRE(modes);
    LP_REQUIRE(depths);
    LP_TRY(lp_check_count("count", count, modes->depth_count, modes->depth_count));
    memcpy(depths, modes->depths, count * sizeof *depths);
    return PERIODIC_OK;
}

periodic_status periodic_modes_shape(const periodic_modes *modes, size_t mode, size_t count,
                                     double *shape)
{
    LP_REQUIRE(modes);
    LP_REQUIRE(shape);
    LP_TRY(lp_check_count("mode", mode, 0, modes->count - 1));
    LP_TRY(lp_check_count("count", count, modes->depth_count, modes->depth_count));
    const size_t row = modes->list[mode].row;
    for (size_t node = 0; node < count; node++) {
        double complex motion[3] = {0.0, 0.0, *lp_at(modes->set.upward, row, node)};
        motion[modes->wave == PERIODIC_LOVE ? 1 : 0] = *lp_at(modes->set.horizontal, row, node);

        memcpy(shape + 6 * node, motion, sizeof motion);
    }
    return PERIODIC_OK;
}

/* The Green's function between two points, as a sum over thin-layer modes. */
#include "core/validate.h"
#include "soil/coupling.h"
#include "soil/kernel.h"
#include "soil/mode_set.h"
#include "soil/resonance.h"

#include <string.h>

/* Receivers at one depth, which share a mesh and its modes. */
typedef struct {
    const periodic_soil *soil;
    double frequency_hz, accuracy;
    const double *source, *receivers;
    size_t count;
} receiver_run;

static double distance_between(const double *a, const double *b)
{
    return sqrt(lp_square(a[0] - b[0]) + lp_square(a[1] - b[1]) + lp_square(a[2] - b[2]));
}

/* Each mode is singular on the source's axis, though their sum is smooth there. So a receiver very
 * near the axis is moved off it, which errs by the square of the angle. */
static double plan_distance(const receiver_run *run, const double *receiver)
{
    return fmax(hypot(receiver[0] - run->source[0], receiver[1] - run->source[1]),
                0.1 * sqrt(run->accuracy) * fabs(receiver[2] - run->source[2]));
}

static periodic_status mesh_for(lp_arena *arena, const receiver_run *run, lp_depth_mesh *mesh)
{
    double nearest = INFINITY, farthest = 0.0;
    for (size_t i = 0; i < run->count; i++) {
        nearest = fmin(nearest, plan_distance(run, run->receivers + 3 * i));
        farthest = fmax(farthest, distance_between(run->source, run->receivers + 3 * i));
    }
    /* Errors in wave speed add up along the way. */
    const double phase = 2.0 * LP_PI * run->frequency_hz * farthest / lp_soil_slowest(run->soil);
    const double strictness = run->accuracy / (1.0 + phase);
    const lp_resonances resonances = lp_resonances_of(run->soil);
    const double size = 0.1 * nearest * pow(run->accuracy, 0.25);
    const lp_focus foci[] = {{-run->source[2], size}, {-run->receivers[2], size}};
    const lp_mesh_request request = {
        .foci = foci,
        .focus_count = 2,
        .frequency_hz = run->frequency_hz,
        .speed_error = lp_allowed_speed_error(&resonances, run->frequency_hz, strictness),
        .width = farthest,
        .accuracy = 0.1 * strictness,
        .mismatch = 0.1 * run->accuracy};
    return lp_depth_mesh_create(arena, run->soil, &request, mesh);
}

/* The point-load Green's function in modal form (doc/soil.md), in m/N, added to `matrix`:
 * uxx = f0 + f2 cos 2theta, uxy = f2 sin 2theta, and so on through lp_terms. */
static void point_load_green(const lp_mode_set *modes, size_t source_node, size_t receiver_node,
                             const double offset[2], double distance, double complex matrix[3][3])
{
    double complex sums[LP_FORCE_COUPLINGS] = {0.0};
    for (size_t j = 0; j < modes->count; j++) {
        const lp_kernel kernel = lp_point_kernel(modes->decay[j], distance);
        for (size_t c = 0; c < LP_FORCE_COUPLINGS; c++) {
            const lp_coupling *coupling = &lp_couplings[c];
            sums[c] += lp_coupling_factor(coupling, modes, j) * kernel.order[coupling->order] *
                       *lp_at(lp_shapes_for(modes, coupling->receiver), j, receiver_node) *
                       *lp_at(lp_shapes_for(modes, coupling->source), j, source_node);
        }
    }
    double harmonics[LP_HARMONIC_COUNT];
    lp_harmonics(offset[0] / distance, offset[1] / distance, harmonics);
    for (const lp_term *term = lp_terms; term < lp_terms + LP_FORCE_TERMS; term++)
        matrix[term->receiver][term->source] +=
            term->sign * harmonics[term->harmonic] * sums[term->coupling];
}

static periodic_status solve_run(lp_job *job, lp_arena *arena, const receiver_run *run,
                                 double share, double complex (*matrices)[3][3])
{
    lp_depth_mesh mesh;
    LP_TRY(mesh_for(arena, run, &mesh));
    const size_t source = lp_nearest_boundary(&mesh, -run->source[2]);
    const size_t receiver = lp_nearest_boundary(&mesh, -run->receivers[2]);
    const size_t deepest = lp_max_size(source, receiver);
    LP_TRY(
        lp_job_check_memory(job, lp_mode_set_bytes(&mesh, run->frequency_hz, deepest), "the soil"));

    lp_mode_set modes;
    LP_TRY(lp_mode_set_create(job, arena, &mesh, run->frequency_hz, deepest, &modes));
    const lp_resonances resonances = lp_resonances_of(run->soil);
    (void)lp_warn_of_resonance(&resonances, run->frequency_hz, modes.sensitivity);

    for (size_t i = 0; i < run->count; i++) {
        const double *point = run->receivers + 3 * i;
        const double offset[] = {point[0] - run->source[0], point[1] - run->source[1]};
        point_load_green(&modes, 2 * source, 2 * receiver, offset, plan_distance(run, point),
                         matrices[i]);
        lp_job_advance(job, share);
        LP_TRY(lp_job_poll(job));
    }
    return PERIODIC_OK;
}

static periodic_status solve_all(lp_job *job, lp_arena *arena, receiver_run all, double *matrices)
{
    periodic_soil soil;
    LP_TRY(lp_soil_copy(arena, all.soil, NULL, 0.0, &soil));
    double complex(*results)[3][3] = lp_arena_allocate(arena, all.count, sizeof *results);
    LP_CHECK_ARENA(arena);

    for (size_t first = 0; first < all.count;) {
        receiver_run run = {&soil,      all.frequency_hz,          all.accuracy,
                            all.source, all.receivers + 3 * first, 1};
        while (first + run.count < all.count &&
               run.receivers[3 * run.count + 2] == run.receivers[2])
            run.count++;
        lp_arena scratch = {0};
        const periodic_status status =
            solve_run(job, &scratch, &run, 1.0 / (double)all.count, results + first);
        lp_arena_release(&scratch);
        LP_TRY(status);
        first += run.count;
    }
    LP_TRY(lp_job_finish(job));
    memcpy(matrices, results, all.count * sizeof *results);
    return PERIODIC_OK;
}

static periodic_status check_points(const periodic_soil *soil, const char *name, size_t count,
                                    const double *points)
{
    LP_TRY(lp_check_coordinates(name, 3 * count, points));
    for (size_t i = 2; i < 3 * count; i += 3) {
        if (points[i] > 0.0)
            return LP_FAIL(PERIODIC_INVALID_ARGUMENT,
                           "%s[%zu] is z = %g, above the surface: z points up, so it must be <= 0",
                           name, i, points[i]);
        if (lp_soil_is_under_base(soil, -points[i]))
            return LP_FAIL(PERIODIC_INVALID_ARGUMENT,
                           "%s[%zu] is z = %g, under the rigid base at z = %g", name, i, points[i],
                           -periodic_soil_depth(soil));
    }
    return PERIODIC_OK;
}

periodic_status periodic_soil_green(const periodic_soil *soil, const periodic_options *options,
                                    double frequency_hz, const double *source, size_t count,
                                    const double *receivers, double *matrices)
{
    lp_job job;
    lp_job_start(&job, options);
    LP_TRY(lp_soil_check(soil));
    LP_REQUIRE(matrices);
    LP_TRY(lp_check_range("frequency_hz", frequency_hz, 0.0, LP_MAX_FREQUENCY, "Hz"));
    LP_TRY(lp_check_count("count", count, 1, LP_MAX_COUNT));
    LP_TRY(check_points(soil, "source", 1, source));
    LP_TRY(check_points(soil, "receivers", count, receivers));
    for (size_t i = 0; i < count; i++)
        if (distance_between(source, receivers + 3 * i) < LP_MIN_LENGTH)
            return LP_FAIL(PERIODIC_INVALID_ARGUMENT,
                           "receiver %zu is at the source, where the displacement is infinite", i);

    lp_arena arena = {0};
    return lp_arena_finish(&arena,
                           solve_all(&job, &arena,
                                     (receiver_run){soil, frequency_hz, job.options.accuracy,
                                                    source, receivers, count},
                                     matrices));
}

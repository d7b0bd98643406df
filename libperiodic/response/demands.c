#include "response/demands.h"

#include "core/validate.h"

#include <string.h>

enum {
    MOUNTS_A_BATCH = 32 /* whose histories are read together, which shares their strata's work */
};

typedef struct {
    lp_job *job;
    const periodic_response *response;
    double *histories[3];
} survey;

/* It has room for `count` channels of each. */
static periodic_status start_survey(lp_arena *arena, survey *work, size_t count)
{
    for (size_t i = 0; i < 3; i++)
        work->histories[i] = LP_NEW(arena, double, count *periodic_response_count(work->response));
    LP_CHECK_ARENA(arena);
    return PERIODIC_OK;
}

static periodic_status read_histories(const survey *work, size_t slot, lp_channels channels)
{
    return lp_copy_histories(work->job, work->response, channels, work->histories[slot]);
}

/* Rubber cavitates at a tension of three times its shear modulus. Infinite if that is not known. */
static double tension_limit(const lp_mount *mount)
{
    const double shear_force = mount->count > 0
                                   ? creal(mount->strata->shear) * mount->area
                                   : mount->isolator.post_yield_stiffness * mount->layer_thickness;
    return shear_force > 0.0 ? 3.0 * shear_force : INFINITY;
}

/* Its histories start at `start` in the survey's. */
static void find_demands(const survey *work, size_t index, size_t start, lp_mount_demands *found)
{
    const lp_mount *mount = lp_mount_at(work->response->system, index);
    const double weight = work->response->solution.structure.gravity.loads[index],
                 diameter = mount->width;
    const bool can_buckle = lp_mount_can_buckle(mount);
    double *of = found->of;
    of[PERIODIC_STATIC_LOAD] = of[PERIODIC_LEAST_LOAD] = of[PERIODIC_GREATEST_LOAD] = weight;
    for (size_t i = start; i < start + periodic_response_count(work->response); i++) {
        const double displacement =
                         lp_length((lp_point){work->histories[0][i], work->histories[1][i]}),
                     load = mount->isolator.load > 0.0 ? weight : weight - work->histories[2][i];
        of[PERIODIC_LEAST_LOAD] = fmin(of[PERIODIC_LEAST_LOAD], load);
        of[PERIODIC_GREATEST_LOAD] = fmax(of[PERIODIC_GREATEST_LOAD], load);
        of[PERIODIC_LARGEST_DISPLACEMENT] = fmax(of[PERIODIC_LARGEST_DISPLACEMENT], displacement);
        of[PERIODIC_LAST_DISPLACEMENT] = displacement;
        /* The overlap is at least this, which spares most samples its arc cosine. */
        const double least_share =
            can_buckle ? fmax(0.2, 1.0 - 4.0 / LP_PI * displacement / diameter) : 1.0;
        if (can_buckle && load > of[PERIODIC_BUCKLING_RATIO] * mount->buckling_load * least_share)
            of[PERIODIC_BUCKLING_RATIO] =
                fmax(of[PERIODIC_BUCKLING_RATIO],
                     load / (mount->buckling_load * lp_overlap_share(diameter, displacement)));
    }
    of[PERIODIC_TENSION_RATIO] = fmax(-of[PERIODIC_LEAST_LOAD], 0.0) / tension_limit(mount);
}

periodic_status lp_find_demands(lp_job *job, lp_arena *arena, const periodic_response *response,
                                lp_mount_demands **demands)
{
    const size_t count = response->system->isolation.count,
                 samples = periodic_response_count(response);
    survey work = {job, .response = response};
    *demands = LP_NEW(arena, lp_mount_demands, count);
    LP_TRY(start_survey(arena, &work, lp_min_size(count, MOUNTS_A_BATCH)));
    for (size_t first = 0; first < count; first += MOUNTS_A_BATCH) {
        const size_t size = lp_min_size(count - first, MOUNTS_A_BATCH);
        LP_TRY(read_histories(
            &work, 0, (lp_channels){PERIODIC_ISOLATOR_DISPLACEMENT, PERIODIC_UX, first, size}));
        LP_TRY(read_histories(
            &work, 1, (lp_channels){PERIODIC_ISOLATOR_DISPLACEMENT, PERIODIC_UY, first, size}));
        LP_TRY(read_histories(&work, 2,
                              (lp_channels){PERIODIC_ISOLATOR_FORCE, PERIODIC_UZ, first, size}));
        for (size_t i = 0; i < size; i++)
            find_demands(&work, first + i, i * samples, *demands + first + i);
    }
    return PERIODIC_OK;
}

periodic_status periodic_response_demands(const periodic_response *response, size_t count,
                                          double *demands)
{
    LP_REQUIRE(response);
    LP_REQUIRE(demands);
    const lp_isolation *isolation = &response->system->isolation;
    if (isolation->count == 0 || isolation->is_stack)
        return LP_FAIL(PERIODIC_INVALID_MODEL, "the system has no bearings or isolators");
    LP_TRY(lp_check_count("count", count, isolation->count, isolation->count));
    lp_arena arena = {0};
    lp_mount_demands *found = NULL;
    const periodic_status status = lp_find_demands(&(lp_job){0}, &arena, response, &found);
    if (status == PERIODIC_OK)
        memcpy(demands, found, count * sizeof *found);
    return lp_arena_finish(&arena, status);
}

/* The worst of the isolators that are past a limit. */
typedef struct {
    size_t count, index;
    double worst;
} tally;

static void count_if_over(tally *sum, size_t index, double value, double limit)
{
    if (!(value > limit))
        return;
    if (sum->count++ == 0 || value > sum->worst)
        *sum = (tally){sum->count, index, value};
}

/* Laminated bearings in a linear system have a warning of their own, of the weight. */
static bool has_limits(const periodic_response *response, const lp_mount *mount)
{
    const periodic_isolator *own = &mount->isolator;
    if (own->law == LP_NO_LAW)
        return response->course != NULL;
    return mount->area > 0.0 || own->curvature > 0.0 || (own->law == LP_SLIDER && own->load == 0.0);
}

static periodic_status warn_of_isolators(lp_job *job, lp_arena *arena,
                                         const periodic_response *response)
{
    const lp_isolation *isolation = &response->system->isolation;
    lp_mount_demands *demands = NULL;
    tally lifted = {0}, buckled = {0}, torn = {0}, steep = {0};
    for (size_t i = 0; i < isolation->count; i++) {
        const lp_mount *mount = lp_mount_at(response->system, i);
        const periodic_isolator *own = &mount->isolator;
        if (!has_limits(response, mount))
            continue;
        if (!demands)
            LP_TRY(lp_find_demands(job, arena, response, &demands));
        const lp_mount_demands found = demands[i];
        const double displacement = found.of[PERIODIC_LARGEST_DISPLACEMENT];
        if (own->law == LP_SLIDER)
            count_if_over(&lifted, i, -found.of[PERIODIC_LEAST_LOAD], 0.0);
        count_if_over(&buckled, i, found.of[PERIODIC_BUCKLING_RATIO], 1.0);
        count_if_over(&torn, i, found.of[PERIODIC_TENSION_RATIO], 1.0);
        count_if_over(&steep, i, displacement * own->curvature, 0.3);
    }
    if (lifted.count > 0)
        lp_warn(
            "%zu of the sliders lift: isolator %zu would need a tension of %.3g N; it then has no "
            "friction, but the model holds it down, and leaves out its impact",
            lifted.count, lifted.index, lifted.worst);
    if (buckled.count > 0)
        lp_warn(
            "%zu of the bearings may buckle: isolator %zu carries %.3g times the critical load of "
            "its displaced overlap, and the model does not follow it there",
            buckled.count, buckled.index, buckled.worst);
    if (torn.count > 0)
        lp_warn(
            "%zu of the bearings cavitate: isolator %zu has %.3g times a tension of 3 G, and the "
            "model keeps it stiff",
            torn.count, torn.index, torn.worst);
    if (steep.count > 0)
        lp_warn("pendulum %zu moves %.2g times its radius, where its law no longer holds",
                steep.index, steep.worst);
    return PERIODIC_OK;
}

/* With a plane of pressure under the raft, an edge lifts once the resultant leaves the kern. */
static periodic_status warn_of_lift(lp_arena *arena, survey *work)
{
    const periodic_system *system = work->response->system;
    LP_TRY(start_survey(arena, work, 1));
    LP_TRY(read_histories(work, 0, (lp_channels){PERIODIC_FOUNDATION_FORCE, PERIODIC_RY, 0, 1}));
    LP_TRY(read_histories(work, 1, (lp_channels){PERIODIC_FOUNDATION_FORCE, PERIODIC_RX, 0, 1}));
    LP_TRY(read_histories(work, 2, (lp_channels){PERIODIC_FOUNDATION_FORCE, PERIODIC_UZ, 0, 1}));
    const lp_raft *raft = &system->ground->raft;
    const lp_moments plan = lp_raft_moments(raft);
    const lp_covariance spread = plan.covariance;
    const lp_point offset = lp_minus(work->response->solution.structure.centre, plan.centroid);
    const double weight = LP_GRAVITY * periodic_system_mass(system),
                 determinant = spread.xx * spread.yy - spread.xy * spread.xy;
    double worst = 0.0;
    for (size_t i = 0; i < periodic_response_count(work->response); i++) {
        const double load = fmax(weight - work->histories[2][i], 1e-3 * weight);
        const lp_point arm =
            lp_moved(offset, 1.0 / load, (lp_point){work->histories[0][i], -work->histories[1][i]});
        const lp_point slope = {(spread.yy * arm.x - spread.xy * arm.y) / determinant,
                                (spread.xx * arm.y - spread.xy * arm.x) / determinant};
        worst = fmax(worst, raft->outline.count > 0 ? 0.0 : raft->radius * lp_length(slope));
        for (size_t j = 0; j < raft->outline.count; j++)
            worst = fmax(worst, lp_dot(slope, lp_minus(plan.centroid, raft->outline.vertices[j])));
    }
    if (worst > 1.0)
        lp_warn(
            "the raft would begin to lift: its overturning moment reaches %.3g times that which "
            "unloads an edge, and the model keeps it in contact",
            worst);
    return PERIODIC_OK;
}

periodic_status lp_warn_of_demands(lp_job *job, const periodic_response *response)
{
    lp_arena arena = {0};
    periodic_status status = warn_of_isolators(job, &arena, response);
    if (status == PERIODIC_OK && response->system->slides && response->system->has_foundation)
        status = warn_of_lift(&arena, &(survey){job, .response = response});
    return lp_arena_finish(&arena, status);
}

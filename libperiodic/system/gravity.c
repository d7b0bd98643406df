#include "system/gravity.h"

static const double rigid_omega = 2e4;       /* rad/s: of the weight on one rigid isolator */
static const double vertical_damping = 0.05; /* of isolators, at their own vertical frequency */

static double axial_stiffness(const lp_mount *mount, double mass, size_t count)
{
    if (lp_is_rigid_mount(mount))
        return mass * lp_square(rigid_omega) / (double)count;
    if (mount->isolator.law != LP_NO_LAW)
        return mount->isolator.vertical_stiffness;
    double flexibility = 0.0;
    for (size_t i = 0; i < mount->count; i++)
        flexibility += mount->strata[i].thickness / creal(mount->strata[i].compression);
    return mount->area / flexibility;
}

/* The area is the mounts' stiffness. */
static lp_moments moments_of(const periodic_system *system, lp_point centre, const double *axial)
{
    lp_moments sum = {0};
    for (size_t i = 0; i < system->isolation.count; i++) {
        const double own = axial[system->isolation.placed[i].kind];
        if (own == 0.0)
            continue;
        const lp_point step = lp_minus(lp_isolator_offset(system, centre, i), sum.centroid);
        const double weight = own * sum.area / (sum.area + own); /* Welford's update */
        sum.area += own;
        sum.centroid = lp_moved(sum.centroid, own / sum.area, step);
        sum.covariance.xx += weight * step.x * step.x;
        sum.covariance.xy += weight * step.x * step.y;
        sum.covariance.yy += weight * step.y * step.y;
    }
    return sum;
}

/* The settlement is a plane. Where the mounts leave a tilt free, it is taken as held. */
static void share_weight(const periodic_system *system, lp_point centre, lp_moments moments,
                         lp_gravity *gravity)
{
    const double weight = LP_GRAVITY * gravity->mass,
                 hold = gravity->is_in_line ? 1e-6 * moments.area : 0.0;
    const double xx = moments.covariance.xx + hold, yy = moments.covariance.yy + hold,
                 xy = moments.covariance.xy, determinant = xx * yy - xy * xy;
    const lp_point arm = moments.centroid,
                   slope = {-weight * (yy * arm.x - xy * arm.y) / determinant,
                            -weight * (xx * arm.y - xy * arm.x) / determinant};
    for (size_t i = 0; i < system->isolation.count; i++) {
        const size_t kind = system->isolation.placed[i].kind;
        const lp_point place = lp_minus(lp_isolator_offset(system, centre, i), moments.centroid);
        const double given = system->isolation.kinds[kind].isolator.load;
        gravity->loads[i] =
            given > 0.0 ? given
                        : gravity->axial[kind] * (weight / moments.area + lp_dot(slope, place));
    }
}

periodic_status lp_gravity_create(lp_arena *arena, const periodic_system *system, lp_point centre,
                                  lp_gravity *gravity)
{
    const lp_isolation *isolation = &system->isolation;
    *gravity = (lp_gravity){system->building->mass + system->slab.mass,
                            LP_NEW(arena, double, isolation->kind_count),
                            LP_NEW(arena, double, isolation->count), .lag_time = 0.0};
    LP_CHECK_ARENA(arena);
    if (isolation->count == 0)
        return PERIODIC_OK;
    bool resists_tilt = !system->rocks;
    for (size_t kind = 0; kind < isolation->kind_count; kind++) {
        const lp_mount *mount = &isolation->kinds[kind];
        gravity->axial[kind] = axial_stiffness(mount, gravity->mass, isolation->count);
        resists_tilt = resists_tilt || lp_is_rigid_mount(mount) || mount->isolator.law == LP_NO_LAW;
    }
    const lp_moments moments = moments_of(system, centre, gravity->axial);
    if (moments.area == 0.0)
        return LP_FAIL(PERIODIC_INVALID_MODEL,
                       "the isolation has only dampers, so nothing carries the weight");
    const lp_covariance spread = moments.covariance;
    const double widest = spread.xx + spread.yy;
    gravity->is_in_line =
        spread.xx * spread.yy - spread.xy * spread.xy <= 1e-9 * widest * (widest + moments.area);
    if (gravity->is_in_line && !resists_tilt)
        return LP_FAIL(
            PERIODIC_INVALID_MODEL,
            "the isolators stand on one line, so nothing keeps the building from tipping; "
            "spread them, make them rigid vertically, or switch rocking off");
    gravity->lag_time = 2.0 * vertical_damping * sqrt(gravity->mass / moments.area);
    share_weight(system, centre, moments, gravity);
    return PERIODIC_OK;
}

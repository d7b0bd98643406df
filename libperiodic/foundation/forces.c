/* The public call for the forces in piles. */
#include "core/responses.h"
#include "core/validate.h"
#include "foundation/evaluation.h"
#include "numeric/blas_threads.h"

#include <periodic/forces.h>
#include <string.h>

static const lp_point origin = {0.0, 0.0};

size_t periodic_foundation_pile_count(const periodic_foundation *foundation)
{
    return foundation ? foundation->pile_count : 0;
}

typedef struct {
    const periodic_foundation *foundation;
    double frequency_hz;
    periodic_action action;
    lp_vector6 given;
    size_t station_count;
    double *forces, *shares;
} forces_call;

static periodic_status find_load(const lp_dynamics *dynamics, const forces_call *call,
                                 lp_vector6 *load)
{
    const lp_sample *sample = dynamics->series.samples;
    const lp_matrix6 impedance = lp_forces_about(dynamics, sample, origin).impedance;
    *load = call->action == PERIODIC_GIVEN_LOAD ? call->given
                                                : lp_matrix6_apply(&impedance, &call->given);
    if (call->action == PERIODIC_GIVEN_MOTION)
        return PERIODIC_OK;
    const lp_point centre = dynamics->layout.origin;
    const lp_vector6 central = lp_moved_load(load, -centre.x, -centre.y);
    const lp_matrix6 turn = lp_layout_transform(&dynamics->layout, centre);
    const lp_vector6 own = lp_matrix6_apply(&turn, &central);
    double size = 0.0;
    for (size_t dof = 0; dof < LP_DOFS; dof++)
        size += lp_abs(own.at[dof]) * (dof < 3 ? dynamics->layout.width : 1.0);
    for (size_t dof = 0; dof < LP_DOFS; dof++)
        if (lp_is_free(sample, dof) && lp_abs(own.at[dof]) > 1e-9 * size)
            return LP_FAIL(
                PERIODIC_INVALID_MODEL,
                "the load has a moment about a line that the pinned piles leave free to turn");
    return PERIODIC_OK;
}

static periodic_status compute(lp_job *job, lp_arena *arena, const forces_call *call)
{
    const lp_dynamics_request request = {.foundation = call->foundation,
                                         .count = 1,
                                         .frequency_hz = &call->frequency_hz,
                                         .accuracy = job->options.accuracy,
                                         .station_count = call->station_count};
    lp_dynamics dynamics;
    lp_foundation_state state = {.frequency_hz = call->frequency_hz, .about = origin};
    LP_TRY(lp_dynamics_create(job, arena, &request, 1.0, &dynamics));
    LP_TRY(find_load(&dynamics, call, &state.load));
    const size_t count = dynamics.series.channel_count - LP_DOFS;
    double complex *forces = LP_NEW(arena, double complex, count);
    LP_CHECK_ARENA(arena);
    LP_TRY(lp_job_finish(job));
    lp_pile_forces_in(&dynamics, &state, 0, 1, count, forces);
    LP_TRY(lp_deliver_responses(1, count, &call->frequency_hz, forces, call->forces));
    lp_vector6 shares[2] = {state.load, lp_pile_share_in(&dynamics, &state)};
    for (size_t dof = 0; dof < LP_DOFS; dof++)
        shares[0].at[dof] -= shares[1].at[dof];
    if (call->shares)
        memcpy(call->shares, shares, sizeof shares);
    return PERIODIC_OK;
}

periodic_status periodic_foundation_pile_forces(const periodic_foundation *foundation,
                                                const periodic_options *options,
                                                double frequency_hz, periodic_action action,
                                                const double *values, size_t station_count,
                                                double *forces, double *shares)
{
    lp_job job;
    lp_job_start(&job, options);
    LP_TRY(lp_foundation_check(foundation));
    LP_TRY(lp_check_range("frequency_hz", frequency_hz, 0.0, LP_MAX_FREQUENCY, "Hz"));
    LP_TRY(lp_check_range("action", (int)action, PERIODIC_GIVEN_MOTION, PERIODIC_GIVEN_LOAD, ""));
    LP_TRY(lp_check_array("values", 2 * (size_t)LP_DOFS, values, -1e30, 1e30, ""));
    LP_TRY(lp_check_count("station_count", station_count, 2, LP_MAX_STATIONS));
    LP_REQUIRE(forces);
    forces_call call = {foundation, frequency_hz, action, {{0.0}}, station_count, forces, shares};
    memcpy(&call.given, values, sizeof call.given);
    lp_arena arena = {0};
    LP_TRY(lp_blas_hold(&job.options));
    return lp_arena_finish(&arena, lp_blas_release(&job.options, compute(&job, &arena, &call)));
}

/* The public calls for a system in steady harmonic motion. */
#include "core/responses.h"
#include "core/validate.h"
#include "numeric/blas_threads.h"
#include "response/response.h"
#include "system/doubts.h"

typedef struct {
    periodic_direction direction;
    lp_channels channels;
    size_t count;
    const double *frequency_hz;
    double *values;
} transfer_call;

static periodic_status check_call(const periodic_system *system, transfer_call *call)
{
    LP_REQUIRE(system);
    LP_TRY(lp_check_channels(system, call->channels));
    call->channels.count = periodic_system_output_count(system, call->channels.output);
    return lp_check_building_range(system->building, call->direction, call->count,
                                   call->frequency_hz);
}

static periodic_status transfer(lp_job *job, lp_arena *arena, const lp_solution *solution,
                                const transfer_call *call)
{
    const size_t count = call->count, width = call->channels.count;
    LP_TRY(lp_job_check_memory(
        job,
        (double)count * (double)(sizeof(lp_system_state) + (width + 1) * sizeof(double complex)),
        "the list of frequencies"));
    lp_system_state *states = LP_NEW(arena, lp_system_state, count);
    double complex *ground = LP_NEW(arena, double complex, count),
                   *values = LP_NEW(arena, double complex, count *width);
    LP_CHECK_ARENA(arena);
    for (size_t i = 0; i < count; i++)
        ground[i] = 1.0;
    LP_TRY(lp_wave_path_apply(job, &solution->paths[lp_wave_of(call->direction)], count,
                              call->frequency_hz, 0.0, ground));
    for (size_t i = 0; i < count; i++) {
        states[i].frequency_hz = call->frequency_hz[i];
        states[i].ground.at[call->direction] = ground[i];
    }
    LP_TRY(lp_solve_states(job, solution, count, states));
    LP_TRY(lp_observe(solution, call->channels, count, states, values));
    LP_TRY(lp_job_finish(job));
    return lp_deliver_responses(count, width, call->frequency_hz, values, call->values);
}

static periodic_status solve_at(lp_job *job, lp_arena *arena, const periodic_system *system,
                                size_t count, const double *frequency_hz, lp_solution *solution)
{
    if (lp_has_nonlinear_isolators(system))
        return LP_FAIL(PERIODIC_INVALID_MODEL,
                       "nonlinear isolators have no transfer function or springs; replace them by "
                       "linear ones with their secant properties");
    if (system->slides)
        lp_warn("the raft is taken as welded, which holds only until it slides");
    LP_TRY(lp_solution_start(arena, system, solution));
    return lp_solve_ground_at(job, arena, solution, count, frequency_hz, 0.95);
}

periodic_status periodic_system_transfer(const periodic_system *system,
                                         const periodic_options *options,
                                         periodic_direction direction, periodic_output output,
                                         periodic_dof dof, size_t count, const double *frequency_hz,
                                         double *values)
{
    lp_job job;
    lp_job_start(&job, options);
    LP_REQUIRE(values);
    transfer_call call = {direction, {output, dof, 0, 0}, count, frequency_hz, values};
    LP_TRY(check_call(system, &call));
    bool is_shaken[3] = {false};
    is_shaken[direction] = true;
    lp_warn_of_directions(system, is_shaken);
    lp_arena arena = {0};
    lp_solution solution;
    periodic_status status = solve_at(&job, &arena, system, count, frequency_hz, &solution);
    if (status == PERIODIC_OK)
        status = transfer(&job, &arena, &solution, &call);
    return lp_arena_finish(&arena, status);
}

periodic_status periodic_response_transfer(const periodic_response *response,
                                           periodic_direction direction, periodic_output output,
                                           periodic_dof dof, size_t count,
                                           const double *frequency_hz, double *values)
{
    LP_REQUIRE(response);
    LP_REQUIRE(values);
    transfer_call call = {direction, {output, dof, 0, 0}, count, frequency_hz, values};
    LP_TRY(check_call(response->system, &call));
    LP_TRY(lp_check_array("frequency_hz", count, frequency_hz, 0.0, response->highest_hz,
                          "Hz, the response's highest frequency"));
    lp_job quiet = {
        .options = {.threads = 1, .memory_limit = lp_options_resolve(NULL).memory_limit}};
    lp_arena arena = {0};
    return lp_arena_finish(&arena, transfer(&quiet, &arena, &response->solution, &call));
}

/* For a force g on the slab: the isolation deforms by d = F (g + omega^2 lag U), and the raft moves
 * by U = H (up + omega^2 F lag)^T g, where F and H are flexibilities with the other held. */
static lp_matrix6 slab_flexibility(const lp_solution *solution, double frequency_hz)
{
    const lp_superstructure *structure = &solution->structure;
    const double omega = 2.0 * LP_PI * frequency_hz, omega2 = omega * omega;
    const lp_mounting mounting = lp_mounting_at(structure, omega);
    lp_matrix6 flexibility = {0};
    if (structure->system->isolation.count > 0)
        flexibility = lp_matrix6_inverse(&mounting.stiffness, structure->order);
    if (!structure->system->has_foundation)
        return flexibility;

    const lp_sample sample = lp_dynamics_at(&solution->dynamics, frequency_hz);
    lp_matrix6 raft = lp_forces_about(&solution->dynamics, &sample, structure->centre).impedance;
    lp_matrix6_add(&raft, -omega2, &mounting.mass);
    lp_matrix6_add_congruent(&raft, -omega2 * omega2, &mounting.lag, &flexibility, &mounting.lag);
    lp_matrix6 up = lp_rigid_shift(0.0, 0.0, structure->slab_height);
    const lp_matrix6 yield = lp_matrix6_product(&flexibility, &mounting.lag);
    lp_matrix6_add(&up, omega2, &yield);
    const lp_matrix6 down = lp_matrix6_transposed(&up),
                     ground = lp_matrix6_inverse(&raft, structure->order);
    lp_matrix6_add_congruent(&flexibility, 1.0, &down, &ground, &down);
    return flexibility;
}

static periodic_status find_springs(lp_job *job, lp_arena *arena, const periodic_system *system,
                                    double frequency_hz, double *springs, double *dashpots)
{
    if (!system->has_foundation && system->isolation.count == 0)
        return LP_FAIL(PERIODIC_INVALID_MODEL,
                       "the system has neither a foundation nor isolation, so its base is rigid");
    if (!system->rocks)
        return LP_FAIL(PERIODIC_INVALID_MODEL,
                       "rocking is off, so three springs would be infinite");
    lp_solution solution;
    LP_TRY(solve_at(job, arena, system, 1, &frequency_hz, &solution));
    LP_TRY(lp_job_finish(job));
    const lp_matrix6 flexibility = slab_flexibility(&solution, frequency_hz),
                     inverse = lp_matrix6_inverse(&flexibility, LP_DOFS);
    lp_matrix6 impedance;
    LP_TRY(lp_deliver_responses(1, LP_IMPEDANCE_SIZE, &frequency_hz,
                                (const double complex *)inverse.at, (double *)impedance.at));
    lp_deliver_springs(&impedance, frequency_hz, springs, dashpots);
    return PERIODIC_OK;
}

periodic_status periodic_system_springs(const periodic_system *system,
                                        const periodic_options *options, double frequency_hz,
                                        double *springs, double *dashpots)
{
    lp_job job;
    lp_job_start(&job, options);
    LP_REQUIRE(system);
    LP_REQUIRE(springs);
    LP_REQUIRE(dashpots);
    LP_TRY(lp_check_range("frequency_hz", frequency_hz, 0.0, LP_MAX_FREQUENCY, "Hz"));
    lp_arena arena = {0};
    LP_TRY(lp_blas_hold(&job.options));
    const periodic_status status = lp_blas_release(
        &job.options, find_springs(&job, &arena, system, frequency_hz, springs, dashpots));
    return lp_arena_finish(&arena, status);
}

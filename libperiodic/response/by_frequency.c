/* A linear system is solved at each bin of the records' FFT. */
#include "response/solvers.h"

static periodic_status try_padding(lp_shaking *work)
{
    /* Between them these show every mode. */
    static const periodic_output outputs[] = {
        PERIODIC_GROUND_ACCELERATION, PERIODIC_RAFT_ACCELERATION,
        PERIODIC_FLOOR_ACCELERATION,  PERIODIC_DRIFT,
        PERIODIC_FOUNDATION_FORCE,    PERIODIC_ISOLATOR_DISPLACEMENT};
    const periodic_response *response = work->response;
    LP_TRY(lp_shake_ground(work));
    LP_TRY(
        lp_solve_states(work->job, &response->solution, response->state_count, response->states));
    for (size_t i = 0; i < sizeof outputs / sizeof *outputs; i++) {
        const size_t count = periodic_system_output_count(response->system, outputs[i]);
        if (count > 0)
            LP_TRY(lp_listen_to(work, outputs[i],
                                outputs[i] == PERIODIC_FLOOR_ACCELERATION ? count : 1));
    }
    return PERIODIC_OK;
}

periodic_status lp_solve_by_frequency(lp_shaking *work)
{
    periodic_response *response = work->response;
    for (;;) {
        LP_TRY(try_padding(work));
        if (lp_padding_suffices(&response->padding))
            return PERIODIC_OK;
        LP_TRY(lp_padding_grow(&response->padding, "the system"));
    }
}

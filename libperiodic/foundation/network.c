/* The public calls for a foundation's network. */
#include "core/options.h"
#include "core/validate.h"
#include "numeric/blas_threads.h"
#include "numeric/passive_fit.h"

#include <periodic/network.h>
#include <stdlib.h>

struct periodic_network {
    lp_passive_fit fit;
};

static periodic_status fit_foundation(const periodic_foundation *foundation,
                                      const periodic_options *options, double highest_hz,
                                      lp_matrix6 *impedances, lp_passive_fit *fit)
{
    double frequency_hz[LP_FIT_SAMPLES];
    lp_fit_frequencies(highest_hz, frequency_hz);
    LP_TRY(periodic_foundation_impedance(foundation, options, LP_FIT_SAMPLES, frequency_hz,
                                         (double *)impedances));
    for (size_t dof = 0; dof < LP_DOFS; dof++)
        if (!(creal(impedances->at[dof][dof]) > 1e-9 * creal(impedances->at[0][0])))
            return LP_FAIL(
                PERIODIC_INVALID_MODEL,
                "the foundation's pinned piles leave a rotation free, so it has no network");
    const periodic_options resolved = lp_options_resolve(options);
    LP_TRY(lp_blas_hold(&resolved));
    LP_TRY(lp_blas_release(&resolved, lp_fit_passive(highest_hz, impedances, fit)));
    if (fit->error > 0.15)
        lp_warn("the network misses the impedance by up to %.0f%%, since nothing causal can follow "
                "hysteretic soil closely; the raft's own motions on it may be nearly as far off",
                100.0 * fit->error);
    return PERIODIC_OK;
}

periodic_status periodic_foundation_network(const periodic_foundation *foundation,
                                            const periodic_options *options, double highest_hz,
                                            periodic_network **network)
{
    LP_REQUIRE(network);
    LP_TRY(lp_check_range("highest_hz", highest_hz, 0.1, 1e4, "Hz"));
    periodic_network *created = malloc(sizeof *created);
    lp_matrix6 *impedances = malloc(LP_FIT_SAMPLES * sizeof *impedances);
    periodic_status status = PERIODIC_OK;
    if (created && impedances)
        status = fit_foundation(foundation, options, highest_hz, impedances, &created->fit);
    else
        status = LP_OUT_OF_MEMORY();
    free(impedances);
    if (status == PERIODIC_OK)
        *network = created;
    else
        free(created);
    return status;
}

void periodic_network_free(periodic_network *network)
{
    free(network);
}

size_t periodic_network_count(const periodic_network *network)
{
    return network ? 1 + network->fit.count : 0;
}

double periodic_network_error(const periodic_network *network)
{
    return network ? network->fit.error : NAN;
}

static void deliver(const lp_real_matrix6 *matrix, double factor, double *values)
{
    for (size_t i = 0; i < LP_DOFS; i++)
        for (size_t j = 0; j < LP_DOFS; j++)
            values[i * LP_DOFS + j] = factor * matrix->at[i][j];
}

/* In series the flexibilities add: (s^2 + loss s + omega^2) / (R loss s^2) has those three parts.
 */
periodic_status periodic_network_branch(const periodic_network *network, size_t index,
                                        double *stiffness, double *damping, double *inertance)
{
    LP_REQUIRE(network);
    LP_REQUIRE(stiffness);
    LP_REQUIRE(damping);
    LP_REQUIRE(inertance);
    const lp_passive_fit *fit = &network->fit;
    LP_TRY(lp_check_count("index", index, 0, fit->count));
    if (index == 0) {
        deliver(&fit->stiffness, 1.0, stiffness);
        deliver(&fit->damping, 1.0, damping);
        deliver(&fit->inertance, 1.0, inertance);
        return PERIODIC_OK;
    }
    const lp_branch *branch = &fit->branches[index - 1];
    deliver(&branch->dashpot, branch->band.loss, stiffness);
    deliver(&branch->dashpot, 1.0, damping);
    deliver(&branch->dashpot, branch->band.loss / branch->band.omega_squared, inertance);
    return PERIODIC_OK;
}

#include "site/softening.h"

#include "core/validate.h"

#include <stdlib.h>

const periodic_softening lp_usual_softening = {
    .strain_ratio = 0.65, .tolerance = 1e-3, .most_passes = 300, .divides = true};

periodic_status periodic_softening_create(periodic_softening **softening)
{
    LP_REQUIRE(softening);
    periodic_softening *created = malloc(sizeof *created);
    if (!created)
        return LP_OUT_OF_MEMORY();
    *created = lp_usual_softening;
    *softening = created;
    return PERIODIC_OK;
}

void periodic_softening_free(periodic_softening *softening)
{
    free(softening);
}

periodic_status periodic_softening_set_strain_ratio(periodic_softening *softening,
                                                    double strain_ratio)
{
    LP_REQUIRE(softening);
    LP_TRY(lp_check_range("strain_ratio", strain_ratio, 0.1, 1.0, ""));
    softening->strain_ratio = strain_ratio;
    return PERIODIC_OK;
}

periodic_status periodic_softening_set_tolerance(periodic_softening *softening, double tolerance)
{
    LP_REQUIRE(softening);
    LP_TRY(lp_check_range("tolerance", tolerance, 1e-8, 0.1, "(a ratio)"));
    softening->tolerance = tolerance;
    return PERIODIC_OK;
}

periodic_status periodic_softening_set_most_passes(periodic_softening *softening,
                                                   size_t most_passes)
{
    LP_REQUIRE(softening);
    LP_TRY(lp_check_count("most_passes", most_passes, 1, 10000));
    softening->most_passes = most_passes;
    return PERIODIC_OK;
}

periodic_status periodic_softening_set_division(periodic_softening *softening, int enabled)
{
    LP_REQUIRE(softening);
    softening->divides = enabled != 0;
    return PERIODIC_OK;
}

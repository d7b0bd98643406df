/* Making design spectra, and checking what is asked of them. */
#include "codes/design_spectrum.h"

#include "core/validate.h"
#include "numeric/scalar.h"

#include <stdlib.h>
#include <string.h>

static const double longest_period = 1000.0, eurocode_end = 4.0; /* s */

static periodic_status deliver(periodic_design_spectrum made, periodic_design_spectrum **spectrum)
{
    LP_REQUIRE(spectrum);
    periodic_design_spectrum *created = malloc(sizeof made + made.count * sizeof *made.points);
    if (!created)
        return LP_OUT_OF_MEMORY();
    *created = made;
    *spectrum = created;
    return PERIODIC_OK;
}

periodic_status lp_design_spectrum_copy(const periodic_design_spectrum *spectrum,
                                        periodic_design_spectrum **copy)
{
    LP_TRY(deliver(*spectrum, copy));
    memcpy((*copy)->points, spectrum->points, spectrum->count * sizeof *spectrum->points);
    return PERIODIC_OK;
}

void periodic_design_spectrum_free(periodic_design_spectrum *spectrum)
{
    free(spectrum);
}

static periodic_status create_chinese(lp_spectrum_source source, double alpha_max, double tg,
                                      periodic_design_spectrum **spectrum)
{
    LP_TRY(lp_check_range("alpha_max", alpha_max, 1e-3, 5.0, "g"));
    LP_TRY(lp_check_range("tg", tg, 0.1, 3.0, "s"));
    return deliver(
        (periodic_design_spectrum){
            source, {0.0, 6.0}, LP_GRAVITY * alpha_max, {0.1, tg}, .long_period = 5.0 * tg},
        spectrum);
}

periodic_status periodic_design_spectrum_create_gb50011(double alpha_max, double tg,
                                                        periodic_design_spectrum **spectrum)
{
    return create_chinese(LP_GB_50011, alpha_max, tg, spectrum);
}

periodic_status periodic_design_spectrum_create_gbt51408(double alpha_max, double tg,
                                                         periodic_design_spectrum **spectrum)
{
    return create_chinese(LP_GBT_51408, alpha_max, tg, spectrum);
}

periodic_status periodic_design_spectrum_create_asce7(double sds, double sd1, double tl,
                                                      periodic_design_spectrum **spectrum)
{
    LP_TRY(lp_check_range("sds", sds, 1e-3, 6.0, "g"));
    LP_TRY(lp_check_range("sd1", sd1, 1e-3, 6.0, "g"));
    const double corner = sd1 / sds;
    LP_TRY(lp_check_range("tl", tl, corner, longest_period, "s"));
    return deliver((periodic_design_spectrum){LP_ASCE_7,
                                              {0.0, longest_period},
                                              LP_GRAVITY * sds,
                                              {0.2 * corner, corner},
                                              .long_period = tl},
                   spectrum);
}

periodic_status periodic_design_spectrum_create_eurocode8_annex(double ag, double soil_factor,
                                                                double tb, double tc, double td,
                                                                periodic_design_spectrum **spectrum)
{
    LP_TRY(lp_check_range("ag", ag, 1e-3, 1.5, "g"));
    LP_TRY(lp_check_range("soil_factor", soil_factor, 0.5, 3.0, ""));
    LP_TRY(lp_check_interval("tb", tb, "tc", tc, 0.01, eurocode_end, "s"));
    LP_TRY(lp_check_range("td", td, tc, longest_period, "s"));
    return deliver((periodic_design_spectrum){LP_EN_1998,
                                              {0.0, longest_period},
                                              2.5 * LP_GRAVITY * ag * soil_factor,
                                              {tb, tc},
                                              .long_period = td},
                   spectrum);
}

periodic_status periodic_design_spectrum_create_eurocode8(double ag, int type,
                                                          periodic_ground_type ground,
                                                          periodic_design_spectrum **spectrum)
{
    /* S, TB and TC of EN 1998-1:2004, tables 3.2 and 3.3. */
    static const double recommended[2][5][3] = {
        {{1.0, 0.15, 0.4}, {1.2, 0.15, 0.5}, {1.15, 0.2, 0.6}, {1.35, 0.2, 0.8}, {1.4, 0.15, 0.5}},
        {{1.0, 0.05, 0.25},
         {1.35, 0.05, 0.25},
         {1.5, 0.1, 0.25},
         {1.8, 0.1, 0.3},
         {1.6, 0.05, 0.25}}};
    LP_TRY(lp_check_range("type", type, 1.0, 2.0, ""));
    LP_TRY(lp_check_range("ground", (int)ground, PERIODIC_GROUND_A, PERIODIC_GROUND_E, ""));
    const double *own = recommended[type - 1][ground];
    return periodic_design_spectrum_create_eurocode8_annex(ag, own[0], own[1], own[2],
                                                           type == 1 ? 2.0 : 1.2, spectrum);
}

periodic_status periodic_design_spectrum_create_table(size_t count, const double *periods,
                                                      const double *accelerations, double damping,
                                                      periodic_design_spectrum **spectrum)
{
    LP_TRY(lp_check_count("count", count, 2, 100000));
    LP_TRY(lp_check_array("periods", count, periods, 0.0, longest_period, "s"));
    LP_TRY(lp_check_array("accelerations", count, accelerations, 1e-9, 1e3, "m/s^2"));
    LP_TRY(lp_check_spectrum_damping(damping));
    size_t peak = 0;
    for (size_t i = 1; i < count; i++) {
        if (periods[i] < periods[i - 1] + 1e-9)
            return LP_FAIL(PERIODIC_INVALID_ARGUMENT,
                           "periods[%zu] is %g, but must be over the %g s before it", i, periods[i],
                           periods[i - 1]);
        peak = accelerations[i] > accelerations[peak] ? i : peak;
    }
    const periodic_design_spectrum table = {LP_SPECTRUM_TABLE,
                                            {periods[0], periods[count - 1]},
                                            .flat = {periods[peak], periods[peak]},
                                            .own_damping = damping,
                                            .count = count};
    LP_TRY(deliver(table, spectrum));
    for (size_t i = 0; i < count; i++)
        (*spectrum)->points[i] = (lp_spectrum_point){periods[i], accelerations[i]};
    return PERIODIC_OK;
}

periodic_status periodic_design_spectrum_periods(const periodic_design_spectrum *spectrum,
                                                 double *shortest, double *longest)
{
    LP_REQUIRE(spectrum);
    LP_REQUIRE(shortest);
    LP_REQUIRE(longest);
    *shortest = spectrum->periods.start;
    *longest = spectrum->source == LP_EN_1998 ? eurocode_end : spectrum->periods.end;
    return PERIODIC_OK;
}

periodic_status lp_check_spectrum_damping(double damping)
{
    return lp_check_range("damping", damping, 0.0, 0.99, "(a ratio: 0.05 for 5%)");
}

periodic_status lp_check_design_period(const periodic_design_spectrum *spectrum, const char *name,
                                       double period)
{
    const double slack = 1e-12;
    LP_TRY(lp_check_range(name, period, spectrum->periods.start * (1.0 - slack),
                          spectrum->periods.end * (1.0 + slack),
                          "s, where the spectrum is defined"));
    if (spectrum->source == LP_EN_1998 && period > eurocode_end * (1.0 + slack))
        lp_warn("the spectrum of EN 1998-1 ends at %g s; past that its last branch was continued",
                eurocode_end);
    return PERIODIC_OK;
}

periodic_status periodic_design_spectrum_evaluate(const periodic_design_spectrum *spectrum,
                                                  double damping, size_t count,
                                                  const double *periods, double *values)
{
    lp_clear_warnings();
    LP_REQUIRE(spectrum);
    LP_REQUIRE(periods);
    LP_REQUIRE(values);
    LP_TRY(lp_check_spectrum_damping(damping));
    LP_TRY(lp_check_count("count", count, 1, LP_MAX_COUNT));
    for (size_t i = 0; i < count; i++)
        LP_TRY(lp_check_design_period(spectrum, "a period", periods[i]));
    for (size_t i = 0; i < count; i++)
        values[i] = lp_design_acceleration(spectrum, damping, periods[i]);
    return PERIODIC_OK;
}

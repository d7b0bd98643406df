#include "damage/survey.h"

#include "core/validate.h"
#include "numeric/statistics.h"

#include <stdlib.h>

static periodic_status check_uncertainties(size_t count, const double *uncertainties)
{
    return lp_check_array("uncertainties", count, uncertainties, 1e-9, 0.5,
                          "(relative: 0.001 for 0.1%)");
}

periodic_status lp_check_modes(size_t count, const size_t *modes, const double *uncertainties)
{
    LP_TRY(lp_check_count("count", count, 1, LP_MAX_FREQUENCIES));
    for (size_t i = 0; modes && i < count; i++)
        LP_TRY(lp_check_count("a mode number, each above the last,", modes[i],
                              i > 0 ? modes[i - 1] + 1 : 0, LP_MAX_BEARING_MODES - 1));
    return check_uncertainties(count, uncertainties);
}

periodic_status lp_check_sign(periodic_change_sign sign)
{
    return lp_check_range("sign", (int)sign, PERIODIC_EITHER_SIGN, PERIODIC_SOFTENING, "");
}

/* Bonferroni's bound at 2.5%, which leaves as much again for patterns of several layers. */
double lp_detection_threshold(size_t layer_count, periodic_change_sign sign)
{
    return lp_normal_quantile(0.025 /
                              ((double)layer_count * (sign == PERIODIC_EITHER_SIGN ? 2.0 : 1.0)));
}

static periodic_status check_rising(size_t count, const double *frequency_hz)
{
    LP_TRY(lp_check_frequencies(count, frequency_hz, 1e-9));
    for (size_t i = 1; i < count; i++)
        if (frequency_hz[i] <= frequency_hz[i - 1])
            return LP_FAIL(PERIODIC_INVALID_ARGUMENT,
                           "the frequencies must rise, but frequency_hz[%zu] is %g after %g", i,
                           frequency_hz[i], frequency_hz[i - 1]);
    return PERIODIC_OK;
}

periodic_status periodic_survey_create(size_t count, const size_t *modes,
                                       const double *frequency_hz, const double *uncertainties,
                                       periodic_survey **survey)
{
    LP_REQUIRE(survey);
    LP_TRY(lp_check_modes(count, modes, uncertainties));
    LP_TRY(check_rising(count, frequency_hz));
    periodic_survey *created = calloc(1, sizeof *created);
    if (!created)
        return LP_OUT_OF_MEMORY();
    created->frequency_count = count;
    for (size_t i = 0; i < count; i++)
        created->frequencies[i] = (lp_measured_frequency){
            .mode = modes ? modes[i] : i, .hz = frequency_hz[i], .uncertainty = uncertainties[i]};
    *survey = created;
    return PERIODIC_OK;
}

void periodic_survey_free(periodic_survey *survey)
{
    free(survey);
}

periodic_status periodic_survey_set_baseline(periodic_survey *survey, size_t count,
                                             const double *frequency_hz,
                                             const double *uncertainties)
{
    LP_REQUIRE(survey);
    LP_TRY(lp_check_count("count", count, survey->frequency_count, survey->frequency_count));
    LP_TRY(check_rising(count, frequency_hz));
    LP_TRY(check_uncertainties(count, uncertainties));
    for (size_t i = 0; i < count; i++) {
        survey->frequencies[i].baseline_hz = frequency_hz[i];
        survey->frequencies[i].baseline_uncertainty = uncertainties[i];
    }
    return PERIODIC_OK;
}

periodic_status periodic_survey_add_plate_ratio(periodic_survey *survey, size_t mode, size_t plate,
                                                size_t reference_plate, double ratio,
                                                double uncertainty)
{
    LP_REQUIRE(survey);
    LP_TRY(lp_check_count("the number of ratios", survey->ratio_count + 1, 1, LP_MAX_RATIOS));
    LP_TRY(lp_check_count("mode", mode, 0, LP_MAX_BEARING_MODES - 1));
    LP_TRY(lp_check_range("the size of the ratio", fabs(ratio), 1e-9, 1e9, ""));
    LP_TRY(check_uncertainties(1, &uncertainty));
    if (plate == reference_plate)
        return LP_FAIL(PERIODIC_INVALID_ARGUMENT, "plate and reference_plate are both %zu", plate);
    survey->ratios[survey->ratio_count++] =
        (lp_measured_ratio){mode, plate, reference_plate, ratio, uncertainty};
    return PERIODIC_OK;
}

periodic_status periodic_survey_set_sign(periodic_survey *survey, periodic_change_sign sign)
{
    LP_REQUIRE(survey);
    LP_TRY(lp_check_sign(sign));
    survey->sign = sign;
    return PERIODIC_OK;
}

periodic_status periodic_survey_set_most_layers(periodic_survey *survey, size_t count)
{
    LP_REQUIRE(survey);
    LP_TRY(lp_check_count("count", count, 1, LP_MAX_PATTERN));
    survey->most_layers = count;
    return PERIODIC_OK;
}

periodic_status periodic_survey_set_uniform_change(periodic_survey *survey, int enabled)
{
    LP_REQUIRE(survey);
    survey->uniform_change = enabled != 0;
    return PERIODIC_OK;
}

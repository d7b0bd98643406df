/* The hospital under seven pairs of records at two bounds, against one pair at one. */
#include "bench/timing.h"
#include "support/isolation_cases.h"
#include "support/project_cases.h"

#include <stdlib.h>

enum {
    RECORDS = 7,
    ROUNDS = 2
};

/* With its assessment. */
static double time_batch(periodic_system *const bounds[2], size_t bound_count,
                         const periodic_record_set *set)
{
    const double start = now();
    periodic_batch *batch = NULL;
    periodic_responses *responses = NULL;
    periodic_assessment *assessment = NULL;
    must(periodic_batch_create(bounds[0], set, &batch));
    if (bound_count > 1)
        must(periodic_batch_add_variant(batch, bounds[1]));
    must(periodic_batch_run(batch, NULL, &responses));
    must(periodic_responses_assess(responses, NULL, &assessment));
    periodic_assessment_free(assessment);
    periodic_responses_free(responses);
    periodic_batch_free(batch);
    return now() - start;
}

int main(void)
{
    periodic_foundation *basement = create_hospital_basement(false);
    periodic_record_set *sets[2] = {create_record_set(1, 4000, 0.01, 2),
                                    create_record_set(RECORDS, 4000, 0.01, 2)};
    const double unit = time_unit();
    report_heading(unit);
    for (int is_nonlinear = 0; is_nonlinear < 2; is_nonlinear++) {
        periodic_system *bounds[2];
        for (size_t i = 0; i < 2; i++)
            bounds[i] = create_hospital_at(basement, is_nonlinear, i == 0 ? 0.85 : 1.3);
        double seconds[2] = {INFINITY, INFINITY};
        for (size_t i = 0; i < 2 * (size_t)ROUNDS; i++)
            seconds[i % 2] = fmin(seconds[i % 2], time_batch(bounds, 1 + i % 2, sets[i % 2]));
        report(is_nonlinear ? "on lead-rubber, one pair" : "the hospital on rubber, one pair",
               seconds[0], unit, 0.0);
        report("seven pairs at two bounds", seconds[1], unit, 1.5 * seconds[0] / unit);
        periodic_system_free(bounds[0]);
        periodic_system_free(bounds[1]);
    }
    periodic_record_set_free(sets[0]);
    periodic_record_set_free(sets[1]);
    periodic_foundation_free(basement);
    return EXIT_SUCCESS;
}

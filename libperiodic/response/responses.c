#include "response/responses.h"

#include "core/validate.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

periodic_status lp_responses_create(size_t variant_count, size_t record_count,
                                    size_t direction_count, periodic_responses **responses)
{
    const size_t count = variant_count * record_count * direction_count;
    periodic_responses *created = calloc(1, sizeof *created + count * sizeof(lp_run));
    if (!created)
        return LP_OUT_OF_MEMORY();
    *created = (periodic_responses){variant_count, record_count, direction_count, count};
    for (size_t i = 0; i < count; i++)
        created->runs[i].place =
            (lp_run_place){i / direction_count % variant_count, i / direction_count / variant_count,
                           i % direction_count};
    *responses = created;
    return PERIODIC_OK;
}

void periodic_responses_free(periodic_responses *responses)
{
    for (size_t i = 0; responses && i < responses->count; i++)
        periodic_response_free(responses->runs[i].response);
    free(responses);
}

typedef struct {
    char text[80];
} run_name;

static run_name name_of(const periodic_responses *responses, size_t index)
{
    const lp_run_place place = responses->runs[index].place;
    run_name name;
    int length = snprintf(name.text, sizeof name.text, "record %zu", place.record);
    if (responses->variant_count > 1)
        length += snprintf(name.text + length, sizeof name.text - (size_t)length, ", variant %zu",
                           place.variant);
    if (responses->direction_count > 1)
        (void)snprintf(name.text + length, sizeof name.text - (size_t)length, ", direction %zu",
                       place.direction);
    return name;
}

periodic_status lp_blame_run(const periodic_responses *responses, size_t index,
                             periodic_status status)
{
    if (status == PERIODIC_OK || status == PERIODIC_CANCELLED)
        return status;
    char message[LP_MESSAGE_SIZE];
    (void)snprintf(message, sizeof message, "%s", periodic_error_message());
    return LP_FAIL(status, "%s: %s", name_of(responses, index).text, message);
}

/* Whether they differ only in their numbers. */
static bool are_alike(const char *a, const char *b)
{
    static const char in_numbers[] = "0123456789.+-e";
    for (;; a++, b++) {
        a += strspn(a, in_numbers);
        b += strspn(b, in_numbers);
        if (*a != *b || *a == '\0')
            return *a == *b;
    }
}

static size_t count_runs_with(const periodic_responses *responses, size_t end, const char *message)
{
    size_t count = 0;
    for (size_t i = 0; i < end; i++) {
        const lp_warnings *own = &responses->runs[i].warnings;
        bool has_one = false;
        for (size_t k = 0; k < own->count; k++)
            has_one = has_one || are_alike(own->texts[k], message);
        count += has_one;
    }
    return count;
}

void lp_warn_of_runs(const periodic_responses *responses)
{
    lp_clear_warnings();
    for (size_t i = 0; i < responses->count; i++)
        for (size_t k = 0; k < responses->runs[i].warnings.count; k++) {
            const char *message = responses->runs[i].warnings.texts[k];
            if (count_runs_with(responses, i, message) == 0)
                lp_warn("in %zu of %zu runs, the first with %s: %s",
                        count_runs_with(responses, responses->count, message), responses->count,
                        name_of(responses, i).text, message);
        }
}

periodic_status periodic_responses_get(const periodic_responses *responses, size_t variant,
                                       size_t record, size_t direction,
                                       periodic_response **response)
{
    LP_REQUIRE(responses);
    LP_REQUIRE(response);
    LP_TRY(lp_check_count("variant", variant, 0, responses->variant_count - 1));
    LP_TRY(lp_check_count("record", record, 0, responses->record_count - 1));
    LP_TRY(lp_check_count("direction", direction, 0, responses->direction_count - 1));
    const lp_run *run =
        &responses->runs[lp_run_index(responses, (lp_run_place){variant, record, direction})];
    lp_clear_warnings();
    lp_give_warnings(&run->warnings);
    *response = lp_hold_response(run->response);
    return PERIODIC_OK;
}

periodic_status lp_check_statistic(periodic_statistic statistic)
{
    return lp_check_range("statistic", (int)statistic, PERIODIC_MEAN, PERIODIC_ENVELOPE, "");
}

typedef struct {
    periodic_output output;
    periodic_dof dof;
    size_t count;
    double *scratch;
} peaks_request;

/* `worst` is out: over the directions. */
static periodic_status find_worst(const periodic_responses *responses, lp_run_place place,
                                  const peaks_request *wanted, double *worst)
{
    for (place.direction = 0; place.direction < responses->direction_count; place.direction++) {
        LP_TRY(periodic_response_peaks(responses->runs[lp_run_index(responses, place)].response,
                                       wanted->output, wanted->dof, wanted->count,
                                       wanted->scratch));
        for (size_t i = 0; i < wanted->count; i++)
            worst[i] =
                place.direction == 0 ? wanted->scratch[i] : fmax(worst[i], wanted->scratch[i]);
    }
    return PERIODIC_OK;
}

periodic_status periodic_responses_peaks(const periodic_responses *responses, size_t variant,
                                         periodic_statistic statistic, periodic_output output,
                                         periodic_dof dof, size_t count, double *peaks)
{
    LP_REQUIRE(responses);
    LP_REQUIRE(peaks);
    LP_TRY(lp_check_count("variant", variant, 0, responses->variant_count - 1));
    LP_TRY(lp_check_statistic(statistic));
    const size_t room = periodic_response_output_count(
        responses->runs[variant * responses->direction_count].response, output);
    lp_arena arena = {0};
    double *scratch = LP_NEW(&arena, double, 3 * room);
    LP_CHECK_ARENA(&arena);
    double *worst = scratch + room, *found = worst + room;
    periodic_status status = PERIODIC_OK;
    for (size_t record = 0; status == PERIODIC_OK && record < responses->record_count; record++) {
        status = find_worst(responses, (lp_run_place){variant, record, 0},
                            &(peaks_request){output, dof, count, scratch}, worst);
        for (size_t i = 0; i < room; i++)
            found[i] = statistic == PERIODIC_MEAN
                           ? found[i] + worst[i] / (double)responses->record_count
                           : fmax(found[i], worst[i]);
    }
    if (status == PERIODIC_OK)
        memcpy(peaks, found, count * sizeof *peaks);
    return lp_arena_finish(&arena, status);
}

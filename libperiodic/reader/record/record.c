#include "reader/record/record.h"

#include "core/validate.h"
#include "reader/record/formats.h"
#include "reader/text/source.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

/* The caller then has one place to look for warnings: after periodic_record_motion. */
static void hold_back_warnings(periodic_record *record)
{
    for (size_t i = 0; i < periodic_warning_count() && i < LP_MAX_RECORD_WARNINGS; i++)
        (void)snprintf(record->warnings[record->warning_count++], LP_MESSAGE_SIZE, "%s",
                       periodic_warning_message(i));
    lp_clear_warnings();
}

static periodic_status create(lp_span text, periodic_record **record)
{
    LP_REQUIRE(record);
    periodic_record *created = calloc(1, sizeof *created);
    if (!created)
        return LP_OUT_OF_MEMORY();
    const periodic_status status = lp_read_any_record(lp_lines_of(text), created);
    hold_back_warnings(created);
    if (status == PERIODIC_OK)
        *record = created;
    else
        periodic_record_free(created);
    return status;
}

periodic_status periodic_record_read(const char *path, periodic_record **record)
{
    lp_arena arena = {0};
    lp_span text = {0};
    const periodic_status status = lp_text_from_path(&arena, path, &text);
    return lp_arena_finish(&arena, status == PERIODIC_OK ? create(text, record) : status);
}

periodic_status periodic_record_read_memory(size_t size, const char *bytes,
                                            periodic_record **record)
{
    lp_arena arena = {0};
    lp_span text = {0};
    const periodic_status status = lp_text_from_memory(&arena, size, bytes, &text);
    return lp_arena_finish(&arena, status == PERIODIC_OK ? create(text, record) : status);
}

void periodic_record_free(periodic_record *record)
{
    if (record)
        lp_arena_release(&record->storage);
    free(record);
}

periodic_status lp_add_channel(periodic_record *record, const lp_channel *channel)
{
    if (record->channel_count == LP_MAX_CHANNELS)
        return LP_FAIL(PERIODIC_TOO_LARGE, "%s: the file has more than the limit of %d channels",
                       record->format, LP_MAX_CHANNELS);
    lp_channel *added = &record->channels[record->channel_count++];
    *added = *channel;
    if (!added->name.text[0])
        (void)snprintf(added->name.text, sizeof added->name.text, "unnamed");
    return PERIODIC_OK;
}

const lp_channel *lp_channel_at(const periodic_record *record, int index)
{
    if (record && index == PERIODIC_ONLY_CHANNEL && record->channel_count == 1)
        return &record->channels[0];
    return record && index >= 0 && (size_t)index < record->channel_count ? &record->channels[index]
                                                                         : NULL;
}

const char *periodic_record_format(const periodic_record *record)
{
    return record ? record->format : "";
}

size_t periodic_record_channel_count(const periodic_record *record)
{
    return record ? record->channel_count : 0;
}

const char *periodic_record_channel_name(const periodic_record *record, int channel)
{
    const lp_channel *found = lp_channel_at(record, channel);
    return found ? found->name.text : "";
}

const char *periodic_record_unit(const periodic_record *record, int channel)
{
    const lp_channel *found = lp_channel_at(record, channel);
    return found && found->unit ? found->unit->name : "";
}

double periodic_record_time_step(const periodic_record *record, int channel)
{
    const lp_channel *found = lp_channel_at(record, channel);
    return found && found->time_step > 0.0 ? found->time_step : NAN;
}

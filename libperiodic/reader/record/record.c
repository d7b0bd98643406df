#include "reader/record/record.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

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

/* Reading a record: telling the format, and handing the text to its reader. */
#include "core/validate.h"
#include "reader/agency/formats.h"
#include "reader/plain/plain.h"
#include "reader/text/source.h"

#include <stdio.h>
#include <stdlib.h>

static const struct {
    const char *name;
    bool (*fits)(lp_lines lines);
    periodic_status (*read)(lp_lines lines, periodic_record *record);
} formats[] = {
    {"USGS SMC", lp_is_smc, lp_read_smc},  {"CSMIP V2", lp_is_csmip, lp_read_csmip},
    {"ESM", lp_is_esm, lp_read_esm},       {"K-NET/KiK-net", lp_is_knet, lp_read_knet},
    {"CSMNC", lp_is_csmnc, lp_read_csmnc}, {"PEER AT2", lp_is_peer, lp_read_peer},
};

/* Their headers end in blocks of numbers, which as plain text would pass for samples. */
static const struct {
    const char *name, *words;
} unread[] = {
    {"COSMOS", "format v01."},
    {"GeoNet", "gns science"},
    {"CSMIP V1 or V3", "uncorrected accelerogram data"},
};

static periodic_status refuse_unread_formats(lp_lines lines)
{
    for (size_t i = 0; i < sizeof unread / sizeof *unread; i++) {
        lp_lines found = lines;
        if (lp_find_line(&found, unread[i].words) && lp_contains(found.line, "corrected|raw") &&
            !lp_is_comment(found.line))
            return LP_BAD_FILE(unread[i].name, found.number,
                               "this format cannot be read; save its accelerations as plain text");
    }
    return PERIODIC_OK;
}

static periodic_status read_any_record(lp_lines lines, periodic_record *record)
{
    for (size_t i = 0; i < sizeof formats / sizeof *formats; i++) {
        if (formats[i].fits(lines)) {
            record->format = lines.format = formats[i].name;
            return formats[i].read(lines, record);
        }
    }
    LP_TRY(refuse_unread_formats(lines));
    record->format = lines.format = "plain text";
    return lp_read_plain(lines, record);
}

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
    const periodic_status status = read_any_record(lp_lines_of(text), created);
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

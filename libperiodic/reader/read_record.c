/* Reading a record: telling the format, and handing the text to its reader. */
#include "core/validate.h"
#include "reader/agency/formats.h"
#include "reader/plain/plain.h"
#include "reader/text/decode.h"
#include "reader/text/numbers.h"
#include "reader/text/source.h"

#include <stdio.h>
#include <stdlib.h>

static const struct {
    const char *name;
    bool (*fits)(lp_lines lines);
    periodic_status (*read)(lp_lines lines, periodic_record *record);
} formats[] = {
    {"USGS SMC", lp_is_smc, lp_read_smc},  {"UNAM ASA 2.0", lp_is_unam, lp_read_unam},
    {"ESM", lp_is_esm, lp_read_esm},       {"K-NET/KiK-net", lp_is_knet, lp_read_knet},
    {"CSMNC", lp_is_csmnc, lp_read_csmnc}, {"PEER AT2", lp_is_peer, lp_read_peer},
};

/* SAC's text form starts with lines of five reals, most of which are its mark for unknown. */
static bool is_sac_text(lp_lines lines)
{
    size_t with_mark = 0;
    for (int i = 0; i < 14 && lp_next_line(&lines) && lp_count_numbers(lines.line) == 5; i++)
        with_mark += lp_contains(lines.line, "-12345.|-1.234500e+04");
    return with_mark >= 8;
}

static periodic_status read_any_record(lp_lines lines, periodic_record *record)
{
    for (size_t i = 0; i < sizeof formats / sizeof *formats; i++) {
        if (formats[i].fits(lines)) {
            record->format = lines.format = formats[i].name;
            return formats[i].read(lines, record);
        }
    }
    const lp_agency_layout *layout = lp_find_agency_layout(lines);
    if (layout) {
        record->format = lines.format = layout->name;
        return lp_read_sections(layout, lines, record);
    }
    if (is_sac_text(lines))
        return LP_FAIL(PERIODIC_INVALID_FILE, "SAC: " LP_WAVEFORM_ADVICE);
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

#include "reader/record/formats.h"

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

periodic_status lp_read_any_record(lp_lines lines, periodic_record *record)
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

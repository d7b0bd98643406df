#include "reader/agency/layouts.h"

#define BLOCKS "points of accel data|points of veloc data|points of displ data"
#define UNCORRECTED "uncorrected accelerogram data"

#define VOLUME_1                                                                                   \
    .name_label = "chan |comp ", .count_label = "no. of points",                                   \
    .unit_label = "units of uncor|units are", .peak_label = "max =|max=", .number_lines = 14,      \
    .announcement = "accelerogram points at|points of accel data", .is_closed = true,              \
    .stop = LP_END_OF_CHANNEL "|" UNCORRECTED "|vol1ds"
#define VOLUME_2                                                                                   \
    .name_label = "chan |comp ", .peak_label = "peak acceleration", .unit = "cm/s2",               \
    .announcement = "points of accel data|points of acc data",                                     \
    .stop = LP_END_OF_CHANNEL "|points of|corrected accelerogram"
#define GEONET_MARK "gns science|geological and nuclear|geological & nuclear"
#define GEONET                                                                                     \
    .name_label = "component ", .count_label = "number of points",                                 \
    .peak_label = "acceleration: peak", .step_at = 26, .number_lines = 10, .unit = "mm/s2",        \
    .stop = "accelerogram"

/* The first that fits is taken. */
static const lp_agency_layout layouts[] = {
    {"COSMOS",
     {"format v01."},
     .name_label = "sta chan|sta cha",
     .step_in_ms_at = 62,
     .peak_at = 64,
     .announcement = "acceleration pts|accel. pts|accel pts",
     .stop = LP_END_OF_CHANNEL "|format v01.",
     .is_closed = true},
    {"GeoNet V1A", {GEONET_MARK, "uncorrected accelerogram"}, GEONET},
    {"GeoNet V2A", {GEONET_MARK, "corrected accelerogram"}, GEONET, .others_follow = true},
    {"BHRC V1", {"* vol1ds"}, VOLUME_1, .rate_at = 7},
    {"USC Volume II", {"points of acc data|points of vel data", "equally spaced at"}, VOLUME_2},
    {"USC Volume I", {UNCORRECTED " of volume"}, "corrected accelerogram", VOLUME_1},
    {"RENADIC V1", {UNCORRECTED, "renadic"}, "corrected accelerogram", VOLUME_1},
    {"CSMIP V1", {UNCORRECTED}, "corrected accelerogram", VOLUME_1},
    {"CSMIP V2", {BLOCKS, "equally spaced at"}, VOLUME_2, .is_closed = true},
    {"CSMIP V3", {UNCORRECTED}, VOLUME_2}, /* only spectra, so it is refused by its name */
    {"SHAKE",
     {"acce. th at", "amax"},
     .name_label = "acce. th at top of layer",
     .count_label = "n =|n=",
     .peak_label = "amax",
     .announcement = "amax",
     .unit = "g",
     .stop = "th at"},
};

/* A header that is quoted after a comment mark of any kind says nothing of the layout. */
static bool has_mark(lp_lines lines, const char *words)
{
    const size_t last = lines.number + LP_MAX_HEADER_LINES;
    while (lines.number < last && lp_find_line(&lines, words)) {
        const lp_span line = lp_strip_start(lines.line, LP_BLANKS "\"");
        if (lp_is_letter(lp_first(line)) || lp_is_digit(lp_first(line)) ||
            lp_starts_with(line, words))
            return true;
    }
    return false;
}

const lp_agency_layout *lp_find_agency_layout(lp_lines lines)
{
    for (size_t i = 0; i < sizeof layouts / sizeof *layouts; i++) {
        const lp_agency_layout *layout = &layouts[i];
        if (has_mark(lines, layout->marks[0]) &&
            (!layout->marks[1] || has_mark(lines, layout->marks[1])) &&
            !(layout->unless && has_mark(lines, layout->unless)))
            return layout;
    }
    return NULL;
}

/* Reading a soil: telling the format, and then building the soil from its rows. */
#include "core/validate.h"
#include "reader/profile/formats.h"
#include "reader/profile/to_soil.h"
#include "reader/text/source.h"

static const struct {
    const char *name;
    bool (*fits)(lp_lines lines);
    periodic_status (*read)(lp_lines lines, lp_profile *profile);
} formats[] = {
    {"DEEPSOIL", lp_is_deepsoil, lp_read_deepsoil},
    {"SHAKE91", lp_is_shake, lp_read_shake},
    {"model96", lp_is_model96, lp_read_model96},
    {"Geopsy", lp_is_geopsy, lp_read_geopsy},
    {"soil table", lp_is_soil_table, lp_read_soil_table},
    {"PySeismoSoil", lp_is_seismosoil, lp_read_seismosoil},
};

static periodic_status read_any_profile(lp_lines lines, lp_profile *profile)
{
    for (size_t i = 0; i < sizeof formats / sizeof *formats; i++) {
        if (formats[i].fits(lines)) {
            profile->format = lines.format = formats[i].name;
            return formats[i].read(lines, profile);
        }
    }
    return LP_FAIL(PERIODIC_INVALID_FILE,
                   "the file is not DEEPSOIL, SHAKE91, model96, Geopsy or PySeismoSoil, and has no "
                   "row of headings "
                   "such as: Thickness (m), Vs (m/s), Density (kg/m3), Poisson, Damping (%%)");
}

static periodic_status create(lp_arena *arena, lp_span text, const periodic_soil_hints *hints,
                              periodic_soil **soil)
{
    LP_REQUIRE(soil);
    lp_profile profile = {.hints = hints ? hints : &lp_no_hints, .arena = arena, .model_count = 1};
    LP_TRY(read_any_profile(lp_lines_of(text), &profile));
    if (!profile.hints->has_model && profile.model_count > 1)
        return LP_FAIL(PERIODIC_INVALID_ARGUMENT,
                       "%s: the file has %zu models; give model, from 0 to %zu, to choose one "
                       "profile or borehole",
                       profile.format, profile.model_count, profile.model_count - 1);
    LP_TRY(lp_check_count("model", profile.hints->model, 0, profile.model_count - 1));
    return lp_profile_to_soil(&profile, soil);
}

periodic_status periodic_soil_read(const char *path, const periodic_soil_hints *hints,
                                   periodic_soil **soil)
{
    lp_arena arena = {0};
    lp_span text = {0};
    const periodic_status status = lp_text_from_path(&arena, path, &text);
    return lp_arena_finish(&arena,
                           status == PERIODIC_OK ? create(&arena, text, hints, soil) : status);
}

periodic_status periodic_soil_read_memory(size_t size, const char *bytes,
                                          const periodic_soil_hints *hints, periodic_soil **soil)
{
    lp_arena arena = {0};
    lp_span text = {0};
    const periodic_status status = lp_text_from_memory(&arena, size, bytes, &text);
    return lp_arena_finish(&arena,
                           status == PERIODIC_OK ? create(&arena, text, hints, soil) : status);
}

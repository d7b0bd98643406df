/* Resonance zones. Between two modes the response is sampled in steps that shrink towards each, and
 * every turning point is refined, so that a narrow zone or a narrow dip is not stepped over. */
#include "building/building.h"
#include "core/validate.h"
#include "numeric/search.h"

enum {
    STEPS = 400
};

typedef struct {
    const periodic_building *building;
    periodic_direction direction;
    double threshold;
    double sign; /* -1 to look for dips */
    double complex *floors;
} zone_search;

/* Bounded, so that an undamped peak is an ordinary value. */
static double excess(const void *context, double frequency_hz)
{
    const zone_search *search = context;
    const double peak = lp_building_peak(search->building, search->direction,
                                         2.0 * LP_PI * frequency_hz, search->floors, NULL);
    return search->sign * (fmin(peak, 1e100) / search->threshold - 1.0);
}

typedef struct {
    zone_search search;
    double frequency[2], value[2]; /* the last two samples */
    periodic_bands *zones;
    double highest_hz; /* where a zone ends unless it is left before */
} walk;

static periodic_status cross(const walk *path, double low, double high, bool rising)
{
    const double edge = lp_find_root(excess, &path->search, low, high);
    if (rising)
        return lp_bands_add(path->zones, (lp_band){edge, path->highest_hz});
    path->zones->items[path->zones->count - 1].end = edge;
    return PERIODIC_OK;
}

static periodic_status step_to(walk *path, double frequency_hz)
{
    const double value = excess(&path->search, frequency_hz), last = path->value[1],
                 before = path->value[0];
    const bool inside = last > 0.0;
    zone_search towards = path->search;
    towards.sign = inside ? -1.0 : 1.0;
    if ((value > 0.0) != inside) {
        LP_TRY(cross(path, path->frequency[1], frequency_hz, !inside));
    } else if (towards.sign * (last - before) > 0.0 && towards.sign * (last - value) >= 0.0) {
        const double turn = lp_find_peak(excess, &towards, path->frequency[0], frequency_hz);
        if (excess(&towards, turn) > 0.0) {
            LP_TRY(cross(path, path->frequency[0], turn, !inside));
            LP_TRY(cross(path, turn, frequency_hz, inside));
        }
    }
    *path = (walk){path->search,
                   {path->frequency[1], frequency_hz},
                   {last, value},
                   path->zones,
                   path->highest_hz};
    return PERIODIC_OK;
}

static periodic_status find_zones(lp_job *job, zone_search search, lp_band range,
                                  periodic_bands *zones)
{
    /* At 0 Hz the response is exactly 1, so a threshold of 0 dB is judged a little above it. */
    const size_t mode_count = search.building->tables[search.direction].count;
    const double first =
        mode_count > 0
            ? sqrt(lp_building_mode(search.building, search.direction, 0)[LP_OMEGA_SQUARED])
            : INFINITY;
    double start = fmax(range.start, 1e-5 * fmin(first, range.end));
    const double value = excess(&search, start);
    walk path = {search, {start, start}, {value, value}, zones, range.end};
    if (value > 0.0)
        LP_TRY(lp_bands_add(zones, range));

    for (size_t j = 0; j <= mode_count; j++) {
        const double mode_hz =
            j < mode_count
                ? sqrt(lp_building_mode(search.building, search.direction, j)[LP_OMEGA_SQUARED]) /
                      (2.0 * LP_PI)
                : INFINITY;
        const double end = fmin(mode_hz, range.end);
        LP_TRY(lp_job_poll(job));
        for (int i = 1; end > start && i <= STEPS; i++)
            LP_TRY(step_to(&path, i == STEPS ? end
                                             : start + (end - start) /
                                                           (1.0 + exp(20.0 - 40.0 * i / STEPS))));
        start = fmax(start, end);
    }

    if (zones->count > 0 && zones->items[0].start == 0.0)
        lp_warn("the first resonance zone starts at 0 Hz, which no band gap can cover; use a "
                "threshold above 0 dB");
    return lp_job_finish(job);
}

periodic_status periodic_building_resonance_zones(const periodic_building *building,
                                                  const periodic_options *options,
                                                  periodic_direction direction, double lowest_hz,
                                                  double highest_hz, double threshold_db,
                                                  periodic_bands **zones)
{
    lp_job job;
    lp_job_start(&job, options);
    LP_REQUIRE(building);
    LP_REQUIRE(zones);
    LP_TRY(lp_check_direction(direction, PERIODIC_Z));
    LP_TRY(lp_check_interval("lowest_hz", lowest_hz, "highest_hz", highest_hz, 0.0,
                             building->highest_hz, "Hz"));
    LP_TRY(lp_check_range("threshold_db", threshold_db, -200.0, 200.0, "dB"));

    lp_arena arena = {0};
    const zone_search search = {building, direction, pow(10.0, threshold_db / 20.0), 1.0,
                                LP_NEW(&arena, double complex, building->floor_count)};
    LP_CHECK_ARENA(&arena);
    periodic_bands found = {0};
    const periodic_status status =
        find_zones(&job, search, (lp_band){lowest_hz, highest_hz}, &found);
    lp_arena_release(&arena);
    return lp_bands_deliver(status, &found, zones);
}

#include "motion/padding.h"

#include "motion/motion.h"
#include "numeric/fft.h"

enum {
    LEAST_PADDING = 256,
    MOST_PADDING = 1 << 20 /* or the record's length, if that is more */
};

static size_t most_padding(const lp_padding *padding)
{
    return lp_max_size(MOST_PADDING, padding->record);
}

static void set_length(lp_padding *padding, double zeros)
{
    padding->size =
        lp_fft_size(padding->record + (size_t)fmin(zeros, (double)most_padding(padding)));
    padding->growth = padding->loudest = 0.0;
    padding->count = padding->record;
}

periodic_status lp_padding_start(const lp_job *job, size_t record, double time_step, double delay,
                                 lp_padding *padding)
{
    *padding = (lp_padding){
        .record = record, .time_step = time_step, .quiet = 0.1 * job->options.accuracy};
    /* Each quarter of the padding must be long enough to hear an echo. */
    const double for_echoes = 16.0 * delay / time_step;
    if (!(for_echoes <= (double)most_padding(padding)))
        return LP_FAIL(PERIODIC_TOO_LARGE,
                       "the time step of %g s is too fine for a model that a wave takes %.3g s to "
                       "cross",
                       time_step, delay);
    set_length(padding, fmax(fmax(for_echoes, 0.25 * (double)record), LEAST_PADDING));
    return PERIODIC_OK;
}

periodic_status lp_padding_reserve(lp_padding *padding, double seconds)
{
    const double zeros = ceil(seconds / padding->time_step);
    if (!(zeros <= (double)most_padding(padding)))
        return LP_FAIL(
            PERIODIC_TOO_LARGE,
            "the time step of %g s is too fine to follow the model for %.3g s after the record",
            padding->time_step, seconds);
    if (zeros > (double)(padding->size - padding->record))
        set_length(padding, zeros);
    return PERIODIC_OK;
}

/* The last quarter is left out: it holds what comes before t = 0, as when a motion is traced down.
 */
void lp_padding_listen(lp_padding *padding, const double *history)
{
    const size_t quarter = (padding->size - padding->record) / 4;
    const size_t middle = padding->record + 2 * quarter;
    const double peak = lp_peak(middle, history), quiet = padding->quiet * peak;
    const double earlier = lp_peak(quarter, history + middle - quarter),
                 late = lp_peak(quarter, history + middle);
    if (late > quiet) {
        /* At the rate of decay that is seen, it would be quiet after this many more quarters. */
        const double more = late < earlier ? log(late / quiet) / log(earlier / late) : INFINITY;
        padding->growth = fmax(padding->growth, lp_clamp(1.2 + 0.6 * more, 2.0, 6.0));
        padding->loudest = fmax(padding->loudest, late / fmax(peak, late));
    }
    size_t end = middle;
    while (end > padding->count && fabs(history[end - 1]) <= quiet)
        end--;
    padding->count = lp_max_size(padding->count, end);
}

periodic_status lp_padding_grow(lp_padding *padding, const char *what)
{
    const size_t zeros = padding->size - padding->record;
    if (zeros >= most_padding(padding))
        return LP_FAIL(
            PERIODIC_NOT_CONVERGED,
            "%s does not come to rest: %.0f s after the record it still moves with %.2g%% "
            "of its peak; give it some damping",
            what, 0.5 * (double)zeros * padding->time_step, 100.0 * padding->loudest);
    set_length(padding, padding->growth * (double)zeros);
    return PERIODIC_OK;
}

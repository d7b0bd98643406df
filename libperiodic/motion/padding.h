/* How many zeros to put after a record, so that no response wraps round in the FFT. */
#ifndef LP_MOTION_PADDING_H
#define LP_MOTION_PADDING_H

#include "core/job.h"

/* The FFT gives the steady response to a record that repeats. What is still heard late in the
 * padding is therefore what would wrap round, and the padding grows until that is quiet. */
typedef struct {
    size_t record; /* samples */
    size_t size;   /* of the transform */
    double time_step;
    double quiet; /* as a fraction of the peak */

    /* What the histories of the present size have shown. */
    double growth;  /* of the padding, that they ask for; 0 if all were quiet */
    double loudest; /* late in the padding, as a fraction of the peak */
    size_t count;   /* of samples until they are at rest */
} lp_padding;

/* `delay` is the longest that a wave takes to cross the model, in seconds. */
periodic_status lp_padding_start(const lp_job *job, size_t record, double time_step, double delay,
                                 lp_padding *padding);

/* Makes it last at least so long. */
periodic_status lp_padding_reserve(lp_padding *padding, double seconds);

/* `history` has padding->size values. */
void lp_padding_listen(lp_padding *padding, const double *history);

static inline bool lp_padding_suffices(const lp_padding *padding)
{
    return padding->growth == 0.0;
}

/* PERIODIC_NOT_CONVERGED at the limit. `what` names the model in the message. */
periodic_status lp_padding_grow(lp_padding *padding, const char *what);

#endif

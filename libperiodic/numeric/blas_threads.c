#include "numeric/blas_threads.h"

#include <pthread.h>

/* Weak, so that the loader finds them in whichever BLAS is present, or leaves them NULL. */
__attribute__((weak)) void openblas_set_num_threads(int count);
__attribute__((weak)) int openblas_get_num_threads(void);

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static int holders;
static int host_count;

static bool controlled(const periodic_options *options)
{
    return options->blas_control && openblas_set_num_threads && openblas_get_num_threads;
}

void lp_blas_hold(const periodic_options *options)
{
    if (!controlled(options))
        return;
    pthread_mutex_lock(&lock);
    if (holders++ == 0) {
        host_count = openblas_get_num_threads();
        openblas_set_num_threads(1);
    }
    pthread_mutex_unlock(&lock);
}

void lp_blas_release(const periodic_options *options)
{
    if (!controlled(options))
        return;
    pthread_mutex_lock(&lock);
    if (--holders == 0)
        openblas_set_num_threads(host_count);
    pthread_mutex_unlock(&lock);
}

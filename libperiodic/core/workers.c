#include "core/workers.h"

#include <stdio.h>
#include <stdlib.h>
#include <time.h>

typedef struct {
    lp_job *job;
    lp_task task;
    void *context;
    size_t count;
    atomic_size_t next;

    pthread_mutex_t lock; /* guards what follows */
    pthread_cond_t helper_done;
    size_t helpers_done;
    periodic_status status;
    char message[LP_MESSAGE_SIZE];
} task_queue;

/* Keeps the first real failure: the cancellations that it causes in other tasks do not hide it. */
static void record_failure(task_queue *queue, periodic_status status)
{
    pthread_mutex_lock(&queue->lock);
    if (queue->status == PERIODIC_OK || queue->status == PERIODIC_CANCELLED) {
        queue->status = status;
        (void)snprintf(queue->message, sizeof queue->message, "%s", periodic_error_message());
    }
    pthread_mutex_unlock(&queue->lock);
    atomic_store(&queue->job->stopping, true);
}

static void drain(task_queue *queue)
{
    for (size_t index; (index = atomic_fetch_add(&queue->next, 1)) < queue->count;) {
        periodic_status status = lp_job_poll(queue->job);
        if (status == PERIODIC_OK)
            status = queue->task(queue->context, index);
        if (status != PERIODIC_OK) {
            record_failure(queue, status);
            return;
        }
    }
}

static void *run_helper(void *argument)
{
    task_queue *queue = argument;
    drain(queue);
    pthread_mutex_lock(&queue->lock);
    queue->helpers_done++;
    pthread_cond_signal(&queue->helper_done);
    pthread_mutex_unlock(&queue->lock);
    return NULL;
}

/* Keeps polling, so that a long last task on another thread can still be cancelled. */
static void await_helpers(task_queue *queue, size_t started)
{
    const long poll_interval_ns = 50000000, second_ns = 1000000000;
    pthread_mutex_lock(&queue->lock);
    while (queue->helpers_done < started) {
        struct timespec deadline;
        clock_gettime(CLOCK_REALTIME, &deadline);
        deadline.tv_sec += (deadline.tv_nsec + poll_interval_ns) / second_ns;
        deadline.tv_nsec = (deadline.tv_nsec + poll_interval_ns) % second_ns;
        pthread_cond_timedwait(&queue->helper_done, &queue->lock, &deadline);
        pthread_mutex_unlock(&queue->lock);
        (void)lp_job_poll(queue->job);
        pthread_mutex_lock(&queue->lock);
    }
    pthread_mutex_unlock(&queue->lock);
}

periodic_status lp_run_tasks(lp_job *job, size_t threads, size_t count, lp_task task, void *context)
{
    task_queue queue = {.job = job,
                        .task = task,
                        .context = context,
                        .count = count,
                        .lock = PTHREAD_MUTEX_INITIALIZER,
                        .helper_done = PTHREAD_COND_INITIALIZER};
    const size_t wanted = threads < count ? threads : count;
    pthread_t *helpers = wanted > 1 ? calloc(wanted - 1, sizeof *helpers) : NULL;
    size_t started = 0;
    while (helpers && started + 1 < wanted &&
           pthread_create(&helpers[started], NULL, run_helper, &queue) == 0)
        started++;

    drain(&queue);
    await_helpers(&queue, started);
    for (size_t i = 0; i < started; i++)
        pthread_join(helpers[i], NULL);
    free(helpers);
    pthread_cond_destroy(&queue.helper_done);
    pthread_mutex_destroy(&queue.lock);

    if (queue.status != PERIODIC_OK)
        return LP_FAIL(queue.status, "%s", queue.message);
    return PERIODIC_OK;
}

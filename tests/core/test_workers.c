#include "core/workers.h"
#include "support/support.h"

enum {
    TASKS = 200
};

static periodic_status count_visit(void *context, size_t index)
{
    atomic_int *visits = context;
    atomic_fetch_add(&visits[index], 1);
    return PERIODIC_OK;
}

START_TEST(each_task_runs_once)
{
    static atomic_int visits[TASKS];
    for (int i = 0; i < TASKS; i++)
        atomic_store(&visits[i], 0);
    lp_job job;
    lp_job_start(&job, NULL);
    assert_ok(lp_run_tasks(&job, (size_t)_i + 1, TASKS, count_visit, visits));
    for (int i = 0; i < TASKS; i++)
        ck_assert_int_eq(atomic_load(&visits[i]), 1);
}
END_TEST

/* The caller's task lasts until it is stopped, so the failure is always a helper's. */
static periodic_status fail_on_helper(void *context, size_t index)
{
    lp_job *job = context;
    (void)index;
    while (pthread_equal(pthread_self(), job->caller))
        LP_TRY(lp_job_poll(job));
    return LP_FAIL(PERIODIC_NOT_CONVERGED, "the helper's reason");
}

START_TEST(a_helpers_failure_reaches_the_caller)
{
    lp_job job;
    lp_job_start(&job, NULL);
    assert_fails(lp_run_tasks(&job, 2, 2, fail_on_helper, &job), PERIODIC_NOT_CONVERGED,
                 "the helper's reason");
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with("workers", &tests);
    tcase_add_loop_test(tests, each_task_runs_once, 0, 5);
    tcase_add_test(tests, a_helpers_failure_reaches_the_caller);
    return suite;
}

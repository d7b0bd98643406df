/* A failed allocation, a thread that cannot start and a cancellation leak nothing, change nothing,
 * and leave the handles usable. The linker sends the library's calls to the wrappers here.
 *
 * A call with many allocations fails only those that are reached by a path not failed before,
 * unless PERIODIC_EVERY_ALLOCATION gives another number for "many". */
#include "core/options.h"
#include "safety/trial.h"
#include "support/support.h"

#include <errno.h>
#include <execinfo.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>

enum {
    MANY_ALLOCATIONS = 60,
    MOST_ALLOCATIONS = 1 << 18,
    SEEN_SLOTS = 1 << 14,
    CANCELLATIONS = 6
};

static atomic_long live_blocks, allocations;
static long failing = -1; /* the number of the allocation that fails */
static bool surveying, threads_fail, takes_new_path[MOST_ALLOCATIONS];

static bool remember(void *address)
{
    static void *seen[SEEN_SLOTS];
    size_t slot = (uintptr_t)address * 2654435761U % SEEN_SLOTS;
    while (seen[slot] && seen[slot] != address)
        slot = (slot + 1) % SEEN_SLOTS;
    const bool is_new = !seen[slot];
    seen[slot] = address;
    return is_new;
}

static bool may_allocate(void)
{
    const long number = allocations++;
    if (surveying && number < MOST_ALLOCATIONS) {
        void *frames[40];
        const int count = backtrace(frames, COUNT(frames));
        takes_new_path[number] = false;
        for (int i = 0; i < count; i++)
            takes_new_path[number] |= remember(frames[i]);
    }
    return number != failing;
}

static void *counted(void *block)
{
    live_blocks += block != NULL;
    return block;
}

/* NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp): the linker's names */
void *__real_malloc(size_t size), *__wrap_malloc(size_t size);
void *__real_calloc(size_t count, size_t size), *__wrap_calloc(size_t count, size_t size);
void *__real_realloc(void *block, size_t size), *__wrap_realloc(void *block, size_t size);
void __real_free(void *block), __wrap_free(void *block);
typedef int thread_starter(pthread_t *, const pthread_attr_t *, void *(*)(void *), void *);
thread_starter __real_pthread_create, __wrap_pthread_create;

void *__wrap_malloc(size_t size)
{
    return may_allocate() ? counted(__real_malloc(size)) : NULL;
}

void *__wrap_calloc(size_t count, size_t size)
{
    return may_allocate() ? counted(__real_calloc(count, size)) : NULL;
}

void *__wrap_realloc(void *block, size_t size)
{
    return !block ? __wrap_malloc(size) : may_allocate() ? __real_realloc(block, size) : NULL;
}

void __wrap_free(void *block)
{
    live_blocks -= block != NULL;
    __real_free(block);
}

int __wrap_pthread_create(pthread_t *thread, const pthread_attr_t *attributes, void *(*run)(void *),
                          void *context)
{
    return threads_fail ? EAGAIN : __real_pthread_create(thread, attributes, run, context);
}
/* NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */

static trial attempt;

static double digest(void)
{
    double value = 0.0;
    return digest_trial(&attempt, &value) == PERIODIC_OK ? value : -1.0;
}

static lp_solver_choice solver;

static void start(const public_call *call, int make)
{
    start_trial(&attempt, call, make);
    if (options_index(call) >= 0)
        ((periodic_options *)attempt.arguments[options_index(call)].pointer)->solver = solver;
}

/* Check's assertions allocate too, so none is made while blocks are being counted. */
static void fail_allocation(const public_call *call, int make, long number, double before,
                            double after)
{
    const long live = live_blocks;
    start(call, make);
    allocations = 0;
    failing = number;
    const periodic_status status = run_trial(&attempt);
    failing = -1;
    bool is_sound =
        status == PERIODIC_OUT_OF_MEMORY && outputs_are_untouched(&attempt) && digest() == before;
    if (is_sound && attempt.changed)
        is_sound = run_trial(&attempt) == PERIODIC_OK && digest() == after;
    finish_trial(&attempt);
    const long leaked = live_blocks - live;
    ck_assert_msg(is_sound && leaked == 0,
                  "%s, make %d, allocation %ld: status %d, %ld blocks leaked", call->name, make,
                  number, status, leaked);
}

static void fail_allocations(const public_call *call)
{
    const char *limit = getenv("PERIODIC_EVERY_ALLOCATION");
    const long many = limit ? strtol(limit, NULL, 10) : MANY_ALLOCATIONS;
    for (int make = 0; !frees(call) && make < count_makes(call); make++) {
        start(call, make);
        const double before = digest();
        allocations = 0;
        surveying = true;
        const periodic_status status = run_trial(&attempt);
        surveying = false;
        const long count = allocations;
        const double after = digest();
        finish_trial(&attempt);
        assert_ok(status);
        ck_assert_int_lt(count, MOST_ALLOCATIONS);
        for (long number = 0; number < count; number++)
            if (count <= many || takes_new_path[number])
                fail_allocation(call, make, number, before, after);
    }
}

START_TEST(any_allocation_may_fail)
{
    fail_allocations(&public_calls[_i]);
}
END_TEST

/* The small foundations are made to take the path of large ones. */
START_TEST(an_allocation_of_the_iteration_may_fail)
{
    const public_call *call = public_calls;
    while (!strstr(call->name, "foundation_input_motion"))
        call++;
    solver = LP_ALWAYS_ITERATE;
    fail_allocations(call);
    solver = LP_SOLVER_BY_SIZE;
}
END_TEST

static int cancel_when_due(double fraction, void *polls_left)
{
    (void)fraction;
    return --*(long *)polls_left == 0;
}

/* With three threads, and a cancellation at poll `*polls` unless that is 0. */
static periodic_status run_threaded(const public_call *call, int make, long *polls, double *result)
{
    const long live = live_blocks;
    periodic_options *options = create_options(0.1, 3);
    must(periodic_options_set_progress(options, cancel_when_due, polls));
    start_trial(&attempt, call, make);
    attempt.arguments[options_index(call)].pointer = options;
    const periodic_status status = run_trial(&attempt);
    const bool is_sound = status == PERIODIC_OK || outputs_are_untouched(&attempt);
    *result = digest();
    finish_trial(&attempt);
    periodic_options_free(options);
    const long leaked = live_blocks - live;
    ck_assert_msg(is_sound && leaked == 0, "%s: status %d, %ld blocks leaked", call->name, status,
                  leaked);
    return status;
}

static void fail_threads_and_cancel(const public_call *call, int make)
{
    start_trial(&attempt, call, make); /* makes the kept handles */
    finish_trial(&attempt);
    double alone = 0.0, together = 0.0;
    long polls = 0;
    threads_fail = true;
    assert_ok(run_threaded(call, make, &polls, &alone));
    threads_fail = false;
    const long total = -polls;
    ck_assert_int_gt(total, 0);
    for (long i = 0; i < CANCELLATIONS; i++) {
        polls = 1 + i * total / CANCELLATIONS;
        const periodic_status status = run_threaded(call, make, &polls, &together);
        /* With helpers, this thread may poll less often. */
        ck_assert_int_eq(status, polls > 0 ? PERIODIC_OK : PERIODIC_CANCELLED);
    }
    polls = 0;
    assert_ok(run_threaded(call, make, &polls, &together));
    ck_assert_double_eq(together, alone);
}

START_TEST(threads_may_fail_and_work_may_be_cancelled)
{
    const public_call *call = &public_calls[_i];
    for (int make = first_threaded_make(call); options_index(call) >= 0 && make < count_makes(call);
         make++)
        fail_threads_and_cancel(call, make);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with("failures", &tests);
    tcase_add_loop_test(tests, any_allocation_may_fail, 0, public_call_count);
    tcase_add_test(tests, an_allocation_of_the_iteration_may_fail);
    tcase_add_loop_test(tests, threads_may_fail_and_work_may_be_cancelled, 0, public_call_count);
    return suite;
}

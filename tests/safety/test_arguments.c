/* Each bad value in each argument of each public function gives an error or a finite result. */
#include "safety/trial.h"
#include "support/support.h"

#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

static const double bad_reals[] = {NAN, INFINITY, -INFINITY, 0.0, -1.0, 1e-300, 1e30, -1e30, 1e300};
static const size_t bad_sizes[] = {0, (size_t)1 << 31U, SIZE_MAX / 2 + 2, SIZE_MAX};
static const int bad_integers[] = {0, -1, 1000000, INT_MIN, INT_MAX};

/* Puts bad value `choice` in one argument. False if there are no more. */
static bool spoil(trial *attempt, int index, int choice)
{
    argument *given = &attempt->arguments[index];
    const parameter_kind kind = attempt->call->parameters[index].kind;
    if (kind == REAL && choice < COUNT(bad_reals))
        given->real = bad_reals[choice];
    else if (kind == SIZE && choice < COUNT(bad_sizes))
        given->size = bad_sizes[choice];
    else if (kind == INTEGER && choice < COUNT(bad_integers))
        given->integer = bad_integers[choice];
    else if (kind >= REALS && choice == 0)
        given->pointer = NULL;
    else if (kind == REALS && choice <= 2 * COUNT(bad_reals)) /* in the first place, then in all */
        for (int j = 0; j < (choice > COUNT(bad_reals) ? INPUT_SIZE : 1); j++)
            attempt->reals[index][j] = bad_reals[choice % COUNT(bad_reals)];
    else if (kind == SIZES && choice <= COUNT(bad_sizes))
        attempt->sizes[1] = bad_sizes[choice - 1];
    else if (kind == TEXT && choice == 1 && !strstr(attempt->call->name, "memory"))
        given->pointer = "\xff%n";
    else
        return false;
    return true;
}

static void judge(trial *attempt, const char *name, int choice, double before)
{
    const periodic_status status = run_trial(attempt);
    const bool is_named = strlen(periodic_error_message()) > 5;
    double digest = 0.0;
    const periodic_status later = digest_trial(attempt, &digest);
    const char *function = attempt->call->name;
    if (status == PERIODIC_OK)
        ck_assert_msg(later != PERIODIC_OK || isfinite(digest), "%s, %s, %d: not finite", function,
                      name, choice);
    else
        ck_assert_msg(is_named && status != PERIODIC_OUT_OF_MEMORY &&
                          outputs_are_untouched(attempt) && digest == before,
                      "%s, %s, %d: status %d, or it changed something", function, name, choice,
                      status);
}

START_TEST(no_argument_can_do_harm)
{
    static trial attempt;
    const public_call *call = &public_calls[_i];
    if (frees(call)) {
        assert_ok(call->run(&(argument){.pointer = NULL}));
        return;
    }
    double before = 0.0, after = NAN;
    start_trial(&attempt, call, 0);
    assert_ok(digest_trial(&attempt, &before));
    ck_assert_msg(run_trial(&attempt) == PERIODIC_OK, "%s: %s", call->name,
                  periodic_error_message());
    ck_assert(digest_trial(&attempt, &after) != PERIODIC_OK || isfinite(after));
    finish_trial(&attempt);

    /* LAPACK complains on the standard output. */
    FILE *capture = tmpfile();
    const int output = dup(STDOUT_FILENO);
    ck_assert(capture && fflush(stdout) == 0 && dup2(fileno(capture), STDOUT_FILENO) >= 0);
    for (int index = 0; index < call->count; index++)
        for (int choice = 0, more = 1; more; choice++) {
            start_trial(&attempt, call, 0);
            more = spoil(&attempt, index, choice);
            if (more)
                judge(&attempt, call->parameters[index].name, choice, before);
            finish_trial(&attempt);
        }
    ck_assert(fflush(stdout) == 0 && dup2(output, STDOUT_FILENO) >= 0 && close(output) == 0);
    ck_assert_int_eq(lseek(fileno(capture), 0, SEEK_END), 0);
    ck_assert_int_eq(fclose(capture), 0);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with("arguments", &tests);
    tcase_add_loop_test(tests, no_argument_can_do_harm, 0, public_call_count);
    return suite;
}

#include "support/support.h"

#include <sys/wait.h>
#include <unistd.h>

START_TEST(a_forked_child_computes_as_its_parent_did)
{
    const foundation_case model = paper_baseline();
    periodic_options *options = create_options(0.1, 2);
    const impedance expected = impedance_of(&model, options, 5.0);
    const pid_t child = fork();
    if (child == 0) {
        (void)alarm(120);
        const impedance found = impedance_of(&model, options, 5.0);
        _exit(difference(&found, &expected) == 0.0 ? 0 : 1);
    }
    int status = -1;
    ck_assert_int_eq(waitpid(child, &status, 0), child);
    ck_assert_int_eq(status, 0);
    periodic_options_free(options);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with("fork", &tests);
    tcase_add_test(tests, a_forked_child_computes_as_its_parent_did);
    return suite;
}

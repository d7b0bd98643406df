#include "support/support.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

Suite *suite_with(const char *name, TCase **tests)
{
    Suite *suite = suite_create(name);
    *tests = tcase_create(name);
    tcase_set_timeout(*tests, 300.0);
    suite_add_tcase(suite, *tests);
    return suite;
}

void expect_failure(periodic_status actual, periodic_status expected, const char *words, int line)
{
    ck_assert_msg(actual == expected, "line %d: status %d, not %d (%s)", line, actual, expected,
                  periodic_error_message());
    ck_assert_msg(strstr(periodic_error_message(), words), "line %d: \"%s\" lacks \"%s\"", line,
                  periodic_error_message(), words);
}

void expect_close(double complex actual, double complex expected, double tolerance,
                  const char *name, int line)
{
    ck_assert_msg(cabs(actual - expected) <= tolerance * cabs(expected),
                  "line %d: %s is %.10g%+.10gi, not %.10g%+.10gi: off by %.3g, over %.3g", line,
                  name, creal(actual), cimag(actual), creal(expected), cimag(expected),
                  cabs(actual - expected) / cabs(expected), tolerance);
}

void skip_program(const char *reason)
{
    enum {
        SKIPPED = 77
    }; /* as Meson knows it */
    printf("skipped: %s\n", reason);
    (void)fflush(stdout);
    _exit(SKIPPED);
}

const char *shared_file(const char *name)
{
    static char path[4096];
    const char *folder = getenv("PERIODIC_SHARED");
    (void)snprintf(path, sizeof path, "%s/%s", folder ? folder : "../shared", name);
    if (access(path, R_OK) != 0)
        skip_program("the shared data are not there");
    return path;
}

size_t read_shared_table(const char *name, size_t width, size_t most_rows, double *values)
{
    FILE *file = fopen(shared_file(name), "r");
    ck_assert_ptr_nonnull(file);
    size_t rows = 0;
    for (char line[400]; rows < most_rows && fgets(line, sizeof line, file);) {
        size_t count = 0;
        char *next = line;
        for (char *end = NULL; count < width; count++, next = end + strspn(end, ", \r\n")) {
            values[rows * width + count] = strtod(next, &end);
            if (end == next)
                break;
        }
        rows += count == width && *next == '\0';
    }
    (void)fclose(file);
    return rows;
}

void assert_refused(const foundation_case *model, const char *words)
{
    periodic_foundation *foundation = create_foundation(model);
    impedance found;
    assert_fails(
        periodic_foundation_impedance(foundation, NULL, 1, (double[]){0.0}, (double *)&found),
        PERIODIC_INVALID_MODEL, words);
    periodic_foundation_free(foundation);
}

bool warned_of(const char *words)
{
    for (size_t i = 0; i < periodic_warning_count(); i++)
        if (strstr(periodic_warning_message(i), words))
            return true;
    return false;
}

int main(void)
{
    SRunner *runner = srunner_create(test_suite());
    srunner_run_all(runner, CK_ENV);
    const bool passed = srunner_ntests_run(runner) > 0 && srunner_ntests_failed(runner) == 0;
    srunner_free(runner);
    return passed ? EXIT_SUCCESS : EXIT_FAILURE;
}

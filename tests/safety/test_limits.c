/* What is past a limit is refused within a cap on memory and on the processor's time. */
#include "support/bridge_case.h"
#include "support/support.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

/* A sanitizer reserves terabytes of addresses, so there the time alone is capped. */
static void set_caps(void)
{
    ck_assert_int_eq(setrlimit(RLIMIT_CPU, &(struct rlimit){120, 120}), 0);
#if !defined(__SANITIZE_ADDRESS__) && !defined(__SANITIZE_THREAD__)
    char pages[32] = "";
    FILE *status = fopen("/proc/self/statm", "r");
    if (status && fgets(pages, sizeof pages, status)) {
        const rlim_t cap = strtoul(pages, NULL, 10) * (rlim_t)sysconf(_SC_PAGESIZE) + 800000000;
        (void)setrlimit(RLIMIT_AS, &(struct rlimit){cap, cap});
    }
    if (status)
        (void)fclose(status);
#endif
}

START_TEST(files_past_the_limits)
{
    set_caps();
    periodic_record *record = NULL;
    periodic_soil *soil = NULL;
    char path[] = "/tmp/periodic-XXXXXX";
    const int file = mkstemp(path);
    ck_assert_int_eq(ftruncate(file, (off_t)1 << 36U), 0); /* of holes, so it takes no space */
    assert_fails(periodic_record_read(path, &record), PERIODIC_TOO_LARGE, "128 MiB");
    assert_fails(periodic_soil_read(path, NULL, &soil), PERIODIC_TOO_LARGE, "128 MiB");
    ck_assert(close(file) == 0 && unlink(path) == 0);

    const size_t size = 2 * (((size_t)1 << 24U) + 8);
    char *text = malloc(size);
    ck_assert_ptr_nonnull(text);
    for (size_t i = 0; i < size; i++)
        text[i] = "1 1 1 1\n"[i % 8];
    assert_fails(periodic_record_read_memory(size, text, &record), PERIODIC_TOO_LARGE, "numbers");
    free(text);
}
END_TEST

/* The amount in the message is that of the model that would be solved: with it, the call works. */
START_TEST(a_model_past_the_memory_limit_says_what_it_needs)
{
    set_caps();
    const double frequency_hz = 2.0;
    impedance found;
    periodic_options *options = create_options(0.01, 1);
    periodic_foundation *huge = create_bridge(40, 0.5), *small = create_bridge(6, 0.5);
    assert_ok(periodic_options_set_memory_limit(options, 300000000));
    assert_fails(periodic_foundation_impedance(huge, options, 1, &frequency_hz, (double *)&found),
                 PERIODIC_TOO_LARGE, "needs about");

    assert_ok(periodic_options_set_memory_limit(options, 30000000));
    assert_fails(periodic_foundation_impedance(small, options, 1, &frequency_hz, (double *)&found),
                 PERIODIC_TOO_LARGE, "the model needs about");
    const double megabytes =
        strtod(strstr(periodic_error_message(), "about") + strlen("about"), NULL);
    assert_ok(periodic_options_set_memory_limit(options, (size_t)(1.01e6 * megabytes)));
    assert_ok(periodic_foundation_impedance(small, options, 1, &frequency_hz, (double *)&found));
    periodic_foundation_free(small);
    periodic_foundation_free(huge);
    periodic_options_free(options);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with("limits", &tests);
    tcase_add_test(tests, files_past_the_limits);
    tcase_add_test(tests, a_model_past_the_memory_limit_says_what_it_needs);
    return suite;
}

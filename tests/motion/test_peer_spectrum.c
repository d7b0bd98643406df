/* The 5% spectrum that PEER publishes for a record of NGA-West2. */
#include "support/seismic_cases.h"
#include "support/support.h"

START_TEST(matches_peer)
{
    enum {
        MOST = 200
    };
    static double table[MOST][3];
    const size_t count =
        read_shared_table("reference/spectra/RSN8883_psa_5pct.csv", 3, MOST, *table);
    ck_assert_uint_gt(count, 100);
    periodic_motion *motion =
        read_motion(shared_file("reference/spectra/RSN8883_14383980_13849360.AT2"));
    for (size_t i = 0; i < count; i++) {
        double value = 0.0;
        assert_ok(periodic_motion_spectrum(motion, NULL, PERIODIC_PSEUDO_ACCELERATION, 0.05, 1,
                                           &table[i][0], &value));
        assert_close(value, 9.80665 * table[i][1], 1e-3);
    }
    periodic_motion_free(motion);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with("peer_spectrum", &tests);
    tcase_add_test(tests, matches_peer);
    return suite;
}

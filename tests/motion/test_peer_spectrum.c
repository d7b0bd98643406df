/* The 5% spectrum that PEER publishes for a record of NGA-West2. */
#include "support/support.h"

START_TEST(matches_peer)
{
    enum {
        MOST = 200,
        LINES = 3279
    }; /* of five values; the last sample, alone on its line, is left out */
    static double table[MOST][3], record[LINES][5];
    const size_t count =
        read_shared_table("reference/spectra/RSN8883_psa_5pct.csv", 3, MOST, *table);
    ck_assert_uint_gt(count, 100);
    ck_assert_uint_eq(
        read_shared_table("reference/spectra/RSN8883_14383980_13849360.AT2", 5, LINES, *record),
        LINES);
    periodic_motion *motion = NULL;
    assert_ok(periodic_motion_create(5 * (size_t)LINES, *record, 0.005, &motion));
    for (size_t i = 0; i < count; i++) {
        double value = 0.0;
        assert_ok(periodic_motion_spectrum(motion, NULL, PERIODIC_PSEUDO_ACCELERATION, 0.05, 1,
                                           &table[i][0], &value));
        assert_close(value, table[i][1], 1e-3);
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

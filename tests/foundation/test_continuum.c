/* At default accuracy, against solid finite elements. A row's own uncertainty is added to each
 * tolerance. */
#include "support/continuum.h"
#include "support/support.h"

#include <string.h>

static const struct {
    const char *name;
    size_t row_count;
    double tolerance, of_coupling;
} tables[] = {
    {"embedded", 200, 0.01, 0.01},          {"kinematic", 45, 0.005, 0.005},
    {"single_piles", 342, 0.04, 0.06},      {"central_pile", 135, 0.04, 0.06},
    {"pile_moments", 12, 0.1, 0.1},         {"soft_ring", 75, 0.05, 0.05},
    {"finite_cushion", 750, 0.04, 0.04},    {"edges", 480, 0.015, 0.025},
    {"edges_kinematic", 216, 0.015, 0.015}, {"edge_moments", 6, 0.1, 0.1},
};

static continuum_row rows[MOST_CONTINUUM_ROWS];

static bool is_within(const continuum_row *row, double tolerance)
{
    return row->difference <= tolerance + row->uncertainty;
}

START_TEST(every_row_is_within_its_tolerance)
{
    const size_t count = compare_with_continuum(tables[_i].name, false, rows);
    ck_assert_uint_eq(count, tables[_i].row_count);
    for (const continuum_row *row = rows; row < rows + count; row++)
        ck_assert_msg(is_within(row, strcmp(row->term, "coupling") == 0 ? tables[_i].of_coupling
                                                                        : tables[_i].tolerance),
                      "%s.csv:%d is off by %.4f", tables[_i].name, row->line, row->difference);
}
END_TEST

/* Where a model is outside its range, no large error may pass in silence. */
static void assert_right_or_warned(const char *name, bool euler, double tolerance)
{
    const size_t count = compare_with_continuum(name, euler, rows);
    size_t wrong = 0;
    for (const continuum_row *row = rows; row < rows + count; row++) {
        wrong += !is_within(row, tolerance);
        ck_assert_msg(row->is_warned || is_within(row, tolerance), "%s.csv:%d is off by %.4f", name,
                      row->line, row->difference);
    }
    ck_assert_uint_gt(wrong, 0); /* or else the warning is not tested */
}

START_TEST(a_wide_ring_is_right_or_warns)
{
    assert_right_or_warned("wide_rings", false, 0.05);
    ck_assert(!rows[0].is_warned);
}
END_TEST

START_TEST(a_stout_pile_is_right_or_warns)
{
    assert_right_or_warned("stout_piles", false, 0.04);
    ck_assert(!rows[125].is_warned);
}
END_TEST

START_TEST(an_euler_beam_is_right_or_warns)
{
    assert_right_or_warned(_i ? "pile_moments" : "single_piles", true, _i ? 0.1 : 0.15);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with("continuum", &tests);
    tcase_add_loop_test(tests, every_row_is_within_its_tolerance, 0, COUNT(tables));
    tcase_add_test(tests, a_wide_ring_is_right_or_warns);
    tcase_add_test(tests, a_stout_pile_is_right_or_warns);
    tcase_add_loop_test(tests, an_euler_beam_is_right_or_warns, 0, 2);
    return suite;
}

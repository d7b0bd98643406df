/* At default accuracy, against values from elsewhere. All of those have Euler beams. */
#include "reference/impedances.h"
#include "support/support.h"

START_TEST(every_value_that_the_paper_prints)
{
    const printed_value *row = &printed_values[_i];
    const foundation_case model = with_euler_beams(paper_variant_case(row->variant));
    const double complex ours = impedance_of(&model, NULL, row->frequency_hz).k[row->dof][row->dof];
    assert_close(row->imaginary == 0.0 ? creal(ours) : ours, row->real + row->imaginary * I,
                 row->frequency_hz == 5.0 ? 0.04 : 0.09);
}
END_TEST

START_TEST(independent_thin_layer_model)
{
    const model_row *row = &model_rows[_i];
    const foundation_case model = with_euler_beams(paper_variant_case(row->variant));
    const impedance ours = impedance_of(&model, NULL, row->frequency_hz);
    ck_assert_uint_eq(periodic_warning_count(), warned_of("has no overhang"));
    ck_assert(warned_of("has no overhang") == (row->variant == CUSHION_VS300));
    for (int t = 0; t < 5; t++) {
        const int i = model_terms[t][0], j = model_terms[t][1];
        assert_close(ours.k[i][j], row->terms[t][0] + row->terms[t][1] * I,
                     row->variant == PILE_GROUP ? 0.04
                     : i != j                   ? 0.03
                                                : 0.015);
    }
}
END_TEST

START_TEST(boundary_element_pile_group)
{
    const group_row *row = &group_rows[_i];
    const foundation_case model = with_euler_beams(classic_group(2));
    assert_close(impedance_of(&model, NULL, classic_frequency(row->a0)).k[UX][UX],
                 row->real + row->imaginary * I, row->a0 <= 0.6 ? 0.03 : 0.07);
}
END_TEST

START_TEST(boundary_element_single_pile)
{
    const foundation_case model = with_euler_beams(classic_group(1));
    const impedance ours = impedance_of(&model, NULL, 0.0);
    assert_close(creal(ours.k[UX][UX]), single_pile[0], 0.03);
    assert_close(creal(ours.k[UX][RY]), single_pile[1], 0.03);
    assert_close(creal(ours.k[RY][RY]), single_pile[2], 0.03);
    assert_close(ours.k[UY][RX], -ours.k[UX][RY], 1e-10);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with("published", &tests);
    tcase_add_loop_test(tests, every_value_that_the_paper_prints, 0, PRINTED_COUNT);
    tcase_add_loop_test(tests, independent_thin_layer_model, 0, MODEL_COUNT);
    tcase_add_loop_test(tests, boundary_element_pile_group, 0, GROUP_COUNT);
    tcase_add_test(tests, boundary_element_single_pile);
    return suite;
}

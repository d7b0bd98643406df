#include "core/material.h"
#include "support/support.h"

START_TEST(three_ways_give_one_material)
{
    periodic_material *materials[3] = {NULL};
    assert_ok(periodic_material_create_from_vs(200.0, 0.25, 2000.0, 0.02, &materials[0]));
    assert_ok(periodic_material_create_from_shear(80e6, 0.25, 2000.0, 0.02, &materials[1]));
    assert_ok(periodic_material_create_from_young(200e6, 0.25, 2000.0, 0.02, &materials[2]));
    for (int i = 0; i < 3; i++) {
        assert_close(periodic_material_vs(materials[i]), 200.0, 1e-14);
        assert_close(periodic_material_vp(materials[i]), 200.0 * sqrt(3.0), 1e-14);
        assert_close(periodic_material_shear(materials[i]), 80e6, 1e-14);
        assert_close(periodic_material_young(materials[i]), 200e6, 1e-14);
        assert_close(periodic_material_poisson(materials[i]), 0.25, 0.0);
        assert_close(periodic_material_density(materials[i]), 2000.0, 0.0);
        assert_close(periodic_material_damping(materials[i]), 0.02, 0.0);
        periodic_material_free(materials[i]);
    }
}
END_TEST

START_TEST(damping_forms)
{
    periodic_material *material = create_material((material_case){100.0, 0.3, 1000.0, 0.2});
    assert_close(lp_complex_shear(material), 1e7 * (1.0 + 0.4 * I), 1e-14);
    assert_ok(periodic_material_set_damping_form(material, PERIODIC_DAMPING_SHAKE));
    assert_close(lp_complex_shear(material), 1e7 * cexp(2.0 * asin(0.2) * I), 1e-14);
    assert_fails(periodic_material_set_damping_form(material, (periodic_damping_form)7),
                 PERIODIC_INVALID_ARGUMENT, "form is 7");
    periodic_material_free(material);
}
END_TEST

static const struct {
    material_case material;
    const char *words;
} refused[] = {
    {{-150.0, 0.3, 1800.0, 0.0}, "vs is -150"},
    {{NAN, 0.3, 1800.0, 0.0}, "vs is nan"},
    {{INFINITY, 0.3, 1800.0, 0.0}, "vs is inf"},
    {{150.0, 0.5, 1800.0, 0.0}, "poisson is 0.5, but must be from -0.99 to 0.4999"},
    {{150.0, 0.3, 0.0, 0.0}, "density is 0"},
    {{150.0, 0.3, 1800.0, 5.0}, "damping is 5"},
};

START_TEST(bad_values_are_named)
{
    const material_case bad = refused[_i].material;
    periodic_material *material = NULL;
    assert_fails(
        periodic_material_create_from_vs(bad.vs, bad.poisson, bad.density, bad.damping, &material),
        PERIODIC_INVALID_ARGUMENT, refused[_i].words);
    ck_assert_ptr_null(material);
}
END_TEST

START_TEST(null_is_harmless)
{
    assert_fails(periodic_material_create_from_shear(1e7, 0.3, 1800.0, 0.0, NULL),
                 PERIODIC_INVALID_ARGUMENT, "material is NULL");
    ck_assert(isnan(periodic_material_vp(NULL)));
    periodic_material_free(NULL);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with("material", &tests);
    tcase_add_test(tests, three_ways_give_one_material);
    tcase_add_test(tests, damping_forms);
    tcase_add_loop_test(tests, bad_values_are_named, 0, COUNT(refused));
    tcase_add_test(tests, null_is_harmless);
    return suite;
}

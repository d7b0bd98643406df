/* Tables of curves, and the columns of a soil table that name them. */
#include "support/support.h"

#include <string.h>

static periodic_status read_curves(const char *text, periodic_curves **curves)
{
    return periodic_curves_read_memory(strlen(text), text, curves);
}

static const char *const layouts[] = {
    "strain,G/Gmax,damping\n1e-6,1,0.01\n1e-4,0.8,0.05\n1e-2,0.2,0.21\n",
    "Modulus, damping, strain\nDamping (%);Strain (%);G/G0\n1;0,0001;1\n5;0,01;0,8\n21;1;0,2\n",
    "# Shear strain (%)  Modulus ratio  Damping ratio (%)\n0.0001 1 1\n0.01 0.8 5\n1 0.2 21\n",
    "Strain,G/Gmax,Damping\n%,-,%\n0.0001,1,1\n0.01,0.8,5\n1,0.2,21\n",
    "Strain,G/Gmax,Strain,Damping\n1e-6,1,1e-6,1%\n1e-4,0.8,1e-4,5%\n1e-3,0.5,1e-2,21%\n1e-2,0.2\n",
    "淤泥质黏土\n剪应变γ(10^-4),0.01,1,100\n模量比G/Gmax,1,0.8,0.2\n阻尼比λ,0.01,0.05,0.21\n",
    "剪应变(×10⁻⁴)\t动剪切模量比\t阻尼比(%)\n0.01\t1\t1\n1\t0.8\t5\n100\t0.2\t21\n",
};

START_TEST(each_layout_gives_the_same_curves)
{
    periodic_curves *curves = NULL;
    assert_ok(read_curves(layouts[_i], &curves));
    double ratios[2], dampings[2];
    assert_ok(periodic_curves_evaluate(curves, 2, (double[]){1e-5, 1e-3}, ratios, dampings));
    assert_close(ratios[0], 0.9, 1e-12);
    assert_close(ratios[1], 0.5, 1e-12);
    assert_close(dampings[0], 0.03, 1e-12);
    assert_close(dampings[1], 0.13, 1e-12);
    periodic_curves_free(curves);
}
END_TEST

static const char *const faults[][2] = {
    {"1e-6,1,0.01\n1e-4,0.8,0.05\n", "no headings"},
    {"strain,G/Gmax,damping\n0.0001,1,0.01\n0.01,0.8,0.05\n1,0.2,0.21\n", "put (%) in the heading"},
    {"strain,G/Gmax,damping\n1e-6,1,1\n1e-4,0.8,5\n", "put (%) in the heading"},
    {"strain,G/Gmax,damping\n1e-4,1,0.01\n1e-6,0.8,0.05\n", "rising order"},
    {"strain,G/Gmax,damping\n1e-6,1,0.01\n1e-4,O.8,0.05\n", "line 3"},
    {"strain,G/Gmax,damping\n1e-6,1,0.01\n,0.8,0.05\n", "has no strain"},
    {"strain,G/Gmax 1,G/Gmax 2,damping\n1e-6,1,1,0.01\n1e-4,0.8,0.7,0.05\n", "one soil"},
};

START_TEST(faults_are_named)
{
    periodic_curves *curves = NULL;
    assert_fails(read_curves(faults[_i][0], &curves), PERIODIC_INVALID_FILE, faults[_i][1]);
}
END_TEST

static const char *const tables[] = {
    "Thickness (m),Vs (m/s),Density (kg/m3),Poisson,Cu (kPa),Curve,PI (%),OCR,Cu,D50 (mm),"
    "Mean stress (kPa),K0\n"
    "4,150,1800,0.4,30,Darendeli,15,2,,,,0.8\n5,250,1900,0.3,,menq,NP,,6,2,90,\n"
    "6,300,1900,0.3,,Vucetic-Dobry PI30,28-33,,,,,\n3,350,1900,0.3,,Lab 1,,,,,,\nRigid base\n",
    "层厚(m),剪切波速(m/s),密度(kg/m3),泊松比,动力曲线,塑性指数Ip,超固结比,不均匀系数,平均粒径(mm),"
    "平均有效应力(MPa),静止侧压力系数K0\n"
    "4,150,1800,0.4,darendeli,15,2,,,,0.8\n5,250,1900,0.3,Menq,/,,6,2,0.09,\n"
    "6,300,1900,0.3,vucetic_dobry_pi30\n3,350,1900,0.3,lab1\n刚性基底\n",
};

static periodic_curves *curves_of(const periodic_soil *soil, size_t layer)
{
    periodic_curves *curves = NULL;
    assert_ok(periodic_soil_curves(soil, layer, &curves));
    return curves;
}

START_TEST(a_soil_table_gives_each_layers_curves)
{
    periodic_soil_hints *hints = NULL;
    periodic_curves *own = NULL;
    periodic_soil *soil = NULL;
    assert_ok(read_curves(layouts[0], &own));
    assert_ok(periodic_soil_hints_create(&hints));
    assert_ok(periodic_soil_hints_add_curves(hints, "lab_1", own));
    assert_ok(periodic_soil_hints_set_water_table(hints, 1.0));
    assert_ok(periodic_soil_read_memory(strlen(tables[_i]), tables[_i], hints, &soil));
    ck_assert_uint_eq(periodic_warning_count(), 0);
    ck_assert_uint_eq(periodic_soil_layer_count(soil), 4);
    periodic_curves *found[] = {curves_of(soil, 0), curves_of(soil, 1), curves_of(soil, 2),
                                curves_of(soil, 3)};
    ck_assert_double_eq(periodic_curves_get(found[0], PERIODIC_PLASTICITY_INDEX), 15.0);
    ck_assert_double_eq(periodic_curves_get(found[0], PERIODIC_OCR), 2.0);
    ck_assert_double_eq(periodic_curves_get(found[1], PERIODIC_UNIFORMITY), 6.0);
    assert_close(periodic_curves_get(found[1], PERIODIC_GRAIN_SIZE), 2e-3, 1e-12);
    assert_close(periodic_curves_get(found[1], PERIODIC_MEAN_STRESS), 9e4, 1e-12);
    ck_assert_str_eq(periodic_curves_name(found[2]), "vucetic_dobry_pi30");
    ck_assert_str_eq(periodic_curves_name(found[3]), "table");

    /* With no column of damping, Darendeli's least at the stress of the layer's middle. */
    periodic_material *top = NULL;
    double thickness = NAN;
    assert_ok(periodic_soil_layer(soil, 0, &thickness, &top));
    const double stress = 9.80665 * (2.0 * 1800.0 - 1000.0) * 2.6 / 3.0 / 101325.0;
    assert_close(periodic_material_damping(top),
                 0.01 * (0.8005 + 0.0129 * 15.0 * pow(2.0, -0.1069)) * pow(stress, -0.2889), 1e-9);
    for (int i = 0; i < 4; i++)
        periodic_curves_free(found[i]);
    periodic_material_free(top);
    periodic_soil_free(soil);
    periodic_curves_free(own);
    periodic_soil_hints_free(hints);
}
END_TEST

#define HEADINGS "Thickness (m),Vs (m/s),Density (kg/m3),Poisson,Damping (%),Curve,PI,Cu,D50\n"
#define LAYERS(cells)                                                                              \
    HEADINGS "3,120,1800,0.4,3,darendeli,9\n4,150,1800,0.4,3," cells "\n,700,2200,0.3,1\n"

static const char *const not_understood[][2] = {
    {LAYERS("Seed & Sun 1989"), "line 3: the curve \"Seed & Sun 1989\""},
    {LAYERS("darendeli"), "needs a value in a column \"PI\""},
    {LAYERS("darendeli,-5"), "plasticity_index is -5"},
    {LAYERS("menq,,6,2"), "write \"D50 (mm)\""},
};

START_TEST(curves_that_are_not_understood_fail_only_if_they_are_wanted)
{
    const char *text = not_understood[_i][0], *words = not_understood[_i][1];
    periodic_soil *soil = NULL;
    assert_ok(periodic_soil_read_memory(strlen(text), text, NULL, &soil));
    ck_assert(warned_of("so the soil is linear") && warned_of(words));
    ck_assert_ptr_null(curves_of(soil, 0));
    periodic_soil_free(soil);

    periodic_soil_hints *hints = NULL;
    assert_ok(periodic_soil_hints_create(&hints));
    assert_ok(periodic_soil_hints_set_water_table(hints, 1.0));
    assert_fails(periodic_soil_read_memory(strlen(text), text, hints, &soil), PERIODIC_INVALID_FILE,
                 words);
    periodic_soil_hints_free(hints);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with("curve_files", &tests);
    tcase_add_loop_test(tests, each_layout_gives_the_same_curves, 0, COUNT(layouts));
    tcase_add_loop_test(tests, faults_are_named, 0, COUNT(faults));
    tcase_add_loop_test(tests, a_soil_table_gives_each_layers_curves, 0, COUNT(tables));
    tcase_add_loop_test(tests, curves_that_are_not_understood_fail_only_if_they_are_wanted, 0,
                        COUNT(not_understood));
    return suite;
}

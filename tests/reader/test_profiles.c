/* Soil profiles, on invented numbers. */
#include "reader/reading.h"

#include <string.h>

/* What is 0 or NULL is not given. A model is counted from 1 here. */
typedef struct {
    double poisson, damping, density;
    const char *length, *velocity, *density_unit, *damping_unit;
    size_t model;
} hints_case;

static periodic_status read_soil(const char *text, hints_case values, periodic_soil **soil)
{
    periodic_soil_hints *hints = NULL;
    assert_ok(periodic_soil_hints_create(&hints));
    if (values.poisson != 0.0)
        assert_ok(periodic_soil_hints_set_poisson(hints, values.poisson));
    if (values.damping != 0.0)
        assert_ok(periodic_soil_hints_set_damping(hints, values.damping));
    if (values.density != 0.0)
        assert_ok(periodic_soil_hints_set_density(hints, values.density));
    if (values.length)
        assert_ok(periodic_soil_hints_set_length_unit(hints, values.length));
    if (values.velocity)
        assert_ok(periodic_soil_hints_set_velocity_unit(hints, values.velocity));
    if (values.density_unit)
        assert_ok(periodic_soil_hints_set_density_unit(hints, values.density_unit));
    if (values.damping_unit)
        assert_ok(periodic_soil_hints_set_damping_unit(hints, values.damping_unit));
    if (values.model)
        assert_ok(periodic_soil_hints_set_model(hints, values.model - 1));
    const periodic_status status = periodic_soil_read_memory(strlen(text), text, hints, soil);
    periodic_soil_hints_free(hints);
    return status;
}

/* Also frees the soil. */
static void expect_soil(periodic_soil *soil, size_t count, const stratum *layers)
{
    ck_assert_uint_eq(periodic_soil_layer_count(soil), count - 1);
    for (size_t i = 0; i < count; i++)
        expect_layer(soil, i, layers[i]);
    periodic_soil_free(soil);
}

/* Vp = 3 Vs is a Poisson's ratio of 7/16. */
#define NU 0.4375
static const stratum site[] = {{2.5, 150.0, NU, 1800.0, 0.02},
                               {10.0, 300.0, NU, 2000.0, 0.02},
                               {0.0, 800.0, NU, 2000.0, 0.02}};

#define HEADINGS "Thickness (m),Vs (m/s),Density (kg/m3),Poisson,Damping\n"
#define LAYERS "2.5,150,1800,0.4375,0.02\n10,300,2000,0.4375,0.02\n"
#define ROWS LAYERS ",800,2000,0.4375,0.02\n"
#define GEOPSY "3\n2.5 450 150 1800\n10 900 300 2000\n0 2400 800 2000\n"
#define SEISMOSOIL "2.5\t150\t0.02\t1800\t1\n10\t300\t0.02\t2000\t2\n0\t800\t0.02\t2000\t0\n"
#define MODEL96(isotropy, q)                                                                       \
    "MODEL.01\nH vs depth\n" isotropy "\nKGS\nFLAT EARTH\n1-D\nCONSTANT VELOCITY\n"                \
    "LINE08\nLINE09\nLINE10\nLINE11\nH(KM) VP(KM/S) VS(KM/S) RHO(GM/CC) QP QS ETAP ETAS FREFP "    \
    "FREFS\n"                                                                                      \
    "0.0025 0.45 0.15 1.8 50 " q " 0 0 1 1\n0.01 0.9 0.3 2.0 50 " q " 0 0 1 1\n"                   \
    "40.0 2.4 0.8 2.0 50 " q " 0 0 1 1\n"

#define DEEPSOIL(type, shear_1, shear_2, base, units)                                              \
    "[SHEAR_TYPE]:[" type "]\n[NUM_LAYERS]:[2]\n[LAYER]:[1]\n"                                     \
    "\t[THICKNESS]:[2.5] [WEIGHT]:[17.65197] [SHEAR]:[" shear_1 "] [SS_DAMP]:[0.02]\n"             \
    "\t[DAMPING]:[0.3] [0.4]\n[LAYER]:[2]\n"                                                       \
    "\t[THICKNESS]:[10] [WEIGHT]:[19.6133] [SHEAR]:[" shear_2 "] [SS_DAMP]:[0.02]\n"               \
    "[LAYER]:[TOP_OF_ROCK]\n[HALFSPACE]:[" base "]\n[RS_DAMPING]:[0.05]\n[UNITS]:[" units "]\n"
#define ROCK(shear) "ELASTIC] [UNIT_WEIGHT]:[19.6133] [SHEAR]:[" shear "] [DAMPING]:[0.02"
#define NAMED(name)                                                                                \
    name ",2.5,150,1800,0.4375,0.02\n" name ",10,300,2000,0.4375,0.02\n" name                      \
         ",,800,2000,0.4375,0.02\n"
#define WITH_COLUMN(heading, a, b, c)                                                              \
    heading "," HEADINGS a ",2.5,150,1800,0.4375,0.02\n" b ",10,300,2000,0.4375,0.02\n" c          \
            ",,800,2000,0.4375,0.02\n"

/* Each is `site`. */
static const struct {
    const char *text;
    hints_case hints;
    const char *warning;
} profiles[] = {
    {.text = HEADINGS ROWS},
    {.text = "Soil type H (m) Vs (m/s) rho (t/m3) nu xi Description\nfill 2.5 150 1.8 0.4375 0.02 "
             "loose and wet\n"
             "clay 10 300 2 0.4375 0.02 stiff\nrock 0 800 2 0.4375 0.02 fresh granite\n"},
    {.text =
         "h (m);Vs (m/s);rho "
         "(t/"
         "m3);nu;xi\n2,5;150.0;1,8;0,4375;0,02\n10;3.00E+02;2;0,4375;0,02\n;800;2;0,4375;0,02\n"},
    {.text = "Borehole 7: Vs, density\n\n" HEADINGS "# logged twice\n" ROWS "Total,12.5\n,,,,\n"},
    {.text = "DAMPING RATIO [%];Ρ [T/M³];VP [M/S];SHEAR WAVE VELOCITY, VS [M/S];H [M];NAME\n"
             "2;1,8;450;150;2,5;\"fill; loose\"\n2;2;900;300;10;clay\n2;2;2400;800;∞;rock\n"},
    {.text = "layer,thickness_m,vs_mps,vp_km_s,rho_g_cm3,qs\n"
             "#1,2.5,150,0.45,1.8,25\n#2,10,300,0.9,2,25\n#3,0,800,2.4,2,25\n"},
    {.text = "土层,层厚/m,剪切波速Vs/(m·s-1),天然密度（g/cm³）,泊松比μ,阻尼比\n"
             "填土,2.5,150,1.8,0.4375,2%\n黏土,10,300,2,0.4375,2%\n基岩,—,800,2,0.4375,2%\n"},
    {.text = "h\tVs\tdensity\tnu\txi\nm\tm/s\tkg/m3\t-\t%\n"
             "2.5\t150\t1800\t0.4375\t2\n10\t300\t2000\t0.4375\t2\n\t800\t2000\t0.4375\t2\n"},
    {.text = "h Vs density nu xi\n(m) (m/s) (kg/m3) (-) (%)\n"
             "2.5 150 1800 0.4375 2\n10 300 2000 0.4375 2\n0 800 2000 0.4375 2\n"},
    {.text = "Layer Thickness (m) Vs (m/s) Unit weight (kN/m3) Poisson's ratio Damping (%)\n"
             "made ground 2.5 150 17.65197 0.4375 2\nclay 10 300 19.6133 0.4375 2\n"
             "rock 800 19.6133 0.4375 2\n"},
    {.text = "# h(m)  Vs(m/s)  rho(kg/m3)  nu  damping\n"
             "2.5 150 1.8D3 0.4375 0.02\n10 300 2.0+003 0.4375 0.02\n0 800 2000 0.4375 0.02\n"},
    {.text = "Top depth (m),Vs (m/s),Density (kg/m3),Poisson,Damping\n"
             "0,150,1800,0.4375,0.02\n2.5,300,2000,0.4375,0.02\n12.5,800,2000,0.4375,0.02\n"},
    {.text = "层底深度(m),Vs (m/s),Density (kg/m3),Poisson,Damping\n"
             "2.5,150,1800,0.4375,0.02\n12.5,300,2000,0.4375,0.02\n,800,2000,0.4375,0.02\n"},
    {"h,vs,rho,damping\n250,0.15,1.8,2\n1000,0.3,2,2\n0,0.8,2,2\n",
     .hints = {NU, 0.0, 0.0, "cm", "km/s", "g/cm^3", "percent", 0}},
    {"h (m),vs (m/s),rho (kg/m3)\n2.5,150,1800\n10,300,\n0,800,\n",
     .hints = {.poisson = NU, .damping = 0.02, .density = 2000.0}},
    {HEADINGS ROWS, .hints.poisson = 0.3, .warning = "Poisson's ratio of 0.3 was not used"},
    {HEADINGS LAYERS "5,800,2000,0.4375,0.02\n", .warning = "line 4: the last row has a thickness"},
    {"h (m),Vs (m/s),Vp (m/s),nu,rho (t/m3),Q\n2.5,150,450,0.3,1.8,25\n10,300,900,0.3,2,25\n"
     "0,800,2400,0.3,2,25\n",
     .warning = "Vp was used"},
    {.text = MODEL96("ISOTROPIC", "25")},
    {.text = MODEL96("ISOTROPIC", "0.400E-01")},
    {MODEL96("ISOTROPIC", "0"), .hints.damping = 0.02},
    {"# Layered model 1: value=0.3\n# thickness Vp Vs density\n" GEOPSY, .hints.damping = 0.02},
    {.text = "Site A\n3 # layers\n2,5 450 150 1800 50 25\n10 900 300 2000 50 25\n"
             "0 2400 800 2000 50 25\n"},
    {"1\n0 900 400 1900\n# next\n" GEOPSY, .hints = {.damping = 0.02, .model = 2}},
    {"1" GEOPSY, .hints.damping = 0.02, .warning = "gives 13 rows, but it holds 3"},
    {SEISMOSOIL, .hints.poisson = NU},
    {"Site A\n2.5,150,2,1.8,1\n10,300,2,2,2\n0,800,2,2,0\n",
     .hints = {.poisson = NU, .density_unit = "g/cm3", .damping_unit = "%"}},
    {DEEPSOIL("VELOCITY", "150", "300", ROCK("800"), "METRIC"), .hints.poisson = NU},
    {DEEPSOIL("MODULUS", "40500", "180000", ROCK("1280000"), "METRIC"), .hints.poisson = NU},
    {.text = "MODEL.01\nA\nISOTROPIC\nKGS\nFLAT EARTH\n1-D\nCONSTANT VELOCITY\nVs from MASW\n2004 "
             "5 6\n2-D\n\n"
             "H VP VS RHO QP QS ETAP ETAS FREFP FREFS\n0.0025 0.45 0.15 1.8 50 25 0 0 1 1\n"
             "0.01 0.9 0.3 2.0 50 25 0 0 1 1\n0 2.4 0.8 2.0 50 25 0 0 1 1\n"},
    {.text = "Name," HEADINGS NAMED(
         "Medium sand") "Weighted average,,250,1960,0.4,0.02\n,,,,,\nVs30,,417\n"},
    {.text = "Name," HEADINGS NAMED("Average rock") "平均值,,250,1960,0.4,0.02\n"},
    {"Borehole," HEADINGS "A,3,100,1800,0.3,0.02\n,5,200,1800,0.3,0.02\n" NAMED("B"),
     .hints.model = 2},
    {.text = WITH_COLUMN("Top (m)", "0", "2.5", "12.5")},
    {.text = WITH_COLUMN("Top (m)", "100", "97.5", "87.5")},
    {.text = WITH_COLUMN("\"gamma (a, b)\"", "1", "2", "3")},
    {.text = WITH_COLUMN("γ' (kN/m3)", "8", "10", "10")},
    {.text = WITH_COLUMN("Gmax (MPa)", "40.5", "180", "?")},
    {WITH_COLUMN("Gmax (MPa)", "40.5", "90", "1280"),
     .warning = "line 3: the shear modulus disagrees"},
    {WITH_COLUMN("Unit weight (kN/m3)", "15", "19.6", "19.6"),
     .warning = "line 2: the density and"},
    {WITH_COLUMN("Qs", "25", "25", "50"), .warning = "line 4: the damping and Qs"},
    {WITH_COLUMN("Layer", "1", "2", "1"), .warning = "line 4: \"Layer\" starts again"},
    {.text = "h (m),Vs (m/s),rho (kg/m3),nu,xi,,Strain (%),Damping (%)\n"
             "2.5,150,1800,0.4375,0.02,,0.001,1\n10,300,2000,0.4375,0.02,,0.01,3\n"
             "0,800,2000,0.4375,0.02,,0.1,9\n,,,,,,1,20\n"},
    {"h (m),Vs (m/s),,h (m),Vs (m/s),rho (t/m3)\n4,100,,2.5,150,1.8\n0,500,,10,300,2\n,,,0,800,2\n",
     .hints = {.poisson = NU, .damping = 0.02, .model = 2}},
};

START_TEST(each_layout_gives_the_same_soil)
{
    periodic_soil *soil = NULL;
    assert_ok(read_soil(profiles[_i].text, profiles[_i].hints, &soil));
    expect_warning(profiles[_i].warning);
    expect_soil(soil, COUNT(site), site);
}
END_TEST

START_TEST(feet_and_pounds)
{
    const char text[] = "Thickness (ft),Vs (fps),Unit Weight (pcf),Poisson Ratio,Dmin (%)\n"
                        "10,500,100,0.3,1\nhalf-space,2500,150,0.25,0.5\n";
    const double pcf = 16.01846337396;
    periodic_soil *soil = NULL;
    assert_ok(periodic_soil_read_memory(strlen(text), text, NULL, &soil));
    expect_soil(soil, 2,
                (const stratum[]){{3.048, 152.4, 0.3, 100.0 * pcf, 0.01},
                                  {0.0, 762.0, 0.25, 150.0 * pcf, 0.005}});
}
END_TEST

/* The second layer has a modulus in place of its Vs, and the half-space no thickness. */
START_TEST(a_shake_deck)
{
    const char text[] = "Option 1\n    1\n    1\n    2 curve\n0.0001    1.\nOption 2\n    2\n"
                        "    1    3      Column\n"
                        "    1    2          10.00                .050      .100      500.\n"
                        "    2    1     20.       2000.     .04       .125\n"
                        "    3    3                               .010      .150     2500.\n"
                        "Option 3\n    3\n";
    const double pcf = 16.01846337396, ksf = 47880.2589803358;
    periodic_soil *soil = NULL;
    assert_ok(read_soil(text, (hints_case){.poisson = 0.3}, &soil));
    expect_warning(NULL);
    expect_soil(
        soil, 3,
        (const stratum[]){{3.048, 152.4, 0.3, 100.0 * pcf, 0.05},
                          {6.096, sqrt(2000.0 * ksf / (125.0 * pcf)), 0.3, 125.0 * pcf, 0.04},
                          {0.0, 762.0, 0.3, 150.0 * pcf, 0.01}});
}
END_TEST

START_TEST(deepsoil_on_a_rigid_base_in_feet)
{
    periodic_soil *soil = NULL;
    assert_ok(read_soil(DEEPSOIL("VELOCITY", "500", "1000", "RIGID", "ENGLISH"),
                        (hints_case){.poisson = 0.3}, &soil));
    ck_assert_uint_eq(periodic_soil_layer_count(soil), 2);
    expect_layer(soil, 1, (stratum){3.048, 304.8, 0.3, 19.6133 * 16.01846337396, 0.02});
    periodic_material *halfspace = NULL;
    assert_ok(periodic_soil_halfspace(soil, &halfspace));
    ck_assert_ptr_null(halfspace);
    periodic_soil_free(soil);
}
END_TEST

START_TEST(two_bare_columns_are_thickness_and_vs)
{
    periodic_soil *soil = NULL;
    assert_ok(read_soil("2.5 150\n0 800\n",
                        (hints_case){.poisson = 0.3, .damping = 0.02, .density = 1900.0}, &soil));
    expect_warning(NULL);
    expect_soil(
        soil, 2,
        (const stratum[]){{2.5, 150.0, 0.3, 1900.0, 0.02}, {0.0, 800.0, 0.3, 1900.0, 0.02}});
}
END_TEST

/* 12.5 / (2.5 / 150 + 10 / 300) is 250. */
static const char *const doubted[][2] = {
    {HEADINGS LAYERS ",250,1960,0.4,0.02\n", "its Vs is an average of the layers'"},
    {"h (m),Vs (m/s),γ (kN/m3),nu,xi\n3,150,9,0.3,0.02\n0,800,22,0.3,0.01\n", "not the buoyant"},
};

START_TEST(an_unlabelled_summary_or_buoyant_weight_is_doubted)
{
    periodic_soil *soil = NULL;
    assert_ok(read_soil(doubted[_i][0], (hints_case){0}, &soil));
    expect_warning(doubted[_i][1]);
    periodic_soil_free(soil);
}
END_TEST

START_TEST(no_damping_is_zero_with_a_warning)
{
    const char *text = _i ? GEOPSY : MODEL96("ISOTROPIC", "0");
    stratum undamped[COUNT(site)];
    for (int i = 0; i < COUNT(site); i++) {
        undamped[i] = site[i];
        undamped[i].damping = 0.0;
    }
    periodic_soil *soil = NULL;
    assert_ok(periodic_soil_read_memory(strlen(text), text, NULL, &soil));
    expect_warning("no damping, so it is zero");
    expect_soil(soil, COUNT(site), undamped);
}
END_TEST

static const struct {
    const char *text, *words;
    periodic_status status;
    hints_case hints;
} refused[] = {
    {SEISMOSOIL, "PySeismoSoil, line 1: the layer is incomplete; it has no Vp", BAD_ARGUMENT},
    {"h (m),Vs (m/s)\n2,100\n0,300\n", "give poisson; it has no density, so give density",
     BAD_ARGUMENT},
    {"h,vs,rho,nu\n2,150,1800,0.3\n0,300,1900,0.3\n",
     "give length_unit (m or ft), velocity_unit (m/s or ft/s), density_unit", BAD_ARGUMENT},
    {HEADINGS "2,150,1800,0.3,0.5\n0,300,1900,0.3,0.5\n", "give damping_unit", BAD_ARGUMENT},
    {HEADINGS LAYERS ",800,2000,0.3\n", "line 4: the layer is incomplete; it has no damping",
     BAD_ARGUMENT},
    {HEADINGS ROWS, "length_unit is ft, but the file is in m", BAD_ARGUMENT,
     .hints.length = "feet"},
    {GEOPSY GEOPSY, "2 models; give model, from 0 to 1", BAD_ARGUMENT},
    {GEOPSY, "model is 1", BAD_ARGUMENT, .hints.model = 2},
    {HEADINGS, "no layers", BAD_FILE},
    {HEADINGS ROWS ROWS, "line 4: the thickness is missing", BAD_FILE},
    {HEADINGS "2,NaN,1800,0.3,0.02\n" ROWS, "line 2: the Vs \"NaN\" is not a number", BAD_FILE},
    {HEADINGS "2,150-200,1800,0.3,0.02\n" ROWS, "\"150-200\" is not a number", BAD_FILE},
    {HEADINGS "2,,1800,0.3,0.02\n" ROWS, "has no Vs", BAD_FILE},
    {HEADINGS "2 ft,150,1800,0.3,0.02\n" ROWS, "not in its heading's unit", BAD_FILE},
    {HEADINGS "2,5,150,1800,0.3,0.02\n" ROWS, "6 cells under 5 headings", BAD_FILE},
    {HEADINGS "2,150,1800,0.5,0.02\n" ROWS, "soil table, line 2: poisson is 0.5", BAD_FILE},
    {HEADINGS "2,150,1.8,0.3,0.02\n" ROWS, "density of 1.8 kg/m3", BAD_FILE},
    {HEADINGS "2,0.15,1800,0.3,0.02\n" ROWS, "Vs of 0.15 m/s", BAD_FILE},
    {"h (m);Vs (m/s);rho (t/m3);nu\n2,5;150;1,8;0,3\n0;1.200;2;0,3\n", "decimal mark", BAD_FILE},
    {"h (m),Vs (mph),rho (t/m3)\n2,150,1.8\n", "the unit in \"Vs (mph)\"", BAD_FILE},
    {"h (m),Vs (m/s),Vs (ft/s)\n2,150,492\n", "keep one of them", BAD_FILE},
    {"h (m),Vs30 (m/s),rho (t/m3)\n2,150,1.8\n", "no heading is the shear-wave", BAD_FILE},
    {"Depth (m),Vs (m/s),rho (t/m3)\n2,150,1.8\n", "\"Top depth (m)\" or", BAD_FILE},
    {"Top (m),Bottom (m),Vs (m/s)\n0,2,150\n3,,300\n", "line 3: the layer's top is at 3", BAD_FILE},
    {"2\n2 150 450 1800\n0 300 900 1900\n", "Geopsy, line 2: Vp is 150", BAD_FILE},
    {"2\n2 450 NaN 1800\n0 900 300 1900\n", "Geopsy, line 2: \"NaN\"", BAD_FILE},
    {GEOPSY "5 900 300\n", "Geopsy, line 5: expected", BAD_FILE},
    {"2\tNaN\t0.02\t1800\t1\n" SEISMOSOIL, "PySeismoSoil, line 1: \"NaN\"", BAD_FILE},
    {MODEL96("TRANSVERSE ISOTROPIC", "25"), "model96, line 3", BAD_FILE},
    {MODEL96("ISOTROPIC", "25") "0.0 2.4 0.8 2.0 50 2", "line 16: there are 6 numbers", BAD_FILE},
    {"2 150 1800\n0 300 1900\n", "no row of headings", BAD_FILE},
    {"2 150\n12 300\n30 800\n", "must be a thickness that ends in 0", BAD_FILE},
    {"2 NaN\n10 300\n0 800\n", "line 1", BAD_FILE},
    {"Borehole," HEADINGS NAMED("A") NAMED("B"), "2 models; give model", BAD_ARGUMENT},
    {WITH_COLUMN("Top (m)", "0", "10", "0"), "line 3: the depths go from 0 to 10", BAD_FILE},
    {"Top (m),h (m),Vs (m/s)\n0,3,150\n3,3,300\n0,4,140\n", "line 4: the depths go from 3 to 0",
     BAD_FILE},
    {WITH_COLUMN("Bottom (m)", "2.5", "14", ""), "but the thickness on line 3 is 10", BAD_FILE},
    {"h (m),Vs (m/s),γ' (kN/m3),nu\n2,150,8,0.3\n0,300,12,0.3\n", "give density", BAD_ARGUMENT},
    {DEEPSOIL("VELOCITY", "150", "", "RIGID", "METRIC"), "DEEPSOIL, line 7", BAD_FILE},
    {DEEPSOIL("VELOCITY", "150", "300", "RIGID", ""), "give length_unit", BAD_ARGUMENT},
    {"    2\n    1    2\n    1    1          10.00                .050      .100      500.\n",
     "SHAKE91, line 3: expected layer 2 of 2", BAD_FILE},
};

START_TEST(faults_are_named)
{
    periodic_soil *soil = NULL;
    assert_fails(read_soil(refused[_i].text, refused[_i].hints, &soil), refused[_i].status,
                 refused[_i].words);
    ck_assert_ptr_null(soil);
}
END_TEST

START_TEST(hints_are_checked)
{
    const periodic_status invalid = PERIODIC_INVALID_ARGUMENT;
    periodic_soil_hints *hints = NULL;
    assert_ok(periodic_soil_hints_create(&hints));
    assert_fails(periodic_soil_hints_set_poisson(hints, NAN), invalid, "poisson is nan");
    assert_fails(periodic_soil_hints_set_damping(hints, 5.0), invalid, "damping is 5");
    assert_fails(periodic_soil_hints_set_density(hints, -1.0), invalid, "density is -1");
    assert_fails(periodic_soil_hints_set_length_unit(hints, "m/s"), invalid, "one of m, cm");
    assert_fails(periodic_soil_hints_set_velocity_unit(hints, NULL), invalid,
                 "velocity_unit is NULL");
    assert_fails(periodic_soil_hints_set_model(NULL, 0), invalid, "hints is NULL");
    periodic_soil_hints_free(hints);
    periodic_soil_hints_free(NULL);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with("soil profiles", &tests);
    tcase_add_loop_test(tests, each_layout_gives_the_same_soil, 0, COUNT(profiles));
    tcase_add_test(tests, feet_and_pounds);
    tcase_add_test(tests, a_shake_deck);
    tcase_add_test(tests, deepsoil_on_a_rigid_base_in_feet);
    tcase_add_test(tests, two_bare_columns_are_thickness_and_vs);
    tcase_add_loop_test(tests, an_unlabelled_summary_or_buoyant_weight_is_doubted, 0,
                        COUNT(doubted));
    tcase_add_loop_test(tests, no_damping_is_zero_with_a_warning, 0, 2);
    tcase_add_loop_test(tests, faults_are_named, 0, COUNT(refused));
    tcase_add_test(tests, hints_are_checked);
    return suite;
}

/* Records in plain text and CSV, and DEEPSOIL's. */
#include "reader/reading.h"

#include <stdio.h>
#include <string.h>

#define PLAIN "plain text"
#define VALUES 4, .values = {0.5, -1.25, 2.0, -0.75}
#define COLUMN "0.5\n-1.25\n2\n-0.75\n"
#define TABLE "0 0.5\n0.01 -1.25\n0.02 2\n0.03 -0.75\n"
#define CSV "0,0.5\n0.01,-1.25\n0.02,2\n0.03,-0.75\n"
#define THREE_COLUMNS "0,9,0.5\n0.01,7,-1.25\n0.02,8,2\n0.03,6,-0.75\n"
#define MILLISECONDS "0,0.5\n10,-1.25\n20,2\n30,-0.75\n"

/* Each holds VALUES in gal, 0.01 s apart, and says so. */
static const char *const complete[] = {
    "time,acc (gal)\n" CSV,
    "TIME [SEC],ACCELERATION [CM/S^2]\n" CSV,
    "time_s,acc_cm_s2\n" CSV,
    "t/s,a/gal\n" CSV,
    "时间（s）,加速度（cm/s²）\n" CSV,
    "Station 12,\n,\ntime,north\ns,cm/s/s\n" CSV ",\n,\n",
    "# Time (sec) Accel (cm s-2)\n" TABLE,
    "Time Acceleration\n(sec) (cm/sec/sec)\n" TABLE,
    "Ground motion\nUnits: Gal\n" TABLE "END\n",
    "2003-01-02\n1940 El Centro\nPGA = 0.002 g\nvalues in gal\n" TABLE,
    "time (ms),acc (gal)\n" MILLISECONDS,
    "dt = 10 ms, unit: gal\n" MILLISECONDS,
    "sep=;\nt;a (gal)\n0;0,5\n0,01;-1,25\n0,02;2\n0,03;-0,75\n",
    "t\ta (gal)\n0\t0,5\n0,01\t-1,25\n\n0,02\t2\n0,03\t-0,75",
    "\"t\",\"a (gal)\"\n\"0\",\"0,5\"\n\"0,01\",\"-1,25\"\n\"0,02\",2\n\"0,03\",\"-0,75\"\n",
    "t, a (gal),\n5.00, 0.5,\n5.01, -1.25,\n5.02, 2,\n5.03, -0.75,\n",
    "acc (gal),time (s)\n0.5,0\n-1.25,0.01\n2,0.02\n-0.75,0.03\n",
    "unit: gal\n0.5,0\n-1.25,0.01\n2,0.02\n-0.75,0.03\n",
    ",time,acc (gal)\n0,0,0.5\n1,0.01,-1.25\n2,0.02,2\n3,0.03,-0.75\n",
    "unit: gal\n1 0 0.5\n2 0.01 -1.25\n3 0.02 2\n4 0.03 -0.75\n",
    "time (s),velocity (cm/s),acceleration (cm/s2)\n" THREE_COLUMNS,
    "time (s),x (m/s),x (gal)\n" THREE_COLUMNS,
    "Station,time,acc (gal),Remarks\nA1,0,0.5,\"start, "
    "quiet\"\nA1,0.01,-1.25,\nA1,0.02,2,peak\nA1,0.03,-0.75\n",
    "time,acc (gal)\n-,gal\n" CSV,
    "unit: gal\nAcceleration record\n" TABLE,
    "t,v (cm/s),t,a (gal)\n0,1,0,0.5\n0.01,1,0.01,-1.25\n0.02,1,0.02,2\n0.03,1,0.03,-0.75\n",
    "unit: gal\nAcceleration, Kobe\n" CSV,
    "# dt=0.01s\nacc (gal)\n" COLUMN,
    "Sampling rate: 100 Hz\nShear wave velocity: 300 m/s\nunits = cm/s2\n" COLUMN,
    "time step (s),0.01\nunit,gal\n" COLUMN,
    "单位：gal，时间间隔：0,01秒\n0,5\n-1,25\n2\n-0,75\n",
    "采样频率：100Hz 加速度(gal)\n" COLUMN,
    "4 points at equal spacing of 0.01 sec\nThe units are (gal)\n0.5 -1.25\n2 -0.75\n",
    "unit: gal\n4 0.01\n" COLUMN,
    "unit: gal\n4 0.01\n" TABLE,
    "dt 0.01\nunit gal\n5.0D-01-1.25d+00 0.2+001-75.0-02\n",
    "dt: 0.01, unit: gal\n0.50000000-1.25000002.00000000-0.7500000\n",
    "Accelerogram: G:\\motions\\step 0.5\\demo.txt\nunit: gal\n" TABLE,
    "Station G, Gal Oya\nReactor Unit G\nAcc. in cm/sec^2 and dt=0.01 sec.\n" COLUMN,
    "Delta 0.25\nFS 25 Bayview\nLoad step = 0.5\nPeriod increment 0.02 s\ndt = 0.01\nKobe NS "
    "(gal)\n" COLUMN,
    "Sensor range (m/s2)\nTrigger (g): 0.01\nConverted from m/s2\n100 sps, data in gal\n" COLUMN,
    "Time Increment (s) : 0.01\nAcceleration series in cm/s/s\n0.5 -1.25 2 -0.75\n",
    "$ 4 POINTS OF ACCEL DATA EQUALLY SPACED AT .010 SEC. (UNITS: CM/SEC/SEC)\n$ copied\n" COLUMN,
    "* 4 points of accel data equally spaced at .010 sec, in cm/sec2.\n" TABLE,
    "Spectrum-compatible record, values in gal\n" TABLE,
    "time,acc (gal),,Period (s),PSA "
    "(g)\n0,0.5,,0.1,1\n0.01,-1.25,,0.2,2\n0.02,2,,,\n0.03,-0.75,,,\n",
    "Period;Sa (g);;t;a (gal)\n1;1;;0;0,5\n2;2;;0,01;-1,25\n3;1;;0,02;2\n4;1;;0,03;-0,75\n5;1;;;\n",
    "time,flag,acc (gal),\n0,ok,0.5\n0.01,,-1.25\n0.02,ok,2\n0.03,bad,-0.75\n",
    "time (s),Arias (%),acc (gal)\n" THREE_COLUMNS,
};

START_TEST(a_file_may_say_everything)
{
    const record_case expected = {NULL, NULL, 0.01, GAL, VALUES};
    expect_record(&expected, strlen(complete[_i]), complete[_i]);
}
END_TEST

static const record_case records[] = {
    {COLUMN, PLAIN, 0.02, 1.0, VALUES, .given = {"m/s2", 0.02, 0}},
    {TABLE, PLAIN, 0.01, 0.3048, VALUES, .given.unit = "ft/s^2"},
    {THREE_COLUMNS, PLAIN, 0.01, GAL, VALUES, .given = {"gal", 0.0, 2}},
    {"t,a (g),b (m/s2)\n" THREE_COLUMNS, PLAIN, 0.01, 1.0, VALUES, .given.channel = 2},
    {"NS EW\n9 0.5\n7 -1.25\n8 2\n6 -0.75\n", PLAIN, 0.02, GAL, VALUES, .given = {"gal", 0.02, 2}},
    {"1 0.5\n2 -1.25\n3 2\n4 -0.75\n", PLAIN, 0.02, GAL, VALUES, .given = {"gal", 0.02, 0}},
    {MILLISECONDS, PLAIN, 0.01, GAL, VALUES, .given = {"gal", 0.01, 0}},
    {"Kobe record one\n0.5 -1.25 2\n-0.75\n", PLAIN, 0.02, GAL, VALUES, .given = {"gal", 0.02, 0},
     .warning = "read as samples in turn"},
    {"0.5 -1.25\n-2 0.75\n1 1\n", PLAIN, 0.02, GAL, 6, .values = {0.5, -1.25, -2, 0.75, 1, 1},
     .given = {"gal", 0.02, 0}, .warning = "read as samples in turn"},
    {"1 2 3 4 5\n6 7 8 9 10\n11\n", PLAIN, 0.02, GAL, 11,
     .values = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11}, .given = {"gal", 0.02, 0}},
    {"0 1 0.02 -2 0.04 3\n0.06 -4 0.08 5 0.1 -6\n0.12 7\n", PLAIN, 0.02, GAL, 7,
     .values = {1, -2, 3, -4, 5, -6, 7}, .given.unit = "gal"},
    {"4 0.01\n0.01 0.5\n0.02 -1.25\n0.03 2\n0.04 -0.75\n", "DEEPSOIL", 0.01, G, VALUES},
    {"6 0.01\n" TABLE, "DEEPSOIL", 0.01, G, VALUES, .warning = "header gives 6"},
    {"4 0.01\n" TABLE, "DEEPSOIL", 0.01, GAL, VALUES, .given.unit = "gal",
     .warning = "such files are in g"},
    {"5\n1\n-2\n3\n-4\n2\n", PLAIN, 0.02, GAL, 5, .values = {1, -2, 3, -4, 2},
     .given = {"gal", 0.02, 0}, .warning = "taken for the count"},
    {"0.5\n-1.25\n2\n\n-0.75\n", PLAIN, 0.02, GAL, VALUES, .given = {"gal", 0.02, 0},
     .warning = "line 4: a line with no value"},
    {"about 0.25\n" COLUMN, PLAIN, 0.02, GAL, VALUES, .given = {"gal", 0.02, 0},
     .warning = "read as a title"},
    {"Unit: gal\nScale factor: 0.1\n" TABLE, PLAIN, 0.01, GAL, VALUES,
     .warning = "line 2: the header speaks of a factor"},
    {"Step A(gal) B(g)\n0 9 0.5\n0.01 7 -1.25\n0.02 8 2\n0.03 6 -0.75\n", PLAIN, 0.01, G, VALUES,
     .given.channel = 2},
    {"0 100\n0.01 -300\n", PLAIN, 0.01, G, 2, .values = {100, -300}, .given.unit = "g",
     .warning = "check that the unit is g"},
    {"time (s),a (gal)\n" MILLISECONDS, PLAIN, 10.0, GAL, VALUES, .warning = "time step of 10 s"},
    {"1e-3\n2e-3\n-1e-3\n2e-3\n1", PLAIN, 0.02, G, 5, .values = {1e-3, 2e-3, -1e-3, 2e-3, 1},
     .given = {"g", 0.02, 0}, .warning = "may be cut short"},
    {"5\n0.02\n1\n-2\n3\n-4\n2\n", PLAIN, 0.02, GAL, 5, .values = {1, -2, 3, -4, 2},
     .given = {"gal", 0.02, 0}, .warning = "from line 3 on"},
    {"0.02 5 1\n1\n-2\n3\n-4\n2\n", PLAIN, 0.02, GAL, 5, .values = {1, -2, 3, -4, 2},
     .given = {"gal", 0.02, 0}, .warning = "from line 2 on"},
    {"NPTS = 4\n9 0.5\n7 -1.25\n8 2\n6 -0.75\n", PLAIN, 0.02, GAL, VALUES,
     .given = {"gal", 0.02, 2}},
    {"t,a (g),,t,b (gal)\n0,1,,0,0.5\n0.02,-1,,0.01,-1.25\n,,,0.02,2\n,,,0.03,-0.75\n", PLAIN, 0.01,
     GAL, VALUES, .given.channel = 2},
    {"# Sampling Freq(Hz) 100Hz\n# Scale Factor 1(gal)/1\n# Memo.\ntime,acc (gal)\n" CSV, PLAIN,
     0.01, GAL, VALUES, .warning = "speaks of a factor"},
    {"1 2 3 4 1\n3 2 1 0 2\n-1 -2 -3 -4 3\n-3 -2 4\n", PLAIN, 0.02, GAL, 14,
     .values = {1, 2, 3, 4, 3, 2, 1, 0, -1, -2, -3, -4, -3, -2}, .given = {"gal", 0.02, 0}},
    {"0 -600\n0.01 -999\n0.02 -500\n0.03 100\n", PLAIN, 0.01, GAL, 4,
     .values = {-600, -999, -500, 100}, .given.unit = "gal"},
};

START_TEST(the_caller_gives_the_rest)
{
    expect_record(&records[_i], strlen(records[_i].text), records[_i].text);
}
END_TEST

#define ALL_GIVEN .given = {"g", 0.01, 0}

static const refused_record refused[] = {
    {TABLE, "give unit", BAD_ARGUMENT},
    {"Peak 0.3 g\n" TABLE, "give unit", BAD_ARGUMENT},
    {"units of 0.01 g\n" TABLE, "give unit", BAD_ARGUMENT},
    {"units: g/10\n" TABLE, "give unit", BAD_ARGUMENT},
    {"unit: g\nunit: gal\n" TABLE, "give unit", BAD_ARGUMENT},
    {"unit: g\nt,acc (counts)\n" CSV, "give unit", BAD_ARGUMENT},
    {"t,acc (0.01 g)\n" CSV, "give unit", BAD_ARGUMENT},
    {"t,acc (g) x 1000\n" CSV, "give unit", BAD_ARGUMENT},
    {"t,acc (g),other\n" THREE_COLUMNS, "give unit", BAD_ARGUMENT, .given.channel = 2},
    {COLUMN, "give the time step dt in seconds, and unit", BAD_ARGUMENT},
    {"dt = 1/200 s\n" COLUMN, "give the time step", BAD_ARGUMENT, .given.unit = "g"},
    {MILLISECONDS, "sample numbers or milliseconds", BAD_ARGUMENT, .given.unit = "g"},
    {"time (min),a (g)\n" CSV, "give the time step", BAD_ARGUMENT},
    {MILLISECONDS, "times rise by 10", BAD_ARGUMENT, .given = {"g", 0.02, 0}},
    {TABLE, "unit is \"m/s\", but must be one of g, ", BAD_ARGUMENT, .given.unit = "m/s"},
    {TABLE, "time_step is -1", BAD_ARGUMENT, .given = {"g", -1.0, 0}},
    {"t,NS,EW\n" THREE_COLUMNS, "give channel: 0 \"NS\", 1 \"EW\"", BAD_ARGUMENT},
    {"dt = 0.02\n" TABLE, "but the header gives a time step of 0.02", BAD_FILE},
    {"t,a (g),t,b (g)\n0,1,0,2\n0.01,2,0.02,1\n", "hold different times", BAD_FILE},
    {"4 0.02\n" TABLE, "DEEPSOIL, line 3", BAD_FILE},
    {TABLE "0.05 1\n0.06 1\n", "line 5: the time steps are uneven", BAD_FILE, ALL_GIVEN},
    {TABLE TABLE, "line 5: the time steps are uneven", BAD_FILE, ALL_GIVEN},
    {TABLE "0.03 1\n", "line 5: the time steps are uneven", BAD_FILE, ALL_GIVEN},
    {TABLE "0.04\n", "line 5: a value is missing", BAD_FILE, ALL_GIVEN},
    {"0,0.5\n0.01,\n0.02,2\n0.03,1\n", "line 2: a value is missing", BAD_FILE, ALL_GIVEN},
    {"0,\n0.01,1\n0.02,2\n", "a value is missing", BAD_FILE, ALL_GIVEN},
    {THREE_COLUMNS "0.04,,1\n", "line 5: a value is missing", BAD_FILE, ALL_GIVEN},
    {"time,acc\n0,\n0.01,\n0.02,\n", "2 headings", BAD_FILE, ALL_GIVEN},
    {"1 2 3 4 5\n1 2 3 4\n1 2 3 4 5\n", "line 2: a value is missing", BAD_FILE, ALL_GIVEN},
    {"t,a\n0,NaN\n0.01,1\n0.02,2\n", "line 2", BAD_FILE, ALL_GIVEN},
    {"t,a\n0,abc\n0.01,1\n0.02,2\n", "line 2", BAD_FILE, ALL_GIVEN},
    {"t,a\nabc,0.5\n0.01,1\n0.02,2\n", "line 2", BAD_FILE, ALL_GIVEN},
    {"0.O5\n" COLUMN, "line 1", BAD_FILE, ALL_GIVEN},
    {"acc\n\"\"\n" COLUMN, "line 2", BAD_FILE, ALL_GIVEN},
    {COLUMN "\"\"\n1\n", "line 5: a value is missing", BAD_FILE, ALL_GIVEN},
    {"nan\n" COLUMN, "line 1", BAD_FILE, ALL_GIVEN},
    {COLUMN "#DIV/0!\n1\n", "line 5: \"#DIV/0!\" is not a number", BAD_FILE, ALL_GIVEN},
    {COLUMN "1e999\n", "\"1e999\" is not a number", BAD_FILE, ALL_GIVEN},
    {COLUMN "1.2.3\n", "\"1.2.3\" is not a number", BAD_FILE, ALL_GIVEN},
    {COLUMN "0x10\n", "\"0x10\" is not a number", BAD_FILE, ALL_GIVEN},
    {COLUMN "1e300\n", "past the limit", BAD_FILE, ALL_GIVEN},
    {"0;0,5\n0,01;1.234,5\n", "line 2", BAD_FILE, ALL_GIVEN},
    {"time,velocity (cm/s)\n" CSV, "line 1", BAD_FILE, ALL_GIVEN},
    {"Displacement history\n" TABLE, "not a history of acceleration", BAD_FILE, ALL_GIVEN},
    {"单位：cm/s\n" COLUMN, "not a history of acceleration", BAD_FILE, ALL_GIVEN},
    {"vel\n" COLUMN, "not a history of acceleration", BAD_FILE, ALL_GIVEN},
    {"Period (s),Sa (g)\n" CSV, "not a history of acceleration", BAD_FILE, ALL_GIVEN},
    {"Accelerogram: G:\\motions\\demo.txt\n" TABLE, "give unit", BAD_ARGUMENT},
    {"Station G\n" TABLE, "give unit", BAD_ARGUMENT},
    {"Station (GAL)\n" COLUMN, "give unit", BAD_ARGUMENT, .given.time_step = 0.01},
    {"Records in Gal Oya, acc_g.txt\n" TABLE, "give unit", BAD_ARGUMENT},
    {"Step 0.02 of the study\n" COLUMN, "give the time step", BAD_ARGUMENT, .given.unit = "g"},
    {"Period [sec]\tAcc./Duct.=2\n0\t0.3\n0.05\t0.4\n0.1\t0.2\n", "a spectrum", BAD_FILE,
     ALL_GIVEN},
    {"Response spectra, 5%\n0.01 0.3\n0.1 0.4\n1 0.2\n", "a spectrum", BAD_FILE, ALL_GIVEN},
    {COLUMN "-999\n1\n", "sample 5, counted from 1, is -999, which marks", BAD_FILE, ALL_GIVEN},
    {TABLE "0.04 9999.99\n0.05 9999.99\n", "marks a missing value", BAD_FILE, ALL_GIVEN},
    {"-12345.0\n" COLUMN, "marks a missing value", BAD_FILE, ALL_GIVEN},
    {"1 -2\n-3 4\n2 2\n", "give columns", BAD_ARGUMENT, .given = {"g", 0.01, 2}},
    {"t,acc (g),EW\n" THREE_COLUMNS, "give channel", BAD_ARGUMENT},
    {"0.5\n", "at least 2", BAD_FILE, ALL_GIVEN},
    {"time,acc\n", "only numbers", BAD_FILE, ALL_GIVEN},
};

START_TEST(nothing_is_guessed)
{
    expect_refusal(&refused[_i]);
}
END_TEST

/* 128 samples a second, printed to the millisecond. One missing row must still show. */
START_TEST(rounded_times_are_even)
{
    const int rows = 1281, missing = _i ? 700 : -1;
    static char text[20000];
    size_t size = 0;
    for (int i = 0; i < rows; i++)
        if (i != missing)
            size +=
                (size_t)snprintf(text + size, sizeof text - size, "%.3f %d\n", i / 128.0, i % 3);
    periodic_motion *motion = NULL;
    const periodic_status status = read_motion(size, text, (given){"gal", 0.0, 0}, PLAIN, &motion);
    if (_i)
        assert_fails(status, PERIODIC_INVALID_FILE, "line 701: the time steps are uneven");
    else
        assert_close(periodic_motion_time_step(motion), 1.0 / 128.0, 0.0);
    periodic_motion_free(motion);
}
END_TEST

enum {
    WIDTH = 6,
    ROWS = 40
};

/* Row r and column c hold sin(down r + along c), to two decimals. */
static periodic_record *read_waves(double down, double along)
{
    char text[2000];
    size_t size = 0;
    for (int i = 0; i < WIDTH * ROWS; i++) {
        const int row = i / WIDTH, column = i % WIDTH;
        size +=
            (size_t)snprintf(text + size, sizeof text - size, "%.2f%c",
                             sin(down * row + along * column), column == WIDTH - 1 ? '\n' : ' ');
    }
    periodic_record *record = NULL;
    assert_ok(periodic_record_read_memory(size, text, &record));
    return record;
}

static void expect_wave(const periodic_record *record, int channel, size_t count, double phase,
                        double step, const char *warning)
{
    periodic_motion *motion = NULL;
    assert_ok(periodic_record_motion(record, channel, "m/s2", 0.01, &motion));
    expect_warning(warning);
    ck_assert_uint_eq(periodic_motion_count(motion), count);
    double values[WIDTH * ROWS];
    assert_ok(periodic_motion_history(motion, PERIODIC_ACCELERATION, count, values));
    for (size_t i = 0; i < WIDTH; i++)
        ck_assert_double_eq_tol(values[i], sin(phase + step * (double)i), 0.0051);
    periodic_motion_free(motion);
}

START_TEST(smoothness_tells_channels_from_a_series)
{
    periodic_record *channels = read_waves(0.3, 2.0), *series = read_waves(WIDTH * 0.3, 0.3);
    ck_assert_uint_eq(periodic_record_channel_count(channels), WIDTH);
    expect_wave(channels, 2, ROWS, 4.0, 0.3, NULL);
    expect_wave(series, PERIODIC_ONLY_CHANNEL, (size_t)WIDTH * ROWS, 0.0, 0.3, NULL);
    assert_ok(periodic_record_set_columns(channels, 0));
    expect_wave(channels, PERIODIC_ONLY_CHANNEL, (size_t)WIDTH * ROWS, 0.0, 2.0, NULL);
    periodic_record_free(channels);
    periodic_record_free(series);
}
END_TEST

START_TEST(the_caller_settles_a_doubt_about_columns)
{
    periodic_record *record = read_waves(2.0, 2.0);
    expect_wave(record, 0, (size_t)WIDTH * ROWS, 0.0, 2.0, "if they are channels, give columns");
    assert_ok(periodic_record_set_columns(record, 1));
    expect_wave(record, 1, ROWS, 2.0, 2.0, NULL);
    periodic_record_free(record);
    assert_ok(periodic_record_read_memory(strlen(TABLE), TABLE, &record));
    assert_fails(periodic_record_set_columns(record, 1), PERIODIC_INVALID_ARGUMENT, "itself says");
    periodic_record_free(record);
}
END_TEST

#define TEN "0.1\n-0.2\n0.3\n0.1\n-0.4\n0.2\n0.1\n-0.1\n0.3\n-0.2\n"
#define TEN_ABOVE_ZERO "0.1\n0.2\n0.3\n0.1\n0.4\n0.2\n0.1\n0.1\n0.3\n0.2\n"

static const char *const doubted[][2] = {
    {"2000\n0.01\n" TEN TEN, "is 2000, which may be a header's count or step"},
    {"0.01\n" TEN TEN, "is 0.01, which may be a header's count or step"},
    {TEN_ABOVE_ZERO TEN_ABOVE_ZERO, "never change sign"},
    {TEN TEN, NULL},
};

START_TEST(values_that_are_hardly_samples_are_doubted)
{
    periodic_motion *motion = NULL;
    assert_ok(read_motion(strlen(doubted[_i][0]), doubted[_i][0], (given){"gal", 0.01, 0}, PLAIN,
                          &motion));
    expect_warning(doubted[_i][1]);
    periodic_motion_free(motion);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with("plain records", &tests);
    tcase_add_loop_test(tests, a_file_may_say_everything, 0, COUNT(complete));
    tcase_add_loop_test(tests, the_caller_gives_the_rest, 0, COUNT(records));
    tcase_add_loop_test(tests, nothing_is_guessed, 0, COUNT(refused));
    tcase_add_loop_test(tests, rounded_times_are_even, 0, 2);
    tcase_add_test(tests, smoothness_tells_channels_from_a_series);
    tcase_add_test(tests, the_caller_settles_a_doubt_about_columns);
    tcase_add_loop_test(tests, values_that_are_hardly_samples_are_doubted, 0, COUNT(doubted));
    return suite;
}

/* The agencies' formats, on invented numbers. */
#include "reader/reading.h"

#include <string.h>

#define PEER_TOP "PEER NGA STRONG MOTION DATABASE RECORD\nNowhere, 1/2/2003, Test Hill, 270\n"
#define PEER_G PEER_TOP "ACCELERATION TIME SERIES IN UNITS OF G\n"
#define PEER_DATA "  .1000000E-02 -.2500000E-01  .3000000E+00\n -.4000000E-03\n"
#define PEER_VALUES 4, .values = {0.001, -0.025, 0.3, -0.0004}

#define KNET(direction, scale)                                                                     \
    "Origin Time       2003/01/02 03:04:00\nLat.              30.000\n"                            \
    "Station Code      TST001\nSampling Freq(Hz) 200Hz\nDuration Time(s)  0.02\n"                  \
    "Dir.              " direction "\nScale Factor      " scale "\n"                               \
    "Max. Acc. (gal)   6.000\nLast Correction   2003/01/02 03:04:00\nMemo.\n"

#define ESM(unit, type)                                                                            \
    "EVENT_NAME: NOWHERE\nVS30_M/S: 400\nSAMPLING_INTERVAL_S: 0.005000\nNDATA: 3\nSTREAM: HNZ\n"   \
    "UNITS: " unit "\nPGA_CM/S^2: -2.5\nDATA_TYPE: " type "\nUSER5: \n"

#define NO_INTEGERS "    -32768    -32768    -32768    -32768    -32768    -32768    -32768"
#define NO_REALS "  0.1700000E+39  0.1700000E+39  0.1700000E+39"
#define INTEGER_LINE(first) first NO_INTEGERS "\r\n"
#define REAL_LINE(second) "  0.1700000E+39" second NO_REALS "\r\n"
#define NO_RATE "  0.1700000E+39"
#define THRICE(text) text text text
#define SMC(type, count, rate)                                                                     \
    type "\r\n*\r\nTEST\r\n     2003  01  02    0304 Nowhere\r\n*\r\n"                             \
         "station = Test Hill component=     up\r\n*\r\n*\r\n*\r\n*\r\n*\r\n" INTEGER_LINE(        \
             "    -32768") INTEGER_LINE("         1") INTEGER_LINE(count)                          \
             THRICE(INTEGER_LINE("    -32768")) REAL_LINE(rate)                                    \
                 THRICE(THRICE(REAL_LINE(NO_RATE))) "| 1 2 3\r\n|\r\n"

#define V2_CHANNEL(name, unit, data)                                                               \
    "Corrected accelerogram   TEST      Chan  1: " name "     from\n"                              \
    "Uncorrected Accelerogram Data\nChan  1: " name "\n"                                           \
    "     3 points of instrument- and baseline-corrected accel, veloc and displ data\n"            \
    "    1  100    050660 -999\n"                                                                  \
    "     3 points of accel data equally spaced at  .020 sec" unit "\n" data "\n"                  \
    "     3 points of veloc data equally spaced at  .020 sec, in cm/sec.  (8f10.7)\n"              \
    "  .7000000  .8000000  .9000000\n"
#define V2_END "/&  ----------  End of data for channel  ----------\n"
#define V2_FIRST V2_CHANNEL(" 90 Deg", ", in cm/sec2. (8f10.6)", "  1.500000123.456789-12.000000")
#define V2_SECOND V2_CHANNEL("Up", ".  (UNITS: CM/SEC/SEC)", "      .250    -4.000     8.125")
#define V2 V2_FIRST V2_END V2_SECOND V2_END "\x1a\x1a"

#define CSMNC(quantity)                                                                            \
    "001TST030102030400\n030102030400\nCOMP. UD\n" quantity "\n"                                   \
    "NO. OF POINTS:  3  EQUALLY SPACED INTERVALS OF:  0.010  SEC\n"                                \
    "PEAK VALUE:    -7.000   AT   0.01 SEC    DURATION:  0.03 SEC\nCSMNC\n\n"
#define CSMNC_ACCELERATION CSMNC("CORRECTED ACCELERATION   UNIT: CM/SEC/SEC")

#define SEVEN(line) THRICE(line) THRICE(line) line
#define V1_NUMBERS(reals)                                                                          \
    SEVEN("    1  10013200 -999\n")                                                                \
    "  .020  .600  .0  .0  .0  .0\n" reals THRICE("  .000\n") "  .000\n  .000\n"
#define V1_TOP(agency, units)                                                                      \
    "UNCORRECTED ACCELEROGRAM DATA\n0101011\n" agency "\nCHAN  2: UP       (STA CHN:  2)\n"        \
    "NO. OF POINTS =  3  RECORD LENGTH = .04 SEC\nUNITS OF UNCOR ACCEL ARE SEC AND " units         \
    "\n" V1_NUMBERS("  .000\n")
#define V1(peak)                                                                                   \
    V1_TOP("CGS", "G.   MAX  = " peak " G, AT .02 SEC")                                            \
    "  3 Accelerogram points at 50 pts/sec in units of g .  Format: (8f9.6)\n"                     \
    " 0.100000-0.250000 0.050000\n" V2_END
#define RENADIC(last_time)                                                                         \
    V1_TOP("RENADIC", "G/10.   MAX  = -0.250 G")                                                   \
    "  0.000  1.000  0.020 -2.500  " last_time "  0.500\n" V2_END
#define BHRC                                                                                       \
    "* VOL1DS FILE: 1/01\nCOMP T3\nNO. OF POINTS = 3\nUNITS ARE SECONDS AND G/10\n\n" V1_NUMBERS(  \
        "  .500000E+02  .000000E+00\n") "  .100000E+01 -.250000E+01  .500000E+00\n/&\n"
#define USC                                                                                        \
    "CORRECTED ACCELEROGRAM\nCOMP N00E     9 VOL1\nUNITS ARE SEC AND G/10\n"                       \
    "PEAK ACCELERATION = -2.50000  CMS/SEC/SEC\n    1    2\n"                                      \
    "   3 POINTS OF ACC DATA EQUALLY SPACED AT .020 SEC.\n     1.000    -2.500      .500\n"        \
    "   3 POINTS OF VEL DATA EQUALLY SPACED AT .020 SEC.\n     7.000     8.000     9.000\n"

#define TEN_ZEROS " 0. 0. 0. 0. 0. 0. 0. 0. 0. 0.\n"
#define COSMOS_SECTION(announcement, values)                                                       \
    "Corrected (Format v01.20 with 13 text lines)\nSta Chan   ?: 90 Deg (Rcrdr Chan  ?)\n"         \
    " 100 Integer-header values follow\n 2 1 4\n 100 Real-header values follow\n" THRICE(          \
        TEN_ZEROS TEN_ZEROS) " -999. 20.0 -999. -2.5\n 1 Comment line(s) follow\n| 1.5\n"          \
                             "   3 " announcement ",Format=(8F10.5)\n" values                      \
                             "\nEnd-of-data for Chan  1\n"
#define COSMOS                                                                                     \
    COSMOS_SECTION("velocity pts, approx 1 secs, units=cm/sec (05)", "7.0 8.0 9.0")                \
    COSMOS_SECTION("acceleration pts, approx 1 secs, units=cm/sec2(04)", "1.0 -2.5 .5")

#define GEONET(name, values)                                                                       \
    "Corrected accelerogram TEST GNS Science\nNumber of points  3    Duration 0.04 sec\n"          \
    "Component " name "  Longitudinal\nAcceleration:  peak  -2.5 mm/s/s at 0.02 sec\n" THRICE(     \
        " 1 2 3\n") " 1 2 3\n" TEN_ZEROS TEN_ZEROS                                                 \
                    " 0. 0. 0. 0. 0.005 0.02 0. 0. 0. 0.\n" THRICE(TEN_ZEROS) values               \
        "\n 7.0 8.0 9.0\n********   0.100   0.200\n"

#define UNAM(count)                                                                                \
    "ARCHIVO ESTANDAR DE ACELERACION:\nNUMERO DE CANALES : 2\nORIENTACION C1-C6 (rumbo) : /V/90\n" \
    "VEL. DE MUESTREO, C1-C6 (muestras/s) : /50/50\nNUM. TOTAL DE MUESTRAS, C1-C6 : /" count       \
    "/" count "\nACEL. MAX.(Gal), C1-C6 : /9.00/-2.50\nUNIDADES DE LOS DATOS : Gal (cm/s/s)\n"     \
    "DATOS DE ACELERACION:\n---------+\n CANAL-1 CANAL-2\n V 90\n---------+\n"                     \
    " 7.000 1.000\n -8.000 -2.500\n 9.000 0.500\n"

#define SHAKE(layer, values)                                                                       \
    " ACCE. TH AT TOP OF LAYER " layer " WITHIN - PROFILE: Test\n"                                 \
    " N =  3 DT = 0.020 AMAX= 0.2500  INPUT EQK: g.acc\n" values "\n"

#define THREE_VALUES 3, .values = {1.0, -2.5, 0.5}

static const record_case records[] = {
    {PEER_G "NPTS=      4, DT=   .0050 SEC,\n" PEER_DATA, "PEER AT2", 0.005, G, PEER_VALUES},
    {PEER_G "4    0.0200    NPTS, DT\n" PEER_DATA, "PEER AT2", 0.02, G, PEER_VALUES},
    {PEER_TOP "ACCELERATION TIME HISTORY IN UNITS OF G. FILTER POINTS: HP=0.1 Hz LP=40.0 Hz\n"
              "NPTS= 4, DT= .01000 SEC\n" PEER_DATA,
     "PEER AT2", 0.01, G, PEER_VALUES},
    {"My copy\n\nacceleration time series in units of cm/s/s\nnpts=4,dt=0.01\n\n" PEER_DATA,
     "PEER AT2", 0.01, GAL, PEER_VALUES},
    {PEER_G "NPTS= 3, DT= ,0050 SEC\n ,1E-02 -,25E-01 ,3\n", "PEER AT2", 0.005, G, 3,
     .values = {0.001, -0.025, 0.3}},
    {PEER_G "NPTS= 4, DT= .005 SEC\n" PEER_DATA, "PEER AT2", 0.005, G, PEER_VALUES,
     .given = {"G", 0.005, 1}},
    {PEER_G "NPTS= 9, DT= .005 SEC\n" PEER_DATA, "PEER AT2", 0.005, G, PEER_VALUES,
     .warning = "header gives 9 values, but the file holds 4"},
    {PEER_G "NPTS= 7, DT= .01 SEC\n.1 .2 .3\n.4 .5\n.6\n", "PEER AT2", 0.01, G, 6,
     .values = {0.1, 0.2, 0.3, 0.4, 0.5, 0.6}, .warning = "line 6: a value may be missing"},
    {PEER_G "NPTS= 3, DT= .01 SEC\n0.00 .3\n0.01 -.2\n0.02 .1\n", "plain text", 0.01, G, 3,
     .values = {0.3, -0.2, 0.1}},
    {KNET("5", "2000(gal)/4000") "  -100  -104   -88  -108\n", "K-NET/KiK-net", 0.005, GAL, 4,
     .values = {0.0, -2.0, 6.0, -4.0}},
    {ESM("cm/s^2", "ACCELERATION") "0.5\n-2.5\n1.0\n", "ESM", 0.005, GAL, 3,
     .values = {0.5, -2.5, 1.0}},
    {ESM("m/s^2", "ACCELERATION") "0,5\n-2,5\n1\n", "ESM", 0.005, 1.0, 3,
     .values = {0.5, -2.5, 1.0}},
    {SMC("2 CORRECTED ACCELEROGRAM", "         3",
         "  0.1000000E+03") " 1.5000E+0-2.2500E+1-3.0000E-1\r\n",
     "USGS SMC", 0.01, GAL, 3, .values = {1.5, -22.5, -0.3}},
    {SMC("1 UNCORRECTED ACCELEROGRAM", "         6",
         NO_RATE) " 0.0000E+0-1.0000E+0 2.0000E-2 3.0000E+0 4.0000E-2-5.0000E+0\r\n",
     "USGS SMC", 0.02, GAL, 3, .values = {-1.0, 3.0, -5.0}},
    {V2, "CSMIP V2", 0.02, GAL, 3, .values = {1.5, 123.456789, -12.0}, .given.channel = 1},
    {V2, "CSMIP V2", 0.02, GAL, 3, .values = {0.25, -4.0, 8.125}, .given.channel = 2},
    {V2_SECOND, "CSMIP V2", 0.02, GAL, 3, .values = {0.25, -4.0, 8.125},
     .warning = "may be cut short"},
    {CSMNC_ACCELERATION " 1.000000E-1 -7.000000E+0  2.000000E+0 \n", "CSMNC", 0.01, GAL, 3,
     .values = {0.1, -7.0, 2.0}},
    {V1("-.250"), "CSMIP V1", 0.02, 0.1 * G, THREE_VALUES},
    {V1("-.025"), "CSMIP V1", 0.02, 0.1 * G, THREE_VALUES,
     .warning = "header gives a peak of 0.2452"},
    {RENADIC("0.040"), "RENADIC V1", 0.02, 0.1 * G, THREE_VALUES},
    {BHRC, "BHRC V1", 0.02, 0.1 * G, THREE_VALUES},
    {USC, "USC Volume II", 0.02, GAL, THREE_VALUES},
    {COSMOS, "COSMOS", 0.02, GAL, THREE_VALUES},
    {GEONET("N00E", " 2.5 0.0 -1.0") GEONET("Up", " 1.0 -2.5 0.5"), "GeoNet V2A", 0.02, 0.001,
     THREE_VALUES, .given.channel = 2},
    {UNAM("3"), "UNAM ASA 2.0", 0.02, GAL, THREE_VALUES, .given.channel = 2},
    {UNAM("9"), "UNAM ASA 2.0", 0.02, GAL, THREE_VALUES, .given.channel = 2,
     .warning = "header gives 9 values"},
    {SHAKE("1", " .25 -.1 .1") SHAKE("2", " .1 -.25 .05"), "SHAKE", 0.02, 0.1 * G, THREE_VALUES,
     .given.channel = 2},
};

START_TEST(each_format_is_read)
{
    expect_record(&records[_i], strlen(records[_i].text), records[_i].text);
}
END_TEST

START_TEST(unam_may_have_a_row_or_two_more_than_it_says)
{
    const record_case longer = {UNAM("2"), NULL, 0.02, GAL, THREE_VALUES, .given.channel = 2};
    expect_record(&longer, strlen(longer.text), longer.text);
}
END_TEST

static const refused_record refused[] = {
    {PEER_TOP "VELOCITY TIME SERIES IN UNITS OF CM/S\nNPTS= 4, DT= .005 SEC\n" PEER_DATA,
     "PEER AT2, line 3: \"VELOCITY", BAD_FILE},
    {PEER_TOP "DISPLACEMENT TIME HISTORY IN UNITS OF CM\n4 0.01 NPTS, DT\n" PEER_DATA,
     "not a history of acceleration", BAD_FILE, .given.unit = "gal"},
    {PEER_G "NPTS= 4, DT= .0000 SEC\n" PEER_DATA, "line 4", BAD_FILE},
    {PEER_G "NPTS= 4, DT= .005 SEC\n", "after 0 values", BAD_FILE},
    {PEER_G "NPTS= 4, DT= .005 SEC\n.1 .2 .3\n.1 NaN .3\n", "line 6: \"NaN\" is not", BAD_FILE},
    {PEER_G "NPTS= 9, DT= .005 SEC\n.1E-3 .2E-3 .3E-3\n.2E-3 .1E-3 .25", "cut short", BAD_FILE},
    {PEER_G "NPTS= 9, DT= .005 SEC\n.1E-3 .2E-3 .3E-3\n.2E-", "\".2E-\" is not", BAD_FILE},
    {PEER_G "NPTS= 4, DT= .005 SEC\n" PEER_DATA, "unit is cm/s2, but the file is in g",
     BAD_ARGUMENT, .given.unit = "gal"},
    {PEER_G "NPTS= 4, DT= .005 SEC\n" PEER_DATA, "0.01 s, but the file's is 0.005", BAD_ARGUMENT,
     .given.time_step = 0.01},
    {KNET("N-S", "2000(gal)/0") "1 2\n", "K-NET/KiK-net, line 7", BAD_FILE},
    {KNET("N-S", "20(kine)/400") "1 2\n", "not a scale of acceleration", BAD_FILE},
    {KNET("N-S", "20(gal)/400") "1 2\n0.5\n", "line 12: 0.5 is not a whole count", BAD_FILE},
    {ESM("cm/s", "VELOCITY") "1\n2\n3\n", "ESM, line 8", BAD_FILE},
    {ESM("cm", "") "1\n2\n3\n", "ESM, line 6", BAD_FILE},
    {ESM("cm/s^2", "ACCELERATION RESPONSE SPECTRUM") "0.1 2\n0.2 3\n", "ESM, line 8", BAD_FILE},
    {SMC("3 VELOCITY", "         2", "  0.1000000E+03") " 1.0E+0 2.0E+0\r\n", "USGS SMC, line 1",
     BAD_FILE},
    {SMC("1 UNCORRECTED ACCELEROGRAM", "         8",
         NO_RATE) " 0.0E+0-1.0E+0 1.0E-2 3.0E+0\r\n 2.0E-2-5.0E+0 3.7E-2 1.0E+0\r\n",
     "line 31: the time steps are uneven", BAD_FILE},
    {"2 CORRECTED ACCELEROGRAM\n*\n" INTEGER_LINE("1"), "ends within its header", BAD_FILE},
    {V2, "2 channels; give channel: 0 \"90 Deg\", 1 \"Up\"", BAD_ARGUMENT},
    {V2, "channel is 2", BAD_ARGUMENT, .given.channel = 3},
    {V2_CHANNEL("Up", ", in cm/sec2.", "     1.000**********     2.000") V2_END, "CSMIP V2, line 7",
     BAD_FILE},
    {CSMNC("CORRECTED VELOCITY   UNIT: CM/SEC") "1.0 2.0 3.0\n", "CSMNC, line 4", BAD_FILE},
    {CSMNC_ACCELERATION "1.0 2.0 x\n1.0 2.0 3.0\n", "CSMNC, line 9", BAD_FILE},
    {"Corrected acceleration (Format v01.20 with 13 text lines)\n1 2\n3 4\n", "COSMOS", BAD_FILE},
    {COSMOS_SECTION("raw accel.   pts, units=counts (50)", "1 -2 3"), "counts or volts", BAD_FILE},
    {COSMOS_SECTION("velocity pts, units=cm/sec (05)", "1 -2 3"), "no history of acceleration",
     BAD_FILE},
    {RENADIC("0.033"), "RENADIC V1, line 21: the time steps are uneven", BAD_FILE},
    {RENADIC("NaN"), "line 21: \"NaN\" is not a number", BAD_FILE},
    {"Corrected accelerogram\nUncorrected accelerogram data\n.1 .2\n", "CSMIP V3", BAD_FILE},
    {SEVEN("-12345.0 1.0 -12345.0 0.0 0.0\n") SEVEN("-12345.0 1.0 2.0 0.0 0.0\n"),
     "SAC: ", BAD_FILE},
};

START_TEST(faults_are_named)
{
    expect_refusal(&refused[_i]);
}
END_TEST

static const struct {
    const char *text, *last_name, *unit;
    size_t channels;
    double time_step;
} described[] = {
    {V2, "Up", "cm/s2", 2, 0.02},
    {PEER_G "NPTS= 4, DT= .005 SEC\n" PEER_DATA, "270", "g", 1, 0.005},
    {KNET("5", "2000(gal)/4000") "1 2 3 4\n", "E-W surface", "cm/s2", 1, 0.005},
    {ESM("m/s^2", "ACCELERATION") "1\n2\n3\n", "HNZ", "m/s2", 1, 0.005},
    {CSMNC_ACCELERATION "1.0 2.0 3.0\n", "UD", "cm/s2", 1, 0.01},
    {RENADIC("0.040"), "UP", "g/10", 1, 0.02},
    {BHRC, "T3", "g/10", 1, 0.02},
    {USC, "N00E", "cm/s2", 1, 0.02},
    {COSMOS, "90 Deg", "cm/s2", 1, 0.02},
    {UNAM("3"), "90", "cm/s2", 2, 0.02},
    {SHAKE("12", " .25 -.1 .1"), "12 WITHIN", "g", 1, 0.02},
    {"0 1 2\n0.01 -3 4\n0.02 1 1\n", "column 3", "", 2, 0.01},
};

START_TEST(a_record_describes_its_channels)
{
    periodic_record *record = NULL;
    assert_ok(periodic_record_read_memory(strlen(described[_i].text), described[_i].text, &record));
    const int last = (int)described[_i].channels - 1;
    ck_assert_uint_eq(periodic_record_channel_count(record), described[_i].channels);
    ck_assert_str_eq(periodic_record_channel_name(record, last), described[_i].last_name);
    ck_assert_str_eq(periodic_record_unit(record, last), described[_i].unit);
    assert_close(periodic_record_time_step(record, last), described[_i].time_step, 0.0);
    ck_assert_str_eq(periodic_record_channel_name(record, last + 1), "");
    ck_assert(isnan(periodic_record_time_step(record, last + 1)));
    periodic_record_free(record);
}
END_TEST

/* Wherever a file is cut, it is refused or warned of, unless no more than its last value suffers.
 */
START_TEST(a_cut_file_never_passes_in_silence)
{
    const record_case *whole = &records[_i];
    for (size_t size = 0; size < strlen(whole->text); size++) {
        periodic_motion *motion = NULL;
        if (read_motion(size, whole->text, whole->given, NULL, &motion) == PERIODIC_OK)
            ck_assert(periodic_warning_count() > 0 ||
                      periodic_motion_count(motion) == whole->count);
        periodic_motion_free(motion);
    }
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with("record formats", &tests);
    tcase_add_loop_test(tests, each_format_is_read, 0, COUNT(records));
    tcase_add_test(tests, unam_may_have_a_row_or_two_more_than_it_says);
    tcase_add_loop_test(tests, faults_are_named, 0, COUNT(refused));
    tcase_add_loop_test(tests, a_record_describes_its_channels, 0, COUNT(described));
    tcase_add_loop_test(tests, a_cut_file_never_passes_in_silence, 0, COUNT(records));
    return suite;
}

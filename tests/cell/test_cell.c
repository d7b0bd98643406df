#include "reference/periodic_tables.h"
#include "support/periodic_cases.h"
#include "support/random_cases.h"
#include "support/support.h"

#include <float.h>

/* The same cell's exact edges, from reference/make_band_gaps.py. */
static const double ten_digits[2][5][2] = {{{7.079423544, 16.28761812},
                                            {19.29437645, 32.57523623},
                                            {34.29964340, 48.86285434},
                                            {50.05044670, 65.15047245},
                                            {66.05209832, 81.43809055}},
                                           {{26.97015506, 62.04939968},
                                            {73.50474147, 124.0987992},
                                            {130.6694151, 186.1481984},
                                            {190.6743268, 248.1975970},
                                            {251.6348865, 310.2469949}}};

START_TEST(the_papers_cell)
{
    const periodic_body_wave wave = (periodic_body_wave)_i;
    periodic_cell *cell = create_paper_cell(0.2, 0.2, 0.03);
    double edges[5][2];
    assert_ok(periodic_cell_band_gaps(cell, wave, 5, (double *)edges));
    for (size_t gap = 0; gap < 5; gap++) {
        for (int end = 0; end < 2; end++) {
            assert_close(edges[gap][end], table_1[wave][gap][end], 6e-4);
            assert_close(edges[gap][end], ten_digits[wave][gap][end], 5e-10);
        }
        for (int formula = 0; formula < 3; formula++) {
            double edge = 0.0, phase = 0.0;
            assert_ok(periodic_cell_approximate_edge(cell, wave, (periodic_gap_formula)formula, gap,
                                                     &edge, &phase));
            assert_close(edge, table_1[wave][gap][2 + formula], 6e-4);
            assert_close(phase,
                         2.0 * PI * edge * 0.2 /
                             (paper_concrete(0.0).vs * (_i ? sqrt(8.0 / 3.0) : 1.0)),
                         1e-12);
        }
    }
    periodic_bands *below = NULL;
    double listed[3][2];
    assert_ok(periodic_cell_band_gaps_below(cell, wave, 1.01 * edges[2][0], &below));
    assert_ok(periodic_bands_edges(below, 3, (double *)listed));
    ck_assert_double_eq(listed[2][1], edges[2][1]);
    periodic_bands_free(below);
    periodic_cell_free(cell);
}
END_TEST

enum {
    GAPS = 12
};

typedef struct {
    double hz[GAPS][2];
} gap_list;

static gap_list gaps_of(int count, const layer_case *layers)
{
    periodic_cell *cell = create_cell(count, layers);
    gap_list gaps;
    assert_ok(periodic_cell_band_gaps(cell, PERIODIC_S_WAVE, GAPS, (double *)gaps.hz));
    periodic_cell_free(cell);
    return gaps;
}

static const double ratios[] = {1.0 + 1e-9, 1.0001, 1.5, 30.0, 1e3, 1e6};

/* With equal travel times t, even gaps are closed, and odd ones lie between omega t = j pi + a and
 * (j + 1) pi - a, where tan(a / 2) = 1 / sqrt(ratio). Splitting a layer takes the general path. */
START_TEST(quarter_wave_cells_at_any_contrast)
{
    const double ratio = ratios[_i / 2], a = 2.0 * atan(1.0 / sqrt(ratio));
    const material_case soft = {1.0, 0.3, 1000.0, 0.0}, stiff = {ratio, 0.3, 1000.0, 0.0};
    const gap_list gaps = _i % 2
                              ? gaps_of(3, (layer_case[]){{0.3, soft}, {ratio, stiff}, {0.7, soft}})
                              : gaps_of(2, (layer_case[]){{1.0, soft}, {ratio, stiff}});
    for (size_t j = 0; j < GAPS / 2; j++) {
        const double *odd = gaps.hz[2 * j], *even = gaps.hz[2 * j + 1], passed = (double)j * PI;
        assert_close(2.0 * PI * odd[0], passed + a, 1e-10);
        assert_close(2.0 * PI * odd[1], passed + PI - a, 1e-10);
        ck_assert_double_gt(odd[1], odd[0]);
        assert_close(2.0 * PI * even[0], passed + PI, 1e-10);
        ck_assert_double_eq(even[0], even[1]);
    }
}
END_TEST

static int random_layers(int seed, double damping, layer_case layers[MAX_LAYERS])
{
    random_source random = {(uint64_t)seed};
    const int count = 2 + seed % 5;
    const double contrast = pow(10.0, 1 + seed % 6);
    for (int i = 0; i < count; i++) {
        layers[i].material =
            (material_case){log_uniform(&random, 5.0, 5.0 * contrast), 0.3, 2000.0, damping};
        layers[i].thickness = log_uniform(&random, 0.05, 2.0);
    }
    return count;
}

/* Whether a frequency is in a gap, from the trace in extended precision. */
static bool is_stopped(int count, const layer_case *layers, long double frequency_hz)
{
    long double trace = 0.0L;
    for (int column = 0; column < 2; column++) {
        long double u = column == 0, stress = column == 1;
        for (int i = 0; i < count; i++) {
            const long double omega = 2.0L * acosl(-1.0L) * frequency_hz,
                              vs = layers[i].material.vs;
            const long double phase = omega * layers[i].thickness / vs,
                              stiffness = omega * layers[i].material.density * vs;
            const long double next = cosl(phase) * u + sinl(phase) / stiffness * stress;
            stress = cosl(phase) * stress - stiffness * sinl(phase) * u;
            u = next;
        }
        trace += column ? stress : u;
    }
    return fabsl(trace) > 2.0L;
}

START_TEST(edges_are_exact_and_ignore_cyclic_order)
{
    layer_case layers[MAX_LAYERS] = {0};
    const int count = random_layers(_i, 0.0, layers);
    const gap_list gaps = gaps_of(count, layers);
    for (int gap = 0; gap < GAPS; gap++) {
        const double start = gaps.hz[gap][0], end = gaps.hz[gap][1],
                     before = gap > 0 ? gaps.hz[gap - 1][1] : 0.0;
        ck_assert(before <= start * (1.0 + 1e-13) && start <= end);
        if (end - start > 1e-6 * end)
            ck_assert(is_stopped(count, layers, start * (1.0L + 1e-10L)) &&
                      is_stopped(count, layers, end * (1.0L - 1e-10L)));
        /* No gap hides in the pass band, which reaches to both its edges. */
        for (int i = 0; start - before > 1e-9 * start && end - start > 1e-6 * end && i <= 50; i++) {
            const long double low = before * (1.0L + 1e-10L) + 1e-3L * (gap == 0) * start,
                              high = start * (1.0L - 1e-10L);
            ck_assert(!is_stopped(count, layers, low + (high - low) * i / 50));
        }
    }
    layers[count] = layers[0];
    const gap_list turned = gaps_of(count, layers + 1);
    for (int i = 0; i < 2 * GAPS; i++)
        assert_close(turned.hz[i / 2][i % 2], gaps.hz[i / 2][i % 2], 1e-10);
}
END_TEST

START_TEST(a_uniform_cell_has_no_open_gap)
{
    const material_case material = {100.0, 0.3, 2000.0, 0.0};
    const layer_case layers[] = {
        {0.5, material}, {0.3, material}, {1.1, material}, {0.1, material}};
    const double heights[] = {0.5, 0.8, 1.9, 2.0};
    const gap_list gaps = gaps_of(_i + 1, layers);
    for (int gap = 0; gap < GAPS; gap++) {
        ck_assert_double_eq(gaps.hz[gap][0], gaps.hz[gap][1]);
        assert_close(gaps.hz[gap][0], (gap + 1) * 50.0 / heights[_i], 1e-12);
    }
}
END_TEST

START_TEST(transfer_matrix_and_wavenumber_agree)
{
    layer_case layers[MAX_LAYERS] = {0};
    const int count = random_layers(_i, _i % 2 ? 0.03 : 0.0, layers);
    periodic_cell *cell = create_cell(count, layers);
    double height = 0.0, factor = 0.0, loss = 0.0;
    for (int i = 0; i < count; i++)
        height += layers[i].thickness;
    const double frequency = 1.7 * _i;
    double complex t[2][2], k = 0.0;
    assert_ok(periodic_cell_transfer_matrix(cell, PERIODIC_P_WAVE, 1, &frequency, (double *)t));
    assert_ok(periodic_cell_wavenumber(cell, PERIODIC_P_WAVE, 1, &frequency, (double *)&k));
    assert_ok(periodic_cell_localisation(cell, PERIODIC_P_WAVE, 1, &frequency, &factor));
    assert_ok(periodic_cell_attenuation(cell, PERIODIC_P_WAVE, 3, 1, &frequency, &loss));
    assert_close(t[0][0] * t[1][1] - t[0][1] * t[1][0], 1.0,
                 1e3 * DBL_EPSILON * (1.0 + cabs(t[0][0] * t[1][1])));
    assert_close(2.0 * ccos(k * height), t[0][0] + t[1][1], 1e-9);
    ck_assert(cimag(k) <= 0.0 && fabs(creal(k)) * height <= PI * (1.0 + 1e-15));
    assert_close(factor, -cimag(k) * height, 1e-14);
    ck_assert_double_eq_tol(loss, 1.0 - exp(-3.0 * factor), 1e-14);
    periodic_cell_free(cell);
}
END_TEST

START_TEST(a_damped_layer_carries_its_own_wave)
{
    periodic_cell *cell = create_cell(1, &(layer_case){2.0, {100.0, 0.3, 2000.0, 0.05}});
    const double frequencies[] = {1e-6, 10.0, 1e6};
    double complex k[3], t[4];
    assert_ok(periodic_cell_wavenumber(cell, PERIODIC_S_WAVE, 3, frequencies, (double *)k));
    for (int i = 0; i < 3; i++) {
        const double complex exact = 2.0 * PI * frequencies[i] / (100.0 * csqrt(1.0 + 0.1 * I));
        assert_close(i < 2 ? k[i] : cimag(k[i]), i < 2 ? exact : cimag(exact), 1e-8);
    }
    assert_fails(
        periodic_cell_transfer_matrix(cell, PERIODIC_S_WAVE, 1, frequencies + 2, (double *)t),
        PERIODIC_TOO_LARGE, "overflows");
    assert_fails(periodic_cell_approximate_edge(cell, PERIODIC_S_WAVE, PERIODIC_GAP_END, 0,
                                                (double *)t, NULL),
                 PERIODIC_INVALID_MODEL, "2 layers, not 1");
    periodic_cell_free(cell);
}
END_TEST

START_TEST(an_empty_cell_is_refused)
{
    periodic_cell *cell = create_cell(0, NULL);
    periodic_stack *stack = NULL;
    double edges[2];
    assert_fails(periodic_cell_band_gaps(cell, PERIODIC_S_WAVE, 1, edges), PERIODIC_INVALID_MODEL,
                 "the cell is empty");
    assert_fails(periodic_stack_create(cell, 1, 1.0, 1.0, &stack), PERIODIC_INVALID_MODEL,
                 "the cell is empty");
    periodic_cell_free(cell);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with("cell", &tests);
    tcase_add_loop_test(tests, the_papers_cell, 0, 2);
    tcase_add_loop_test(tests, quarter_wave_cells_at_any_contrast, 0, 2 * COUNT(ratios));
    tcase_add_loop_test(tests, edges_are_exact_and_ignore_cyclic_order, 0, 60);
    tcase_add_loop_test(tests, a_uniform_cell_has_no_open_gap, 0, 4);
    tcase_add_loop_test(tests, transfer_matrix_and_wavenumber_agree, 0, 30);
    tcase_add_test(tests, a_damped_layer_carries_its_own_wave);
    tcase_add_test(tests, an_empty_cell_is_refused);
    return suite;
}

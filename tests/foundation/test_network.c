/* A foundation's network: it gives out no energy, and it has the impedance. */
#include "support/random_cases.h"
#include "support/support.h"

typedef struct {
    double stiffness[6][6], damping[6][6], inertance[6][6];
} branch;

static branch branch_of(const periodic_network *network, size_t index)
{
    branch own;
    assert_ok(
        periodic_network_branch(network, index, *own.stiffness, *own.damping, *own.inertance));
    return own;
}

/* The three matrices of a branch in series are in proportion, so their traces give its shape. */
static impedance impedance_at(const periodic_network *network, double frequency_hz)
{
    const double complex s = 2.0 * PI * I * frequency_hz;
    impedance sum = {0};
    for (size_t index = 0; index < periodic_network_count(network); index++) {
        const branch own = branch_of(network, index);
        double k = 0.0, c = 0.0, b = 0.0;
        for (size_t i = 0; i < 6; i++) {
            k += own.stiffness[i][i];
            c += own.damping[i][i];
            b += own.inertance[i][i];
        }
        for (size_t i = 0; i < 6; i++)
            for (size_t j = 0; j < 6; j++)
                sum.k[i][j] +=
                    index == 0
                        ? own.stiffness[i][j] + s * own.damping[i][j] + s * s * own.inertance[i][j]
                        : own.stiffness[i][j] / (1.0 + k / (s * c) + k / (s * s * b));
    }
    return sum;
}

static void assert_not_negative(double matrix[6][6], random_source *random)
{
    for (int trial = 0; trial < 200; trial++) {
        double motion[6], work = 0.0;
        for (size_t i = 0; i < 6; i++)
            motion[i] = matrix[i][i] == 0.0 ? 0.0 : uniform(random, -1.0, 1.0) / sqrt(matrix[i][i]);
        for (size_t i = 0; i < 36; i++)
            work += motion[i / 6] * matrix[i / 6][i % 6] * motion[i % 6];
        ck_assert_double_ge(work, -1e-9);
    }
}

/* Without hysteresis the soil is causal, and a close fit exists. With 15% on rock there is none. */
START_TEST(it_is_passive_and_as_close_as_it_says)
{
    foundation_case model = {.soil = {.halfspace = {200.0, 0.35, 1800.0, 0.0}}, .embedment = 1.0};
    if (_i == 1)
        model.soil = (soil_case){.layers = {{12.0, {110.0, 0.4, 1800.0, 0.15}}}};
    set_rectangle(&model, 6.0, 4.0);
    periodic_foundation *foundation = create_foundation(&model);
    periodic_network *network = NULL;
    assert_ok(periodic_foundation_network(foundation, NULL, 12.0, &network));
    ck_assert(warned_of("misses the impedance") == _i);
    const double error = periodic_network_error(network);
    ck_assert_double_lt(error, _i == 0 ? 0.03 : 0.35);
    random_source random = {7};
    for (size_t index = 0; index < periodic_network_count(network); index++) {
        branch own = branch_of(network, index);
        assert_not_negative(own.stiffness, &random);
        assert_not_negative(own.damping, &random);
        assert_not_negative(own.inertance, &random);
    }
    for (int i = 0; i < 4; i++) {
        const double frequency_hz = 0.77 + 3.1 * i;
        const impedance fitted = impedance_at(network, frequency_hz),
                        solved = impedance_of(&model, NULL, frequency_hz);
        ck_assert_double_lt(difference(&fitted, &solved), error + 0.01);
    }
    periodic_network_free(network);
    periodic_foundation_free(foundation);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with("network", &tests);
    tcase_add_loop_test(tests, it_is_passive_and_as_close_as_it_says, 0, 2);
    return suite;
}

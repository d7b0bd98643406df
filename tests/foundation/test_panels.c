/* The panels must cover any outline once, before and after refinement. */
#include "foundation/mesh/refine.h"
#include "support/random_cases.h"
#include "support/support.h"

enum {
    MOST_VERTICES = 24
};

/* A star, so simple but far from convex. Every other one is its own mirror image. */
static size_t random_star(uint64_t seed, double xy[MOST_VERTICES][2])
{
    random_source random = {seed};
    const size_t count = 2 * (size_t)uniform(&random, 2.0, 0.5 * MOST_VERTICES);
    const double stretch = log_uniform(&random, 0.2, 1.0);
    for (size_t i = 0; i < count; i++) {
        const double angle = 2.0 * PI * ((double)i + uniform(&random, 0.1, 0.9)) / (double)count;
        const double radius = uniform(&random, 2.0, 10.0);
        const bool mirrored = seed % 2 && 2 * i >= count;
        xy[i][0] = mirrored ? xy[count - 1 - i][0] : radius * cos(angle);
        xy[i][1] = mirrored ? -xy[count - 1 - i][1] : stretch * radius * sin(angle);
    }
    return count;
}

static void assert_covers(lp_arena *arena, const lp_panels *sector, const lp_layout *layout)
{
    lp_panels all;
    assert_ok(lp_panels_unfold(arena, sector, layout->mirrors, &all));
    double area = 0.0, polar = 0.0;
    for (const lp_panel *panel = all.items; panel < all.items + all.count; panel++) {
        const lp_moments *moments = &panel->moments;
        ck_assert_double_gt(moments->area, 0.0);
        area += moments->area;
        polar += moments->area * (moments->covariance.xx + moments->covariance.yy +
                                  lp_dot(moments->centroid, moments->centroid));
    }
    const lp_moments whole = lp_polygon_moments(layout->raft.outline);
    assert_close(area, whole.area, 3e-4);
    assert_close(polar, whole.area * (whole.covariance.xx + whole.covariance.yy), 1e-3);
}

START_TEST(panels_cover_random_outlines)
{
    double xy[MOST_VERTICES][2];
    const size_t count = random_star((uint64_t)_i, xy);
    periodic_foundation *foundation =
        create_foundation(&(foundation_case){.soil.halfspace = {150.0, 0.3, 1800.0, 0.0}});
    assert_ok(periodic_foundation_set_polygonal_raft(foundation, count, (const double *)xy));

    lp_arena arena = {0};
    lp_job job;
    lp_plan plan;
    lp_seeds seeds;
    lp_panels panels, refined;
    lp_job_start(&job, NULL);
    assert_ok(lp_plan_create(&arena,
                             &(lp_dynamics_request){.foundation = foundation,
                                                    .count = 1,
                                                    .frequency_hz = (double[]){5.0},
                                                    .accuracy = 0.01},
                             &plan));
    ck_assert_int_eq(plan.layout.mirrors != 0, _i % 2);
    assert_ok(lp_seeds_create(&job, &arena, &plan, &seeds));
    assert_ok(lp_panels_create(&job, &arena, &seeds, plan.layout.mirrors, &panels));
    assert_covers(&arena, &panels, &plan.layout);

    lp_panel_error *errors = LP_NEW(&arena, lp_panel_error, panels.count);
    for (size_t i = 0; i < panels.count; i++)
        errors[i] = (lp_panel_error){{pow((double)(i % 5), 4), pow((double)(i % 7), 3)}};
    assert_ok(lp_panels_refine(&arena, &panels, errors, 0.2, &refined));
    ck_assert_uint_gt(refined.count, panels.count);
    assert_covers(&arena, &refined, &plan.layout);
    lp_arena_release(&arena);
    periodic_foundation_free(foundation);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with("panels", &tests);
    tcase_add_loop_test(tests, panels_cover_random_outlines, 0, 40);
    return suite;
}

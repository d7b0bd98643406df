#include "response/strains.h"

#include "motion/motion.h"
#include "site/linear_range.h"

/* Rubber stiffens from about here, and bearings are seldom proven past 300 to 400%. */
static const double notable_rubber_strain = 2.5;

enum {
    CORNERS = 4
};

typedef struct {
    size_t count;
    double *values;
} squares;

static void add_square(void *context, size_t channel, const double *history)
{
    (void)channel;
    const squares *sum = context;
    for (size_t i = 0; i < sum->count; i++)
        sum->values[i] += history[i] * history[i];
}

/* `peak` is in and out: it is raised to the largest resultant strain of one bearing or layer. */
static periodic_status raise_peak(lp_job *job, const periodic_response *response, size_t index,
                                  squares *sum, double *peak)
{
    for (size_t i = 0; i < sum->count; i++)
        sum->values[i] = 0.0;
    for (periodic_dof dof = PERIODIC_UX; dof <= PERIODIC_UY; dof++)
        LP_TRY(lp_read_histories(job, response,
                                 (lp_channels){PERIODIC_ISOLATOR_STRAIN, dof, index, 1}, add_square,
                                 sum));
    *peak = fmax(*peak, sqrt(lp_peak(sum->count, sum->values)));
    return PERIODIC_OK;
}

/* Twist strains most the bearings of a kind that are farthest out. `corners` is out. */
static void find_corners(const lp_isolation *isolation, size_t kind, size_t corners[CORNERS])
{
    for (size_t corner = 0; corner < CORNERS; corner++) {
        const lp_point outward = {corner % 2 ? 1.0 : -1.0, corner < 2 ? 1.0 : -1.0};
        double farthest = -INFINITY;
        for (size_t i = 0; i < isolation->count; i++) {
            const double reach = lp_dot(isolation->placed[i].position, outward);
            if (isolation->placed[i].kind == kind && reach > farthest) {
                farthest = reach;
                corners[corner] = i;
            }
        }
    }
}

/* The lowest and the highest of a stack's softest layers. */
static void find_pads(const lp_mount *stack, size_t pads[CORNERS])
{
    pads[0] = pads[1] = 0;
    for (size_t i = 1; i < stack->count; i++) {
        const double shear = creal(stack->strata[i].shear),
                     softest = creal(stack->strata[pads[0]].shear);
        if (shear < softest)
            pads[0] = i;
        if (shear <= softest)
            pads[1] = i;
    }
    pads[2] = pads[3] = pads[1];
}

static periodic_status warn_of_rubber(lp_job *job, lp_arena *arena,
                                      const periodic_response *response)
{
    const lp_isolation *isolation = &response->system->isolation;
    const size_t count = periodic_response_count(response);
    squares sum = {count, LP_NEW(arena, double, count)};
    LP_CHECK_ARENA(arena);
    double peak = 0.0;
    for (size_t kind = 0; kind < isolation->kind_count; kind++) {
        if (isolation->kinds[kind].layer_thickness == 0.0)
            continue;
        size_t indices[CORNERS] = {0};
        if (isolation->is_stack)
            find_pads(isolation->kinds, indices);
        else
            find_corners(isolation, kind, indices);
        for (size_t i = 0; i < CORNERS; i++)
            if (i == 0 || indices[i] != indices[i - 1])
                LP_TRY(raise_peak(job, response, indices[i], &sum, &peak));
    }
    if (peak > notable_rubber_strain)
        lp_warn("the rubber's shear strain reaches %.0f%%, past the %.0f%% up to which it is near "
                "linear; it may tear, or roll out",
                100.0 * peak, 100.0 * notable_rubber_strain);
    return PERIODIC_OK;
}

static periodic_status warn_of_soil(lp_job *job, lp_arena *arena, const periodic_response *response)
{
    const size_t bins = response->padding.size / 2 + 1;
    double complex *spectrum = LP_NEW(arena, double complex, bins);
    LP_CHECK_ARENA(arena);
    const lp_shaking_spectrum surface = {
        {0.0, PERIODIC_WITHIN}, spectrum, response->padding.size, response->padding.time_step};
    double peak = 0.0;
    for (size_t axis = PERIODIC_X; axis <= PERIODIC_Y; axis++) {
        for (size_t i = 0; i < response->state_count; i++)
            spectrum[i] = response->states[i].ground.at[axis];
        LP_TRY(lp_raise_peak_strain(job, &response->solution.soil, &surface, &peak));
    }
    lp_warn_of_soil_strain(&response->solution.soil, peak);
    return PERIODIC_OK;
}

periodic_status lp_warn_of_strains(lp_job *job, const periodic_response *response)
{
    lp_arena arena = {0};
    periodic_status status = warn_of_rubber(job, &arena, response);
    if (status == PERIODIC_OK && response->system->ground)
        status = warn_of_soil(job, &arena, response);
    return lp_arena_finish(&arena, status);
}

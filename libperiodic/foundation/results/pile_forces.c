#include "foundation/results/pile_forces.h"

#include "foundation/results/pile_sections.h"

#include <string.h>

typedef double complex channel[LP_MOST_CASES];

/* The pile of the sector, and the image of it, that a pile of the layout is. */
static size_t find_twin(const lp_model *model, lp_point position, unsigned *image)
{
    *image = model->mirrors &
             ((position.x < 0.0 ? LP_FLIP_X : 0U) | (position.y < 0.0 ? LP_FLIP_Y : 0U));
    const lp_point folded = lp_reflected(position, *image);
    size_t nearest = 0;
    for (size_t i = 1; i < model->pile_count; i++)
        if (lp_distance(model->piles[i].position, folded) <
            lp_distance(model->piles[nearest].position, folded))
            nearest = i;
    return nearest;
}

/* For the cases of the equations, in the layout's axes. */
static void read_pile(const lp_equations *equations, const lp_matrix sections[LP_MOTION_COUNT],
                      lp_point position, channel *channels)
{
    const lp_model *model = equations->unknowns->model;
    unsigned image = 0;
    const size_t twin = find_twin(model, position, &image);
    /* Each image of a pile on a mirror carries the same loads. */
    const double copies = (double)lp_image_count(model->bodies[twin].on_mirrors);
    for (lp_component component = 0; component < LP_COMPONENT_COUNT; component++) {
        const lp_matrix section = sections[lp_motion_of(component)];
        const lp_tilt tilt = lp_tilt_towards(component);
        const size_t first = lp_unknown_of(equations->unknowns, twin, component);
        for (size_t j = 0; j < section.columns; j++)
            for (size_t load_case = 0; load_case < equations->cases.count; load_case++) {
                const double complex load =
                    copies * lp_equations_load(equations, first + j, component, image, load_case);
                for (size_t station = 0; load != 0.0 && 2 * station < section.rows; station++) {
                    const double complex *pair = lp_at(section, 2 * station, j);
                    channels[station * LP_DOFS + lp_dof_of(component)][load_case] += load * pair[0];
                    if (component <= LP_ALONG_Y)
                        channels[station * LP_DOFS + tilt.dof][load_case] -=
                            tilt.sign * load * pair[1];
                }
            }
    }
}

/* to += matrix^T from, over six channels. */
static void add_transposed(const lp_matrix6 *matrix, channel *from, channel *to)
{
    for (size_t i = 0; i < LP_DOFS; i++)
        for (size_t k = 0; k < LP_DOFS; k++)
            for (size_t load_case = 0; matrix->at[k][i] != 0.0 && load_case < LP_MOST_CASES;
                 load_case++)
                to[i][load_case] += matrix->at[k][i] * from[k][load_case];
}

/* Row i has the equations' cases that make up case i of lp_pile_forces. */
static void plan_cases(const lp_loading *loading, const lp_sample *sample, const lp_matrix6 *turn,
                       channel mixtures[LP_MOST_CASES])
{
    const lp_raft_forces forces = lp_sample_forces(sample);
    const lp_matrix6 flexibility = lp_sample_flexibility(sample),
                     under_load = lp_matrix6_product(&flexibility, turn),
                     restraint = lp_matrix6_product(&forces.restraint, turn),
                     release = lp_matrix6_product(&flexibility, &restraint);
    const double per_acceleration = loading->omega > 0.0 ? -1.0 / lp_square(loading->omega) : 0.0;
    memset(mixtures, 0, LP_MOST_CASES * sizeof *mixtures);
    for (size_t i = 0; i < LP_DOFS; i++)
        for (size_t k = 0; k < LP_DOFS; k++) {
            mixtures[i][k] = under_load.at[k][i];
            if (i < 3)
                mixtures[LP_DOFS + i][k] = -per_acceleration * release.at[k][i];
            if (i < 3 && k < 3)
                mixtures[LP_DOFS + i][LP_DOFS + k] = per_acceleration * turn->at[k][i];
        }
}

static void restate(const lp_loading *loading, const lp_sample *sample, size_t count)
{
    const lp_layout *layout = &loading->model->plan->layout;
    const lp_matrix6 turn = lp_layout_transform(layout, layout->origin);
    channel mixtures[LP_MOST_CASES];
    plan_cases(loading, sample, &turn, mixtures);
    for (channel *six = sample->piles->channels; six < sample->piles->channels + count;
         six += LP_DOFS) {
        channel mixed[LP_DOFS] = {{0.0}};
        for (size_t dof = 0; dof < LP_DOFS; dof++)
            for (size_t i = 0; i < LP_MOST_CASES; i++)
                for (size_t k = 0; k < LP_MOST_CASES; k++)
                    mixed[dof][i] += mixtures[i][k] * six[dof][k];
        memset(six, 0, sizeof mixed);
        add_transposed(&turn, mixed, six);
    }
}

/* A moment counts as a force on a lever of two diameters. */
static void add_up_checksums(const lp_loading *loading, lp_sample *sample)
{
    static const double irrationals[LP_CHECKSUMS_A_CASE] = {1.4142135623730951, 1.7320508075688772};
    const lp_plan *plan = loading->model->plan;
    const size_t each = plan->station_count * LP_DOFS;
    for (size_t load_case = 0; load_case < LP_MOST_CASES; load_case++) {
        double complex *checksums = sample->values + lp_checksum_entry(load_case);
        double size = 0.0;
        memset(checksums, 0, LP_CHECKSUMS_A_CASE * sizeof *checksums);
        for (size_t i = 0; i < plan->layout.pile_count * each; i++) {
            const double lever =
                i % LP_DOFS < 3 ? 1.0
                                : 4.0 * loading->families[plan->layout.piles[i / each].kind].radius;
            const double complex value = sample->piles->channels[i][load_case] / lever;
            size += lp_norm(value);
            for (size_t k = 0; k < LP_CHECKSUMS_A_CASE; k++) {
                const double turns = lp_square((double)(i % 100003) + 1.0) * irrationals[k];
                checksums[k] += turns - floor(turns) < 0.5 ? value : -value;
            }
        }
        sample->piles->sizes[load_case] = sqrt(size);
    }
}

periodic_status lp_find_pile_forces(lp_arena *arena, const lp_loading *loading,
                                    const lp_equations *equations, lp_sample *sample)
{
    const lp_model *model = loading->model;
    const lp_layout *layout = &model->plan->layout;
    const size_t stations = model->plan->station_count,
                 count = lp_channel_count(layout->pile_count, stations);
    lp_matrix(*sections)[LP_MOTION_COUNT] =
        lp_arena_allocate(arena, model->kind_count, sizeof *sections);
    LP_CHECK_ARENA(arena);
    for (size_t kind = 0; kind < model->kind_count; kind++)
        for (lp_motion motion = 0; motion < LP_MOTION_COUNT; motion++)
            LP_TRY(lp_pile_sections(loading->job, arena, &loading->families[kind], motion,
                                    loading->omega, stations, &sections[kind][motion]));

    channel *channels = memset(sample->piles->channels, 0, count * sizeof *channels);
    for (size_t i = 0; i < layout->pile_count; i++) {
        LP_TRY(lp_job_poll(loading->job));
        channel *own = channels + i * stations * LP_DOFS;
        const lp_matrix6 head = lp_head_motion(&layout->piles[i]);
        read_pile(equations, sections[layout->piles[i].kind], layout->piles[i].position, own);
        add_transposed(&head, own, channels + count - LP_DOFS);
    }
    restate(loading, sample, count);
    add_up_checksums(loading, sample);
    sample->piles->blend.count = 0;
    return PERIODIC_OK;
}

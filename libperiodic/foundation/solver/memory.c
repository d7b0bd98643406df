#include "foundation/solver/memory.h"

#include "foundation/flexibility/strips.h"
#include "foundation/seam/memory.h"
#include "foundation/solver/iterative.h"

static const double complex_bytes = sizeof(double complex), single_bytes = sizeof(float complex);

/* In bytes. */
typedef struct {
    double shared, own; /* by all frequencies, and for each */
} memory_need;

static double body_count(const lp_model *model, size_t family)
{
    return (double)(model->families[family].end - model->families[family].first);
}

static double body_size(lp_load_counts counts)
{
    return (double)lp_body_layout_for(counts).starts[LP_COMPONENT_COUNT];
}

static double unknown_count(const lp_model *model, const lp_load_counts *counts)
{
    double unknowns = 0.0;
    for (size_t family = 0; family < model->family_count; family++)
        unknowns += body_count(model, family) * body_size(counts[family]);
    return unknowns;
}

/* The modes, and each kind's beams and loads on them. */
static double loading_bytes(const lp_model *model)
{
    const double highest_hz = model->plan->highest_hz;
    const double modes = (double)lp_mode_count_bound(&model->mesh, highest_hz);
    double values = 0.0;
    for (size_t kind = 0; kind < model->kind_count; kind++) {
        const double order = (double)lp_beam_order(&model->kinds[kind].beams[LP_HORIZONTAL]);
        values += order * (24.0 * modes + 16.0 * order);
    }
    return complex_bytes * values + lp_mode_set_bytes(&model->mesh, highest_hz, model->deepest);
}

/* A table between piles has a column for each pair, or else for each of this many distances. */
static double pile_distances(const lp_model *model, double reach)
{
    const lp_plan *plan = model->plan;
    const double log_range = 10.0; /* ln(width / least gap) */
    return (log_range + model->table_wavenumber * fmin(reach, plan->layout.width)) /
           (0.7 * plan->resolution.table_step);
}

static double table_bytes(const lp_model *model, const lp_load_counts *counts, double reach)
{
    const double modes = (double)lp_mode_count_bound(&model->mesh, model->plan->highest_hz),
                 radii = lp_model_has_raft(model)
                             ? (double)lp_radii_for(&model->weights.grid, reach)
                             : 0.0,
                 images = (double)lp_image_count(model->mirrors);
    double values = 12.0 * modes * radii, most_rows = 0.0; /* the kernels */
    for (size_t receiver = 0; receiver < model->family_count; receiver++)
        for (size_t source = 0; source <= receiver; source++) {
            const double rows = (double)lp_table_rows(counts[receiver], counts[source]),
                         pairs = images * body_count(model, receiver) * body_count(model, source);
            if (receiver < model->kind_count) {
                values += rows * (1.0 + fmin(pairs, pile_distances(model, reach)));
            } else {
                values += rows * 2.0 * (double)model->weights.grid.count;
                most_rows = fmax(most_rows, rows);
            }
        }
    const double headers = 0.5 * lp_square((double)model->family_count) * sizeof(lp_table);
    return complex_bytes * (values + 0.25 * modes * most_rows) + headers;
}

/* The tables between the nodes of two raked piles, and between those and the raft. */
static double raked_bytes(const lp_model *model, double unknowns)
{
    if (!model->plan->has_raked_piles)
        return 0.0;
    double nodes = 0.0, profiles = 0.0;
    for (size_t kind = 0; kind < model->kind_count; kind++)
        nodes = fmax(nodes, (double)model->kinds[kind].mesh.shaft.loads.rows);
    for (size_t part = 0; part < LP_PART_COUNT; part++)
        profiles += (double)model->parts[part].profiles.columns;
    const double modes = (double)lp_mode_count_bound(&model->mesh, model->plan->highest_hz);
    const double on_piles = nodes * (16.0 * pile_distances(model, INFINITY) + 160.0) + 3.0 * modes,
                 on_raft = 24.0 * (double)model->weights.grid.count * profiles + 10.0 * unknowns +
                           (26.0 + 2.0 * profiles) * modes;
    return complex_bytes * nodes * fmax(on_piles, on_raft);
}

/* Each class has its matrix in double precision and its factor in single. */
static double direct_bytes(const lp_model *model, const lp_load_counts *counts)
{
    const double classes = (double)lp_image_count(model->mirrors);
    double unknowns = 0.0, order = 0.0, widest = 0.0;
    for (const lp_body *body = model->bodies; body < model->bodies + model->body_count; body++) {
        const double size = body_size(counts[body->family]);
        unknowns += size;
        order += size / (double)lp_image_count(body->on_mirrors);
        widest = fmax(widest, size);
    }
    return complex_bytes * (classes * 1.5 * order * order + (5.0 * widest + 100.0) * unknowns) +
           table_bytes(model, counts, INFINITY) + raked_bytes(model, unknowns);
}

static double list_size(const lp_model *model, const lp_load_counts *counts, lp_body_list list)
{
    double size = 0.0;
    for (size_t i = 0; i < list.count; i++)
        size += body_size(counts[model->bodies[list.items[i]].family]);
    return size;
}

/* The near field and the preconditioner, with their lists of columns, and the space in which two
 * threads factor patches. */
static double strip_bytes(const lp_model *model, const lp_load_counts *counts)
{
    double entries = 0.0, longest = 0.0;
    for (size_t i = 0; i < model->clusters.count; i++) {
        const lp_cluster *cluster = &model->clusters.items[i];
        const double patch = list_size(model, counts, cluster->patch);
        double columns = (double)lp_image_count(cluster->near_mirrors) * patch;
        for (unsigned image = 0; image < LP_IMAGE_COUNT; image++)
            columns += list_size(model, counts, cluster->neighbours[image]);
        entries += (list_size(model, counts, cluster->members) + 2.0) * columns;
        longest = fmax(longest, patch);
    }
    return single_bytes * (entries + 2.0 * LP_IMAGE_COUNT * lp_square(longest));
}

/* The far loads are not known until the modes are. Those of the raft are nearly all kept. That
 * piles add up to 0.85 of one kind's, and more with several kinds, is fitted. */
static double far_load_count(const lp_model *model, const lp_load_counts *counts)
{
    double of_piles = 0.0, of_raft = 0.0;
    for (size_t family = 0; family < model->family_count; family++) {
        if (family < model->kind_count)
            of_piles = fmax(of_piles, body_size(counts[family]));
        else
            of_raft += body_size(counts[family]);
    }
    return of_raft + 0.85 * fmin(cbrt((double)model->kind_count), 2.0) * of_piles;
}

static double iterative_bytes(const lp_model *model, const lp_load_counts *counts)
{
    const double unknowns = unknown_count(model, counts), cases = (double)model->plan->cases.count,
                 loads = far_load_count(model, counts),
                 wavenumbers = lp_wavenumber_count(&model->split),
                 parities = LP_IMAGE_COUNT / (double)lp_image_count(model->mirrors);
    const double kernel = single_bytes * wavenumbers * lp_square(loads),
                 transforms = single_bytes * wavenumbers * loads * cases * 3.0 * parities,
                 vector = single_bytes * unknowns * cases;
    /* The tables and the kernel's samples are gone before the iteration starts. */
    const double building = table_bytes(model, counts, model->clusters.reach) + 0.4 * kernel,
                 iterating = (LP_RESTART_STEPS + 8.0) * vector;
    return strip_bytes(model, counts) + kernel + transforms + (LP_STRIP_GROUPS + 8.0) * vector +
           fmax(building, iterating);
}

static memory_need estimate(const lp_model *model, const lp_load_counts *counts)
{
    memory_need need = {lp_panel_weights_bytes(&model->weights, model->mirrors),
                        loading_bytes(model) + (model->is_large ? iterative_bytes(model, counts)
                                                                : direct_bytes(model, counts))};
    need.shared += lp_seam_weight_bytes(model);
    need.own += lp_expected_seam_bytes(model, unknown_count(model, counts));
    for (size_t kind = 0; kind < model->kind_count; kind++)
        need.shared += 10.0 * complex_bytes *
                       lp_square((double)lp_beam_order(&model->kinds[kind].beams[LP_HORIZONTAL]));
    return need;
}

static void count_loads(const lp_loading *loading, lp_load_counts *counts)
{
    for (size_t family = 0; family < loading->model->family_count; family++)
        counts[family] = lp_count_loads(&loading->families[family]);
}

static periodic_status check_fits(const lp_job *job, memory_need need)
{
    return lp_job_check_memory(job, need.shared + need.own, "the model");
}

static periodic_status plan_memory(lp_job *job, lp_arena *arena, lp_model *model, size_t *at_once)
{
    const double limit = (double)job->options.memory_limit;
    lp_load_counts *counts = LP_NEW(arena, lp_load_counts, model->family_count);
    LP_CHECK_ARENA(arena);
    for (size_t family = model->kind_count; family < model->family_count; family++)
        counts[family] = lp_most_loads(model, family);
    const memory_need least = estimate(model, counts);
    for (size_t kind = 0; kind < model->kind_count; kind++)
        counts[kind] = lp_most_loads(model, kind);
    memory_need need = estimate(model, counts);

    /* A trial costs the modes of one frequency, so it is made only if it can change the plan. Piles
     * keep the most loads at the highest frequency, or about so. */
    const double wanted = at_once ? job->options.threads : 1.0;
    if (model->reduces_piles && need.shared + wanted * need.own > limit &&
        least.shared + least.own <= limit) {
        lp_loading trial;
        LP_TRY(lp_model_prepare_piles(job, model));
        LP_TRY(lp_loading_create(job, arena, model, model->plan->highest_hz, &trial));
        count_loads(&trial, counts);
        need = estimate(model, counts);
    }
    LP_TRY(check_fits(job, need));
    if (at_once)
        *at_once = (size_t)lp_clamp((limit - need.shared) / need.own, 1.0, wanted);
    return PERIODIC_OK;
}

periodic_status lp_plan_memory(lp_job *job, lp_model *model, size_t *at_once)
{
    lp_arena arena = {0};
    return lp_arena_finish(&arena, plan_memory(job, &arena, model, at_once));
}

periodic_status lp_check_direct_fits(const lp_loading *loading)
{
    lp_arena arena = {0};
    lp_load_counts *counts = LP_NEW(&arena, lp_load_counts, loading->model->family_count);
    LP_CHECK_ARENA(&arena);
    count_loads(loading, counts);
    const memory_need need = {0.0, direct_bytes(loading->model, counts)};
    return lp_arena_finish(&arena, check_fits(loading->job, need));
}

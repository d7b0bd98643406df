#include "foundation/assembly/memory.h"

#include "foundation/assembly/assembly.h"
#include "numeric/symmetric.h"

/* In bytes. */
typedef struct {
    double shared, own; /* by all frequencies, and for each */
} memory_need;

/* The complex values of the tables and blocks that couple piles and the raft's parts. */
static double assembly_values(const lp_model *model, double modes)
{
    const double radii = (double)model->raft.grid.count;
    double values = 8.0 * modes * radii, widest = 1.0, nodes = 0.0, profiles = 0.0, receivers = 0.0;
    for (size_t i = 0; i < model->kind_count; i++) {
        const double order = (double)lp_beam_order(&model->kinds[i].beams[LP_HORIZONTAL]);
        values += order * (20.0 * modes + 16.0 * order);
        widest = fmax(widest, order);
        nodes =
            fmax(nodes, model->plan->has_raked_piles ? (double)model->kinds[i].mesh.shaft.loads.rows
                                                     : 0.0);
    }
    for (const lp_raft_part *part = model->parts; part < model->parts + LP_PART_COUNT; part++) {
        profiles += (double)part->profiles.columns;
        receivers += (double)(part->count * part->profiles.columns);
        widest = fmax(widest, (double)part->profiles.columns);
    }
    const double raked_radii = 60.0 + 5.0 * model->plan->wavenumber * model->plan->layout.width;
    return values +
           fmax(widest, nodes) * (12.0 * radii * profiles + 23.0 * receivers + 10.0 * widest) +
           nodes * (nodes * (8.0 * raked_radii + 72.0) + 6.0 * modes);
}

static periodic_status estimate(lp_arena *arena, const lp_model *model,
                                const lp_load_counts *counts, memory_need *need)
{
    const double highest_hz = model->plan->highest_hz;
    lp_unknowns unknowns;
    LP_TRY(lp_model_unknowns(arena, model, counts, &unknowns));
    need->own = sizeof(double complex) *
                    assembly_values(model, (double)lp_mode_count_bound(&model->mesh, highest_hz)) +
                lp_mode_set_bytes(&model->mesh, highest_hz, model->deepest) +
                lp_equations_bytes(&unknowns);
    need->shared = lp_panel_weights_bytes(&model->raft, model->mirrors) +
                   2.0 * (double)lp_pair_limit(model) * sizeof(lp_pile_pair);
    for (size_t i = 0; i < model->kind_count; i++)
        need->shared += 10.0 * sizeof(double complex) *
                        lp_square((double)lp_beam_order(&model->kinds[i].beams[LP_HORIZONTAL]));
    return PERIODIC_OK;
}

/* Piles keep the most loads at the highest frequency, or about so. */
static periodic_status count_by_trial(lp_job *job, lp_arena *arena, const lp_model *model,
                                      lp_load_counts *counts)
{
    lp_assembly assembly = {.job = job, .arena = arena, .model = model};
    LP_TRY(lp_prepare_loads(&assembly, model->plan->highest_hz));
    for (size_t i = 0; i < model->kind_count; i++)
        counts[i] = lp_count_loads(&assembly.kinds[i]);
    return PERIODIC_OK;
}

static periodic_status plan_memory(lp_job *job, lp_arena *arena, lp_model *model)
{
    const double limit = (double)job->options.memory_limit, threads = job->options.threads;
    lp_load_counts *counts = LP_NEW(arena, lp_load_counts, model->kind_count);
    LP_CHECK_ARENA(arena);
    memory_need least, need;
    LP_TRY(estimate(arena, model, counts, &least));
    for (size_t i = 0; i < model->kind_count; i++)
        for (lp_motion motion = 0; motion < LP_MOTION_COUNT; motion++)
            counts[i].of[motion] = lp_beam_order(&model->kinds[i].beams[motion]);
    LP_TRY(estimate(arena, model, counts, &need));

    /* A trial costs the modes of one frequency, so it is made only if it can change the plan. */
    const bool is_tight =
        model->plan->coupling_floor > 0.0 && need.shared + threads * need.own > limit;
    if (!is_tight || least.shared + least.own > limit)
        LP_TRY(lp_job_check_memory(job, need.shared + need.own, "the model"));
    LP_TRY(lp_model_prepare_piles(job, model));
    if (is_tight) {
        LP_TRY(count_by_trial(job, arena, model, counts));
        LP_TRY(estimate(arena, model, counts, &need));
        LP_TRY(lp_job_check_memory(job, need.shared + need.own, "the model"));
    }
    model->concurrent = (size_t)fmin((limit - need.shared) / need.own, threads);
    return PERIODIC_OK;
}

periodic_status lp_plan_memory(lp_job *job, lp_model *model)
{
    lp_arena arena = {0};
    return lp_arena_finish(&arena, plan_memory(job, &arena, model));
}

#include "foundation/model/method.h"

#include "foundation/geometry/damped_waves.h"
#include "foundation/model/bodies.h"
#include "foundation/model/raft_parts.h"

/* These are measured, and affect only the speed. Without a mirror, iteration is the faster from
 * about this many unknowns, unless its grid is mostly empty. That is judged in operations of a
 * factorisation: those that an entry of a dense matrix takes to make, and those that an iterative
 * solve takes for each unit of its split's cost. */
static const double most_direct_order = 3000.0;
static const double operations_an_entry = 1000.0, operations_a_cost = 1500.0;

/* The near field falls to zero as a wave does with this many radians in the cutoff. It is fitted.
 */
static const double cutoff_phase = 5.0;

/* `sizes` is out, one for each family. A pile keeps about half of its loads, up to a limit. */
static lp_census take_census(const lp_model *model, double *sizes)
{
    const double most_kept = 75.0;
    for (size_t family = 0; family < model->family_count; family++) {
        const lp_load_counts most = lp_most_loads(model, family);
        sizes[family] = (double)(2 * most.of[LP_HORIZONTAL] + most.of[LP_VERTICAL]);
        if (family < model->kind_count)
            sizes[family] = fmin(0.5 * (sizes[family] + (double)most.of[LP_TWISTING]), most_kept);
    }
    return (lp_census){model->plan,        model->mirrors, model->bodies,      model->body_count,
                       model->first_known, sizes,          model->family_count};
}

/* Speed is judged by the layout's mirrors, so that whether they are used does not change the
 * method.
 */
static periodic_status weigh(const lp_job *job, const lp_census *census, lp_model *model)
{
    const double unknowns = lp_census_unknowns(census),
                 images = (double)lp_image_count(census->mirrors),
                 classes = (double)lp_image_count(census->plan->layout.mirrors),
                 order = unknowns * images / classes;
    const double dense_bytes = 1.5 * sizeof(double complex) * images * lp_square(unknowns);
    const bool must_iterate =
        job->options.solver != LP_SOLVER_BY_SIZE || dense_bytes > (double)job->options.memory_limit;
    if (!must_iterate && order * sqrt(classes) <= most_direct_order)
        return PERIODIC_OK;
    double cost = 0.0;
    LP_TRY(lp_choose_split(census, &model->split, &cost));
    const double direct = classes * lp_square(order) * (4.0 / 3.0 * order + operations_an_entry);
    /* Panels that are cut to suit the grid also take longer to couple and to precondition. */
    if (lp_drops_short_waves(census->plan))
        cost *= 2.5;
    model->is_large = must_iterate || operations_a_cost * cost * images / classes < direct;
    return PERIODIC_OK;
}

periodic_status lp_choose_method(lp_job *job, lp_model *model, const lp_panels *panels)
{
    if (model->plan->has_raked_piles)
        return PERIODIC_OK;
    double *sizes = LP_NEW(&model->storage, double, model->family_count);
    LP_CHECK_ARENA(&model->storage);
    lp_census census = take_census(model, sizes);
    LP_TRY(weigh(job, &census, model));
    if (!model->is_large)
        return PERIODIC_OK;

    model->table_wavenumber = fmax(model->plan->wavenumber, cutoff_phase / model->split.cutoff);
    if (panels->count > 0) {
        LP_TRY(
            lp_place_raft_parts(model, panels, lp_longest_footprint(model->plan, &model->split)));
        LP_TRY(lp_list_bodies(model));
        census = take_census(model, sizes);
    }
    return lp_clusters_create(job, &model->storage, &census, model->split.cutoff, &model->clusters);
}

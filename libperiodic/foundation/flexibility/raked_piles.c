/* The soil's flexibility between two piles of which one or both are raked.
 *
 * Their distance in plan changes with depth, so the sum over modes is tabulated for each pair of
 * nodes, and the loads are then integrated along both piles. All act on rings. A pile's own
 * flexibility is that of a vertical one, with its end faces, plus what the rake changes in its
 * rings.
 */
#include "foundation/flexibility/raked.h"
#include "foundation/flexibility/ring_table.h"

enum {
    DOFS = LP_SECTION_DOFS
};

typedef struct {
    lp_ring *rings;
    size_t count;
    lp_matrix forces[DOFS]; /* rings x loads, by the motion of a section that they work with */
} ring_row;

typedef struct {
    const lp_class_matrices *matrices;
    const lp_loading *loading;
    lp_arena *arena;
    const lp_family *kinds[2]; /* of the receiver and the source */
    ring_row rows[2][2];       /* for each, at the nodes and then at Gauss points */
    double longest_run;        /* of one element, in plan */
    size_t dofs;               /* of a section, that either kind loads */
    lp_ring_table table;
    lp_matrix blocks[DOFS][DOFS], half, block;
} raked_work;

/* A slope belongs to the beam that bends along the same axis. */
static lp_component component_of(size_t dof)
{
    return (lp_component)(dof % LP_FIRST_SLOPE);
}

static periodic_status create_row(lp_arena *arena, const lp_family *loads, bool is_fine,
                                  ring_row *row)
{
    const lp_hats *hats = &loads->kind->mesh.shaft;
    const size_t along = is_fine ? lp_hat_point_count(hats) : hats->loads.rows,
                 ends = loads->kind->beams[LP_VERTICAL].end_count;
    *row = (ring_row){.rings = LP_NEW(arena, lp_ring, along + ends), .count = along + ends};
    const lp_matrix shares = lp_matrix_create(arena, row->count, hats->count + ends);
    for (size_t dof = 0; dof < DOFS; dof++)
        row->forces[dof] = lp_matrix_create(
            arena, row->count, loads->motions[lp_motion_of(component_of(dof))].root.columns);
    LP_CHECK_ARENA(arena);
    for (size_t i = 0; i < row->count; i++) {
        if (is_fine && i < along) {
            const lp_hat_point point = lp_hat_point_at(hats, i, 0.0);
            row->rings[i] = (lp_ring){
                point.drop, point.node, 3, {point.shapes[0], point.shapes[1], point.shapes[2]}};
            for (size_t end = 0; end < 2; end++)
                *lp_at(shares, i, point.span + end) = lp_hat_share(hats, &point, end);
        } else {
            const size_t node = i < along ? i : lp_end_node(hats, i - along);
            row->rings[i] = (lp_ring){lp_hat_node_drop(hats, node), node, 1, {1.0}};
            if (i >= along)
                *lp_at(shares, i, hats->count + i - along) = 1.0;
        }
    }
    if (!is_fine)
        lp_matrix_assign(lp_columns(lp_rows(shares, 0, along), 0, hats->count), hats->loads);
    for (size_t dof = 0; dof < DOFS; dof++) {
        const lp_motion motion = lp_motion_of(component_of(dof));
        const lp_pile_beam *beam = &loads->kind->beams[motion];
        const size_t first = dof < LP_FIRST_SLOPE ? 0 : lp_first_slope(beam),
                     count = dof < LP_FIRST_SLOPE ? lp_first_slope(beam) : beam->slope_count;
        lp_add_product(lp_columns(shares, 0, count),
                       lp_rows(loads->motions[motion].root, first, count), row->forces[dof]);
    }
    return PERIODIC_OK;
}

/* Adds `factor` times the flexibility between all their rings, over the first `dofs` motions along
 * each pile's own axes. */
static void add_rings(const raked_work *work, const ring_row *rows[2],
                      const lp_placed_pile piles[2], size_t dofs, double factor)
{
    const double above = work->loading->model->plan->foundation->free_height;
    const lp_pile_axes to = lp_axes_of(piles[0].lean), from = lp_axes_of(piles[1].lean);
    for (size_t j = 0; j < rows[1]->count; j++)
        for (size_t i = 0; i < rows[0]->count; i++) {
            const lp_ring *rings[2] = {&rows[0]->rings[i], &rows[1]->rings[j]};
            double complex level[DOFS][DOFS] = {{0.0}}, turned[DOFS][DOFS] = {{0.0}};
            lp_couple_rings(
                &work->table, rings[0], rings[1],
                lp_minus(lp_moved(piles[0].position, above + rings[0]->drop, piles[0].lean),
                         lp_moved(piles[1].position, above + rings[1]->drop, piles[1].lean)),
                dofs, level);
            for (size_t a = 0; a < dofs; a++)
                for (size_t b = 0; b < dofs; b++)
                    for (size_t k = 0; k < dofs; k++)
                        turned[a][b] += level[a][k] * from.along[b][k];
            for (size_t a = 0; a < dofs; a++)
                for (size_t b = 0; b < dofs; b++) {
                    double complex sum = 0.0;
                    for (size_t k = 0; k < dofs; k++)
                        sum += to.along[a][k] * turned[k][b];
                    *lp_at(work->blocks[a][b], i, j) += factor * sum;
                }
        }
}

static lp_matrix cleared(lp_matrix space, size_t rows, size_t columns)
{
    const lp_matrix part = lp_columns(lp_rows(space, 0, rows), 0, columns);
    lp_matrix_clear(part);
    return part;
}

/* Rings at the nodes are enough where the piles stay apart by more than an element runs sideways.
 */
static void add_pair(const raked_work *work, size_t receiver, size_t source, unsigned image)
{
    const lp_model *model = work->loading->model;
    lp_placed_pile piles[2] = {model->piles[receiver],
                               lp_reflected_pile(model->piles[source], image)};
    const bool is_itself = lp_distance(piles[0].position, piles[1].position) == 0.0;
    const double gap = lp_gap_between(model->plan->foundation, &piles[0], &piles[1]);
    const bool is_fine = gap < 2.0 * work->longest_run;
    const ring_row *rows[2] = {&work->rows[0][is_fine], &work->rows[1][is_fine]};
    /* The kernels of torques and couples do not hold where rings overlap. A pile's own need no
     * change: in solid ground they do not depend on its direction. */
    const size_t dofs = is_itself ? LP_ABOUT_Z : work->dofs;
    for (size_t k = 0; k < dofs * dofs; k++)
        (void)cleared(work->blocks[k / dofs][k % dofs], rows[0]->count, rows[1]->count);
    add_rings(work, rows, piles, dofs, 1.0);
    if (is_itself) {
        piles[0].lean = piles[1].lean = (lp_point){0.0, 0.0};
        add_rings(work, rows, piles, dofs, -1.0);
    }
    for (size_t a = 0; a < dofs; a++)
        for (size_t b = 0; b < dofs; b++) {
            const lp_matrix to = rows[0]->forces[a], from = rows[1]->forces[b];
            const lp_matrix half = cleared(work->half, to.rows, from.columns),
                            block = cleared(work->block, to.columns, from.columns);
            lp_add_product(lp_columns(lp_rows(work->blocks[a][b], 0, to.rows), 0, from.rows), from,
                           half);
            lp_add_transposed_product(to, half, block);
            lp_class_matrices_add(work->matrices, (lp_place){receiver, component_of(a)},
                                  (lp_place){source, component_of(b)}, image,
                                  receiver == source ? 0.5 : 1.0, block);
        }
}

static periodic_status prepare(raked_work *work)
{
    const lp_model *model = work->loading->model;
    size_t widest = 0;
    work->dofs = LP_FIRST_SLOPE;
    for (size_t side = 0; side < 2; side++) {
        const lp_pile_mesh *mesh = &work->kinds[side]->kind->mesh;
        for (size_t e = mesh->shaft.knots[0]; e < mesh->shaft.knots[mesh->shaft.count - 1]; e++)
            work->longest_run =
                fmax(work->longest_run, tan(mesh->pile->rake) * model->mesh.sublayers[e].thickness);
        for (size_t is_fine = 0; is_fine < 2; is_fine++)
            LP_TRY(create_row(work->arena, work->kinds[side], is_fine, &work->rows[side][is_fine]));
        widest = lp_max_size(widest, work->rows[side][1].count);
        if (lp_has_slopes(mesh->pile, LP_HORIZONTAL))
            work->dofs = DOFS;
    }
    for (size_t k = 0; k < work->dofs * work->dofs; k++)
        work->blocks[k / work->dofs][k % work->dofs] =
            lp_matrix_create(work->arena, widest, widest);
    work->half = lp_matrix_create(work->arena, widest, widest);
    work->block = lp_matrix_create(work->arena, widest, widest);
    return lp_ring_table_create(work->arena, work->loading, work->kinds, &work->table);
}

static periodic_status add_kinds(raked_work *work, lp_range receivers, lp_range sources)
{
    LP_TRY(prepare(work));
    for (size_t i = receivers.first; i < receivers.end; i++)
        for (size_t j = sources.first; j < sources.end && j <= i; j++) {
            LP_TRY(lp_job_poll(work->loading->job));
            for (unsigned image = 0; image < LP_IMAGE_COUNT; image++)
                if (lp_is_within(image, work->loading->model->mirrors))
                    add_pair(work, i, j, image);
        }
    return PERIODIC_OK;
}

periodic_status lp_add_raked_on_piles(const lp_class_matrices *matrices)
{
    const lp_loading *loading = matrices->loading;
    const lp_model *model = loading->model;
    for (size_t to = 0; to < model->kind_count; to++)
        for (size_t from = 0; from <= to; from++) {
            if (model->kinds[to].mesh.pile->rake == 0.0 &&
                model->kinds[from].mesh.pile->rake == 0.0)
                continue;
            lp_arena arena = {0};
            raked_work work = {.matrices = matrices,
                               .loading = loading,
                               .arena = &arena,
                               .kinds = {&loading->families[to], &loading->families[from]}};
            LP_TRY(lp_arena_finish(&arena,
                                   add_kinds(&work, model->families[to], model->families[from])));
        }
    return PERIODIC_OK;
}

/* The soil's flexibility between two piles of which one or both are raked.
 *
 * Their distance in plan changes with depth, so the sum over modes is tabulated for each pair of
 * nodes, and the loads are then integrated along both piles. All act on rings. A pile's own
 * flexibility is that of a vertical one, with its end faces, plus what the rake changes in its
 * rings.
 */
#include "foundation/flexibility/raked.h"
#include "soil/ring_pair.h"

enum {
    AXES = LP_COMPONENT_COUNT
};

/* A level ring on a pile's axis. */
typedef struct {
    double drop;
    size_t node, node_count; /* of the soil, counted from the head's */
    double shapes[3];
} ring;

typedef struct {
    ring *rings;
    size_t count;
    lp_matrix forces[LP_MOTION_COUNT]; /* rings x loads, by motion */
} ring_row;

typedef struct {
    const lp_class_matrices *matrices;
    const lp_loading *loading;
    lp_arena *arena;
    const lp_family *kinds[2]; /* of the receiver and the source */
    ring_row rows[2][2];       /* for each, at the nodes and then at Gauss points */
    double longest_run;        /* of one element, in plan */
    lp_radial_grid grid;
    lp_matrix tables[LP_COUPLING_COUNT]; /* pairs of nodes x radii */
    lp_matrix blocks[AXES][AXES], half, block;
} raked_work;

static periodic_status create_row(lp_arena *arena, const lp_family *loads, bool is_fine,
                                  ring_row *row)
{
    const lp_hats *hats = &loads->kind->mesh.shaft;
    const size_t along = is_fine ? lp_hat_point_count(hats) : hats->loads.rows,
                 ends = loads->kind->beams[LP_VERTICAL].end_count;
    *row = (ring_row){.rings = LP_NEW(arena, ring, along + ends), .count = along + ends};
    const lp_matrix shares = lp_matrix_create(arena, row->count, hats->count + ends);
    for (lp_motion motion = 0; motion < LP_MOTION_COUNT; motion++)
        row->forces[motion] =
            lp_matrix_create(arena, row->count, loads->motions[motion].root.columns);
    LP_CHECK_ARENA(arena);
    for (size_t i = 0; i < row->count; i++) {
        if (is_fine && i < along) {
            const lp_hat_point point = lp_hat_point_at(hats, i, 0.0);
            row->rings[i] = (ring){
                point.drop, point.node, 3, {point.shapes[0], point.shapes[1], point.shapes[2]}};
            for (size_t end = 0; end < 2; end++)
                *lp_at(shares, i, point.span + end) = lp_hat_share(hats, &point, end);
        } else {
            const size_t node = i < along ? i : lp_end_node(hats, i - along);
            row->rings[i] = (ring){lp_hat_node_drop(hats, node), node, 1, {1.0}};
            if (i >= along)
                *lp_at(shares, i, hats->count + i - along) = 1.0;
        }
    }
    if (!is_fine)
        lp_matrix_assign(lp_columns(lp_rows(shares, 0, along), 0, hats->count), hats->loads);
    for (lp_motion motion = 0; motion < LP_MOTION_COUNT; motion++) {
        const size_t count = hats->count + loads->kind->beams[motion].end_count;
        lp_add_product(lp_columns(shares, 0, count), lp_rows(loads->motions[motion].root, 0, count),
                       row->forces[motion]);
    }
    return PERIODIC_OK;
}

static lp_matrix node_shapes(const raked_work *work, size_t side, lp_motion motion)
{
    const lp_hats *hats = &work->kinds[side]->kind->mesh.shaft;
    return lp_columns(lp_shapes_for(&work->loading->modes, motion), 2 * hats->knots[0],
                      hats->loads.rows);
}

/* What a torque on a ring sends out, over what a force does. It is exact outside the ring. */
static double complex spread(const raked_work *work, size_t side, lp_motion motion, size_t mode)
{
    const lp_rim *rim = &work->kinds[side]->outer[mode];
    return motion == LP_TWISTING ? lp_twist_factor(rim) * lp_reciprocal(lp_ring_factor(rim)) : 1.0;
}

static periodic_status tabulate(raked_work *work)
{
    const lp_mode_set *modes = &work->loading->modes;
    const size_t radii = work->grid.count, to = node_shapes(work, 0, 0).columns,
                 from = node_shapes(work, 1, 0).columns;
    lp_kernel *kernels = LP_NEW(work->arena, lp_kernel, modes->count * radii);
    for (size_t c = 0; c < LP_COUPLING_COUNT; c++)
        work->tables[c] = lp_matrix_create(work->arena, to * from, radii);
    lp_modal_sum sum;
    LP_TRY(lp_modal_sum_create(work->arena, modes, from, &sum));
    for (size_t j = 0; j < modes->count; j++)
        lp_ring_pair_kernels(modes->decay[j], work->kinds[0]->radius, work->kinds[1]->radius, radii,
                             work->grid.radii, kernels + j * radii);
    for (size_t m = 0; m < radii; m++) {
        LP_TRY(lp_job_poll(work->loading->job));
        for (size_t c = 0; c < LP_COUPLING_COUNT; c++) {
            const lp_coupling *coupling = &lp_couplings[c];
            for (size_t j = 0; j < modes->count; j++)
                sum.weights[j] = kernels[j * radii + m].order[coupling->order] *
                                 spread(work, 0, coupling->receiver, j) *
                                 spread(work, 1, coupling->source, j);
            lp_add_modal_sum(&sum, coupling, node_shapes(work, 0, coupling->receiver),
                             node_shapes(work, 1, coupling->source),
                             (lp_matrix){to, from, to, lp_at(work->tables[c], 0, m)});
        }
    }
    return PERIODIC_OK;
}

/* The flexibility between two rings, along x, y and z and about z. */
static void couple_rings(const raked_work *work, const ring *to, const ring *from, lp_point apart,
                         double complex flexibility[AXES][AXES])
{
    const double distance = lp_length(apart);
    double stencil[4], harmonics[LP_HARMONIC_COUNT] = {[LP_UNIFORM] = 1.0};
    const size_t first = lp_radial_stencil(&work->grid, lp_radial_position(&work->grid, distance),
                                           stencil),
                 stride = work->kinds[0]->kind->mesh.shaft.loads.rows;
    if (distance > work->grid.first)
        lp_harmonics(apart.x / distance, apart.y / distance, harmonics);
    double complex values[LP_COUPLING_COUNT] = {0.0};
    for (size_t c = 0; c < LP_COUPLING_COUNT; c++)
        for (size_t m = 0; m < 4; m++)
            for (size_t j = 0; j < from->node_count; j++)
                for (size_t i = 0; i < to->node_count; i++)
                    values[c] += stencil[m] * from->shapes[j] * to->shapes[i] *
                                 *lp_at(work->tables[c], to->node + i + (from->node + j) * stride,
                                        first + m);
    for (const lp_term *term = lp_terms; term < lp_terms + LP_TERM_COUNT; term++)
        flexibility[term->receiver][term->source] +=
            term->sign * harmonics[term->harmonic] * values[term->coupling];
}

/* Adds `factor` times the flexibility between all their rings, along each pile's own axes. */
static void add_rings(const raked_work *work, const ring_row *rows[2],
                      const lp_placed_pile piles[2], double factor)
{
    const double above = work->loading->model->plan->foundation->free_height;
    const lp_pile_axes to = lp_axes_of(piles[0].lean), from = lp_axes_of(piles[1].lean);
    for (size_t j = 0; j < rows[1]->count; j++)
        for (size_t i = 0; i < rows[0]->count; i++) {
            const ring *rings[2] = {&rows[0]->rings[i], &rows[1]->rings[j]};
            double complex global[AXES][AXES] = {{0.0}}, turned[AXES][AXES] = {{0.0}};
            couple_rings(
                work, rings[0], rings[1],
                lp_minus(lp_moved(piles[0].position, above + rings[0]->drop, piles[0].lean),
                         lp_moved(piles[1].position, above + rings[1]->drop, piles[1].lean)),
                global);
            for (size_t a = 0; a < AXES; a++)
                for (size_t b = 0; b < AXES; b++)
                    for (size_t k = 0; k < AXES; k++)
                        turned[a][b] += global[a][k] * from.along[b][k];
            for (size_t a = 0; a < AXES; a++)
                for (size_t b = 0; b < AXES; b++)
                    for (size_t k = 0; k < AXES; k++)
                        *lp_at(work->blocks[a][b], i, j) +=
                            (factor * to.along[a][k]) * turned[k][b];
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
    for (size_t k = 0; k < (size_t)AXES * AXES; k++)
        (void)cleared(work->blocks[k / AXES][k % AXES], rows[0]->count, rows[1]->count);
    add_rings(work, rows, piles, 1.0);
    if (is_itself) {
        piles[0].lean = piles[1].lean = (lp_point){0.0, 0.0};
        add_rings(work, rows, piles, -1.0);
    }
    /* A torque's kernel does not hold where rings overlap, so the pile's own twist stays as it is.
     */
    const lp_component end = is_itself ? LP_ABOUT_Z : LP_COMPONENT_COUNT;
    for (lp_component a = 0; a < end; a++)
        for (lp_component b = 0; b < end; b++) {
            const lp_matrix to = rows[0]->forces[lp_motion_of(a)],
                            from = rows[1]->forces[lp_motion_of(b)];
            const lp_matrix half = cleared(work->half, to.rows, from.columns),
                            block = cleared(work->block, to.columns, from.columns);
            lp_add_product(lp_columns(lp_rows(work->blocks[a][b], 0, to.rows), 0, from.rows), from,
                           half);
            lp_add_transposed_product(to, half, block);
            lp_class_matrices_add(work->matrices, (lp_place){receiver, a}, (lp_place){source, b},
                                  image, receiver == source ? 0.5 : 1.0, block);
        }
}

static periodic_status prepare(raked_work *work)
{
    const lp_model *model = work->loading->model;
    double thinnest = INFINITY;
    size_t widest = 0;
    for (size_t side = 0; side < 2; side++) {
        const lp_pile_mesh *mesh = &work->kinds[side]->kind->mesh;
        for (size_t e = mesh->shaft.knots[0]; e < mesh->shaft.knots[mesh->shaft.count - 1]; e++) {
            thinnest = fmin(thinnest, model->mesh.sublayers[e].thickness);
            work->longest_run =
                fmax(work->longest_run, tan(mesh->pile->rake) * model->mesh.sublayers[e].thickness);
        }
        for (size_t is_fine = 0; is_fine < 2; is_fine++)
            LP_TRY(create_row(work->arena, work->kinds[side], is_fine, &work->rows[side][is_fine]));
        widest = lp_max_size(widest, work->rows[side][1].count);
    }
    for (size_t k = 0; k < (size_t)AXES * AXES; k++)
        work->blocks[k / AXES][k % AXES] = lp_matrix_create(work->arena, widest, widest);
    work->half = lp_matrix_create(work->arena, widest, widest);
    work->block = lp_matrix_create(work->arena, widest, widest);
    /* The table is level at distances far under any element's thickness. */
    LP_TRY(lp_radial_grid_create(work->arena, fmax(0.01 * thinnest, 2e-3 * work->kinds[0]->radius),
                                 1.2 * model->plan->layout.width, model->plan->wavenumber,
                                 0.7 * model->plan->resolution.table_step, &work->grid));
    return tabulate(work);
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

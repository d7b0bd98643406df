#include "foundation/loads/cases.h"

#include "core/bands.h"
#include "foundation/loads/pile_free_field.h"
#include "foundation/model/seam_depths.h"

typedef struct {
    const lp_loading *loading;
    const lp_model *model;
    size_t dof;
    double complex *motions, *loads; /* the case's columns */
    const double complex *excess;    /* of a free field: soil/free_field.h */
} imposition;

/* A displacement of one of a beam's unknowns loads the soil through that row of F. */
static void displace(const imposition *on, size_t pile, lp_component component, size_t unknown,
                     double complex amount)
{
    const lp_family *family = &on->loading->families[on->model->piles[pile].kind];
    const lp_matrix root = family->motions[lp_motion_of(component)].root;
    double complex *motions = on->motions + lp_unknown_of(&on->loading->unknowns, pile, component);
    for (size_t j = 0; j < root.columns; j++)
        motions[j] -= amount * *lp_at(root, unknown, j);
}

/* The head follows the raft: Liang et al. 2023, eq. 19. Its slope is taken towards the tip. */
static void move_head(const imposition *on, size_t index)
{
    const lp_placed_pile *pile = &on->model->piles[index];
    const lp_matrix6 motion = lp_head_motion(pile);
    for (lp_component component = 0; component < LP_COMPONENT_COUNT; component++) {
        const lp_pile_beam *beam = &on->model->kinds[pile->kind].beams[lp_motion_of(component)];
        const size_t head = lp_first_imposed(beam);
        const lp_tilt tilt = lp_tilt_towards(component);
        if (beam->imposed_count > 0)
            displace(on, index, component, head, motion.at[lp_dof_of(component)][on->dof]);
        if (beam->imposed_count > 1)
            displace(on, index, component, head + 1, -tilt.sign * motion.at[tilt.dof][on->dof]);
    }
}

/* The mean motion under each load is that of its centroid: T U in doc/impedance.md. */
static void move_part(const imposition *on, size_t index)
{
    const lp_raft_part *part = &on->model->parts[index];
    const lp_range bodies = on->model->families[lp_part_family(on->model, index)];
    for (size_t body = bodies.first; body < bodies.end; body++)
        for (size_t profile = 0; profile < part->profiles.columns; profile++) {
            const lp_point centre = on->model->bodies[body].centre;
            const lp_matrix6 motion = lp_rigid_shift(centre.x, centre.y, part->heights[profile]);
            for (lp_component component = 0; component < LP_ABOUT_Z; component++)
                on->motions[lp_unknown_of(&on->loading->unknowns, body, component) + profile] =
                    motion.at[component][on->dof];
        }
}

static void shake_pile(const imposition *on, size_t index)
{
    const lp_placed_pile *pile = &on->model->piles[index];
    const lp_pile_kind *kind = &on->model->kinds[pile->kind];
    const lp_pile_axes axes = lp_axes_of(pile->lean);
    for (lp_component component = 0; component < LP_ABOUT_Z; component++) {
        const lp_motion motion = lp_motion_of(component);
        const double share = axes.along[component][on->dof];
        for (size_t i = 0; share != 0.0 && i < lp_beam_order(&kind->beams[motion]); i++)
            displace(on, index, component, i,
                     share * lp_free_field_at(kind, motion, i, on->excess));
        /* The part of the free field along a raked pile changes across its section. */
        const lp_pile_beam *beam = &kind->beams[motion];
        const double tilt = axes.along[LP_ALONG_Z][on->dof] * axes.along[component][LP_ALONG_Z];
        for (size_t i = 0; tilt != 0.0 && i < beam->slope_count; i++)
            displace(on, index, component, lp_first_slope(beam) + i,
                     tilt * lp_free_field_gradient(kind, i, on->excess));
    }
}

/* The raft moves as the surface does, so it must take the excess out of the soil that it holds. */
static void shake_part(const imposition *on, size_t index)
{
    const lp_raft_part *part = &on->model->parts[index];
    const lp_range bodies = on->model->families[lp_part_family(on->model, index)];
    for (size_t profile = 0; profile < part->profiles.columns; profile++) {
        double complex mean = 0.0;
        for (size_t node = 0; node < part->profiles.rows; node++)
            mean += *lp_at(part->profiles, node, profile) * on->excess[part->first_node + node];
        for (size_t body = bodies.first; body < bodies.end; body++)
            on->motions[lp_unknown_of(&on->loading->unknowns, body, (lp_component)on->dof) +
                        profile] = -mean;
    }
}

/* The body force -omega^2 rho u. The core moves with the raft in a free field too, which itself
 * needs no body force. Each hat takes the motion at its knot. */
static void accelerate_core(const imposition *on)
{
    const lp_model *model = on->model;
    const lp_hats *hats = &model->parts[LP_CORE].hats;
    for (size_t body = model->first_known; body < model->body_count; body++)
        for (size_t hat = 0; hat < hats->count; hat++) {
            const lp_moments *cell = &model->bodies[body].footprint->moments;
            const double height = model->plan->foundation->embedment -
                                  lp_boundary_depth(hats->soil, hats->knots[hat]),
                         mass = cell->area * hats->totals[hat];
            const lp_matrix6 motion = lp_rigid_shift(cell->centroid.x, cell->centroid.y, height);
            for (lp_component component = 0; component < LP_ABOUT_Z; component++)
                on->loads[lp_unknown_of(&on->loading->unknowns, body, component) + hat] =
                    -lp_square(on->loading->omega) * mass * motion.at[component][on->dof];
        }
}

static void impose_rigid_motion(const imposition *on)
{
    for (size_t pile = 0; pile < on->model->pile_count; pile++)
        move_head(on, pile);
    for (size_t part = 0; part < LP_PART_COUNT; part++)
        move_part(on, part);
}

/* `excess` is scratch. */
static void impose_free_field(imposition *on, double complex *excess)
{
    on->excess = lp_site_free_field(on->model, lp_wave_of((periodic_direction)on->dof),
                                    on->loading->omega, excess);
    for (size_t pile = 0; pile < on->model->pile_count; pile++)
        shake_pile(on, pile);
    for (size_t part = 0; part < LP_PART_COUNT; part++)
        shake_part(on, part);
}

periodic_status lp_impose_cases(lp_arena *arena, const lp_loading *loading,
                                const lp_equations *equations)
{
    double complex *excess = LP_NEW(arena, double complex, lp_site_node_count(loading->model));
    LP_CHECK_ARENA(arena);
    for (size_t index = 0; index < equations->cases.count; index++) {
        const lp_load_case *load_case = &equations->cases.items[index];
        imposition on = {loading,
                         loading->model,
                         load_case->dof,
                         lp_at(equations->motions, 0, index),
                         lp_at(equations->loads, 0, index),
                         NULL};
        if (load_case->cause == LP_RIGID_MOTION)
            impose_rigid_motion(&on);
        else if (loading->omega > 0.0)
            impose_free_field(&on, excess);
        accelerate_core(&on);
        for (size_t i = 0; i < loading->unknowns.count; i++)
            if (!lp_is_in_class(&loading->unknowns, i, lp_class_of(equations, index)))
                on.motions[i] = 0.0;
    }
    return PERIODIC_OK;
}

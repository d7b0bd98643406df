/* What each load case imposes on the unknowns. */
#include "core/bands.h"
#include "foundation/assembly/assembly.h"
#include "soil/free_field.h"

/* A displacement of one of a beam's unknowns loads the soil through that row of F. */
static void displace(const lp_assembly *assembly, lp_place pile, size_t unknown, size_t load_case,
                     double complex amount)
{
    const lp_pile_loads *loads = &assembly->kinds[assembly->model->piles[pile.site].kind];
    const lp_matrix root = loads->motions[lp_motion_of(pile.component)].root;
    for (pile.first = 0; amount != 0.0 && pile.first < root.columns; pile.first++)
        lp_equations_impose(&assembly->equations, pile, load_case,
                            -amount * *lp_at(root, unknown, pile.first));
}

/* The head follows the raft: Liang et al. 2023, eq. 19. Its slope is taken towards the tip. */
static void move_head(const lp_assembly *assembly, size_t index, lp_component component)
{
    const lp_placed_pile *pile = &assembly->model->piles[index];
    const lp_pile_beam *beam = &assembly->model->kinds[pile->kind].beams[lp_motion_of(component)];
    const lp_matrix6 motion = lp_head_motion(pile);
    const lp_tilt tilt = lp_tilt_towards(component);
    for (size_t i = 0; i < beam->imposed_count; i++)
        for (size_t dof = 0; dof < LP_DOFS; dof++)
            displace(assembly, (lp_place){index, component, 0},
                     beam->hat_count + beam->end_count + i, dof,
                     i == 0 ? motion.at[lp_dof_of(component)][dof]
                            : -tilt.sign * motion.at[tilt.dof][dof]);
}

static void move_part(const lp_assembly *assembly, size_t index)
{
    const lp_model *model = assembly->model;
    const lp_raft_part *part = &model->parts[index];
    const size_t profiles = part->profiles.columns;
    for (size_t i = 0; i < part->count * profiles; i++) {
        const lp_point centre =
            model->raft.panels.items[part->first + i / profiles].moments.centroid;
        const lp_matrix6 motion = lp_rigid_shift(centre.x, centre.y, part->heights[i % profiles]);
        for (lp_component component = 0; component < LP_ABOUT_Z; component++)
            for (size_t dof = 0; dof < LP_DOFS; dof++)
                lp_equations_impose(&assembly->equations,
                                    (lp_place){model->pile_count + index, component, i}, dof,
                                    motion.at[component][dof]);
    }
}

static void shake_pile(const lp_assembly *assembly, size_t index, size_t axis,
                       const double complex *excess)
{
    const lp_placed_pile *pile = &assembly->model->piles[index];
    const lp_pile_kind *kind = &assembly->model->kinds[pile->kind];
    const lp_pile_axes axes = lp_axes_of(pile->lean);
    for (lp_component component = 0; component < LP_ABOUT_Z; component++) {
        const lp_motion motion = lp_motion_of(component);
        const double share = axes.along[component][axis];
        for (size_t i = 0; share != 0.0 && i < lp_beam_order(&kind->beams[motion]); i++)
            displace(assembly, (lp_place){index, component, 0}, i, LP_DOFS + axis,
                     share * lp_free_field_at(kind, motion, i, excess));
    }
}

/* The raft moves as the surface does, so it must take the excess out of the soil that it holds. */
static void shake_part(const lp_assembly *assembly, size_t index, lp_component axis,
                       const double complex *excess)
{
    const lp_raft_part *part = &assembly->model->parts[index];
    const size_t profiles = part->profiles.columns;
    for (size_t profile = 0; profile < profiles; profile++) {
        double complex mean = 0.0;
        for (size_t node = 0; node < part->profiles.rows; node++)
            mean += *lp_at(part->profiles, node, profile) * excess[part->first_node + node];
        for (size_t i = 0; i < part->count; i++)
            lp_equations_impose(
                &assembly->equations,
                (lp_place){assembly->model->pile_count + index, axis, i * profiles + profile},
                LP_DOFS + axis, -mean);
    }
}

periodic_status lp_impose_cases(const lp_assembly *assembly)
{
    const lp_model *model = assembly->model;
    for (size_t i = 0; i < model->pile_count; i++)
        for (lp_component component = 0; component < LP_COMPONENT_COUNT; component++)
            move_head(assembly, i, component);
    for (size_t part = 0; part < LP_PART_COUNT; part++)
        move_part(assembly, part);
    if (!model->plan->kinematic || assembly->omega == 0.0)
        return PERIODIC_OK;

    double complex *excess = LP_NEW(assembly->arena, double complex, 2 * model->deepest + 1);
    LP_CHECK_ARENA(assembly->arena);
    for (lp_component axis = 0; axis < LP_ABOUT_Z; axis++) {
        lp_free_field_excess(&model->mesh, lp_wave_of((periodic_direction)axis), assembly->omega,
                             model->deepest, excess);
        for (size_t i = 0; i < model->pile_count; i++)
            shake_pile(assembly, i, axis, excess);
        for (size_t part = 0; part < LP_PART_COUNT; part++)
            shake_part(assembly, part, axis, excess);
    }
    return PERIODIC_OK;
}

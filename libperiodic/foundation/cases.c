/* What each load case imposes on the unknowns. */
#include "core/bands.h"
#include "foundation/assembly.h"
#include "soil/free_field.h"

/* The displacement or twist of a point of the raft for each rigid motion: Liang et al. 2023,
 * eq. 19. */
static double rigid_motion(lp_point at, lp_component component, size_t dof)
{
    const double motions[LP_COMPONENT_COUNT][LP_DOFS] = {{1, 0, 0, 0, 0, -at.y},
                                                         {0, 1, 0, 0, 0, at.x},
                                                         {0, 0, 1, at.y, -at.x, 0},
                                                         {0, 0, 0, 0, 0, 1}};
    return motions[component][dof];
}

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

static void move_head(const lp_assembly *assembly, size_t index, lp_component component)
{
    /* The rate of change with depth, along x and along y. */
    static const double slopes[2][LP_DOFS] = {{0, 0, 0, 0, -1, 0}, {0, 0, 0, 1, 0, 0}};
    const lp_placed_pile *pile = &assembly->model->piles[index];
    const lp_pile_beam *beam = &assembly->model->kinds[pile->kind].beams[lp_motion_of(component)];
    for (size_t i = 0; i < beam->imposed_count; i++)
        for (size_t dof = 0; dof < LP_DOFS; dof++)
            displace(assembly, (lp_place){index, component, 0},
                     beam->hat_count + beam->end_count + i, dof,
                     i == 0 ? rigid_motion(pile->position, component, dof)
                            : slopes[component == LP_ALONG_Y][dof]);
}

/* The free field along a pile whose head, if it has a joint, moves as the surface does. */
static void shake_pile(const lp_assembly *assembly, size_t index, lp_component component,
                       const double complex *excess)
{
    const lp_pile_kind *kind = &assembly->model->kinds[assembly->model->piles[index].kind];
    const lp_pile_beam *beam = &kind->beams[lp_motion_of(component)];
    const lp_matrix hats = kind->mesh.shaft_loads;
    excess += 2 * kind->mesh.knots[0];
    for (size_t i = 0; i < beam->hat_count + beam->end_count + (beam->imposed_count > 0); i++) {
        double complex motion = 1.0;
        for (size_t node = 0; i < beam->hat_count && node < hats.rows; node++)
            motion += *lp_at(hats, node, i) * excess[node];
        if (i >= beam->hat_count && i < beam->hat_count + beam->end_count)
            motion += excess[i == beam->hat_count ? hats.rows - 1 : 0];
        displace(assembly, (lp_place){index, component, 0}, i, LP_DOFS + component, motion);
    }
}

periodic_status lp_impose_cases(const lp_assembly *assembly, double frequency_hz)
{
    const lp_model *model = assembly->model;
    for (size_t i = 0; i < model->pile_count; i++)
        for (lp_component component = 0; component < LP_COMPONENT_COUNT; component++)
            move_head(assembly, i, component);
    for (size_t i = 0; i < model->raft.panels.count; i++)
        for (lp_component component = 0; component < LP_ABOUT_Z; component++)
            for (size_t dof = 0; dof < LP_DOFS; dof++)
                lp_equations_impose(
                    &assembly->equations, (lp_place){model->pile_count, component, i}, dof,
                    rigid_motion(model->raft.panels.items[i].moments.centroid, component, dof));

    /* The raft moves as the free field under it does, so only the piles are loaded. */
    double complex *excess = LP_NEW(assembly->arena, double complex, 2 * model->deepest + 1);
    LP_CHECK_ARENA(assembly->arena);
    for (lp_component component = 0; model->plan->kinematic && component < LP_ABOUT_Z;
         component++) {
        lp_free_field_excess(&model->mesh, lp_wave_of((periodic_direction)component),
                             2.0 * LP_PI * frequency_hz, model->deepest, excess);
        for (size_t i = 0; frequency_hz > 0.0 && i < model->pile_count; i++)
            shake_pile(assembly, i, component, excess);
    }
    return PERIODIC_OK;
}

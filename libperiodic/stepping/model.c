#include "stepping/model.h"

static const periodic_system *system_of(const lp_stepping_model *model)
{
    return model->solution->structure.system;
}

static lp_motions unit_motion(size_t index)
{
    lp_motions unit = {0};
    unit.at[index] = 1.0;
    return unit;
}

/* `moved` is out: the six motions that a matrix makes of six others. */
static void apply(const lp_matrix6 *matrix, const lp_motions given[LP_DOFS],
                  lp_motions moved[LP_DOFS])
{
    for (size_t i = 0; i < LP_DOFS; i++) {
        moved[i] = (lp_motions){0};
        for (size_t j = 0; j < LP_DOFS; j++)
            lp_motions_add(&moved[i], creal(matrix->at[i][j]), &given[j]);
    }
}

/* sum += left^T (the real part of the matrix) right */
static void add_between(lp_motion_matrix *sum, const lp_motions left[LP_DOFS],
                        const lp_matrix6 *matrix, const lp_motions right[LP_DOFS])
{
    lp_motions forces[LP_DOFS];
    apply(matrix, right, forces);
    for (size_t i = 0; i < LP_DOFS; i++)
        lp_add_outer(sum, 1.0, &left[i], &forces[i]);
}

/* Friction resists twist as if at this radius: the mean one of a rectangle or a disk is 0.93 to
 * 0.94 of its radius of gyration. With no raft, the masses stand for it. */
static double slip_radius(const periodic_system *system)
{
    const periodic_building *building = system->building;
    double square = (system->raft.inertia[2] + system->slab.inertia[2] + building->inertia[2] +
                     building->rotary_inertia[2]) /
                    periodic_system_mass(system);
    if (system->has_foundation) {
        const lp_covariance spread = lp_raft_moments(&system->ground->raft).covariance;
        square = spread.xx + spread.yy;
    }
    return square > 0.0 ? 0.93 * sqrt(square) : 1.0;
}

/* `deformation` is out. */
static void set_motions(lp_stepping_model *model, lp_motions deformation[LP_DOFS])
{
    static const size_t in_plane[LP_IN_PLANE] = {PERIODIC_UX, PERIODIC_UY, PERIODIC_RZ};
    const lp_superstructure *structure = &model->solution->structure;
    const periodic_system *system = structure->system;
    model->slip_radius = slip_radius(system);
    for (size_t dof = 0; dof < LP_DOFS; dof++) {
        model->raft[dof] = unit_motion(LP_YIELD + dof);
        deformation[dof] = unit_motion(LP_DEFORMATION + dof);
        model->is_free[LP_YIELD + dof] = system->has_foundation && dof < structure->order;
        model->is_free[LP_DEFORMATION + dof] =
            system->isolation.count > 0 && dof < structure->order;
    }
    const lp_matrix6 up = lp_rigid_shift(0.0, 0.0, structure->slab_height),
                     down = lp_rigid_shift(0.0, 0.0, -lp_half_height(structure));
    lp_motions at_middle[LP_DOFS];
    apply(&down, deformation, at_middle);
    for (size_t i = 0; i < LP_IN_PLANE; i++) {
        model->in_plane[i] = at_middle[in_plane[i]];
        model->raft[in_plane[i]].at[LP_SLIP + i] = i < 2 ? 1.0 : 1.0 / model->slip_radius;
        model->is_free[LP_SLIP + i] = system->slides && in_plane[i] < structure->order;
    }
    apply(&up, model->raft, model->base);
    for (size_t dof = 0; dof < LP_DOFS; dof++)
        lp_motions_add(&model->base[dof], 1.0, &deformation[dof]);
}

/* Dashpots that have the mounts' damping at each motion's own frequency, by Dunkerley's rule. */
static void stand_in_for_hysteresis(lp_stepping_model *model, const lp_matrix6 *stiffness)
{
    const periodic_building *building = system_of(model)->building;
    double roots[LP_DOFS]; /* of the periods over 2 pi */
    for (size_t dof = 0; dof < LP_DOFS; dof++) {
        const size_t own = LP_DEFORMATION + dof, table = dof < 3 ? dof : PERIODIC_RY - dof;
        double square =
            model->mass.columns[own].at[own] / fmax(creal(stiffness->at[dof][dof]), 1.0);
        if (dof != PERIODIC_RZ && building->tables[table].count > 0)
            square += 1.0 / lp_building_mode(building, table, 0)[LP_OMEGA_SQUARED];
        roots[dof] = sqrt(sqrt(fmin(square, 1.0)));
    }
    for (size_t i = 0; i < LP_DOFS; i++)
        for (size_t j = 0; j < LP_DOFS; j++) {
            model->hysteresis.at[i][j] = cimag(stiffness->at[i][j]);
            model->stand_in.at[i][j] = roots[i] * roots[j] * model->hysteresis.at[i][j];
            model->damping.columns[LP_DEFORMATION + j].at[LP_DEFORMATION + i] +=
                model->stand_in.at[i][j];
        }
    model->has_hysteretic_mounts = model->hysteresis.at[0][0] > 0.0;
}

/* No twist may be massless. On sliders its inertia is all that decides it, so where there is next
 * to none the mass is taken as spread like the bearings. */
static double twist_inertia(lp_stepping_model *model, double given)
{
    const double least_gyration = 0.03; /* m */
    const lp_superstructure *structure = &model->solution->structure;
    const periodic_system *system = structure->system;
    double spread = 0.0;
    bool has_sliders = false;
    for (size_t i = 0; i < system->isolation.count; i++) {
        const lp_point offset = lp_isolator_offset(system, structure->centre, i);
        spread += structure->gravity.loads[i] / LP_GRAVITY * lp_dot(offset, offset);
        has_sliders = has_sliders || lp_mount_at(system, i)->isolator.law == LP_SLIDER;
    }
    model->lacks_twist = given < 0.01 * spread;
    model->has_assumed_twist = has_sliders && model->lacks_twist;
    return fmax(model->has_assumed_twist ? spread : given,
                structure->gravity.mass * lp_square(least_gyration));
}

/* A bearing moves in its static shape. The terms in omega and omega^2 of the mounts' stiffness are
 * their dashpots and their mass. */
static void set_structure(lp_stepping_model *model, const lp_motions deformation[LP_DOFS])
{
    const double probe = 10.0; /* rad/s */
    lp_superstructure linear = model->solution->structure;
    linear.omits_nonlinear = true;
    const lp_mounting still = lp_mounting_at(&linear, 0.0), moving = lp_mounting_at(&linear, probe);
    lp_matrix6 carried = lp_carried_mass(&linear, 0.0), own_mass, dashpots;
    carried.at[PERIODIC_RZ][PERIODIC_RZ] =
        twist_inertia(model, creal(carried.at[PERIODIC_RZ][PERIODIC_RZ]));
    for (size_t i = 0; i < LP_DOFS; i++)
        for (size_t j = 0; j < LP_DOFS; j++) {
            const double complex change = moving.stiffness.at[i][j] - still.stiffness.at[i][j];
            own_mass.at[i][j] = -creal(change) / lp_square(probe);
            dashpots.at[i][j] = cimag(change) / probe;
        }
    const lp_matrix6 lag_back = lp_matrix6_transposed(&still.lag);
    add_between(&model->mass, model->raft, &still.mass, model->raft);
    add_between(&model->mass, model->base, &carried, model->base);
    add_between(&model->mass, deformation, &still.lag, model->raft);
    add_between(&model->mass, model->raft, &lag_back, deformation);
    add_between(&model->mass, deformation, &own_mass, deformation);
    add_between(&model->stiffness, deformation, &still.stiffness, deformation);
    add_between(&model->damping, deformation, &dashpots, deformation);
    stand_in_for_hysteresis(model, &still.stiffness);
}

/* The weight times its sway turns the raft. Rubber passes half of that to the slab, and a slider,
 * whose plate is taken to be below, none. Laws that were given without rubber or a real load are
 * taken as the bare springs that they are. */
static void add_p_delta(lp_stepping_model *model, const lp_motions deformation[LP_DOFS])
{
    const lp_isolation *isolation = &system_of(model)->isolation;
    const lp_gravity *gravity = &model->solution->structure.gravity;
    bool is_wanted = false;
    double on_rubber = 0.0;
    for (size_t i = 0; i < isolation->count; i++) {
        const periodic_isolator *own = &isolation->kinds[isolation->placed[i].kind].isolator;
        is_wanted = is_wanted || own->diameter > 0.0 || (own->law == LP_SLIDER && own->load == 0.0);
        on_rubber += own->law == LP_SLIDER ? 0.0 : gravity->loads[i];
    }
    for (size_t axis = 0; is_wanted && axis < 2; axis++) {
        const lp_tilt tilt = lp_tilt_towards(axis);
        lp_add_outer(&model->stiffness, -tilt.sign * LP_GRAVITY * gravity->mass,
                     &model->raft[tilt.dof], &model->in_plane[axis]);
        lp_add_outer(&model->stiffness, -tilt.sign * 0.5 * on_rubber, &deformation[tilt.dof],
                     &model->in_plane[axis]);
    }
}

static lp_base_mode *add_mode(lp_stepping_model *model, const double *row, size_t axis,
                              lp_tilt drive)
{
    const double omega_squared = row[LP_OMEGA_SQUARED],
                 loss = 2.0 * system_of(model)->building->damping * sqrt(omega_squared);
    lp_base_mode *mode = &model->modes[model->mode_count];
    *mode = (lp_base_mode){{omega_squared, loss},
                           drive.dof,
                           drive.sign,
                           .own = row[LP_EFFECTIVE_MASS],
                           .partner = model->mode_count++,
                           .axis = axis,
                           .floors = row + LP_FIRST_FLOOR};
    return mode;
}

/* A mode of sway needs a partner under the tilt. That is the tilt's own mode if it is the same, as
 * in a building of storeys, and else one that only carries their coupling. */
static void add_plane(lp_stepping_model *model, size_t axis)
{
    const periodic_building *building = system_of(model)->building;
    const size_t sways = building->tables[axis].count,
                 tilts = building->tables[LP_TILTS + axis].count;
    bool shares_modes = sways == tilts;
    for (size_t j = 0; shares_modes && j < sways; j++)
        shares_modes = fabs(lp_building_mode(building, axis, j)[LP_OMEGA_SQUARED] /
                                lp_building_mode(building, LP_TILTS + axis, j)[LP_OMEGA_SQUARED] -
                            1.0) < 1e-9;
    for (size_t j = 0; j < sways; j++) {
        const double *row = lp_building_mode(building, axis, j);
        lp_base_mode *swayed = add_mode(model, row, axis, (lp_tilt){axis, 1.0}),
                     *tilted = add_mode(
                         model, shares_modes ? lp_building_mode(building, LP_TILTS + axis, j) : row,
                         axis, lp_tilt_towards(axis));
        swayed->coupled = tilted->coupled = row[LP_COUPLED_MASS];
        swayed->partner++;
        tilted->partner--;
        if (!shares_modes) {
            tilted->own = 0.0;
            tilted->floors = NULL;
        }
    }
    for (size_t j = 0; !shares_modes && j < tilts; j++)
        (void)add_mode(model, lp_building_mode(building, LP_TILTS + axis, j), axis,
                       lp_tilt_towards(axis));
}

/* These are the sums of lp_building_apparent_mass. */
static periodic_status list_modes(lp_arena *arena, lp_stepping_model *model)
{
    const periodic_building *building = system_of(model)->building;
    size_t most = 0;
    for (size_t table = 0; table < LP_TABLE_COUNT; table++)
        most += 2 * building->tables[table].count;
    model->modes = LP_NEW(arena, lp_base_mode, most);
    LP_CHECK_ARENA(arena);
    add_plane(model, PERIODIC_X);
    add_plane(model, PERIODIC_Y);
    for (size_t j = 0; j < building->tables[PERIODIC_Z].count; j++)
        (void)add_mode(model, lp_building_mode(building, PERIODIC_Z, j), PERIODIC_Z,
                       (lp_tilt){PERIODIC_UZ, 1.0});
    model->has_hysteretic_modes = model->mode_count > 0 && building->damping > 0.0 &&
                                  building->damping_kind != PERIODIC_VISCOUS;
    return PERIODIC_OK;
}

static void add_initial_stiffness(lp_stepping_model *model, const lp_device *device)
{
    const periodic_isolator *own = &device->law->given;
    const bool is_damper = own->law == LP_DAMPER;
    for (size_t line = 0; line < (is_damper ? 1 : 2); line++) {
        const lp_point along = is_damper ? (lp_point){own->direction[0], own->direction[1]}
                                         : (lp_point){line == 0, line == 1};
        const double stretch[LP_IN_PLANE] = {along.x, along.y, lp_cross(device->offset, along)};
        for (size_t i = 0; i < LP_IN_PLANE; i++)
            for (size_t j = 0; j < LP_IN_PLANE; j++)
                model->initial.at[i][j] += own->initial_stiffness * stretch[i] * stretch[j];
    }
}

static periodic_status list_devices(lp_arena *arena, lp_stepping_model *model)
{
    const lp_superstructure *structure = &model->solution->structure;
    const lp_isolation *isolation = &structure->system->isolation;
    lp_ready_law *laws = LP_NEW(arena, lp_ready_law, isolation->kind_count);
    model->devices = LP_NEW(arena, lp_device, isolation->count);
    model->device_of = LP_NEW(arena, size_t, isolation->count);
    LP_CHECK_ARENA(arena);
    for (size_t kind = 0; kind < isolation->kind_count; kind++)
        laws[kind] = lp_ready_law_of(&isolation->kinds[kind].isolator);
    for (size_t i = 0; i < isolation->count; i++) {
        const size_t kind = isolation->placed[i].kind;
        if (!lp_is_nonlinear(&laws[kind].given))
            continue;
        model->device_of[i] = model->device_count;
        lp_device *device = &model->devices[model->device_count++];
        *device =
            (lp_device){&laws[kind], lp_isolator_offset(structure->system, structure->centre, i),
                        structure->gravity.loads[i], structure->gravity.axial[kind]};
        if (device->load * laws[kind].over_critical_load >= 1.0)
            return LP_FAIL(
                PERIODIC_INVALID_MODEL,
                "isolator %zu buckles under the weight alone: it carries %.3g N, and its "
                "critical load is %.3g N",
                i, device->load, 1.0 / laws[kind].over_critical_load);
        add_initial_stiffness(model, device);
    }
    return PERIODIC_OK;
}

static periodic_status fit_foundation(lp_arena *arena, double highest_hz, lp_stepping_model *model)
{
    const lp_solution *solution = model->solution;
    lp_matrix6 *impedances = LP_NEW(arena, lp_matrix6, LP_FIT_SAMPLES);
    model->foundation = LP_NEW(arena, lp_passive_fit, 1);
    LP_CHECK_ARENA(arena);
    double frequency_hz[LP_FIT_SAMPLES];
    lp_fit_frequencies(highest_hz, frequency_hz);
    for (size_t i = 0; i < LP_FIT_SAMPLES; i++) {
        const lp_sample sample = lp_dynamics_at(&solution->dynamics, frequency_hz[i]);
        impedances[i] =
            lp_forces_about(&solution->dynamics, &sample, solution->structure.centre).impedance;
        /* Rotations that are held may have no stiffness at all. */
        for (size_t dof = solution->structure.order; dof < LP_DOFS; dof++)
            for (size_t other = 0; other < LP_DOFS; other++)
                impedances[i].at[dof][other] = impedances[i].at[other][dof] = dof == other;
    }
    return lp_fit_passive(highest_hz, impedances, model->foundation);
}

periodic_status lp_stepping_model_create(lp_arena *arena, const lp_solution *solution,
                                         double highest_hz, lp_stepping_model *model)
{
    *model = (lp_stepping_model){.solution = solution};
    lp_motions deformation[LP_DOFS];
    set_motions(model, deformation);
    set_structure(model, deformation);
    add_p_delta(model, deformation);
    LP_TRY(list_modes(arena, model));
    LP_TRY(list_devices(arena, model));
    return system_of(model)->has_foundation ? fit_foundation(arena, highest_hz, model)
                                            : PERIODIC_OK;
}

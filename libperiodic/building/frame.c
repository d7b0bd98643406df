/* A building from a regular space frame: four elements a member, with consistent mass. The frame is
 * symmetric about both centre lines, and so is its response to each base motion, up to sign. Only
 * the nodes of one quarter therefore have unknowns. */
#include "building/building.h"
#include "core/material.h"
#include "core/validate.h"
#include "numeric/blas_threads.h"

#include <stdint.h>

enum {
    ELEMENTS = 4,
    MAX_STOREYS = 200
};
static const size_t fixed = SIZE_MAX;

/* The members along one axis. Sides and second moments are indexed by the axis of deflection. */
typedef struct {
    double length; /* of an element */
    double area, torsion, polar, bending[3];
    double line_mass;
} member;

/* A point of the lattice on which the nodes lie, in elements along each axis. */
typedef struct {
    size_t at[3];
} node;

typedef struct {
    size_t extent[3]; /* in elements */
    member members[3];
    const periodic_material *material;

    periodic_direction direction;
    size_t (*unknowns)[LP_DOFS]; /* for each point of the quarter */
    size_t order, width;
    lp_band_matrix stiffness, mass; /* without values while the width is being found */
    double *load, *tilt_load;
    double inertia; /* in the rotation that goes with the direction */
} frame;

static member member_along(size_t axis, double span, double first_side, double second_side,
                           double density)
{
    const double area = first_side * second_side, thin = fmin(first_side, second_side),
                 aspect = thin * thin / area;
    member made = {.length = span / ELEMENTS,
                   .area = area,
                   .line_mass = density * area,
                   .torsion =
                       area * thin * thin *
                       (1.0 / 3.0 - 0.21 * aspect * (1.0 - pow(aspect, 4) / 12.0)), /* Roark */
                   .polar = area * (lp_square(first_side) + lp_square(second_side)) / 12.0};
    made.bending[axis == 0 ? 1 : 0] = area * lp_square(first_side) / 12.0;
    made.bending[axis == 2 ? 1 : 2] = area * lp_square(second_side) / 12.0;
    return made;
}

static size_t quarter_index(const frame *model, node point)
{
    return (point.at[2] * (model->extent[1] / 2 + 1) + point.at[1]) * (model->extent[0] / 2 + 1) +
           point.at[0];
}

/* Whether a motion is the same on both sides of the mirror across an axis. */
static bool is_even(const frame *model, size_t dof, size_t axis)
{
    return ((lp_dof_parity(dof) ^ lp_dof_parity(model->direction)) >> axis & 1U) == 0;
}

/* The rotation that goes with a direction: the tilt towards it, or the twist about z. */
static lp_tilt rotation_of(const frame *model)
{
    return model->direction == PERIODIC_Z ? (lp_tilt){5, 1.0} : lp_tilt_towards(model->direction);
}

/* A node's motion when the whole frame makes that rotation about the centre of its base. */
static double rotated(const frame *model, node point, size_t dof)
{
    const lp_tilt rotation = rotation_of(model);
    const size_t about = rotation.dof - 3, arm = 3 - about - dof % 3;
    if (dof >= 3 || dof == about)
        return dof == rotation.dof ? rotation.sign : 0.0;
    const double centre = arm == 2 ? 0.0 : 0.5 * (double)model->extent[arm];
    return (arm == (about + 1) % 3 ? rotation.sign : -rotation.sign) * model->members[arm].length *
           ((double)point.at[arm] - centre);
}

/* The unknown that gives this motion of any node; `sign` is multiplied by its sign. */
static size_t unknown_of(const frame *model, node point, size_t dof, double *sign)
{
    for (size_t axis = 0; axis < 2; axis++)
        if (2 * point.at[axis] > model->extent[axis]) {
            point.at[axis] = model->extent[axis] - point.at[axis];
            *sign *= is_even(model, dof, axis) ? 1.0 : -1.0;
        }
    return model->unknowns[quarter_index(model, point)][dof];
}

/* A point is a node if it is on a member, where at least two of its coordinates are a joint's. */
static void number_node(frame *model, node point)
{
    const int at_joint = (point.at[0] % ELEMENTS == 0) + (point.at[1] % ELEMENTS == 0) +
                         (point.at[2] % ELEMENTS == 0);
    for (size_t dof = 0; dof < LP_DOFS; dof++) {
        bool moves = at_joint >= 2 && point.at[2] > 0;
        for (size_t axis = 0; axis < 2; axis++)
            moves =
                moves && (2 * point.at[axis] < model->extent[axis] || is_even(model, dof, axis));
        model->unknowns[quarter_index(model, point)][dof] = moves ? model->order++ : fixed;
    }
}

/* The feet's share of the mass still loads the free nodes when the base moves. */
static void add_entry(frame *model, const node nodes[2], const size_t dofs[2], double stiffness,
                      double mass)
{
    const double moment = model->load ? mass * rotated(model, nodes[1], dofs[1]) : 0.0;
    model->inertia += moment * rotated(model, nodes[0], dofs[0]);
    double sign = 1.0;
    const size_t row = unknown_of(model, nodes[0], dofs[0], &sign);
    if (row == fixed)
        return;
    if (model->load) {
        model->load[row] += dofs[1] == model->direction ? sign * mass : 0.0;
        model->tilt_load[row] += sign * moment;
    }
    const size_t column = unknown_of(model, nodes[1], dofs[1], &sign);
    if (column > row)
        return;
    model->width = lp_max_size(model->width, row - column + 1);
    if (model->load) {
        *lp_band_at(model->stiffness, row, column) += sign * stiffness;
        *lp_band_at(model->mass, row, column) += sign * mass;
    }
}

static void add_bar(frame *model, const node ends[2], size_t dof, double stiffness, double mass)
{
    for (size_t i = 0; i < 2; i++)
        for (size_t j = 0; j < 2; j++)
            add_entry(model, (node[]){ends[i], ends[j]}, (size_t[]){dof, dof},
                      i == j ? stiffness : -stiffness, mass / (i == j ? 3.0 : 6.0));
}

static void add_bending(frame *model, const node ends[2], size_t axis, size_t across)
{
    static const double stiffness[4][4] = {
        {12, 6, -12, 6}, {6, 4, -6, 2}, {-12, -6, 12, -6}, {6, 2, -6, 4}};
    static const double mass[4][4] = {
        {156, 22, 54, -13}, {22, 4, 13, -3}, {54, 13, 156, -22}, {-13, -3, -22, 4}};
    const member *beam = &model->members[axis];
    const double rigidity =
        periodic_material_young(model->material) * beam->bending[across] / pow(beam->length, 3);
    /* The slope is the rotation about the third axis, with the sign of the right-hand rule. */
    const size_t dofs[2] = {across, 3 + (3 - axis - across)};
    const double scales[2] = {1.0, across == (axis + 1) % 3 ? beam->length : -beam->length};
    for (size_t i = 0; i < 4; i++)
        for (size_t j = 0; j < 4; j++) {
            const double scale = scales[i % 2] * scales[j % 2];
            add_entry(model, (node[]){ends[i / 2], ends[j / 2]},
                      (size_t[]){dofs[i % 2], dofs[j % 2]}, scale * rigidity * stiffness[i][j],
                      scale * beam->line_mass * beam->length / 420.0 * mass[i][j]);
        }
}

/* From `end` back along the axis. */
static void add_member(frame *model, size_t axis, node end)
{
    const member *beam = &model->members[axis];
    const periodic_material *material = model->material;
    node ends[2] = {end, end};
    for (size_t e = 0; e < ELEMENTS; e++) {
        ends[1] = ends[0];
        ends[0].at[axis]--;
        add_bar(model, ends, axis, periodic_material_young(material) * beam->area / beam->length,
                beam->line_mass * beam->length);
        add_bar(model, ends, 3 + axis, material->shear * beam->torsion / beam->length,
                material->density * beam->polar * beam->length);
        add_bending(model, ends, axis, (axis + 1) % 3);
        add_bending(model, ends, axis, (axis + 2) % 3);
    }
}

/* `floor_of` and `joints` are NULL while the width is being found. */
static void add_members(frame *model, size_t *floor_of, double *joints)
{
    for (size_t z = ELEMENTS; z <= model->extent[2]; z += ELEMENTS)
        for (size_t y = 0; y <= model->extent[1]; y += ELEMENTS)
            for (size_t x = 0; x <= model->extent[0]; x += ELEMENTS) {
                const node joint = {{x, y, z}};
                for (size_t axis = 0; axis < 3; axis++)
                    if (joint.at[axis] > 0)
                        add_member(model, axis, joint);
                if (joints) {
                    double sign = 1.0;
                    const size_t unknown = unknown_of(model, joint, model->direction, &sign);
                    floor_of[unknown] = z / ELEMENTS - 1;
                    joints[unknown] += 1.0;
                }
            }
}

static periodic_status reduce(lp_job *job, lp_arena *arena, frame model,
                              periodic_building *building)
{
    const node last = {{model.extent[0] / 2, model.extent[1] / 2, model.extent[2]}};
    model.unknowns =
        lp_arena_allocate(arena, quarter_index(&model, last) + 1, sizeof *model.unknowns);
    LP_CHECK_ARENA(arena);
    for (size_t z = 0; z <= last.at[2]; z++)
        for (size_t y = 0; y <= last.at[1]; y++)
            for (size_t x = 0; x <= last.at[0]; x++)
                number_node(&model, (node){{x, y, z}});
    add_members(&model, NULL, NULL);

    const size_t order = model.order;
    LP_TRY(lp_job_check_memory(job,
                               2.0 * (double)order *
                                   (double)(model.width + lp_min_size(order, LP_MAX_RITZ_VECTORS)) *
                                   sizeof(double),
                               "the frame"));
    model.stiffness = lp_band_matrix_create(arena, order, model.width);
    model.mass = lp_band_matrix_create(arena, order, model.width);
    model.load = LP_NEW(arena, double, order);
    model.tilt_load = LP_NEW(arena, double, order);
    size_t *floor_of = LP_NEW(arena, size_t, order);
    double *joints = LP_NEW(arena, double, order);
    LP_CHECK_ARENA(arena);
    add_members(&model, floor_of, joints);
    building->inertia[rotation_of(&model).dof - 3] = model.inertia;
    LP_TRY(lp_band_factor(model.stiffness));
    return lp_building_add_structure(
        job,
        &(lp_structure){model.stiffness, model.mass, model.load, model.tilt_load, floor_of, joints},
        model.direction, building);
}

static periodic_status reduce_each_way(lp_job *job, frame model, periodic_building *building)
{
    for (model.direction = PERIODIC_X; model.direction <= PERIODIC_Z; model.direction++) {
        lp_arena arena = {0};
        const periodic_status status = reduce(job, &arena, model, building);
        lp_arena_release(&arena);
        LP_TRY(status);
        lp_job_advance(job, 1.0 / 3.0);
    }
    return lp_job_finish(job);
}

periodic_status periodic_building_create_frame(const periodic_options *options,
                                               const size_t *counts, const double *spans,
                                               const double *sections,
                                               const periodic_material *material, double floor_mass,
                                               double highest_hz, periodic_building **building)
{
    lp_job job;
    lp_job_start(&job, options);
    LP_REQUIRE(counts);
    LP_REQUIRE(material);
    LP_REQUIRE(building);
    LP_TRY(lp_check_count("the number of bays along x", counts[0], 1, 20));
    LP_TRY(lp_check_count("the number of bays along y", counts[1], 1, 20));
    LP_TRY(lp_check_count("the number of storeys", counts[2], 1, MAX_STOREYS));
    LP_TRY(lp_check_array("spans", 3, spans, 1e-3, 1e3, "m"));
    LP_TRY(lp_check_array("sections", 4, sections, 1e-4, 1e2, "m"));
    LP_TRY(lp_check_range("floor_mass", floor_mass, 0.0, 1e12, "kg"));
    LP_TRY(lp_check_range("highest_hz", highest_hz, 1e-3, 1e6, "Hz"));

    frame model = {.extent = {ELEMENTS * counts[0], ELEMENTS * counts[1], ELEMENTS * counts[2]},
                   .material = material};
    const double lines[2] = {(double)counts[0] + 1.0, (double)counts[1] + 1.0}; /* of columns */
    const double beam_length =
        (double)counts[0] * spans[0] * lines[1] + (double)counts[1] * spans[1] * lines[0];
    for (size_t axis = 0; axis < 3; axis++) {
        const double *sides = axis == 2 ? sections : sections + 2;
        model.members[axis] =
            member_along(axis, spans[axis], sides[0], sides[1], material->density);
        model.members[axis].line_mass += axis == 2 ? 0.0 : floor_mass / beam_length;
    }
    const double storeys = (double)counts[2], floor = model.members[0].line_mass * beam_length;
    const double columns = model.members[2].line_mass * lines[0] * lines[1] * spans[2];
    double heights[MAX_STOREYS], masses[MAX_STOREYS];
    for (size_t i = 0; i < counts[2]; i++) {
        heights[i] = spans[2];
        masses[i] = floor + columns;
    }
    periodic_building *created = NULL;
    LP_TRY(periodic_building_create_modal(counts[2], heights, masses, &created));
    created->centre_height = 0.5 * spans[2] * (storeys + floor / (floor + columns));
    created->highest_hz = highest_hz;
    created->damping_kind = PERIODIC_HYSTERETIC;
    created->damping = material->damping;

    periodic_status status = lp_blas_hold(&job.options);
    if (status == PERIODIC_OK)
        status = lp_blas_release(&job.options, reduce_each_way(&job, model, created));
    return lp_building_deliver(status, created, building);
}

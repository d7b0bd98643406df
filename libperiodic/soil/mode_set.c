#include "soil/mode_set.h"

#include "soil/eigenvalues.h"
#include "soil/mode_shape.h"

/* Of the two waves exp(-+ i k x), the one that decays. If neither does to speak of, rounding or the
 * half-space's echo would decide, so the one whose energy travels outward is taken. That one has a
 * backward phase where the group velocity is negative. */
static double complex outgoing_wavenumber(double complex root, double complex group_sign)
{
    const bool travels = fabs(cimag(root)) < 0.02 * creal(root) &&
                         fabs(cimag(group_sign)) < 0.5 * fabs(creal(group_sign));
    if (travels)
        return creal(group_sign) > 0.0 ? root : -root;
    return cimag(root) <= 0.0 ? root : -root;
}

/* The modes of one family, as views into the set. */
typedef struct {
    lp_elimination elimination;
    size_t count;
    double complex *squares, *decay;
    lp_matrix horizontal, upward;
} family;

static void store_mode(const family *modes, size_t index, double complex (*shape)[2],
                       double *sensitivity)
{
    const double complex root = csqrt(modes->squares[index]);
    lp_eliminate(&modes->elimination, root);
    const double complex rate = lp_mode_shape(&modes->elimination, root, shape);
    const double complex k = outgoing_wavenumber(root, rate);
    modes->decay[index] = lp_complex(fmax(0.0, -cimag(k)), creal(k));
    *sensitivity = fmax(*sensitivity, lp_abs(rate) / lp_norm(k));

    /* The elements' z goes with sin kx, is downward and is odd in k. A rigid base stays zero. */
    const double complex to_upward = k == root ? -I : I;
    const size_t nodes =
        lp_min_size(modes->horizontal.columns, 2 * modes->elimination.column->count);
    for (size_t node = 0; node < nodes; node++) {
        *lp_at(modes->horizontal, index, node) = shape[node][LP_X];
        *lp_at(modes->upward, index, node) = to_upward * shape[node][LP_Z];
    }
}

/* How far the sum of modes is from the direct solution, for a load of wavenumber k on one node. */
static double sum_error(const family *modes, double complex k, size_t element)
{
    double complex xx = 0.0, zz = 0.0;
    for (size_t j = 0; j < modes->count; j++) {
        const double complex pole = lp_reciprocal(k * k - modes->squares[j]);
        const double complex x = *lp_at(modes->horizontal, j, 2 * element);
        const double complex z = *lp_at(modes->upward, j, 2 * element);
        xx += x * x * pole;
        zz -= z * z * pole;
    }
    const lp_stiffness stiffness = lp_node_stiffness(&modes->elimination, element);
    const double complex scale = lp_reciprocal(lp_determinant(stiffness));
    const double complex true_xx = stiffness.zz * scale;
    const double complex true_zz =
        modes->elimination.wave == PERIODIC_RAYLEIGH ? stiffness.xx * scale : 0.0;
    return (lp_abs(xx - true_xx) + lp_abs(zz - true_zz)) / (lp_abs(true_xx) + lp_abs(true_zz));
}

/* A mode that is missed, doubled or inaccurate shows here, at the scale of its own wavenumber. */
static periodic_status check_family(const family *modes, double tolerance)
{
    double least = INFINITY, most = 0.0;
    for (size_t j = 0; j < modes->count; j++) {
        least = fmin(least, lp_abs(modes->decay[j]));
        most = fmax(most, lp_abs(modes->decay[j]));
    }
    least = fmax(least, 1e-12 * most);
    const size_t elements =
        lp_min_size(modes->horizontal.columns / 2 + 1, modes->elimination.column->count);
    const int samples = 2 + (int)log10(most / least);
    for (int i = 0; i < samples; i++) {
        const double complex k = least * pow(most / least, (i + 0.5) / samples) * cexp(0.5 * I);
        lp_eliminate(&modes->elimination, k);
        for (size_t element = 0; element < elements; element += 1 + elements / 8) {
            const double error = sum_error(modes, k, element);
            if (!(error <= tolerance))
                return LP_FAIL(PERIODIC_NOT_CONVERGED,
                               "the soil's modes did not converge: they give its flexibility only "
                               "to %.1e; extreme "
                               "contrasts or a great many wavelengths of depth can cause this",
                               error);
        }
    }
    return PERIODIC_OK;
}

static periodic_status solve_family(lp_job *job, lp_arena *arena, const lp_column *column,
                                    periodic_surface_wave wave, double accuracy, lp_mode_set *set)
{
    const size_t count = lp_eigenvalue_count(column, wave);
    const size_t first = wave == PERIODIC_RAYLEIGH ? 0 : set->rayleigh_count;
    const family modes = {
        .elimination = {column, wave, LP_NEW(arena, lp_elimination_step, column->count)},
        .count = count,
        .squares = LP_NEW(arena, double complex, count),
        .decay = set->decay + first,
        .horizontal = lp_rows(set->horizontal, first, count),
        .upward = lp_rows(set->upward, first, count)};
    double complex(*shape)[2] = lp_arena_allocate(arena, 2 * column->count, sizeof *shape);
    LP_CHECK_ARENA(arena);

    LP_TRY(lp_find_eigenvalues(job, arena, column, wave, modes.squares));
    for (size_t j = 0; j < count; j++) {
        if (j % 256 == 0)
            LP_TRY(lp_job_poll(job));
        store_mode(&modes, j, shape, &set->sensitivity);
    }
    return check_family(&modes, 0.1 * accuracy);
}

periodic_status lp_mode_set_create(lp_job *job, lp_arena *arena, const lp_depth_mesh *mesh,
                                   double frequency_hz, size_t deepest, lp_mode_set *modes)
{
    lp_column column;
    LP_TRY(lp_column_create(arena, mesh, frequency_hz, &column));
    const size_t rayleigh_count = lp_eigenvalue_count(&column, PERIODIC_RAYLEIGH);
    const size_t count = rayleigh_count + lp_eigenvalue_count(&column, PERIODIC_LOVE);
    *modes = (lp_mode_set){.count = count,
                           .rayleigh_count = rayleigh_count,
                           .decay = LP_NEW(arena, double complex, count),
                           .horizontal = lp_matrix_create(arena, count, 2 * deepest + 1),
                           .upward = lp_matrix_create(arena, count, 2 * deepest + 1)};
    LP_CHECK_ARENA(arena);
    LP_TRY(solve_family(job, arena, &column, PERIODIC_RAYLEIGH, job->options.accuracy, modes));
    return solve_family(job, arena, &column, PERIODIC_LOVE, job->options.accuracy, modes);
}

size_t lp_mode_count_bound(const lp_depth_mesh *mesh, double frequency_hz)
{
    /* Between the two, closer spacing for waves can add a few elements to the static reach. */
    return 6 * (lp_max_size(lp_column_count(mesh, 0.0), lp_column_count(mesh, frequency_hz)) + 4);
}

double lp_mode_set_bytes(const lp_depth_mesh *mesh, double frequency_hz, size_t deepest)
{
    const double count = (double)lp_mode_count_bound(mesh, frequency_hz);
    return count * (2.0 * (2.0 * (double)deepest + 4.0) * sizeof(double complex) +
                    sizeof(lp_elimination_step) / 2.0);
}

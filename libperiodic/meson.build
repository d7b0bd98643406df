sources = files(
  'core/arena.c',
  'core/bands.c',
  'core/job.c',
  'core/layer.c',
  'core/material.c',
  'core/options.c',
  'core/status.c',
  'core/validate.c',
  'core/version.c',
  'core/workers.c',
  'numeric/bessel.c',
  'numeric/blas_threads.c',
  'numeric/grading.c',
  'numeric/matrix.c',
  'numeric/polygon.c',
  'numeric/quadrature.c',
  'numeric/rational.c',
  'numeric/ritz.c',
  'numeric/search.c',
  'numeric/symmetric.c',
  'chain/chain.c',
  'building/building.c',
  'building/frame.c',
  'building/response.c',
  'building/storeys.c',
  'building/zones.c',
  'cell/bloch.c',
  'cell/cell.c',
  'cell/closed_forms.c',
  'cell/gaps.c',
  'cell/pad.c',
  'cell/stack.c',
  'cell/stack_checks.c',
  'cell/stack_response.c',
  'design/candidates.c',
  'design/design.c',
  'design/feasible.c',
  'design/objective.c',
  'design/optimise.c',
  'design/trials.c',
  'soil/column.c',
  'soil/coupling.c',
  'soil/depth_mesh.c',
  'soil/dispersion.c',
  'soil/eigenvalues.c',
  'soil/green.c',
  'soil/kernel.c',
  'soil/mode_set.c',
  'soil/mode_shape.c',
  'soil/modes.c',
  'soil/resonance.c',
  'soil/soil.c',
  'foundation/equations.c',
  'foundation/foundation.c',
  'foundation/impedance.c',
  'foundation/interpolation.c',
  'foundation/layout.c',
  'foundation/model.c',
  'foundation/outline.c',
  'foundation/panel_error.c',
  'foundation/panel_weights.c',
  'foundation/panels.c',
  'foundation/pile.c',
  'foundation/pile_beam.c',
  'foundation/pile_flexibility.c',
  'foundation/pile_loads.c',
  'foundation/pile_mesh.c',
  'foundation/plan.c',
  'foundation/radial_table.c',
  'foundation/raft_flexibility.c',
  'foundation/refine.c',
  'foundation/resolution.c',
  'foundation/seeds.c',
  'foundation/solve.c',
  'foundation/solver.c',
  'foundation/sweep.c',
)

private_include = include_directories('.')
private_deps = linear_algebra_deps + [math_dep, dependency('threads')]

version_parts = meson.project_version().split('.')
version_number = (10000 * version_parts[0].to_int() + 100 * version_parts[1].to_int()
                  + version_parts[2].to_int())

# The two optimisations leave rounding, NaN and infinity as they are in real arithmetic. They drop
# errno from sqrt, and the rescue of infinite parts from complex products and quotients.
library_args = [
  '-D_GNU_SOURCE',
  '-DLP_VERSION="@0@"'.format(meson.project_version()),
  '-DLP_VERSION_NUMBER=@0@'.format(version_number),
] + cc.get_supported_arguments('-fno-math-errno', '-fcx-fortran-rules')

version_script = meson.current_source_dir() / 'libperiodic.map'

libperiodic = library('periodic', sources,
  c_args: library_args,
  include_directories: [public_include, private_include],
  dependencies: private_deps,
  gnu_symbol_visibility: 'hidden',
  link_args: cc.get_supported_link_arguments('-Wl,--version-script=' + version_script),
  link_depends: version_script,
  version: meson.project_version(),
  soversion: '1',
  install: true)

periodic_dep = declare_dependency(link_with: libperiodic, include_directories: public_include)
meson.override_dependency('libperiodic', periodic_dep)

import('pkgconfig').generate(libperiodic,
  name: 'libperiodic',
  description: 'Seismic isolation design: foundation impedance and periodic foundations')

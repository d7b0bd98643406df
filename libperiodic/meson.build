sources = files(
  'core/arena.c',
  'core/bands.c',
  'core/job.c',
  'core/layer.c',
  'core/material.c',
  'core/options.c',
  'core/responses.c',
  'core/status.c',
  'core/validate.c',
  'core/version.c',
  'core/workers.c',
  'numeric/bessel.c',
  'numeric/blas_threads.c',
  'numeric/cholesky.c',
  'numeric/fft.c',
  'numeric/gmres.c',
  'numeric/grading.c',
  'numeric/least_squares.c',
  'numeric/matrix.c',
  'numeric/mixed.c',
  'numeric/polygon.c',
  'numeric/quadrature.c',
  'numeric/ranking.c',
  'numeric/rational.c',
  'numeric/rigid.c',
  'numeric/ritz.c',
  'numeric/search.c',
  'numeric/single.c',
  'numeric/statistics.c',
  'numeric/symmetric.c',
  'chain/chain.c',
  'chain/segment.c',
  'chain/standing.c',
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
  'bearing/bearing.c',
  'bearing/properties.c',
  'bearing/receptance.c',
  'bearing/response.c',
  'bearing/top.c',
  'bearing/vibration.c',
  'damage/diagnosis.c',
  'damage/fit.c',
  'damage/identify.c',
  'damage/linear.c',
  'damage/planning.c',
  'damage/survey.c',
  'motion/motion.c',
  'motion/padding.c',
  'motion/spectrum.c',
  'soil/circle.c',
  'soil/column.c',
  'soil/coupling.c',
  'soil/depth_mesh.c',
  'soil/dispersion.c',
  'soil/eigenvalues.c',
  'soil/free_field.c',
  'soil/green.c',
  'soil/kernel.c',
  'soil/mode_set.c',
  'soil/mode_shape.c',
  'soil/modes.c',
  'soil/resonance.c',
  'soil/ring_pair.c',
  'soil/site.c',
  'soil/soil.c',
  'soil/wave_path.c',
  'system/ground_accuracy.c',
  'system/histories.c',
  'system/isolator.c',
  'system/outputs.c',
  'system/respond.c',
  'system/sensitivity.c',
  'system/solution.c',
  'system/structure.c',
  'system/system.c',
  'system/transfer.c',
)

subdir('foundation')
subdir('reader')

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
  description: 'Seismic isolation design: foundations, band gaps and rubber bearings')

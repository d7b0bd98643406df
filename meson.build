project('libperiodic', 'c',
  version: '1.2.0',
  license: 'MIT',
  meson_version: '>= 0.62',
  default_options: ['c_std=c11', 'optimization=3', 'debug=true', 'warning_level=3'])

cc = meson.get_compiler('c')
add_project_arguments(
  cc.get_supported_arguments(
    '-Wconversion', '-Wformat=2', '-Wmissing-prototypes', '-Wshadow', '-Wstrict-prototypes', '-Wvla'),
  language: 'c')

math_dep = cc.find_library('m', required: false)
linear_algebra_deps = [dependency(get_option('blas'), method: 'pkg-config')]
if get_option('lapack') != ''
  linear_algebra_deps += dependency(get_option('lapack'), method: 'pkg-config')
endif
if not cc.has_function('zlasyf_rk_', dependencies: linear_algebra_deps)
  error('LAPACK 3.7 or later was not found in "' + get_option('blas') + '". Name it with -Dlapack=')
endif

# A BLAS of 64-bit integers has the same names, so it would link and then crash.
integer_test = files('tools/has_32_bit_blas.c')[0]
has_wide_integers = get_option('blas').contains('blas64') or get_option('lapack').contains('lapack64')
if meson.can_run_host_binaries()
  tried = cc.run(integer_test, dependencies: linear_algebra_deps, name: 'BLAS and LAPACK take 32-bit integers')
  if tried.compiled() and tried.returncode() in [0, 64]
    has_wide_integers = tried.returncode() == 64
  endif
endif
if has_wide_integers
  error('The BLAS or LAPACK uses 64-bit integers (ILP64), but libperiodic needs 32-bit ones. Name another with -Dblas=')
endif

subdir('include')
subdir('libperiodic')
subdir('examples')
subdir('bindings')
subdir('tests')

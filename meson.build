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

subdir('include')
subdir('libperiodic')
subdir('examples')
subdir('bindings')
subdir('tests')

interpreter = import('python').find_installation(pure: false, modules: ['cffi'])
package = interpreter.get_install_dir() / 'libperiodic'
into_package = {'install_dir': package, 'install_tag': 'python-runtime'}

# A wheel cannot hold the links of a versioned library, so the package gets a plain copy.
shared_library('periodic-python',
  objects: libperiodic.extract_all_objects(recursive: true),
  dependencies: private_deps,
  name_suffix: 'so',
  install: true,
  kwargs: into_package)

custom_target(
  input: ['write_declarations.py', public_headers],
  output: '_declarations.py',
  command: [interpreter, '@INPUT@', '@OUTPUT@'],
  install: true,
  kwargs: into_package)

install_subdir('libperiodic', strip_directory: true, kwargs: into_package)
install_subdir('../../examples/cases',
  strip_directory: true,
  install_dir: package / '_examples',
  install_tag: 'python-runtime')

public_include = include_directories('.')

public_headers = files(
  'periodic/bearing.h',
  'periodic/building.h',
  'periodic/cell.h',
  'periodic/damage.h',
  'periodic/design.h',
  'periodic/export.h',
  'periodic/forces.h',
  'periodic/foundation.h',
  'periodic/material.h',
  'periodic/modes.h',
  'periodic/motion.h',
  'periodic/options.h',
  'periodic/periodic.h',
  'periodic/pile.h',
  'periodic/reader.h',
  'periodic/response.h',
  'periodic/site.h',
  'periodic/soil.h',
  'periodic/stack.h',
  'periodic/status.h',
  'periodic/system.h',
  'periodic/version.h',
  'periodic/wave.h',
)
install_headers(public_headers, subdir: 'periodic')

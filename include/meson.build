public_include = include_directories('.')

public_headers = files(
  'periodic/export.h',
  'periodic/foundation.h',
  'periodic/material.h',
  'periodic/modes.h',
  'periodic/options.h',
  'periodic/periodic.h',
  'periodic/pile.h',
  'periodic/soil.h',
  'periodic/status.h',
  'periodic/version.h',
)
install_headers(public_headers, subdir: 'periodic')

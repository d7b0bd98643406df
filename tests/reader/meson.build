reading = as_user + {'sources': files('reading.c')}
suites += {
  'reader/test_curve_files': as_user,
  'reader/test_formats': reading,
  'reader/test_plain': reading,
  'reader/test_profiles': reading,
  'reader/test_real_files': reading,
  'reader/test_text': reading,
}

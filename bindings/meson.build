python = find_program('python3', required: false)
ctypes_script = files('ctypes/disk.py')

if get_option('python')
  subdir('python')
endif

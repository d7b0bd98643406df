"""The bridge to the C library: loading, calls, arguments, errors and progress."""

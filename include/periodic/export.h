/* Marks the functions that the shared library exports. */
#ifndef PERIODIC_EXPORT_H
#define PERIODIC_EXPORT_H

#if defined(__GNUC__)
#define PERIODIC_API __attribute__((visibility("default")))
#else
#define PERIODIC_API
#endif

#endif

/* The version of the library that is loaded. */
#ifndef PERIODIC_VERSION_H
#define PERIODIC_VERSION_H

#include <periodic/export.h>

#ifdef __cplusplus
extern "C" {
#endif

/* "major.minor.patch". The library owns the text. */
PERIODIC_API const char *periodic_version(void);

/* 10000 major + 100 minor + patch, for comparisons. */
PERIODIC_API int periodic_version_number(void);

#ifdef __cplusplus
}
#endif

#endif

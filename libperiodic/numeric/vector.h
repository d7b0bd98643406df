/* Vector code that is chosen when the library is loaded. */
#ifndef LP_NUMERIC_VECTOR_H
#define LP_NUMERIC_VECTOR_H

#include <stdlib.h> /* for __GLIBC__ */

/* Compiles a function for AVX2 too. The loader's choice runs before a sanitizer is ready. */
#if defined(__x86_64__) && defined(__GLIBC__) && defined(__GNUC__) && !defined(__clang__) &&       \
    !defined(__SANITIZE_THREAD__)
#define LP_VECTORISED __attribute__((target_clones("avx2", "default")))
#else
#define LP_VECTORISED
#endif

#endif

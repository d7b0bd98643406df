/* Reading ground motions and soil profiles from files. */
#ifndef PERIODIC_READER_H
#define PERIODIC_READER_H

#include <periodic/motion.h>
#include <periodic/soil.h>

#ifdef __cplusplus
extern "C" {
#endif

#ifdef __cplusplus
}
#endif

#endif

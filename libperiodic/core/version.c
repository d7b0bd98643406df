#include <periodic/version.h>

/* The build defines LP_VERSION and LP_VERSION_NUMBER from the project's version. */

const char *periodic_version(void)
{
    return LP_VERSION;
}

int periodic_version_number(void)
{
    return LP_VERSION_NUMBER;
}

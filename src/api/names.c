/* The version, and the names of the statuses. */
#include <cylinder.h>

const char *cyl_version(void) { return CYL_VERSION; }

const char *cyl_status_name(cyl_status status)
{
    static const char *const names[] = {"ok",     "underflow", "overflow", "pole",
                                        "domain", "limit",     "invalid"};
    return names[(unsigned)status < CYL_INVALID ? status : CYL_INVALID];
}

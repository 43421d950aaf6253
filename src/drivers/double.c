/* In double, the jobs that share the template's code for any flags. */
#include "drivers/point/flagged.h"
#include "drivers/sequence/members.h"

/* Stand-ins for the functions of libcylinder, which hand each call to cylinder._core. */
#include <Python.h>

#include "python/core/shared.h"

static const shared_calls *core;

int borrow_calls(void)
{
    core = PyCapsule_Import(SHARED_CALLS, 0);
    return core ? 0 : -1;
}

#define STAND_IN(name, parameters, arguments)                                                      \
    cyl_status name parameters { return core->name arguments; }

EACH_SHARED(STAND_IN)

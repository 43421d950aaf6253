/* The route of a call with CYL_QUICK. Its borders include the limits of double-double's reach. */
#define CYLX_QUAD 1
#define CYLC_COMPACT
#include "backend/double_double/backend.h"

#include "generated/scalar.inc"

#include "drivers/quick/single.h"
#include "hunt/point.h"

int route_in_quick(const point *p)
{
    const t_fine_point fine = fine_point_at(make_complex(p->nu, 0), argument_of(p));
    if (!t_is_within_reach((int)p->kind, &fine))
        return route_in_quad(p);
    return (int)t_fine_key((int)p->kind, (int)p->flags, &fine);
}

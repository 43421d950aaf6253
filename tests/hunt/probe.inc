/* The template's dispatcher and methods, reached apart from each other. */
#include "generated/scalar.inc"

#include "hunt/point.h"

static cplx argument(const point *p)
{
    return pair_rr(from_native((native)p->x), from_native((native)p->y));
}

int ROUTE(const point *p)
{
    const t_order nu = t_called_order((int)p->flags, from_native((native)p->nu));
    const t_route how = t_choose_route((int)p->kind, (int)p->flags, &nu, argument(p));
    return (int)t_route_key(&how);
}

cyl_complexq FORCED(const point *p, int route)
{
    const t_order nu = t_called_order((int)p->flags, from_native((native)p->nu));
    const t_outcome f = t_evaluate_flagged((int)p->kind, (int)p->flags, &nu, argument(p), route);
    return argument_of(
        &(point){.x = to_native(f.x, f.x_exponent), .y = to_native(f.y, f.y_exponent)});
}

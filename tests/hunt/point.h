/* A call of the library, in a fixed precision. */
#ifndef TESTS_HUNT_POINT_H
#define TESTS_HUNT_POINT_H

#include <stdbool.h>

#include <cylinder.h>

enum { LONGEST_SEQUENCE = 300 };

typedef struct {
    bool quad; /* if not, the numbers are doubles */
    cyl_kind kind;
    unsigned flags;
    cyl_quad nu, x, y;
    size_t length, member; /* if there is a length, the call is a sequence from the order nu */
    bool real;             /* the call is cyl_eval_real, and y is 0 */
    bool quick;            /* the call is in quad, and has CYL_QUICK beside `flags` */
    cyl_quad nu_im;        /* the imaginary part of the order */
} point;

typedef enum { IN_DOUBLE, IN_QUAD, IN_QUICK, PRECISIONS } precision;
extern const char *const precision_names[PRECISIONS];

static inline precision precision_of_call(const point *p)
{
    return p->quick ? IN_QUICK : p->quad ? IN_QUAD : IN_DOUBLE;
}

static inline point point_in(precision chosen)
{
    return (point){.quad = chosen != IN_DOUBLE, .quick = chosen == IN_QUICK};
}

/* What the library is given. */
static inline unsigned flags_of_call(const point *p)
{
    return p->flags | (p->quick ? CYL_QUICK : 0);
}

static inline cyl_complexq argument_of(const point *p)
{
    cyl_complexq z;
    __real__ z = p->x;
    __imag__ z = p->y;
    return z;
}

static inline cyl_complexq order_of(const point *p)
{
    return argument_of(&(point){.x = p->nu, .y = p->nu_im});
}

cyl_complexq value_at(const point *p, cyl_status *status);
/* By the array call that promises the same bits. For a sequence, only if it is quick. */
cyl_complexq array_value_at(const point *p, cyl_status *status);

/* The names that the command has. Flag i is 1 << i. */
enum { FLAGS = 6 };
extern const char *const flag_names[FLAGS];
const char *kind_name(cyl_kind kind);
void print_flags(const point *p);
/* A line of exact arguments for `cylinder eval`. */
void print_point(const point *p);

/* The key of the dispatcher's route, and the value by a route that may be a neighbour's. */
int route_in_double(const point *p);
int route_in_quad(const point *p);
int route_in_quick(const point *p);
int nonreal_route(cyl_kind kind, cyl_complex nu, cyl_complex z);
cyl_complexq forced_in_double(const point *p, int route);
cyl_complexq forced_in_quad(const point *p, int route);

static inline int route_of(const point *p)
{
    return p->quick ? route_in_quick(p) : p->quad ? route_in_quad(p) : route_in_double(p);
}

#endif

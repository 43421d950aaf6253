/* The inputs that a function is tried on, and seeded draws from them. */
#ifndef CLI_DOMAIN_H
#define CLI_DOMAIN_H

#include "cli/numbers/format.h"

/* Both ends belong to it. */
struct interval {
    widest low, high;
};

struct domain {
    struct function function;
    const struct format *format; /* one of the machine's types */
    bool is_complex, has_whole_orders;
    struct interval orders; /* finite */
    struct interval range;  /* of x, or of |z|. If both ends are infinite, NaN belongs to it. */
};

struct input_point {
    widest nu, x, y;
};

bool domain_holds(const struct domain *domain, struct input_point point);

widest least_normal(const struct format *format);
widest least_number(const struct format *format);
widest greatest_number(const struct format *format);
/* The number of the format that lies about so many units in the last place above x. */
widest step_from(const struct format *format, widest x, double units);

/* The part of a within b, or all of a if there is none. */
struct interval narrowed(struct interval a, struct interval b);
/* The finite part of the range. */
struct interval finite_range(const struct domain *domain);

/* These give the number of the format that lies a share t along a finite interval, with all its
   bits in use. The logarithmic scale leaves out the sizes below `least`, if it can. */
widest along_line(const struct format *format, struct interval span, double t, uint64_t *state);
widest along_logarithm(const struct format *format, struct interval span, widest least, double t,
                       uint64_t *state);

/* Most orders are uniform. The others are small, or at or beside a multiple of 1/2. */
widest draw_order(const struct domain *domain, uint64_t *state);
widest draw_uniform_order(const struct domain *domain, uint64_t *state);

/* The point with that x or, in the plane, with that modulus: at any angle, or on or beside an axis.
 */
struct input_point draw_angle(const struct domain *domain, widest nu, widest size, uint64_t *state);
/* The same on or beside the axis where the function oscillates, or on its mirror image. */
struct input_point draw_on_axis(const struct domain *domain, widest nu, widest size,
                                uint64_t *state);

/* For a real function in float: how many numbers the range has, and n of them in rising order, from
   number `first` on. */
size_t count_floats(const struct domain *domain);
void list_floats(const struct domain *domain, size_t first, size_t n, float *out);

#endif

#include "hunt/point.h"

#include <math.h>
#include <stdio.h>

#include "hunt/reference.h"

static cyl_complexq member_at(const point *p, cyl_status *status)
{
    cyl_complexq quad[LONGEST_SEQUENCE];
    cyl_complex value[2 * LONGEST_SEQUENCE];
    cyl_status each[2 * LONGEST_SEQUENCE];
    const cyl_complex z[2] = {(cyl_complex)argument_of(p), (cyl_complex)argument_of(p)};
    if (p->quad)
        cyl_sequenceq(p->kind, flags_of_call(p), p->nu, argument_of(p), p->length, quad, each);
    else if (p->length % 2)
        cyl_sequence(p->kind, p->flags, (double)p->nu, z[0], p->length, value, each);
    else /* two points are enough to be run in lanes */
        cyl_sequence_array(p->kind, p->flags, (double)p->nu, p->length, 2, z, value, NULL, each);
    *status = each[p->member];
    return p->quad ? quad[p->member] : value[p->member];
}

static cyl_quad real_value_at(const point *p, cyl_status *status)
{
    cyl_quad quad;
    double value;
    if (p->quad) {
        *status = cyl_eval_realq(p->kind, flags_of_call(p), p->nu, p->x, &quad);
        return quad;
    }
    *status = cyl_eval_real(p->kind, p->flags, (double)p->nu, (double)p->x, &value);
    return value;
}

cyl_complexq value_at(const point *p, cyl_status *status)
{
    const cyl_complexq nu = order_of(p), z = argument_of(p);
    cyl_complexq quad;
    cyl_complex value;
    if (p->real)
        return real_value_at(p, status);
    if (p->length)
        return member_at(p, status);
    if (p->quad) {
        *status = p->nu_im == 0 ? cyl_evalq(p->kind, flags_of_call(p), p->nu, z, &quad)
                                : cyl_eval_complex_orderq(p->kind, flags_of_call(p), nu, z, &quad);
        return quad;
    }
    *status = p->nu_im == 0 ? cyl_eval(p->kind, p->flags, (double)p->nu, (cyl_complex)z, &value)
                            : cyl_eval_complex_order(p->kind, p->flags, (cyl_complex)nu,
                                                     (cyl_complex)z, &value);
    return value;
}

/* The second of two equal points, which are enough to be run in lanes. */
static cyl_complexq quad_array_member_at(const point *p, cyl_status *status)
{
    cyl_complexq value[2 * LONGEST_SEQUENCE];
    cyl_status each[2 * LONGEST_SEQUENCE];
    const cyl_complexq z[2] = {argument_of(p), argument_of(p)};
    cyl_sequence_arrayq(p->kind, flags_of_call(p), p->nu, p->length, 2, z, value, NULL, each);
    *status = each[p->length + p->member];
    return value[p->length + p->member];
}

enum { ARRAY_LENGTH = 32, COPIES = 4 };

/* A late bit of z chooses between one order and an array of them. */
static size_t stride_for(const point *p)
{
    int exponent;
    return fmod(0x1p40 * frexp(fabs((double)p->x), &exponent), 2) >= 1;
}

/* Plain quad has no lanes, so one point will do. A quick array is laid out as double's is below,
   and has two neighbours too, whose sums may be of other lengths. */
static cyl_complexq quad_array_value_at(const point *p, cyl_status *status)
{
    const size_t n = p->quick ? ARRAY_LENGTH : 1, stride = stride_for(p);
    cyl_complexq nu[ARRAY_LENGTH], z[ARRAY_LENGTH];
    cyl_quad real_nu[ARRAY_LENGTH], x[ARRAY_LENGTH];
    cyl_status each[ARRAY_LENGTH];
    for (size_t i = 0; i < n; i++) {
        const cyl_quad factor = i == 1 ? 0.875 : i == 2 ? 1.125 : i < COPIES + 2 ? 1 : NAN;
        nu[i] = order_of(p);
        real_nu[i] = p->nu;
        x[i] = factor * p->x;
        z[i] = argument_of(&(point){.x = x[i], .y = factor * p->y});
    }
    if (p->real)
        cyl_array_realq(p->kind, flags_of_call(p), n, real_nu, stride, x, x, each);
    else if (p->nu_im == 0)
        cyl_arrayq(p->kind, flags_of_call(p), n, real_nu, stride, z, z, each);
    else
        cyl_array_complex_orderq(p->kind, flags_of_call(p), n, nu, stride, z, z, each);
    *status = each[0];
    return p->real ? x[0] : z[0];
}

/* An array runs in vector lanes if it is long, and has a few points for the same method. The rest
   are NaN, which costs little. */
cyl_complexq array_value_at(const point *p, cyl_status *status)
{
    enum { N = ARRAY_LENGTH };
    if (p->quad)
        return p->length ? quad_array_member_at(p, status) : quad_array_value_at(p, status);
    cyl_complex nu[N], z[N];
    double real_nu[N], x[N];
    cyl_status each[N];
    for (int i = 0; i < N; i++) {
        nu[i] = (cyl_complex)order_of(p);
        z[i] = i < COPIES ? (cyl_complex)argument_of(p) : NAN;
        real_nu[i] = creal(nu[i]);
        x[i] = creal(z[i]);
    }
    const size_t stride = stride_for(p);
    if (p->real)
        cyl_array_real(p->kind, p->flags, N, real_nu, stride, x, x, each);
    else if (p->nu_im == 0)
        cyl_array(p->kind, p->flags, N, real_nu, stride, z, z, each);
    else
        cyl_array_complex_order(p->kind, p->flags, N, nu, stride, z, z, each);
    *status = each[0];
    return p->real ? x[0] : z[0];
}

const char *const precision_names[PRECISIONS] = {"double", "quad", "quick"};

const char *const flag_names[FLAGS] = {"scaled", "derivative", "spherical",
                                       "log",    "ratio",      "order-derivative"};

const char *kind_name(cyl_kind kind)
{
    static const char *const names[] = {"J", "Y", "I", "K", "H1", "H2"};
    return kind <= CYL_H2 ? names[kind] : kind == CYL_AI ? "Ai" : "Bi";
}

void print_flags(const point *p)
{
    if (p->quad)
        printf(" --%s", precision_names[precision_of_call(p)]);
    for (int i = 0; i < FLAGS; i++)
        if (p->flags >> i & 1)
            printf(" --%s", flag_names[i]);
}

static void print_exactly(const char *layout, cyl_quad a)
{
    MPFR_DECL_INIT(number, 113);
    set_exactly(number, a);
    mpfr_printf(layout, number);
}

void print_point(const point *p)
{
    printf("%s", kind_name(p->kind));
    if (p->kind < CYL_AI)
        print_exactly(" %Ra", p->nu);
    if (p->nu_im != 0)
        print_exactly("%+Rai", p->nu_im);
    print_exactly(" %Ra", p->x);
    print_exactly("%+Rai", p->y);
    print_flags(p);
    if (p->length)
        printf(" # member %zu of a sequence of %zu", p->member, p->length);
    puts(p->real ? " # the real call" : "");
    (void)fflush(stdout);
}

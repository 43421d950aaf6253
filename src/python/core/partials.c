/* A derivative comes from the first of three sources that has it: a flag of the library, its jets
   at real points, or the chain rule in quad. */
#include "partials.h"

#include <math.h>

#include "chain_rule.h"
#include "compiled.h"
#include "signals.h"

enum { INPUTS = 2, MOST_RESULTS = MOST_ARRAYS - INPUTS, PARTIAL_WORDS = 3 };
enum { JET_ENTRIES = 6, JETS_AT_ONCE = 256 };

/* Derivatives in the order are counted in the partials, and f has no flag for them. */
typedef struct {
    function f;
    unsigned flags_as_asked;
    int count;
    partial wanted[MOST_RESULTS];
    array arrays[MOST_ARRAYS];
    bool lacks_quad;
} request;

static bool is_complex(const array *a) { return PyTypeNum_ISCOMPLEX(a->type); }

static bool is_hankel(cyl_kind kind) { return kind == CYL_H1 || kind == CYL_H2; }

/* Is it the function itself, spherical or not, or a derivative of that? */
static bool is_linear(const function *f)
{
    return !(f->flags & ~(unsigned)(CYL_SPHERICAL | CYL_DERIVATIVE | KELVIN));
}

/* ---- Flags. ---- */

/* The slope of any other form needs a jet, which has the derivative in the order too. */
static bool suits_flags(const function *f, partial p, bool has_jets)
{
    if (p.y || p.x > 1 || p.nu > 1 || f->further_derivatives)
        return false;
    if (is_linear(f))
        return !p.x || !(f->flags & CYL_DERIVATIVE);
    return !p.x && !has_jets && !(f->flags & CYL_NORMALIZED);
}

static void fill_by_flags(const function *f, partial p, const array *inputs, array out)
{
    function flagged = *f;
    flagged.flags |= (p.x ? CYL_DERIVATIVE : 0) | (p.nu ? CYL_ORDER_DERIVATIVE : 0);
    fill_values(&flagged, (array[]){inputs[0], inputs[1], out});
}

/* ---- Jets. ---- */

/* The place of a partial in a jet, or -1. */
static int entry_of(const function *f, partial p)
{
    const int degree = f->further_derivatives + p.x + p.nu;
    return p.y || degree > 2 || (f->flags & KELVIN) ? -1 : degree * (degree + 1) / 2 + p.nu;
}

static int degree_of(const request *r)
{
    int degree = 0;
    for (int k = 0; k < r->count; k++) {
        const int entry = entry_of(&r->f, r->wanted[k]);
        if (entry >= 0 && degree < 2)
            degree = entry > 2 ? 2 : 1;
    }
    return degree;
}

/* The real and imaginary parts of n jets, or NaN where the library has none. */
typedef struct {
    int length;
    double re[JET_ENTRIES * JETS_AT_ONCE], im[JET_ENTRIES * JETS_AT_ONCE];
} jets;

static void find_jets(const function *f, int degree, size_t n, const double *nu, size_t nu_stride,
                      const double *x, jets *out)
{
    const bool is_sum = is_hankel(f->kind) && is_linear(f); /* H = J +- iY */
    cyl_jet_real(is_sum ? CYL_J : f->kind, f->flags, degree, n, nu, nu_stride, x, out->re, NULL);
    if (is_sum)
        cyl_jet_real(CYL_Y, f->flags, degree, n, nu, nu_stride, x, out->im, NULL);
    for (size_t i = 0; i < n * (size_t)out->length; i++)
        out->im[i] = !is_sum ? 0 : f->kind == CYL_H1 ? out->im[i] : -out->im[i];
}

/* ---- The loop. ---- */

static cyl_complex from_parts(double re, double im)
{
    cyl_complex z = re;
    __imag__ z = im;
    return z;
}

static cyl_complex load(const char *from, int64_t type)
{
    switch (type) {
    case NPY_FLOAT: return *(const float *)from;
    case NPY_DOUBLE: return *(const double *)from;
    case NPY_CFLOAT: return *(const float _Complex *)from;
    default: return *(const cyl_complex *)from;
    }
}

static void store(cyl_complex value, char *to, int64_t type)
{
    switch (type) {
    case NPY_FLOAT: *(float *)to = (float)creal(value); break;
    case NPY_DOUBLE: *(double *)to = creal(value); break;
    case NPY_CFLOAT: *(float _Complex *)to = (float _Complex)value; break;
    default: *(cyl_complex *)to = value;
    }
}

static bool is_nan(cyl_complex z) { return isnan(creal(z)) || isnan(cimag(z)); }

/* With w(nu) for ber + i bei or for ker + i kei, w''(0) = i (w(0) - w(2)) / 2 (DLMF 10.63.2). This
   is the second derivative or the third. */
static cyl_complex of_kelvin(const function *f, partial p, double x)
{
    const bool is_third = p.x == 2 && (f->flags & CYL_DERIVATIVE);
    const double at = f->kind == CYL_J ? fabs(x) : x, half = is_third && x < 0 ? -0.5 : 0.5;
    cyl_complex w[2];
    cyl_kelvin(f->kind, is_third ? CYL_DERIVATIVE : 0, 2, (double[]){0, 2}, 1, (double[]){at, at},
               w, NULL);
    const double re = half * cimag(w[1] - w[0]), im = half * creal(w[0] - w[1]);
    return f->flags & KELVIN_RE ? from_parts(re, im) : im;
}

/* The chain rule divides by z. At 0 the jet gives the slope along the positive axis, of which the
   scale factor's share is not analytic for J, Y and I. */
static cyl_complex at_complex_origin(const function *f, partial p, double nu, cyl_complex z)
{
    const double origin = 0;
    double jet[3];
    cyl_jet_real(f->kind, f->flags, 1, 1, &nu, 0, &origin, jet, NULL);
    if (p.nu)
        return jet[2];
    const bool is_ridged = (f->flags & CYL_SCALED) && !(f->flags & CYL_RATIO) && f->kind != CYL_K;
    const double share = !is_ridged ? 0 : f->flags & CYL_LOG ? 1 : jet[0];
    if (f->kind == CYL_I)
        return p.y ? from_parts(0, jet[1] + share) : jet[1] + (signbit(creal(z)) ? 2 * share : 0);
    return p.y ? from_parts(-copysign(1, cimag(z)) * share, jet[1]) : jet[1];
}

/* A real function has no derivative where it is not real, nor one in the order where it is real
   only at this order. */
static cyl_complex at_point(request *r, partial p, cyl_complex nu, cyl_complex z)
{
    if (r->f.flags & KELVIN)
        return of_kelvin(&r->f, p, creal(z));
    const bool is_real = !is_complex(&r->arrays[INPUTS]);
    if (!is_real && z == 0 && cimag(nu) == 0 && p.x + p.y + p.nu == 1 &&
        !r->f.further_derivatives && r->f.kind < CYL_H1)
        return at_complex_origin(&r->f, p, creal(nu), z);
    double value = 0;
    if (is_real)
        cyl_eval_real(r->f.kind, r->flags_as_asked, creal(nu), creal(z), &value);
    if (!isnan(value) && !is_nan(nu) && !is_nan(z)) {
#if CYL_HAVE_QUAD
        const cyl_complex found = by_chain_rule(&r->f, p, nu, z);
        if (!is_real || !p.nu || !(fabs(cimag(found)) > 0))
            return found;
#else
        (void)p;
        r->lacks_quad = true;
#endif
    }
    return from_parts(NAN, NAN);
}

static void run_piece(request *r, char *const *args, const npy_intp *steps, npy_intp first,
                      npy_intp count)
{
    cyl_complex inputs[INPUTS][JETS_AT_ONCE];
    double reals[INPUTS][JETS_AT_ONCE];
    for (int j = 0; j < INPUTS; j++)
        for (npy_intp i = 0; i < count; i++) {
            inputs[j][i] = load(args[j] + (first + i) * steps[j], r->arrays[j].type);
            reals[j][i] = creal(inputs[j][i]);
        }
    const int degree = is_complex(&r->arrays[1]) ? 0 : degree_of(r);
    jets found;
    found.length = degree == 1 ? 3 : JET_ENTRIES;
    if (degree)
        find_jets(&r->f, degree, (size_t)count, reals[0], steps[0] != 0, reals[1], &found);

    for (int k = 0, j = INPUTS; k < r->count; k++, j++) {
        const int entry = degree ? entry_of(&r->f, r->wanted[k]) : -1;
        for (npy_intp i = 0; i < count; i++) {
            const npy_intp at = i * found.length + entry;
            cyl_complex value = entry < 0 ? NAN : from_parts(found.re[at], found.im[at]);
            if (is_nan(value))
                value = at_point(r, r->wanted[k], inputs[0][i], inputs[1][i]);
            store(value, args[j] + (first + i) * steps[j], r->arrays[j].type);
        }
    }
}

static void run_partials(char **args, const npy_intp *dimensions, const npy_intp *steps, void *data)
{
    request *r = data;
    for (npy_intp done = 0; done < dimensions[0]; done += JETS_AT_ONCE) {
        const npy_intp left = dimensions[0] - done;
        run_piece(r, args, steps, done, left < JETS_AT_ONCE ? left : JETS_AT_ONCE);
    }
}

/* ---- The request. ---- */

static bool fits(const array *part, const array *whole, bool may_broadcast)
{
    if (may_broadcast ? part->rank > whole->rank : part->rank != whole->rank)
        return false;
    for (int64_t i = 1; i <= part->rank; i++) {
        const int64_t length = part->shape[part->rank - i];
        if (length != whole->shape[whole->rank - i] && !(may_broadcast && length == 1))
            return false;
    }
    return true;
}

static bool is_valid(const int64_t *words, size_t word_count, const array *arrays,
                     size_t array_count)
{
    if (array_count <= INPUTS || array_count > MOST_ARRAYS ||
        word_count != FUNCTION_WORDS + PARTIAL_WORDS * (array_count - INPUTS))
        return false;
    for (size_t j = 0; j < array_count; j++)
        if (arrays[j].type == NPY_NOTYPE || !fits(&arrays[j], &arrays[INPUTS], j < INPUTS))
            return false;
    for (size_t i = FUNCTION_WORDS; i < word_count; i++)
        if (words[i] < 0 || words[i] > 2)
            return false;
    const int further = function_of(words).further_derivatives;
    return further >= 0 && further < HIGHEST_DERIVATIVE;
}

const char *fill_partials(const int64_t *words, size_t word_count, const array *arrays,
                          size_t array_count)
{
    if (!is_valid(words, word_count, arrays, array_count))
        return "cylinder: the operands' types or shapes do not fit the request";
    request rest = {.f = function_of(words), .arrays = {arrays[0], arrays[1]}};
    rest.flags_as_asked = rest.f.flags;
    const bool is_in_order = rest.f.flags & CYL_ORDER_DERIVATIVE;
    rest.f.flags &= ~(unsigned)CYL_ORDER_DERIVATIVE;
    const bool has_jets = !is_complex(&arrays[INPUTS]);

    for (size_t j = INPUTS; j < array_count; j++) {
        const int64_t *own = words + FUNCTION_WORDS + PARTIAL_WORDS * (j - INPUTS);
        const partial p = {(int)own[0], (int)own[1], (int)own[2] + is_in_order};
        if (!(own[0] || own[1] || own[2]) || suits_flags(&rest.f, p, has_jets)) {
            fill_by_flags(&rest.f, p, arrays, arrays[j]);
        } else {
            rest.arrays[INPUTS + rest.count] = arrays[j];
            rest.wanted[rest.count++] = p;
        }
    }
    if (rest.count) {
        postpone_signals(true);
        broadcast(run_partials, &rest, rest.arrays, INPUTS + rest.count);
        postpone_signals(false);
    }
    return rest.lacks_quad ? "cylinder: this derivative needs quad precision, which the build lacks"
                           : NULL;
}

#include "sequence.h"

#include <stdbool.h>
#include <stdlib.h>

#include "errors.h"
#include "signals.h"

/* A call of the library makes about this many members, in whole vectors if they are short enough.
 */
enum { MEMBERS_AT_ONCE = 1 << 15, WHOLE_VECTORS = 16 };

static size_t points_at_once(const sequences *s)
{
    size_t points = MEMBERS_AT_ONCE / s->count;
    points = points > WHOLE_VECTORS ? points - points % WHOLE_VECTORS : points ? points : 1;
    return points < s->points ? points : s->points;
}

static int flags_of_members(const sequences *s, const double *z, size_t points,
                            const cyl_status *status)
{
    int flags = 0;
    for (size_t i = 0; i < points; i++) {
        int own = 0;
        for (size_t k = 0; k < s->count; k++)
            own |= flag_of(status[i * s->count + k]);
        flags |= own & ~excused_flags(z + i * s->parts, s->parts);
    }
    return flags & ~excused_flags(&s->nu, REAL);
}

/* That depends on the order's fraction alone, so it is the same for every member. The values
   cannot tell, since their imaginary parts may underflow. */
static bool is_real_on_cut(const sequences *s)
{
    double value;
    const unsigned flags = s->flags & ~(unsigned)CYL_LOG;
    return cyl_eval_real(s->kind, flags, s->nu, -1, &value) != CYL_DOMAIN;
}

/* As in the real calls, a value that is not real is NaN with CYL_DOMAIN. Returns the greatest such
   status. */
static cyl_status keep_real(const sequences *s, const double *x, size_t points,
                            const cyl_complex *values, double *out, cyl_status *status)
{
    const bool real_on_cut = is_real_on_cut(s);
    cyl_status worst = CYL_OK;
    for (size_t i = 0; i < points; i++) {
        const bool may_be_real = real_on_cut || !(isfinite(x[i]) && x[i] < 0);
        for (size_t j = i * s->count; j < (i + 1) * s->count; j++) {
            out[j] = creal(values[j]);
            if (may_be_real ? cimag(values[j]) != 0 : !is_real_infinity(values[j])) {
                out[j] = NAN;
                worst = status[j] = CYL_DOMAIN;
            }
        }
    }
    return worst;
}

/* `spare` has room for the points, their values and their derivatives. */
static bool real_piece_is_ok(const sequences *s, size_t first, size_t points, cyl_complex *spare,
                             cyl_status *status)
{
    const double *x = s->z + first;
    cyl_complex *z = spare, *values = z + points;
    cyl_complex *slopes = s->derivative ? values + points * s->count : NULL;
    for (size_t i = 0; i < points; i++)
        z[i] = x[i];
    bool ok = cyl_sequence_array(s->kind, s->flags, s->nu, s->count, points, z, values, slopes,
                                 status) == CYL_OK;
    ok &= keep_real(s, x, points, values, s->out + first * s->count, status) == CYL_OK;
    if (slopes)
        ok &= keep_real(s, x, points, slopes, s->derivative + first * s->count, status) == CYL_OK;
    return ok;
}

static bool complex_piece_is_ok(const sequences *s, size_t first, size_t points, cyl_status *status)
{
    cyl_complex *slopes = s->derivative ? (cyl_complex *)s->derivative + first * s->count : NULL;
    return cyl_sequence_array(s->kind, s->flags, s->nu, s->count, points,
                              (const cyl_complex *)s->z + first,
                              (cyl_complex *)s->out + first * s->count, slopes, status) == CYL_OK;
}

int run_sequences(const sequences *s)
{
    if (s->count == 0 || s->points == 0)
        return 0;
    const size_t most = points_at_once(s), members = most * s->count;
    const size_t numbers = s->parts == REAL ? most + (s->derivative ? 2 : 1) * members : 0;
    cyl_complex *spare = malloc(numbers * sizeof *spare + members * sizeof(cyl_status));
    if (!spare)
        return -1;
    cyl_status *status = (cyl_status *)(spare + numbers);

    int flags = 0;
    for (size_t first = 0; first < s->points && !is_interrupted(members); first += most) {
        const size_t points = s->points - first < most ? s->points - first : most;
        const bool ok = s->parts == REAL ? real_piece_is_ok(s, first, points, spare, status)
                                         : complex_piece_is_ok(s, first, points, status);
        if (!ok)
            flags |= flags_of_members(s, s->z + first * s->parts, points, status);
    }
    free(spare);
    return flags;
}

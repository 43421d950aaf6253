#include "cli/input/orders.h"

#include "cli/numbers/format.h"

/* Steps over punctuation. */
static struct span bare(struct span s)
{
    while (s.begin < s.end && strchr(" _.,;=()[]{}", *s.begin))
        s.begin++;
    return s;
}

/* Steps over a word in any case, if it comes next after punctuation. */
static bool take(struct span *s, struct span word)
{
    struct span rest = bare(*s);
    for (; word.begin < word.end; word.begin++, rest.begin++)
        if (rest.begin == rest.end || lower_case(*rest.begin) != lower_case(*word.begin))
            return false;
    *s = rest;
    return true;
}

static bool take_word(struct span *s, const char *word) { return take(s, span_of(word)); }

/* Copies a decimal or a fraction, whose digits may be subscripts. J.1 has none: that is how R
   writes J-1, and pandas a second column J. */
static bool take_order(struct span *s, char order[LONGEST_ORDER + 1])
{
    const char *p = bare(*s).begin;
    size_t n = 0;
    if (p > s->begin && p[-1] == '.')
        return false;
    for (bool has_mark = false; p < s->end && n < LONGEST_ORDER; p++) {
        const bool before_digit = p + 1 < s->end && is_digit(p[1]);
        if (s->end - p >= 3 && span_starts_with((struct span){p, s->end}, "\xE2\x82") &&
            (unsigned char)p[2] >= 0x80 && (unsigned char)p[2] <= 0x89) {
            p += 2;
            order[n++] = (char)('0' + (*p & 0xF));
        } else if (is_digit(*p) || (*p == '-' && n == 0 && before_digit)) {
            order[n++] = *p;
        } else if (strchr(".,/", *p) && before_digit && !has_mark) {
            order[n++] = *p == '/' ? '/' : '.';
            has_mark = true;
        } else {
            break;
        }
    }
    order[n] = '\0';
    s->begin = p;
    return n > 0;
}

/* J, Jv, BesselJ, Hankel1; or a name of the order before an equals sign, with or without those. */
static bool take_function(struct span *s, cyl_kind kind)
{
    take_word(s, "bessel");
    const bool is_named = take_word(s, kind_names[kind]) ||
                          (kind >= CYL_H1 && take_word(s, kind == CYL_H1 ? "hankel1" : "hankel2"));
    const bool has_symbol =
        take_word(s, "nu") || take_word(s, "n") || take_word(s, "v") || take_word(s, "order");
    return is_named || (has_symbol && span_starts_with(span_trim(*s), "="));
}

void order_columns_add(struct order_columns *columns, struct span name, int cell, cyl_kind kind,
                       bool has_prime, struct span argument)
{
    struct order_column column = {.re = cell, .im = ABSENT};
    const bool is_imaginary = take_word(&name, "imag") || take_word(&name, "im");
    if (!take_word(&name, "real"))
        take_word(&name, "re");
    if (!take_function(&name, kind))
        return;
    const bool is_primed = take_word(&name, "'");
    if (!take_order(&name, column.order) || (is_primed || take_word(&name, "'")) != has_prime)
        return;
    if (!take(&name, argument) && !take_word(&name, "x"))
        take_word(&name, "z");
    if (span_length(bare(name)) > 0)
        return;

    if (!is_imaginary)
        columns->at[columns->count++] = column;
    for (size_t i = 0; is_imaginary && i < columns->count; i++)
        if (columns->at[i].im == ABSENT && strcmp(columns->at[i].order, column.order) == 0)
            columns->at[i].im = cell;
}

void order_columns_select(struct order_columns *columns, const struct literal *order)
{
    size_t kept = 0;
    for (size_t i = 0; i < columns->count; i++) {
        char text[LONGEST_ORDER + LITERAL_SLACK], *store = text;
        struct literal own;
        if (scan_literal(span_of(columns->at[i].order), &store, &own) &&
            real_value(&own) == real_value(order))
            columns->at[kept++] = columns->at[i];
    }
    columns->count = kept;
}

#include "cli/notation.h"

#include <string.h>

/* Exponents saturate here, far outside double's range. The numeral's text keeps the true one. */
enum { LARGEST_EXPONENT = 100000000 };

const struct numeral zero_numeral = {.style = DECIMAL, .text = "0"};

struct scanner {
    struct span rest;
    char *store;
    unsigned marks;
};

struct span span_of(const char *text) { return (struct span){text, text + strlen(text)}; }

struct span span_trim(struct span s)
{
    while (s.begin < s.end && is_blank(*s.begin))
        s.begin++;
    while (s.begin < s.end && is_blank(s.end[-1]))
        s.end--;
    return s;
}

bool span_starts_with(struct span s, const char *word)
{
    for (; *word; word++, s.begin++)
        if (s.begin == s.end || lower_case(*s.begin) != *word)
            return false;
    return true;
}

bool span_is(struct span s, const char *word)
{
    return span_starts_with(s, word) && span_length(s) == strlen(word);
}

bool numeral_is_zero(const struct numeral *number)
{
    return number->style != NOT_FINITE && number->digits == 0;
}

static char peek(const struct scanner *s, size_t ahead)
{
    return ahead < span_length(s->rest) ? lower_case(s->rest.begin[ahead]) : '\0';
}

static bool accept(struct scanner *s, const char *word)
{
    if (!span_starts_with(s->rest, word))
        return false;
    s->rest.begin += strlen(word);
    return true;
}

static void copy_one(struct scanner *s) { *s->store++ = *s->rest.begin++; }

static void emit(struct scanner *s, const char *text)
{
    while (*text)
        *s->store++ = *text++;
}

static bool is_sign(char c) { return c == '+' || c == '-'; }

/* Copies a run of digits and returns its length. */
static size_t scan_digits(struct scanner *s, struct numeral *n)
{
    const char *p = s->rest.begin;
    uint64_t significand = n->significand;
    size_t digits = n->digits;
    for (; p < s->rest.end; p++) {
        const char c = *p;
        if (!is_digit(c) &&
            !(n->style == HEXADECIMAL && lower_case(c) >= 'a' && lower_case(c) <= 'f'))
            break;
        digits += digits > 0 || c != '0';
        significand = 10 * significand + (uint64_t)(c - '0');
    }
    const size_t count = (size_t)(p - s->rest.begin);
    memcpy(s->store, s->rest.begin, count);
    s->store += count;
    s->rest.begin = p;
    n->significand = significand;
    n->digits = digits;
    return count;
}

/* Fortran drops the letter from an exponent of three or four digits: 1.0-300. */
static bool bare_exponent_follows(const struct scanner *s)
{
    size_t n = 1;
    if (!is_sign(peek(s, 0)) || peek(s, 1) == '0')
        return false;
    while (n < 6 && is_digit(peek(s, n)))
        n++;
    return (n == 4 || n == 5) && n == span_length(s->rest);
}

static bool scan_exponent(struct scanner *s, struct numeral *n)
{
    const bool negative = peek(s, 0) == '-';
    long exponent = 0;
    *s->store++ = n->style == HEXADECIMAL ? 'p' : 'e';
    if (is_sign(peek(s, 0)))
        copy_one(s);
    if (!is_digit(peek(s, 0)))
        return false;
    for (; is_digit(peek(s, 0)); copy_one(s))
        if (exponent < LARGEST_EXPONENT)
            exponent = 10 * exponent + (peek(s, 0) - '0');
    n->exponent += negative ? -exponent : exponent;
    return true;
}

static bool scan_denominator(struct scanner *s, struct numeral *n)
{
    struct numeral denominator = zero_numeral;
    n->style = FRACTION;
    copy_one(s);
    scan_digits(s, &denominator);
    if (n->digits > 0)
        n->digits += denominator.digits;
    return denominator.digits > 0;
}

static bool scan_finite(struct scanner *s, struct numeral *n)
{
    if (peek(s, 1) == 'x' && accept(s, "0x")) {
        n->style = HEXADECIMAL;
        emit(s, "0x");
    }
    const size_t whole = scan_digits(s, n);
    const bool could_be_group = whole >= 1 && whole <= 3 && n->digits == whole;
    const char mark = peek(s, 0);
    const bool has_mark = mark == '.' || mark == ',';
    size_t fraction = 0;

    if (mark == '/' && whole > 0 && n->style == DECIMAL)
        return scan_denominator(s, n);
    if (has_mark) {
        s->rest.begin++;
        *s->store++ = '.';
        fraction = scan_digits(s, n);
        n->exponent = -(long)fraction;
    }
    if (whole + fraction == 0 || (mark == ',' && (whole == 0 || fraction == 0)))
        return false;

    const char letter = peek(s, 0);
    const bool has_letter =
        n->style == HEXADECIMAL ? letter == 'p' : letter == 'e' || letter == 'd' || letter == 'q';
    const bool has_exponent =
        has_letter || (has_mark && n->style == DECIMAL && bare_exponent_follows(s));
    if (has_mark && could_be_group && fraction == 3 && !has_exponent)
        s->marks |= mark == '.' ? DOUBTFUL_POINT : DOUBTFUL_COMMA;
    else if (has_mark)
        s->marks |= mark == '.' ? POINT : COMMA;
    s->rest.begin += has_letter;
    return !has_exponent || scan_exponent(s, n);
}

static bool scan_not_finite(struct scanner *s, struct numeral *n)
{
    if (accept(s, "infinity") || accept(s, "inf") || accept(s, "float(infinity)"))
        emit(s, "inf");
    else if (accept(s, "nan(ind)") || accept(s, "nan") || accept(s, "float(undefined)"))
        emit(s, "nan");
    else
        return false;
    n->style = NOT_FINITE;
    return true;
}

/* A signed real or imaginary term. negative says that a minus came before it. */
static bool scan_term(struct scanner *s, bool negative, struct numeral *n, bool *imaginary)
{
    *n = (struct numeral){.style = DECIMAL, .text = s->store};
    if (is_sign(peek(s, 0)))
        negative ^= *s->rest.begin++ == '-';
    if (negative)
        *s->store++ = '-';

    if (is_digit(peek(s, 0)) || peek(s, 0) == '.') {
        if (!scan_finite(s, n))
            return false;
    } else if (!scan_not_finite(s, n)) { /* the unit alone */
        emit(s, "1");
        n->digits = n->significand = 1;
        *s->store++ = '\0';
        return *imaginary = accept(s, "i") || accept(s, "j");
    }
    *s->store++ = '\0';
    const bool times = accept(s, "*");
    *imaginary = accept(s, "im") || accept(s, "i") || accept(s, "j");
    return *imaginary || !times;
}

/* a, bi or a+bi. */
static bool scan_sum(struct scanner *s, struct literal *out)
{
    out->im = zero_numeral;
    if (!scan_term(s, false, &out->re, &out->is_complex))
        return false;
    if (out->is_complex) {
        out->im = out->re;
        out->re = zero_numeral;
    } else if (s->rest.begin < s->rest.end) {
        s->rest = span_trim(s->rest);
        if (!is_sign(peek(s, 0)))
            return false;
        const bool negative = *s->rest.begin++ == '-';
        s->rest = span_trim(s->rest);
        if (!scan_term(s, negative, &out->im, &out->is_complex) || !out->is_complex)
            return false;
    }
    return s->rest.begin == s->rest.end;
}

static bool scan_real(struct scanner *s, struct span text, struct numeral *n)
{
    bool imaginary = false;
    s->rest = span_trim(text);
    return scan_term(s, false, n, &imaginary) && !imaginary && s->rest.begin == s->rest.end;
}

/* (a+bi), (a,b), or (a;b) with decimal commas. (a) is refused: a spreadsheet means -a by it. */
static bool scan_bracketed(struct scanner *s, struct span inside, struct literal *out)
{
    const char *divider = memchr(inside.begin, ';', span_length(inside));
    if (!divider)
        divider = memchr(inside.begin, ',', span_length(inside));
    if (!divider) {
        s->rest = span_trim(inside);
        return scan_sum(s, out) && out->is_complex;
    }
    out->is_complex = true;
    return scan_real(s, (struct span){inside.begin, divider}, &out->re) &&
           scan_real(s, (struct span){divider + 1, inside.end}, &out->im) &&
           (*divider == ';' || !(s->marks & (COMMA | DOUBTFUL_COMMA)));
}

bool scan_literal(struct span text, char **store, struct literal *out)
{
    struct scanner s = {span_trim(text), *store, 0};
    const bool bracketed = peek(&s, 0) == '(' && s.rest.end[-1] == ')';
    if (bracketed ? !scan_bracketed(&s, (struct span){s.rest.begin + 1, s.rest.end - 1}, out)
                  : !scan_sum(&s, out))
        return false;
    out->marks = s.marks;
    *store = s.store;
    return true;
}

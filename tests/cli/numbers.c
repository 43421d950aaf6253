/* Numbers as text: the notations that are read, and the quick conversions against the C library. */
#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "cli/numbers/format.h"
#include "support/support.h"

#define LENGTH(array) ((int)(sizeof(array) / sizeof *(array)))

static bool read_number(const struct format *format, const char *text, widest *re, widest *im)
{
    char store[256], *end = store;
    struct literal literal;
    return scan_literal(span_of(text), &end, &literal) &&
           !format_read(format, &literal.re, true, re) &&
           !format_read(format, &literal.im, true, im);
}

static bool same(double a, double b)
{
    return isnan(a) ? isnan(b) : a == b && !signbit(a) == !signbit(b);
}

static const struct {
    const char *text;
    double re, im;
} accepted[] = {
    {"2.5", 2.5, 0},
    {" +7 ", 7, 0},
    {"-0", -0.0, 0},
    {"5.", 5, 0},
    {".5e-3", .5e-3, 0},
    {"1.0D-3", 1e-3, 0},
    {"1.0Q0", 1, 0},
    {"1.0-300", 1e-300, 0},
    {"-0.25+300", -0.25e300, 0},
    {"1.0-300i", 1, -300},
    {"1,5e3", 1500, 0},
    {"-1/3", -1.0 / 3, 0},
    {"0x1.8p3", 12, 0},
    {"-0X.8P-1+0x1e.0p0i", -0.25, 30},
    {"3+4i", 3, 4},
    {"-2-0i", -2, -0.0},
    {"1e+2-1e-2j", 100, -0.01},
    {"-i", 0, -1},
    {"1+I", 1, 1},
    {"2.5j", 0, 2.5},
    {"1+2*I", 1, 2},
    {"1.0 - 2.0im", 1, -2},
    {"(1+2j)", 1, 2},
    {"(1+-2j)", 1, -2},
    {"( 1.0D0 , -2.0-100 )", 1, -2e-100},
    {"(1,5;2,5)", 1.5, 2.5},
    {"Inf", INFINITY, 0},
    {"-Infinity", -INFINITY, 0},
    {"inf-infi", INFINITY, -INFINITY},
    {"(nan+nanj)", NAN, NAN},
    {"Float(undefined)+Float(infinity)*I", NAN, INFINITY},
    {"5.*^-1", 0.5, 0},
    {"5*^3", 5000, 0},
    {"0.5`", 0.5, 0},
    {"0.5`15.954589770191003", 0.5, 0},
    {"-1.5`20.*^-7", -1.5e-7, 0},
    {"0``20.5 + 2.``-3. I", 0, 2},
    {"2 + 3 I", 2, 3},
    {"-3 I", 0, -3},
    {"1/2 - (3*I)/4", 0.5, -0.75},
    {"-I/2", 0, -0.5},
    {"ComplexInfinity", INFINITY, NAN},
    {"Indeterminate", NAN, 0},
    {"1//2", 0.5, 0},
    {"1//2 - 1//4*im", 0.5, -0.25},
    {"0.5f0", 0.5, 0},
    {"-0.1f0 + 1.0f-3im", -0x1.99999ap-4, 0x1.0624dep-10},
    {"-0.0f0", -0.0, 0},
    {"Inf32 + NaN32*im", INFINITY, NAN},
    {"1e99999999999999999999", INFINITY, 0},
    {"4.9e-324", 4.9e-324, 0},
    {"9007199254740993", 9007199254740992.0, 0},
    {"9007199254740993.00000000000000000001", 9007199254740994.0, 0},
};

static const char *const refused[] = {
    "",      "-",      ".",     "e5",   "1e",    "1e+",   "1.2.3",   "1 2",     "1+2",
    "1-300", "1.0-30", "2i+1",  "1+",   "1*",    "--1",   "1+2i+3",  "0x",      "0x1p",
    "1/0",   "1/",     "1.5/2", "(5)",  "(1,2",  "()",    "(1,2,3)", "(1,2i)",  "1,",
    ",5",    "1_000",  "im",    "NA",   "infin", "*****", "50%",     "1,234.5", "1.0E+00-2.0E+00",
    "1*^",   "1///2",  "1//0",  "0.5f", "1f39",  "1f-50", "(3*I)4",  "I/0",     "#NUM!",
    "`5",
};

START_TEST(reads_notation)
{
    widest re = 0, im = 0;
    ck_assert_msg(read_number(&double_format, accepted[_i].text, &re, &im), "%s",
                  accepted[_i].text);
    ck_assert_msg(same((double)re, accepted[_i].re) && same((double)im, accepted[_i].im),
                  "%s gave %g, %g", accepted[_i].text, (double)re, (double)im);
}
END_TEST

START_TEST(refuses_notation)
{
    widest re = 0, im = 0;
    ck_assert_msg(!read_number(&double_format, refused[_i], &re, &im), "%s", refused[_i]);
}
END_TEST

START_TEST(reads_as_strtod_does)
{
    uint64_t state = 1;
    for (int i = 0; i < 200000; i++) {
        char text[64];
        widest re = 0, im = 0;
        const uint64_t bits = random_bits(&state), shape = random_bits(&state);
        const int reach = i % 2 ? 345 : 25; /* ties have small exponents */
        snprintf(text, sizeof text, "%llue%d", (unsigned long long)(bits >> shape % 64),
                 (int)((shape >> 8) % (uint64_t)(2 * reach)) - reach);
        if (!read_number(&double_format, text, &re, &im) || (double)re != strtod(text, NULL))
            ck_abort_msg("%s gave %a", text, (double)re);
    }
}
END_TEST

static int significant_digits(const char *text)
{
    int count = 0, last = 0;
    for (; *text && *text != 'e'; text++) {
        count += is_digit(*text) && (count > 0 || *text != '0');
        last = is_digit(*text) && *text != '0' ? count : last;
    }
    return last;
}

/* The text reads back, no shorter one does, and it is the nearest of its length that does. */
static void assert_shortest(double x)
{
    char text[NUMBER_SIZE], other[2 * NUMBER_SIZE];
    double_format.write(text, x);
    const int digits = significant_digits(text);
    if (strtod(text, NULL) != x)
        ck_abort_msg("%a gave %s", x, text);
    snprintf(other, sizeof other, "%.*e", digits - 2, x);
    if (digits > 1 && strtod(other, NULL) == x)
        ck_abort_msg("%s is longer than %s", text, other);
    snprintf(other, sizeof other, "%.*e", digits - 1, x);
    if (strtod(other, NULL) == x && strtold(other, NULL) != strtold(text, NULL))
        ck_abort_msg("%s is farther than %s", text, other);
}

START_TEST(writes_shortest_doubles)
{
    uint64_t state = 2;
    for (int exponent = DBL_MIN_EXP - DBL_MANT_DIG + 1; exponent < DBL_MAX_EXP; exponent++) {
        assert_shortest(ldexp(1, exponent));
        assert_shortest(nextafter(ldexp(1, exponent), 0));
    }
    for (int exponent = -320; exponent <= 308; exponent++)
        assert_shortest(pow(10, exponent));
    for (int i = 0; i < 50000; i++) {
        assert_shortest(-random_logarithmic(&state, 1e-150, 1e150) * (i % 2 ? 1e158 : 1e-158));
        assert_shortest(floor(random_logarithmic(&state, 1, 1e20)) / (i % 2 ? 1000 : 8));
    }
}
END_TEST

START_TEST(writes_like_printf)
{
    static const char *const texts[] = {"0+0i",
                                        "-0-0i",
                                        "0.1+100i",
                                        "0.0001-1e-05i",
                                        "123.456+10000000000000000i",
                                        "1e+17+1e+100i",
                                        "inf-infi",
                                        "nan+nani",
                                        "5e-324+1.7976931348623157e+308i"};
    for (int i = 0; i < LENGTH(texts); i++) {
        char text[2 * NUMBER_SIZE + 2];
        widest re = 0, im = 0;
        ck_assert(read_number(&double_format, texts[i], &re, &im));
        format_write_complex(&double_format, text, re, im);
        ck_assert_str_eq(text, texts[i]);
    }
}
END_TEST

/* The loop index is the type. The numbers cover its range, down to the subnormal ones. */
START_TEST(every_type_reads_back)
{
    const struct format *format = format_of_type((enum type)_i);
    uint64_t state = 3;
    char text[NUMBER_SIZE];
    widest re = 0, im = 0;
    for (int i = 0; format && i < 2000; i++) {
        const long top = i % 8 ? format->max_exponent : format->min_exponent;
        const double exponent =
            random_uniform(&state, (double)(format->min_exponent - format->bits), (double)top);
        const widest x =
            format->round(WIDEST(ldexp)((widest)random_uniform(&state, -1, 1) / 3, (int)exponent));
        format->write(text, x);
        ck_assert_msg(read_number(format, text, &re, &im) && re == x, "%s", text);
        format_in_hex(format).write(text, x);
        ck_assert_msg(read_number(format, text, &re, &im) && re == x, "%s", text);
    }
}
END_TEST

/* Rounded to double first, this would be a tie, and go down. */
START_TEST(a_float_is_rounded_once)
{
    widest re = 0, im = 0;
    ck_assert(read_number(&float_format, "1.0000000596046447753906251", &re, &im));
    ck_assert(re == 1 + 0x1p-23);
}
END_TEST

#if CYL_HAVE_QUAD
START_TEST(quad_has_all_its_bits)
{
    char text[NUMBER_SIZE];
    widest re = 0, im = 0;
    ck_assert(read_number(&quad_format, "0.1+1/3i", &re, &im));
    ck_assert(re == (widest)1 / 10 && im == (widest)1 / 3);
    quad_format.write(text, re);
    ck_assert_str_eq(text, "0.1");
}
END_TEST
#endif

int main(void)
{
    Suite *suite = suite_create("numbers");
    TCase *all = tcase_create("numbers");
    tcase_add_loop_test(all, reads_notation, 0, LENGTH(accepted));
    tcase_add_loop_test(all, refuses_notation, 0, LENGTH(refused));
    tcase_add_test(all, reads_as_strtod_does);
    tcase_add_test(all, writes_shortest_doubles);
    tcase_add_test(all, writes_like_printf);
    tcase_add_loop_test(all, every_type_reads_back, FLOAT_TYPE, QUAD_TYPE + 1);
    tcase_add_test(all, a_float_is_rounded_once);
#if CYL_HAVE_QUAD
    tcase_add_test(all, quad_has_all_its_bits);
#endif
    suite_add_tcase(suite, all);
    return run_suite(suite);
}
